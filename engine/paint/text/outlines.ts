import { BoundedCache, type Rect } from '../../../core/index.ts'
import type { Face } from '../../../text/index.ts'
import { Path2D } from '../backend/index.ts'

/** In font units, so that one serves every size. */
export interface Outline {
  /** With y up. Undefined for a blank glyph. */
  readonly path: Path2D | undefined
  /** With y down. */
  readonly bounds: Rect
}

const GLYPHS_PER_FACE = 0x10000
const outlines = new BoundedCache<number, Outline>(8192)

export function outlineOf(face: Face, glyph: number): Outline {
  return outlines.get(face.id * GLYPHS_PER_FACE + glyph, () => {
    const data = face.outline(glyph)
    return { path: data ? new Path2D(data) : undefined, bounds: face.bounds(glyph) }
  })
}
