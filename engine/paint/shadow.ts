import { allCorners, alphaOf, cssColor, EMPTY_RECT, inflate, isEmpty, type Rect, union } from '../../core/index.ts'
import type { Shadow } from '../attributes/shadow.ts'
import { type Canvas2D, matrixOf } from './backend/index.ts'
import { type RoundRect, roundRect, setPath } from './round-rect.ts'

/** The standard deviation of the Gaussian that the device uses for a blur radius. */
export function sigmaOf(radius: number): number {
  return 0.57735 * radius + 0.5
}

/** All that the shadow of `box` touches; empty when there is none. */
export function shadowBounds({ radius, offsetX, offsetY, color }: Shadow, box: Rect): Rect {
  if (radius <= 0 || alphaOf(color) === 0 || isEmpty(box)) return EMPTY_RECT
  return inflate({ ...box, x: box.x + offsetX, y: box.y + offsetY }, Math.ceil(3 * sigmaOf(radius)))
}

/** Blurs what is painted next. A canvas blurs in its own pixels, while a shadow grows and shrinks with its node. */
export function blurBy(canvas: Canvas2D, sigma: number): void {
  const [a, b, , d, e, , , , w] = matrixOf(canvas)
  const zoom = Math.sqrt(Math.abs(a * e - b * d)) / Math.abs(w)
  canvas.filter = `blur(${(sigma * zoom).toFixed(3)}px)`
}

export function paintShadow(canvas: Canvas2D, shadow: Shadow, shape: RoundRect): void {
  const bounds = shadowBounds(shadow, shape.rect)
  if (isEmpty(bounds)) return
  canvas.save()
  if (!shadow.fill) {
    setPath(canvas, roundRect(inflate(union(bounds, shape.rect), 1), allCorners(0)), shape)
    canvas.clip('evenodd')
  }
  blurBy(canvas, sigmaOf(shadow.radius))
  canvas.translate(shadow.offsetX, shadow.offsetY)
  canvas.fillStyle = cssColor(shadow.color)
  setPath(canvas, shape)
  canvas.fill()
  canvas.restore()
}
