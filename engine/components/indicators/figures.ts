/** The boxes and plain figures of which controls and indicators are drawn. All are in px from the node's corner. */
import { type Argb, cssColor, deflate, isEmpty, type Point, type Rect, type Size } from '../../../core/index.ts'
import { alignIn } from '../../../layout/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import type { Node } from '../../tree/node.ts'

export type Ink = Argb | ReturnType<Canvas2D['createLinearGradient']>

const styleOf = (ink: Ink): Canvas2D['fillStyle'] => (typeof ink === 'number' ? cssColor(ink) : ink)

export function borderBox({ frame }: Pick<Node, 'frame'>): Rect {
  return { ...frame, x: 0, y: 0 }
}

export function contentBox(node: Pick<Node, 'frame' | 'box'>): Rect {
  return deflate(borderBox(node), node.box.insets)
}

export function centredIn(box: Rect, size: Size): Rect {
  return { ...size, x: box.x + (box.width - size.width) / 2, y: box.y + (box.height - size.height) / 2 }
}

/** The largest square in the content box, where `align` puts it. */
export function squareOf(node: Node): Rect {
  const box = contentBox(node)
  const side = Math.min(box.width, box.height)
  const { x, y } = alignIn(box, { width: side, height: side }, node.props.align ?? 'Center')
  return { x: box.x + x, y: box.y + y, width: side, height: side }
}

/** Fills the path that `trace` makes. */
export function fill(canvas: Canvas2D, ink: Ink, trace: () => void): void {
  canvas.save()
  canvas.fillStyle = styleOf(ink)
  canvas.beginPath()
  trace()
  canvas.fill()
  canvas.restore()
}

/** Strokes the path that `trace` makes, with round ends and joins unless it says otherwise. */
export function stroke(canvas: Canvas2D, ink: Ink, width: number, trace: () => void): void {
  if (width <= 0) return
  canvas.save()
  canvas.strokeStyle = styleOf(ink)
  canvas.lineWidth = width
  canvas.lineCap = 'round'
  canvas.lineJoin = 'round'
  canvas.beginPath()
  trace()
  canvas.stroke()
  canvas.restore()
}

/** Without a radius, the ends are half circles. */
export function traceBox(canvas: Canvas2D, box: Rect, radius: number = Number.POSITIVE_INFINITY): void {
  const { x, y, width, height } = box
  if (!isEmpty(box)) canvas.roundRect(x, y, width, height, Math.max(0, Math.min(radius, width / 2, height / 2)))
}

export function fillBox(canvas: Canvas2D, ink: Ink, box: Rect, radius?: number): void {
  fill(canvas, ink, () => traceBox(canvas, box, radius))
}

/** The line lies inside the box. */
export function outlineBox(canvas: Canvas2D, ink: Ink, width: number, box: Rect, radius?: number): void {
  const middle = centredIn(box, { width: box.width - width, height: box.height - width })
  stroke(canvas, ink, width, () => traceBox(canvas, middle, radius === undefined ? undefined : radius - width / 2))
}

export function fillDisc(canvas: Canvas2D, ink: Ink, { x, y }: Point, radius: number): void {
  if (radius > 0) fill(canvas, ink, () => canvas.arc(x, y, radius, 0, 2 * Math.PI))
}

/** Runs `paint` inside the path that `trace` makes. */
export function within(canvas: Canvas2D, trace: () => void, paint: () => void): void {
  canvas.save()
  canvas.beginPath()
  trace()
  canvas.clip()
  paint()
  canvas.restore()
}
