import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Box, PHOTO } from '../scenes/index.ts'
import { type Places, type Renderer, readFonts, requirePeer } from './renderer.ts'

type Satori = (element: object, options: object) => Promise<string>
type Resvg = new (svg: string, options: object) => { render(): { asPng(): Buffer } }

export async function satori(places: Places): Promise<Renderer> {
  const toSvg = requirePeer<{ default: Satori }>(places, 'satori').default
  const { Resvg } = requirePeer<{ Resvg: Resvg }>(places, '@resvg/resvg-js')
  // satori parses the fonts once for each array that it is given.
  const fonts = readFonts(places)
  const src = `data:image/jpeg;base64,${readFileSync(join(places.folder, PHOTO), 'base64')}`
  const elementOf = (box: Box): object => {
    const { style } = box
    if (box.type === 'image') return { type: 'img', props: { style, src } }
    return { type: 'div', props: { style, children: box.type === 'text' ? box.text : box.children.map(elementOf) } }
  }
  return {
    async png({ boxes, width, height }) {
      const svg = await toSvg(elementOf(boxes), { width, height, fonts })
      return new Resvg(svg, { font: { loadSystemFonts: false } }).render().asPng()
    },
  }
}
