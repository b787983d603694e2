import { allCorners, alphaOf, cssColor, EMPTY_RECT, inflate, isEmpty, type Rect, union } from '../../core/index.ts'
import type { Shadow } from '../attributes/shadow.ts'
import { type Canvas2D, matrixOf, Path2D } from './backend/index.ts'
import { paintBlurredShape } from './blurred-shape.ts'
import { type RoundRect, roundRect, traceRoundRect } from './round-rect.ts'
import type { Outline } from './stencil.ts'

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

/** A node that is clipped to a shape casts the shadow of that `outline`. */
export function paintShadow(canvas: Canvas2D, shadow: Shadow, shape: RoundRect, outline: Outline | undefined): void {
  const box = outline?.bounds ?? shape.rect
  const bounds = shadowBounds(shadow, box)
  if (isEmpty(bounds)) return
  const path = outline?.path ?? new Path2D()
  if (!outline) traceRoundRect(path, shape)
  canvas.save()
  if (!shadow.fill) {
    const outside = new Path2D()
    traceRoundRect(outside, roundRect(inflate(union(bounds, box), 1), allCorners(0)))
    outside.addPath(path)
    canvas.clip(outside, 'evenodd')
  }
  canvas.translate(shadow.offsetX, shadow.offsetY)
  if (outline || !paintBlurredShape(canvas, shape, sigmaOf(shadow.radius), shadow.color)) {
    blurBy(canvas, sigmaOf(shadow.radius))
    canvas.fillStyle = cssColor(shadow.color)
    canvas.fill(path)
  }
  canvas.restore()
}
