import {
  type Argb,
  alphaOf,
  cssColor,
  inflate,
  intersection,
  isAffine,
  isEmpty,
  mapRect,
  type Point,
} from '../../../core/index.ts'
import type { GlyphRun, TextLayout } from '../../../text/index.ts'
import { type Canvas2D, matrixOf } from '../backend/index.ts'
import { outlineOf } from './outlines.ts'

/** Unless text is scaled or turned, Skia puts glyphs on quarter pixels along the line and whole pixels across it. */
const STEPS_PER_PX = 4
/** Outlines stay within this many em of their run's baseline. */
const REACH_EM = 3

/**
 * Fills the glyphs of a layout whose corner is at `origin`. `colorOf` is given the index of a run of the input.
 * Filling each glyph's cached path is faster than joining a line into one path, and blends overlaps as the device does.
 */
export function paintText(canvas: Canvas2D, layout: TextLayout, origin: Point, colorOf: (run: number) => Argb): void {
  canvas.save()
  canvas.translate(origin.x, origin.y)
  const matrix = matrixOf(canvas)
  const [a, b, x, d, e, y] = matrix
  const onlyShifted = a === 1 && b === 0 && d === 0 && e === 1 && isAffine(matrix)
  const surface = { x: 0, y: 0, width: canvas.canvas.width, height: canvas.canvas.height }
  let fill: Argb | undefined
  for (const run of layout.lines.flatMap((line) => line.runs)) {
    const color = colorOf(run.run)
    const reach = inflate({ x: run.x, y: run.baseline, width: Math.max(0, run.width), height: 0 }, run.size * REACH_EM)
    if (alphaOf(color) === 0 || run.size <= 0 || isEmpty(intersection(mapRect(matrix, reach), surface))) continue
    if (color !== fill) canvas.fillStyle = cssColor(color)
    fill = color
    if (onlyShifted) fillSnapped(canvas, run, { x, y })
    else fillTransformed(canvas, run)
  }
  canvas.restore()
}

/** `corner` is that of the layout, in pixels of the canvas. It leaves the transform of the last glyph behind. */
function fillSnapped(canvas: Canvas2D, { face, size, slant, glyphs, baseline }: GlyphRun, corner: Point): void {
  const scale = size / face.unitsPerEm
  const top = Math.round(corner.y + baseline) - baseline
  for (const { id, x, y } of glyphs) {
    const { path } = outlineOf(face, id)
    if (!path) continue
    const left = Math.round((corner.x + x) * STEPS_PER_PX) / STEPS_PER_PX
    canvas.setTransform(scale, 0, slant * scale, -scale, left, top + y)
    canvas.fill(path)
  }
}

function fillTransformed(canvas: Canvas2D, { face, size, slant, glyphs }: GlyphRun): void {
  const scale = size / face.unitsPerEm
  for (const { id, x, y } of glyphs) {
    const { path } = outlineOf(face, id)
    if (!path) continue
    canvas.save()
    canvas.transform(scale, 0, slant * scale, -scale, x, y)
    canvas.fill(path)
    canvas.restore()
  }
}
