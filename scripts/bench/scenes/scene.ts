/** One scene, written three times: as an ArkUI page, as CSS boxes for the peers, and as canvas calls for the floor. */
// biome-ignore lint/style/noRestrictedImports: the floor is drawn with skia-canvas alone.
import type { CanvasRenderingContext2D, Image } from 'skia-canvas'

/** Camel-cased CSS. Lengths are in pixels of the picture. */
export type Style = Readonly<Record<string, string | number>>

/** It has the form of Takumi's nodes. */
export type Box =
  | { readonly type: 'container'; readonly style: Style; readonly children: readonly Box[] }
  | { readonly type: 'text'; readonly style: Style; readonly text: string }
  | { readonly type: 'image'; readonly style: Style; readonly src: string }

export interface Scene {
  readonly name: string
  readonly title: string
  /** In pixels. */
  readonly width: number
  readonly height: number
  readonly density: number
  readonly page: string
  readonly boxes: Box
}

export interface Still extends Scene {
  byHand(canvas: CanvasRenderingContext2D, photo: Image): void
}

/** It moves for `MOTION_MS` from time 0, at a steady pace. */
export interface Motion extends Scene {
  /** The CSS keyframes of the box whose style has `MOVING`. */
  readonly from: Style
  readonly to: Style
}

export const MOTION_MS = 1000
export const FPS = 50
export const MOVING: Style = { animation: `move ${MOTION_MS}ms linear` }
export const PHONE = { width: 1080, height: 2340, density: 3 } as const

/** The files that `prepare` puts beside the pages. */
export const PHOTO = 'photo.jpg'
export const FONTS = { 'HarmonyOS Sans': 'HarmonyOS_Sans', 'HarmonyOS Sans SC': 'HarmonyOS_Sans_SC' } as const
export const FONT_FAMILY: string = Object.keys(FONTS)
  .map((name) => `'${name}'`)
  .join(', ')

export function box(style: Style, ...children: Box[]): Box {
  return { type: 'container', style: { display: 'flex', boxSizing: 'border-box', flexShrink: 0, ...style }, children }
}

export function text(content: string, fontSize: number, lineHeight: number, color: string): Box {
  return {
    type: 'text',
    text: content,
    style: { fontFamily: FONT_FAMILY, fontSize, lineHeight: `${lineHeight}px`, color },
  }
}

/** Fills one line whose box starts at `top`, centred in its height as both ArkUI and CSS do. */
export function fillLine(
  canvas: CanvasRenderingContext2D,
  line: string,
  left: number,
  top: number,
  size: number,
  lineHeight: number,
): void {
  const [ascent, descent] = [0.928, 0.244]
  canvas.font = `${size}px ${FONT_FAMILY}`
  canvas.fillText(line, left, Math.round(top + (lineHeight + size * (ascent - descent)) / 2))
}
