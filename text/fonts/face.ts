import * as hb from 'harfbuzzjs'
import { type Argb, EMPTY_RECT, type Rect } from '../../core/index.ts'

/** The glyph that a face gives for a character it lacks. */
export const MISSING_GLYPH = 0

/** In em, both positive. */
export interface VerticalMetrics {
  readonly ascent: number
  readonly descent: number
}

export interface FaceOptions {
  /** Replaces the file's own, in which half the line gap goes to either side. */
  readonly metrics?: VerticalMetrics | undefined
  /** The place on a variable font's weight axis. */
  readonly weight?: number | undefined
  readonly emboldened?: boolean | undefined
}

/** One shape of a colour glyph. Without a colour, it has that of the text. */
interface ColorLayer {
  readonly glyph: number
  readonly color: Argb | undefined
}

/** A font file as HarfBuzz has it. */
export interface FontTables {
  readonly tables: hb.Face
  /** If outlines are read on demand, it reads that of a glyph, or else all. */
  readOutline?(glyph?: number): void
}

export const tablesOf = (data: Uint8Array): FontTables => ({ tables: new hb.Face(new hb.Blob(data)) })

/** One font at one weight. It never changes, so pages share it. */
export class Face implements VerticalMetrics {
  private static made = 0
  /** Unique in the process, for cache keys. */
  readonly id: number = Face.made++
  readonly unitsPerEm: number
  readonly ascent: number
  readonly descent: number
  /** Scaled to font units. It may lack an outline until `outline` or `bounds` has been asked for it. */
  readonly font: hb.Font
  readonly hasColor: boolean
  /** It stands in for a bold that its family lacks, so the painter thickens its outlines. */
  readonly emboldened: boolean
  private readonly tables: hb.Face
  private readonly readOutline: FontTables['readOutline']
  private readonly palette: readonly Argb[]

  constructor({ tables, readOutline }: FontTables, { metrics, weight, emboldened = false }: FaceOptions = {}) {
    this.tables = tables
    this.readOutline = readOutline
    this.font = new hb.Font(tables)
    if (weight !== undefined) this.font.setVariations([new hb.Variation('wght', weight)])
    this.unitsPerEm = tables.upem
    const { ascender, descender, lineGap } = this.font.hExtents()
    this.ascent = metrics?.ascent ?? (ascender + lineGap / 2) / tables.upem
    this.descent = metrics?.descent ?? (lineGap / 2 - descender) / tables.upem
    this.hasColor = tables.hasColorLayers()
    this.emboldened = emboldened && !this.hasColor
    this.palette = (this.hasColor ? (tables.getColorPalettes()[0]?.colors ?? []) : []).map(
      ({ alpha, red, green, blue }) => ((alpha << 24) | (red << 16) | (green << 8) | blue) >>> 0,
    )
  }

  /** From the bottom up; empty unless it is a colour glyph. */
  layers(glyph: number): ColorLayer[] {
    if (!this.hasColor || glyph === MISSING_GLYPH) return []
    return this.tables
      .getGlyphColorLayers(glyph)
      .map((layer) => ({ glyph: layer.glyph, color: this.palette[layer.colorIndex ?? -1] }))
  }

  /** Comes before a grapheme is shaped. The shaper reads outlines only to place a mark that the font does not place. */
  prepareFor(grapheme: string): void {
    if (this.readOutline && /\p{M}/u.test(grapheme.normalize('NFKD'))) this.readOutline()
  }

  covers(codePoint: number): boolean {
    return this.font.nominalGlyph(codePoint) !== undefined
  }

  /** In font units. Some fonts give the missing glyph no room, and it must show. */
  advance(glyph: number): number {
    const advance = this.font.glyphHAdvance(glyph)
    return glyph === MISSING_GLYPH ? Math.max(advance, this.unitsPerEm / 2) : advance
  }

  /** SVG path data in font units, y up; empty for a blank glyph. */
  outline(glyph: number): string {
    this.readOutline?.(glyph)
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
      const advance = this.advance(glyph)
      return { x: advance / 8, y: -0.75 * this.unitsPerEm, width: 0.75 * advance, height: 0.75 * this.unitsPerEm }
    }
    this.readOutline?.(glyph)
    const box = this.font.glyphExtents(glyph)
    return box ? { x: box.xBearing, y: -box.yBearing, width: box.width, height: -box.height } : EMPTY_RECT
  }
}
