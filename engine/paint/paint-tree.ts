import {
  allCorners,
  alphaOf,
  EVERYWHERE,
  inflate,
  intersection,
  isEmpty,
  isShift,
  type Matrix,
  mapRect,
  multiply,
  type Rect,
  roundOut,
  sameRect,
} from '../../core/index.ts'
import type { Node } from '../tree/node.ts'
import { type Canvas2D, concat, matrixOf, paintLayer, visibleRect } from './backend/index.ts'
import { paintBackgroundImage } from './background-image.ts'
import { hasWidth, paintBackground, paintBorder, paintOutline, shapeOf } from './box.ts'
import { hasEffect, paintColorEffects, paintGlass } from './effects.ts'
import { type Extent, Extents, SMOOTHING_PX } from './extent.ts'
import { hasFocusRing, paintFocusRing } from './focus-ring.ts'
import { paintOrder } from './order.ts'
import { paintOwnContent } from './render-fit.ts'
import { isSquare, type RoundRect, roundRect, setPath } from './round-rect.ts'
import { paintShadow } from './shadow.ts'
import { paintVeil } from './stencil.ts'

/** What a node inherits on the way down. Pixels are those of the canvas that `paintTree` was given. */
interface View {
  readonly extents: Extents
  /** From the present coordinates to pixels. */
  readonly matrix: Matrix
  /** No pixel outside can change. */
  readonly clip: Rect
  /** Only these pixels are wanted. Whatever touches them is still painted whole, as Skia smooths a cut edge differently. */
  readonly region: Rect
}

/**
 * Paints a node and its subtree, on a canvas that is in the coordinates of the node's parent. A subtree that lies off
 * the canvas, outside an ancestor's clip or outside `region` is skipped; pixels outside `region` are left undefined.
 */
export function paintTree(
  canvas: Canvas2D,
  root: Node,
  region: Rect = EVERYWHERE,
  extents: Extents = new Extents(),
): void {
  paintNode(canvas, root, { extents, region, matrix: matrixOf(canvas), clip: visibleRect(canvas, EVERYWHERE) })
}

/** Whether the opaque background of a node, or of its first descendants, hides all of `region`. Most pages' does. */
export function hidesAll(node: Node, region: Rect, extents: Extents): boolean {
  const extent = extents.of(node)
  if (!extent || extent.opacity < 1 || extent.clip || extent.mask || !isShift(extent.placement)) return false
  const shape = shapeOf(node, extent.look)
  const local = { ...region, x: region.x - extent.placement[2], y: region.y - extent.placement[5] }
  if (!isSquare(shape) || !sameRect(intersection(shape.rect, local), local)) return false
  if (alphaOf(extent.look?.backgroundColor ?? node.props.backgroundColor) === 255) return true
  const first = paintOrder(node)[0]
  return first !== undefined && !node.component.childClip && hidesAll(first, local, extents)
}

function paintNode(canvas: Canvas2D, node: Node, outer: View): void {
  const extent = outer.extents.of(node)
  if (!extent) return
  const { placement, bounds, opacity } = extent
  const matrix = multiply(outer.matrix, placement)
  const reach = intersection(mapRect(matrix, bounds), outer.clip)
  if (isEmpty(reach) || isEmpty(intersection(inflate(reach, SMOOTHING_PX), outer.region))) return
  // A group is painted whole: Skia rounds a layer that holds a single shape differently.
  const view = { ...outer, matrix, region: opacity < 1 ? EVERYWHERE : outer.region }
  canvas.save()
  if (isShift(placement)) canvas.translate(placement[2], placement[5])
  else concat(canvas, placement)
  if (extent.mask) {
    canvas.beginPath()
    canvas.rect(0, 0, node.frame.width, node.frame.height)
    canvas.clip()
    canvas.clip(extent.mask.path)
  }
  if (opacity < 1 && mayOverlapItself(node, extent)) {
    paintLayer(canvas, bounds, opacity, (layer) => paintInPlace(layer, node, extent, view))
  } else {
    if (opacity < 1) canvas.globalAlpha = opacity
    paintInPlace(canvas, node, extent, view)
  }
  canvas.restore()
}

/** A node that is a single fill can fade without a layer. */
function mayOverlapItself(node: Node, { look }: Extent): boolean {
  const { props, component } = node
  return Boolean(
    node.children.length + (node.leavers?.size ?? 0) > 0 ||
      node.attached ||
      props.backgroundPicture ||
      props.veil ||
      hasEffect(node) ||
      component.paint ||
      component.paintOver ||
      (props.gradient && alphaOf(look?.backgroundColor ?? props.backgroundColor) > 0) ||
      props.shadow.radius > 0 ||
      hasWidth(props.borderWidth) ||
      hasWidth(props.outlineWidth) ||
      hasFocusRing(node),
  )
}

/** The device's order. The border lies over the children, and escapes the effects. */
function paintInPlace(canvas: Canvas2D, node: Node, { look, clip }: Extent, view: View): void {
  const { props } = node
  const shape = shapeOf(node, look)
  paintShadow(canvas, props.shadow, shape, clip)
  paintOutline(canvas, node, shape)
  if (clip) {
    canvas.save()
    canvas.clip(clip.path)
  }
  paintBackground(
    canvas,
    node,
    props.gradient ? shape : wantedPartOf(shape, view),
    look?.backgroundColor ?? props.backgroundColor,
  )
  paintBackgroundImage(canvas, node, shape)
  paintGlass(canvas, node, shape, props.backGlass)
  if (props.clip === true) within(canvas, shape, () => paintContent(canvas, node, narrowed(view, shape.rect)))
  else paintContent(canvas, node, clip ? narrowed(view, clip.bounds) : view)
  paintColorEffects(canvas, node, shape)
  paintGlass(canvas, node, shape, props.frontGlass)
  paintBorder(canvas, node, shape)
  const { veil } = props
  if (veil) within(canvas, shape, () => paintVeil(canvas, veil, shape.rect))
  if (clip) canvas.restore()
  if (hasFocusRing(node)) paintFocusRing(canvas, node, shape)
}

/** A plain rectangle on whole pixels has no smoothed edge, so it can be cut. The page's own background mostly is one. */
function wantedPartOf(shape: RoundRect, { matrix, region }: View): RoundRect {
  if (!isSquare(shape) || !isShift(matrix)) return shape
  const pixels = mapRect(matrix, shape.rect)
  if (!sameRect(pixels, roundOut(pixels))) return shape
  const part = intersection(pixels, roundOut(region))
  return { ...shape, rect: { ...part, x: part.x - matrix[2], y: part.y - matrix[5] } }
}

function within(canvas: Canvas2D, shape: RoundRect, paint: () => void): void {
  if (isEmpty(shape.rect)) return
  canvas.save()
  setPath(canvas, shape)
  canvas.clip()
  paint()
  canvas.restore()
}

function narrowed(view: View, bounds: Rect): View {
  return { ...view, clip: intersection(view.clip, inflate(mapRect(view.matrix, bounds), 1)) }
}

function paintContent(canvas: Canvas2D, node: Node, view: View): void {
  paintOwnContent(canvas, node)
  const clip = node.component.childClip?.(node)
  const paintChildren = (inner: View): void => {
    for (const child of paintOrder(node)) if (child !== node.attached) paintNode(canvas, child, inner)
  }
  if (clip) within(canvas, roundRect(clip, allCorners(0)), () => paintChildren(narrowed(view, clip)))
  else paintChildren(view)
  if (node.attached) paintNode(canvas, node.attached, view)
  node.component.paintOver?.(node, canvas)
}
