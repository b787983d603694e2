import type { Point } from '../../../core/index.ts'
import { items } from '../../attributes/coordinates.ts'
import type { Parser } from '../../attributes/declare.ts'
import { fixedLength, type LengthInput } from '../../attributes/values.ts'
import { Path2D } from '../../paint/index.ts'
import type { Figure } from './figure.ts'

/** `[x, y]`, in vp. */
type PointInput = ArrayLike<LengthInput>

/** A coordinate that is not a length counts as 0. */
export const point: Parser<PointInput, Point> = (raw, context) => {
  const pair = items(raw)
  if (pair.length < 2) return undefined
  return { x: fixedLength(pair[0], context) ?? 0, y: fixedLength(pair[1], context) ?? 0 }
}

/** Items that are not pairs are skipped. */
export const pointList: Parser<ArrayLike<PointInput>, readonly Point[]> = (raw, context) =>
  Array.from(items(raw), (item) => point(item, context)).filter((parsed) => parsed !== undefined)

/** Straight lines through two or more points. */
export function figureThrough(points: readonly Point[], closed: boolean): Figure | undefined {
  if (points.length < 2) return undefined
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const { x, y } of points) {
    left = Math.min(left, x)
    top = Math.min(top, y)
    right = Math.max(right, x)
    bottom = Math.max(bottom, y)
  }
  return {
    bounds: { x: left, y: top, width: right - left, height: bottom - top },
    points: closed ? points.concat(points.slice(0, 2)) : points,
    path() {
      const path = new Path2D()
      for (const { x, y } of points) path.lineTo(x, y)
      if (closed) path.closePath()
      return path
    },
  }
}
