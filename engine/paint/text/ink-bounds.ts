import { EMPTY_RECT, inflate, isEmpty, type Point, type Rect } from '../../../core/index.ts'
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
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const { face, size, slant, glyphs } of lines.flatMap((line) => line.runs)) {
    const scale = size / face.unitsPerEm
    for (const glyph of glyphs) {
      const { x, y, width, height } = outlineOf(face, glyph.id).bounds
      if (width <= 0 || height <= 0) continue
      left = Math.min(left, glyph.x + (x - slant * (y + height)) * scale)
      right = Math.max(right, glyph.x + (x + width - slant * y) * scale)
      top = Math.min(top, glyph.y + y * scale)
      bottom = Math.max(bottom, glyph.y + (y + height) * scale)
    }
  }
  return left < right ? { x: left, y: top, width: right - left, height: bottom - top } : EMPTY_RECT
}
