/** `position`, `offset` and `markAnchor`, which move a node once all sizes are known. */
import { type Rect, resolveLength, type Size } from '../core/index.ts'
import { type Axis, HORIZONTAL, VERTICAL } from './axis.ts'
import { fitOf } from './measure.ts'
import type { LayoutNode } from './node.ts'

/** The node's border box from its parent's corner, before rounding. */
export function positionedRect(node: LayoutNode, size: Size, parentSize: Size): Rect {
  const { markAnchor } = node.props
  const x = nearEdge(node, HORIZONTAL, node.box.x, size.width, parentSize.width)
  const y = nearEdge(node, VERTICAL, node.box.y, size.height, parentSize.height)
  return {
    x: markAnchor ? x - resolveLength(markAnchor.x, size.width) : x,
    y: markAnchor ? y - resolveLength(markAnchor.y, size.height) : y,
    width: size.width,
    height: size.height,
  }
}

function nearEdge(node: LayoutNode, axis: Axis, placed: number, extent: number, parentExtent: number): number {
  const { margin } = node.box
  const { offset } = node.props
  const position = node.box.anchored ? undefined : node.props.position
  const by = position ?? offset
  if (!by) return placed + margin[axis.near]

  const base = fitOf(node).constraint[axis.percent]
  const near = by[axis.near]
  const far = near ? undefined : by[axis.far]
  const shift = near ? resolveLength(near, base) : far ? -resolveLength(far, base) : 0
  if (!position) return placed + margin[axis.near] + shift

  // A position is that of the margin box, from a side of the parent's content box.
  const insets = node.parent?.box.insets
  return far
    ? parentExtent - (insets?.[axis.far] ?? 0) - margin[axis.far] - extent + shift
    : (insets?.[axis.near] ?? 0) + margin[axis.near] + shift
}
