import { contains, type Point } from '../../core/index.ts'
import { paintOrder, toLocal } from '../paint/index.ts'
import { isVisible } from '../tree/geometry.ts'
import type { Node } from '../tree/node.ts'

/**
 * The nodes under a point, innermost first. The topmost child hides its siblings whether or not it has a handler, a
 * disabled or hidden node is passed through, and a child can be hit where it overflows a parent that does not clip.
 */
export function hitTest(node: Node, pointInParent: Point): Node[] {
  const point = isVisible(node) && node.props.enabled ? toLocal(node, pointInParent) : undefined
  if (!point) return []
  const inside = contains({ ...node.frame, x: 0, y: 0 }, point)
  if (!inside && node.props.clip) return []
  let hits: Node[] = []
  for (const child of paintOrder(node).toReversed()) {
    hits = hitTest(child, point)
    if (hits.length > 0) break
  }
  if (inside) hits.push(node)
  return hits
}

/** A point of the window in a node's own coordinates; undefined if a transform has flattened the node. */
export function localPoint(node: Node, pointInWindow: Point): Point | undefined {
  const point = node.parent ? localPoint(node.parent, pointInWindow) : pointInWindow
  return point && toLocal(node, point)
}
