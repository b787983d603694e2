import { EMPTY_RECT, inflate, isEmpty, type Point, type Rect, union } from '../../../core/index.ts'
import type { TextLayout } from '../../../text/index.ts'
import { outlineOf } from './outlines.ts'

/** Room for the snapping of glyph positions. */
const SNAP_PX = 1

const measured = new WeakMap<TextLayout, Rect>()

/** All that `paintText` may touch. Glyphs overhang their lines: italics, accents, a small line height. */
export function textInkBounds(layout: TextLayout, origin: Point): Rect {
  const ink = measured.get(layout) ?? measure(layout)
  measured.set(layout, ink)
  return isEmpty(ink) ? EMPTY_RECT : inflate({ ...ink, x: ink.x + origin.x, y: ink.y + origin.y }, SNAP_PX)
}

function measure({ lines }: TextLayout): Rect {
  let ink = EMPTY_RECT
  for (const { face, size, slant, glyphs } of lines.flatMap((line) => line.runs)) {
    const scale = size / face.unitsPerEm
    for (const glyph of glyphs) {
      const { x, y, width, height } = outlineOf(face, glyph.id).bounds
      ink = union(ink, {
        x: glyph.x + (x - slant * (y + height)) * scale,
        y: glyph.y + y * scale,
        width: (width + slant * height) * scale,
        height: height * scale,
      })
    }
  }
  return ink
}
