import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
// biome-ignore lint/style/noRestrictedImports: the floor is drawn with skia-canvas alone.
import type * as Skia from 'skia-canvas'
import { PHOTO } from '../scenes/index.ts'
import { fontFiles, type Places, type Renderer } from './renderer.ts'

/** Twice as fast as the default, for a fifth more bytes. */
const PNG_EFFORT = 0.5

export function requireSkia(root: string): typeof Skia {
  // As arkshot does, so that memory is not mapped anew after each pause.
  process.env.SKIA_CANVAS_TRIM ??= 'off'
  return createRequire(join(root, 'package.json'))('skia-canvas')
}

/** No layout and no page: known coordinates, `fillText`, and Skia's own encoder. */
export async function floor(places: Places): Promise<Renderer> {
  const { Canvas, FontLibrary, Image } = requireSkia(places.root)
  for (const { name, file } of fontFiles(places)) FontLibrary.use(name, [file])
  const photo = new Image(readFileSync(join(places.folder, PHOTO)))
  return {
    async png(scene) {
      const canvas = new Canvas(scene.width, scene.height, { gpu: false })
      scene.byHand(canvas.getContext('2d'), photo)
      const png = canvas.toBufferSync('png', { quality: PNG_EFFORT })
      canvas.dispose()
      return png
    },
  }
}
