import * as hb from 'harfbuzzjs'
import { EMPTY_RECT, type Rect } from '../../core/index.ts'

/** The glyph that a face gives for a character it lacks. */
export const MISSING_GLYPH = 0

/** In em, both positive. */
export interface VerticalMetrics {
  readonly ascent: number
  readonly descent: number
}

/** One font file, parsed. It never changes, so pages share it. */
export class Face implements VerticalMetrics {
  private static made = 0
  /** Unique in the process, for cache keys. */
  readonly id: number = Face.made++
  readonly unitsPerEm: number
  readonly ascent: number
  readonly descent: number
  /** Scaled to font units. */
  readonly font: hb.Font

  /** `metrics` replaces the file's own, in which half the line gap goes to either side. */
  constructor(data: Uint8Array, metrics?: VerticalMetrics) {
    const face = new hb.Face(new hb.Blob(data))
    this.font = new hb.Font(face)
    this.unitsPerEm = face.upem
    const { ascender, descender, lineGap } = this.font.hExtents()
    this.ascent = metrics?.ascent ?? (ascender + lineGap / 2) / face.upem
    this.descent = metrics?.descent ?? (lineGap / 2 - descender) / face.upem
  }

  covers(codePoint: number): boolean {
    return this.font.nominalGlyph(codePoint) !== undefined
  }

  /** SVG path data in font units, y up; empty for a blank glyph. */
  outline(glyph: number): string {
    if (glyph !== MISSING_GLYPH) return this.font.glyphToPath(glyph)
    // A font's own missing glyph may be blank, and a missing character must show.
    const { x, y, width, height } = this.bounds(glyph)
    const [top, bottom, stroke] = [-y, -y - height, this.unitsPerEm / 16]
    const outer = `M${x},${bottom}V${top}H${x + width}V${bottom}Z`
    return `${outer}M${x + stroke},${bottom + stroke}H${x + width - stroke}V${top - stroke}H${x + stroke}Z`
  }

  /** The box of the outline around the glyph's origin, in font units, y down. */
  bounds(glyph: number): Rect {
    if (glyph === MISSING_GLYPH) {
      const advance = this.font.glyphHAdvance(glyph)
      return { x: advance / 8, y: -0.75 * this.unitsPerEm, width: 0.75 * advance, height: 0.75 * this.unitsPerEm }
    }
    const box = this.font.glyphExtents(glyph)
    return box ? { x: box.xBearing, y: -box.yBearing, width: box.width, height: -box.height } : EMPTY_RECT
  }
}
