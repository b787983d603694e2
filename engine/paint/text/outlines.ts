import { type Argb, BoundedCache, EMPTY_RECT, inflate, type Rect, union } from '../../../core/index.ts'
import type { Face } from '../../../text/index.ts'
import { Path2D } from '../backend/index.ts'

interface Shape {
  /** With y up. */
  readonly path: Path2D
  /** Undefined for the colour of the text. */
  readonly color: Argb | undefined
}

/** In font units, so that one serves every size. */
interface Outline {
  /** From the bottom up: none for a blank glyph, and several for a colour glyph. */
  readonly shapes: readonly Shape[]
  /** With y down. */
  readonly bounds: Rect
}

const GLYPHS_PER_FACE = 0x10000
/** Skia's synthetic bold adds about 1/32 em to a stem, half on either side. */
const BOLD_OUTSET_EM = 1 / 64
const BOLD_COPIES = 8

const outlines = new BoundedCache<number, Outline>(8192, ({ shapes }) => Math.max(1, shapes.length))

export function outlineOf(face: Face, glyph: number): Outline {
  return outlines.get(face.id * GLYPHS_PER_FACE + glyph, () => {
    const layers = face.layers(glyph)
    const outset = face.emboldened ? face.unitsPerEm * BOLD_OUTSET_EM : 0
    const shapes: Shape[] = []
    let bounds = EMPTY_RECT
    for (const layer of layers.length > 0 ? layers : [{ glyph, color: undefined }]) {
      const data = face.outline(layer.glyph)
      if (!data) continue
      shapes.push({ path: thickened(new Path2D(data), outset), color: layer.color })
      bounds = union(bounds, inflate(face.bounds(layer.glyph), outset))
    }
    return { shapes, bounds }
  })
}

/** Copies moved round a circle fill as their union, so translucent text has no darker rim as it would with a stroke. */
function thickened(path: Path2D, outset: number): Path2D {
  if (outset === 0) return path
  const thick = new Path2D(path)
  for (let copy = 0; copy < BOLD_COPIES; copy++) {
    const angle = (2 * Math.PI * copy) / BOLD_COPIES
    thick.addPath(path.offset(outset * Math.cos(angle), outset * Math.sin(angle)))
  }
  return thick
}
