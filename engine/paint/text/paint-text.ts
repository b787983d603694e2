import { type Argb, alphaOf, cssColor, type Point } from '../../../core/index.ts'
import type { GlyphRun, Line, TextLayout } from '../../../text/index.ts'
import type { Canvas2D } from '../backend/index.ts'
import { outlineOf } from './outlines.ts'

type Matrix = Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>>

/** Unless text is scaled or turned, Skia puts glyphs on quarter pixels along the line and whole pixels across it. */
const STEPS_PER_PX = 4
/** Outlines stay within this many em of the baseline. */
const REACH_EM = 3

/**
 * Fills the glyphs of a layout whose corner is at `origin`. `colorOf` is given the index of a run of the input.
 * Filling each glyph's cached path is faster than joining a line into one path, and blends overlaps as the device does.
 */
export function paintText(canvas: Canvas2D, layout: TextLayout, origin: Point, colorOf: (run: number) => Argb): void {
  const { a, b, c, d, e, f } = canvas.getTransform()
  const matrix = { a, b, c, d, e: e + a * origin.x + c * origin.y, f: f + b * origin.x + d * origin.y }
  const { height } = canvas.canvas
  let fill: Argb | undefined
  canvas.save()
  for (const line of layout.lines) {
    if (isOffCanvas(line, matrix, height)) continue
    for (const run of line.runs) {
      const color = colorOf(run.run)
      if (alphaOf(color) === 0 || run.size <= 0) continue
      if (color !== fill) canvas.fillStyle = cssColor(color)
      fill = color
      fillGlyphs(canvas, run, matrix)
    }
  }
  canvas.restore()
}

function isOffCanvas({ runs }: Line, { b, d, f }: Matrix, canvasHeight: number): boolean {
  if (b !== 0) return false
  return runs.every(({ baseline, size }) => {
    const reach = Math.abs(d) * size * REACH_EM
    return f + d * baseline < -reach || f + d * baseline > canvasHeight + reach
  })
}

/** Leaves the canvas with the transform of the last glyph. */
function fillGlyphs(canvas: Canvas2D, { face, size, slant, glyphs, baseline }: GlyphRun, matrix: Matrix): void {
  const { a, b, c, d, e, f } = matrix
  const scale = size / face.unitsPerEm
  const snaps = a === 1 && b === 0 && c === 0 && d === 1
  const snapY = snaps ? Math.round(f + baseline) - (f + baseline) : 0
  for (const glyph of glyphs) {
    const { path } = outlineOf(face, glyph.id)
    if (!path) continue
    const x = e + a * glyph.x + c * glyph.y
    const y = f + b * glyph.x + d * glyph.y + snapY
    const snappedX = snaps ? Math.round(x * STEPS_PER_PX) / STEPS_PER_PX : x
    canvas.setTransform(a * scale, b * scale, (a * slant - c) * scale, (b * slant - d) * scale, snappedX, y)
    canvas.fill(path)
  }
}
