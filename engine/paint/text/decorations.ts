/** Underlines, overlines and strike-throughs. OpenHarmony's Skia places them by the font size, not by the font's tables. */
import { BoundedCache, cssColor, inflate, MOST_MARKS, TRANSPARENT } from '../../../core/index.ts'
import type { GlyphRun, Line } from '../../../text/index.ts'
import { type Canvas2D, Path2D } from '../backend/index.ts'
import { type Decoration, type Looks, lookOf, type Mark, stretchesOf } from './look.ts'

const THICKNESS_EM = 1 / 18
/** From the baseline up to the middle of a strike-through. */
const STRIKE_EM = 6 / 21 + THICKNESS_EM / 2
/** From the baseline down to the middle of an underline, as a share of the height of the line's tallest text. */
const UNDERLINE_DROP = 0.16
/** Between the middles of a double line, in thicknesses. */
const DOUBLE_STEP = 1.5
/** On and off, in em. */
const DASHES: Partial<Record<Decoration['style'], readonly number[]>> = {
  DOTTED: [1 / 14, 1.5 / 14],
  DASHED: [4 / 14, 2 / 14],
}
/** A wave this fine shows nothing, and would take countless curves. */
const MIN_THICKNESS_PX = 0.02

/** A straight line; `y` is its middle. */
interface Rule {
  readonly left: number
  readonly right: number
  readonly y: number
  readonly thickness: number
}

type Interval = readonly [left: number, right: number]

/** The underlines of a line share one depth and one thickness, whatever the sizes of its runs. */
export function decorationsOf({ runs }: Line, looks: Looks): Mark[] {
  let tallest = 0
  let underlined = 0
  for (const run of runs) {
    tallest = Math.max(tallest, Math.round(run.ascent + run.descent))
    if (lookOf(looks, run).decoration?.type === 'Underline') underlined = Math.max(underlined, run.size)
  }
  return stretchesOf(runs, (run) => lookOf(looks, run)).flatMap(([{ decoration, color }, stretch]): Mark[] => {
    if (!decoration || decoration.type === 'None') return []
    const { type, style } = decoration
    const { x: left, size, baseline, face } = stretch[0] as GlyphRun
    const last = stretch.at(-1) as GlyphRun
    const thickness = (type === 'Underline' ? underlined : size) * THICKNESS_EM
    if (thickness < MIN_THICKNESS_PX) return []
    const drop = {
      Underline: tallest * UNDERLINE_DROP,
      Overline: (style === 'WAVY' ? thickness : thickness / 2) - face.ascent * size,
      LineThrough: -size * STRIKE_EM,
    }[type]
    const rule: Rule = { left, right: last.x + last.width, y: baseline + drop, thickness }
    return [
      {
        bounds: inflate({ x: left, y: rule.y, width: Math.max(0, rule.right - left), height: 0 }, 2 * thickness + 1),
        paint(canvas) {
          canvas.strokeStyle = cssColor(decoration.color === TRANSPARENT ? color : decoration.color)
          canvas.lineWidth = thickness
          canvas.setLineDash((DASHES[style] ?? []).map((em) => em * size))
          canvas.beginPath()
          const avoided = type === 'Underline' ? stretch : []
          if (style === 'WAVY') traceWave(canvas, rule)
          else traceRule(canvas, rule, avoided)
          if (style === 'DOUBLE') traceRule(canvas, { ...rule, y: rule.y + DOUBLE_STEP * thickness }, avoided)
          canvas.stroke()
        },
      },
    ]
  })
}

/** Arcs two thicknesses long, up first. The last is cut short. */
function traceWave(canvas: Canvas2D, { left, right, y, thickness }: Rule): void {
  const span = 2 * thickness
  const end = Math.min(right, left + MOST_MARKS * span)
  canvas.moveTo(left, y)
  for (let x = left, side = -1; x < end; x += span, side = -side) {
    const share = Math.min(1, (right - x) / span)
    const rise = side * thickness * share
    canvas.quadraticCurveTo(x + thickness * share, y + rise, x + span * share, y + 2 * rise * (1 - share))
  }
}

/** Keeps one thickness clear of the glyphs of `avoided`, and leaves out any stub shorter than that. */
function traceRule(canvas: Canvas2D, { left, right, y, thickness }: Rule, avoided: readonly GlyphRun[]): void {
  const gaps = avoided.flatMap((run) => crossingsOf(run, y, thickness))
  let from = left
  const traceTo = (to: number): void => {
    if (gaps.length > 0 && to - from < thickness) return
    canvas.moveTo(from, y)
    canvas.lineTo(to, y)
  }
  for (const [start, end] of gaps) {
    traceTo(start - thickness)
    from = Math.max(from, end + thickness)
  }
  traceTo(right)
}

const crossings = new BoundedCache<string, readonly Interval[]>(4096)

/** For each glyph with ink in the band `height` high below `top`, how far that ink reaches to either side. */
function crossingsOf({ face, size, slant, glyphs }: GlyphRun, top: number, height: number): Interval[] {
  const scale = size / face.unitsPerEm
  if (scale <= 0) return []
  return glyphs.flatMap(({ id, x, y }) => {
    // In font units, with y up.
    const [low, high] = [Math.round((y - top - height) / scale), Math.round((y - top) / scale)]
    const found = crossings.get(`${face.id} ${id} ${low} ${high}`, () => {
      const box = face.bounds(id)
      if (-box.y <= low || -(box.y + box.height) >= high) return []
      const band = new Path2D()
      band.rect(box.x - 1, low, box.width + 2, high - low)
      const { left, right } = new Path2D(face.outline(id)).intersect(band).bounds
      return right > left ? [[left, right]] : []
    })
    const origin = x + slant * (y - top)
    return found.map(([left, right]): Interval => [origin + left * scale, origin + right * scale])
  })
}
