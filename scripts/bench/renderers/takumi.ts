import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Box, FPS, MOTION_MS, PHOTO } from '../scenes/index.ts'
import { type Places, type Renderer, readFonts, requirePeer } from './renderer.ts'

interface Takumi {
  setGlyphCacheMaxBytes(bytes: number): void
  Renderer: new () => {
    registerFont(font: object): Promise<unknown>
    render(node: Box, options: object): Promise<Buffer>
    renderAnimation(options: object): Promise<Buffer>
  }
}

/** Its manual advises more than the default of 8 MiB for Chinese. */
const GLYPH_CACHE_BYTES = 64 << 20

export async function takumi(places: Places): Promise<Renderer> {
  const { Renderer, setGlyphCacheMaxBytes } = requirePeer<Takumi>(places, '@takumi-rs/core')
  setGlyphCacheMaxBytes(GLYPH_CACHE_BYTES)
  const renderer = new Renderer()
  for (const font of readFonts(places)) await renderer.registerFont(font)
  const photo = { src: PHOTO, data: readFileSync(join(places.folder, PHOTO)) }
  return {
    png: ({ boxes, width, height }) =>
      renderer.render(boxes, {
        width,
        height,
        format: 'png',
        images: JSON.stringify(boxes).includes(PHOTO) ? [photo] : [],
      }),
    gif: ({ boxes, width, height, from, to }) =>
      renderer.renderAnimation({
        ...{ width, height, format: 'gif', fps: FPS },
        scenes: [{ node: boxes, durationMs: MOTION_MS }],
        keyframes: { move: { from, to } },
      }),
  }
}
