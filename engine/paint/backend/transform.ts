import { intersection, type Matrix, mapRect, type Rect, roundOut } from '../../../core/index.ts'
import type { Canvas2D } from './surface.ts'

/** Like `canvas.transform`, with perspective. */
export function concat(canvas: Canvas2D, [a, b, c, d, e, f, g, h, i]: Matrix): void {
  const columns = [a, d, 0, g, b, e, 0, h, 0, 0, 1, 0, c, f, 0, i]
  canvas.transform(columns as number[] & { length: 16 })
}

/** From the canvas's present coordinates to its pixels. */
export function matrixOf(canvas: Canvas2D): Matrix {
  // Skia's own nine numbers. `getTransform` makes a DOMMatrix of them, which takes ten times as long as asking.
  return (canvas as unknown as { prop(name: string): Matrix }).prop('currentTransform')
}

/** The whole pixels of the canvas that `bounds`, in its present coordinates, touches. */
export function visibleRect(canvas: Canvas2D, bounds: Rect): Rect {
  const { width, height } = canvas.canvas
  return roundOut(intersection(mapRect(matrixOf(canvas), bounds), { x: 0, y: 0, width, height }))
}
