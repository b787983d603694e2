/**
 * Polygons that double back thousands of times, such as a noisy chart. Skia keeps the edges of a row sorted, which
 * costs the square of their number; these painters cost the edges' length.
 */
import {
  type Argb,
  alphaOf,
  cssColor,
  isEmpty,
  mapPoint,
  type Point,
  type Rect,
  withOpacity,
} from '../../core/index.ts'
import { type Canvas2D, matrixOf, paintLayer, paintMask, visibleRect } from './backend/index.ts'

/** Skia is faster, and smoother, while an average row meets fewer edges than this. */
const DENSE_EDGES_PER_ROW = 256
/** Samples across and down each pixel. */
const SAMPLES = 4
const SEGMENTS_PER_STROKE = 32

export function isDense(points: readonly Point[], bounds: Rect): boolean {
  const travel = points.reduce((sum, { y }, index) => sum + Math.abs(y - (points[index - 1]?.y ?? y)), 0)
  return travel > DENSE_EDGES_PER_ROW * bounds.height
}

/** Fills by the non-zero rule, by summing the edges' directions along rows of samples. */
export function fillDense(canvas: Canvas2D, points: readonly Point[], bounds: Rect, color: Argb): void {
  const area = visibleRect(canvas, bounds)
  if (isEmpty(area)) return
  const matrix = matrixOf(canvas)
  const mapped = points.map((point) => {
    const { x, y } = mapPoint(matrix, point)
    return { x: (x - area.x) * SAMPLES, y: y - area.y }
  })
  const columns = area.width * SAMPLES
  const turns = new Int16Array(columns * area.height)
  const hits = new Uint8Array(area.width * area.height)
  for (let pass = 0; pass < SAMPLES; pass++) {
    turns.fill(0)
    addCrossings(turns, columns, mapped, (pass + 0.5) / SAMPLES)
    let winding = 0
    for (let at = 0; at < turns.length; at++) {
      winding = (at % columns === 0 ? 0 : winding) + (turns[at] ?? 0)
      const pixel = Math.floor(at / SAMPLES)
      if (winding !== 0) hits[pixel] = (hits[pixel] ?? 0) + 1
    }
  }
  paintMask(canvas, area, color, (index) => (hits[index] ?? 0) / SAMPLES ** 2)
}

/** Adds each edge's direction to the first sample to its right, on the line `depth` px down each row of pixels. */
function addCrossings(turns: Int16Array, columns: number, points: readonly Point[], depth: number): void {
  const rows = turns.length / columns
  points.forEach((to, index) => {
    const from = points.at(index - 1) ?? to
    const direction = Math.sign(to.y - from.y)
    const slope = (to.x - from.x) / (to.y - from.y)
    const end = Math.min(rows, Math.ceil(Math.max(from.y, to.y) - depth))
    for (let row = Math.max(0, Math.ceil(Math.min(from.y, to.y) - depth)); row < end; row++) {
      const column = Math.max(0, Math.ceil(from.x + (row + depth - from.y) * slope - 0.5))
      const at = row * columns + column
      if (column < columns) turns[at] = (turns[at] ?? 0) + direction
    }
  })
}

/**
 * Strokes in short runs that share a segment, so that every corner keeps its join. `setUp` sets the width, caps, joins
 * and dashes.
 */
export function strokeDense(
  canvas: Canvas2D,
  points: readonly Point[],
  bounds: Rect,
  color: Argb,
  setUp: (canvas: Canvas2D) => void,
): void {
  paintLayer(canvas, bounds, alphaOf(color) / 255, (layer) => {
    setUp(layer)
    layer.strokeStyle = cssColor(withOpacity(color, 1))
    let travelled = layer.lineDashOffset
    for (let start = 0; start < points.length - 1; start += SEGMENTS_PER_STROKE) {
      const run = points.slice(start, start + SEGMENTS_PER_STROKE + 2)
      layer.lineDashOffset = travelled
      layer.beginPath()
      run.forEach((point, index) => {
        layer.lineTo(point.x, point.y)
        const next = run[index + 1]
        if (next && index < SEGMENTS_PER_STROKE) travelled += Math.hypot(next.x - point.x, next.y - point.y)
      })
      layer.stroke()
    }
  })
}
