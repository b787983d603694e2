/** Text on a canvas, from the same shaper as Text's. */
import { BoundedCache, EMPTY_RECT, type Matrix, type Point, type Rect, union } from '../../../core/index.ts'
import { layoutText, prepareText, type RunStyle, type TextDirection, type TextLayout } from '../../../text/index.ts'
import type { World } from '../../page/world.ts'
import { concat } from '../../paint/backend/index.ts'
import { Path2D } from '../../paint/index.ts'
import { outlineOf, paintText } from '../../paint/text/index.ts'
import { mapPath } from './geometry.ts'
import type { Figure } from './ink.ts'

const ORIGIN: Point = { x: 0, y: 0 }

/** Text that is never wrapped, with its corner at the origin. */
export class Lettering {
  readonly layout: TextLayout
  /** The advance of the longest line, not rounded. */
  readonly width: number
  /** Of the first line. */
  readonly baseline: number
  private outline: Path2D | undefined

  constructor(layout: TextLayout) {
    this.layout = layout
    this.width = layout.lines.reduce((width, line) => Math.max(width, line.width), 0)
    this.baseline = layout.lines[0]?.baseline ?? 0
  }

  /** The box around the glyphs. */
  inkBox(): Rect {
    let box = EMPTY_RECT
    for (const { face, size, glyphs } of this.layout.lines.flatMap((line) => line.runs)) {
      const scale = size / face.unitsPerEm
      for (const glyph of glyphs) {
        const { x, y, width, height } = outlineOf(face, glyph.id).bounds
        const corner = { x: glyph.x + x * scale, y: glyph.y + y * scale }
        box = union(box, { ...corner, width: width * scale, height: height * scale })
      }
    }
    return box
  }

  path(): Path2D {
    if (this.outline) return this.outline
    this.outline = new Path2D()
    for (const { face, size, slant, glyphs } of this.layout.lines.flatMap((line) => line.runs)) {
      const scale = size / face.unitsPerEm
      for (const { id, x, y } of glyphs) {
        const placement = { a: scale, b: 0, c: slant * scale, d: -scale, e: x, f: y }
        for (const { path } of outlineOf(face, id).shapes) this.outline.addPath(path, placement)
      }
    }
    return this.outline
  }

  /** Only the glyphs are moved by the matrix, so a gradient over them stays where it is. */
  placed(matrix: Matrix): Figure {
    return {
      path: () => mapPath(this.path(), matrix),
      fill: (canvas, color) => {
        concat(canvas, matrix)
        paintText(canvas, this.layout, ORIGIN, () => color)
      },
    }
  }
}

const CACHED_CHARACTERS = 100_000
/** What an entry weighs besides its glyphs, in characters. */
const ENTRY_WEIGHT = 50

const cacheOf = (): BoundedCache<string, Lettering> =>
  new BoundedCache(CACHED_CHARACTERS, ({ layout }) => ENTRY_WEIGHT + (layout.lines.at(-1)?.end ?? 0))

/** A label that is drawn on every frame is shaped once. */
export function letter(world: World, text: string, style: RunStyle, direction: TextDirection = 'ltr'): Lettering {
  // A font that is registered later gives another key.
  return world.once(cacheOf).get(JSON.stringify([text, style, world.fonts.revision, direction]), () => {
    const paragraphStyle = () => ({ direction, align: 'left', wordBreak: 'normal' }) as const
    const prepared = prepareText({ text, runs: [{ end: text.length, style }], paragraphStyle }, world.fonts)
    const [missing] = prepared.missing
    if (missing) world.reporter.warn('missing-glyph', `No font has '${missing}'; a box is drawn on the canvas instead.`)
    const absent = style.families.find((name) => world.fonts.lacksDeviceFamily(name))
    if (absent) world.reporter.warn('unknown-font', `arkshot lacks the font '${absent}', so the canvas uses another.`)
    return new Lettering(layoutText(prepared, { maxWidth: Number.POSITIVE_INFINITY }))
  })
}
