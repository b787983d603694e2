import { EMPTY_RECT, isEmpty, type Point, type Rect } from './geometry.ts'

/** A projective map of the plane, row by row. It takes the column (x, y, 1); the result is divided by its last term. */
export type Matrix = readonly [number, number, number, number, number, number, number, number, number]

export const IDENTITY: Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1]

export function translation(x: number, y: number): Matrix {
  return [1, 0, x, 0, 1, y, 0, 0, 1]
}

export function scaling(x: number, y: number): Matrix {
  return [x, 0, 0, 0, y, 0, 0, 0, 1]
}

/** The map that applies `inner` first and `outer` second. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  if (isShift(outer) && isShift(inner)) return translation(inner[2] + outer[2], inner[5] + outer[5])
  const [a, b, c, d, e, f, g, h, i] = outer
  const [j, k, l, m, n, o, p, q, r] = inner
  // biome-ignore format: one row a line
  return [
    a * j + b * m + c * p, a * k + b * n + c * q, a * l + b * o + c * r,
    d * j + e * m + f * p, d * k + e * n + f * q, d * l + e * o + f * r,
    g * j + h * m + i * p, g * k + h * n + i * q, g * l + h * o + i * r,
  ]
}

/** `matrix` with `pivot` in place of the origin. */
export function about(pivot: Point, matrix: Matrix): Matrix {
  return multiply(translation(pivot.x, pivot.y), multiply(matrix, translation(-pivot.x, -pivot.y)))
}

/** A map that shrinks areas by more than this has flattened the plane, but for rounding errors. */
const FLAT = 1e-12

/** Undefined when the map flattens the plane, as a scale of 0 does, or is not finite. */
export function invert(matrix: Matrix): Matrix | undefined {
  const [a, b, c, d, e, f, g, h, i] = matrix
  const det = a * (e * i - f * h) + b * (f * g - d * i) + c * (d * h - e * g)
  if (!(Math.abs(det) > FLAT && Number.isFinite(det))) return undefined
  // biome-ignore format: one row a line
  return [
    (e * i - f * h) / det, (c * h - b * i) / det, (b * f - c * e) / det,
    (f * g - d * i) / det, (a * i - c * g) / det, (c * d - a * f) / det,
    (d * h - e * g) / det, (b * g - a * h) / det, (a * e - b * d) / det,
  ]
}

export function isAffine(matrix: Matrix): boolean {
  return matrix[6] === 0 && matrix[7] === 0 && matrix[8] === 1
}

/** Whether it only moves the plane, as most do. */
export function isShift(matrix: Matrix): boolean {
  return matrix[0] === 1 && matrix[1] === 0 && matrix[3] === 0 && matrix[4] === 1 && isAffine(matrix)
}

/** False for a point that perspective puts behind the viewer, where `mapPoint` has no meaning. */
export function isInFront(matrix: Matrix, { x, y }: Point): boolean {
  return matrix[6] * x + matrix[7] * y + matrix[8] > 0
}

export function mapPoint(matrix: Matrix, { x, y }: Point): Point {
  const [a, b, c, d, e, f, g, h, i] = matrix
  const w = g * x + h * y + i
  return { x: (a * x + b * y + c) / w, y: (d * x + e * y + f) / w }
}

/** Stands for "no bounds". It is finite, so that sums of its edges are never NaN. */
export const EVERYWHERE: Rect = { x: -1e9, y: -1e9, width: 2e9, height: 2e9 }

/** The smallest rectangle around the image of `rect`; `EVERYWHERE` if a part of it is behind the viewer. */
export function mapRect(matrix: Matrix, rect: Rect): Rect {
  if (isEmpty(rect)) return EMPTY_RECT
  const { x, y, width, height } = rect
  if (isShift(matrix)) {
    const left = x + matrix[2]
    const top = y + matrix[5]
    return { x: left, y: top, width: x + width + matrix[2] - left, height: y + height + matrix[5] - top }
  }
  const corners = [rect, { x: x + width, y }, { x, y: y + height }, { x: x + width, y: y + height }]
  if (!corners.every((corner) => isInFront(matrix, corner))) return EVERYWHERE
  const images = corners.map((corner) => mapPoint(matrix, corner))
  const xs = images.map((image) => image.x)
  const ys = images.map((image) => image.y)
  const left = Math.min(...xs)
  const top = Math.min(...ys)
  return { x: left, y: top, width: Math.max(...xs) - left, height: Math.max(...ys) - top }
}
