import { type Corners, deflate, type Edges, isEmpty, mapCorners, type Point, type Rect } from '../../core/index.ts'
import type { Canvas2D, Path2D } from './backend/index.ts'

/** A rectangle with elliptical corners that fit it. */
export interface RoundRect {
  readonly rect: Rect
  readonly radii: Corners<Point>
}

const SHARP: Point = { x: 0, y: 0 }

/** Radii that are too large all shrink by one factor, until no two neighbours overlap. */
export function roundRect(rect: Rect, wanted: Corners<Point | number>): RoundRect {
  const radii = mapCorners(wanted, (radius) => {
    const { x, y } = typeof radius === 'number' ? { x: radius, y: radius } : radius
    return x > 0 && y > 0 ? { x, y } : SHARP
  })
  const { topLeft, topRight, bottomRight, bottomLeft } = radii
  const across = Math.max(topLeft.x + topRight.x, bottomLeft.x + bottomRight.x)
  const down = Math.max(topLeft.y + bottomLeft.y, topRight.y + bottomRight.y)
  if (across <= rect.width && down <= rect.height) return { rect, radii }
  const factor = Math.min(rect.width / across, rect.height / down)
  return { rect, radii: mapCorners(radii, ({ x, y }) => ({ x: x * factor, y: y * factor })) }
}

export function isSquare({ radii }: RoundRect): boolean {
  return radii.topLeft.x + radii.topRight.x + radii.bottomRight.x + radii.bottomLeft.x === 0
}

/** The curve that runs inside `shape` at the given distances. */
export function inset({ rect, radii }: RoundRect, by: Edges<number>): RoundRect {
  const less = (radius: Point, x: number, y: number): Point => ({ x: radius.x - x, y: radius.y - y })
  return roundRect(deflate(rect, by), {
    topLeft: less(radii.topLeft, by.left, by.top),
    topRight: less(radii.topRight, by.right, by.top),
    bottomRight: less(radii.bottomRight, by.right, by.bottom),
    bottomLeft: less(radii.bottomLeft, by.left, by.bottom),
  })
}

/**
 * Adds the outline, clockwise. Dashes start where it does, which is where Skia starts: at the top left of a plain
 * rectangle, and at the foot of the left side of a rounded one.
 */
export function traceRoundRect(path: Canvas2D | Path2D, shape: RoundRect): void {
  const { x: left, y: top, width, height } = shape.rect
  if (isEmpty(shape.rect)) return
  if (isSquare(shape)) {
    path.rect(left, top, width, height)
    return
  }
  const { topLeft, topRight, bottomRight, bottomLeft } = shape.radii
  const right = left + width
  const bottom = top + height
  path.moveTo(left, bottom - bottomLeft.y)
  path.lineTo(left, top + topLeft.y)
  path.conicCurveTo(left, top, left + topLeft.x, top, Math.SQRT1_2)
  path.lineTo(right - topRight.x, top)
  path.conicCurveTo(right, top, right, top + topRight.y, Math.SQRT1_2)
  path.lineTo(right, bottom - bottomRight.y)
  path.conicCurveTo(right, bottom, right - bottomRight.x, bottom, Math.SQRT1_2)
  path.lineTo(left + bottomLeft.x, bottom)
  path.conicCurveTo(left, bottom, left, bottom - bottomLeft.y, Math.SQRT1_2)
  path.closePath()
}

/** Makes the shapes the canvas's present path. Under the even-odd rule, a second shape is a hole in the first. */
export function setPath(canvas: Canvas2D, ...shapes: RoundRect[]): void {
  canvas.beginPath()
  for (const shape of shapes) traceRoundRect(canvas, shape)
}
