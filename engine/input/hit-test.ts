import { contains, type Point, resolveLength } from '../../core/index.ts'
import { paintOrder, toLocal } from '../paint/index.ts'
import { isVisible } from '../tree/geometry.ts'
import type { Node } from '../tree/node.ts'

/** What a node's hit means for the search: nothing was hit, something was, or the ancestors are to be left out too. */
type Outcome = 'missed' | 'hit' | 'blocked'

/**
 * The nodes under a point of the window, innermost and topmost first. By default the topmost child hides its siblings
 * whether or not it has a handler, a disabled or hidden node is passed through, and a child can be hit where it
 * overflows a parent that does not clip.
 */
export function hitTest(root: Node, point: Point): Node[] {
  const hits: Node[] = []
  search(root, point, hits)
  return hits
}

function search(node: Node, pointInParent: Point, hits: Node[]): Outcome {
  const { enabled, touchable, clip, hitTestBehavior: mode } = node.props
  const point = isVisible(node) && !node.cached && enabled && touchable ? toLocal(node, pointInParent) : undefined
  if (!point || mode === 'BLOCK_DESCENDANTS') return 'missed'
  const inside = responds(node, point)
  if (!inside && clip === true) return 'missed'
  let outcome: Outcome = 'missed'
  for (const child of mode === 'Block' ? [] : paintOrder(node).toReversed()) {
    const below = search(child, point, hits)
    if (below === 'missed') continue
    outcome = below
    const childMode = child.props.hitTestBehavior
    if (below === 'blocked' || (childMode !== 'Transparent' && childMode !== 'None')) break
  }
  if (!inside || mode === 'None' || outcome === 'blocked') return outcome
  hits.push(node)
  return mode === 'Block' || mode === 'BLOCK_HIERARCHY' ? 'blocked' : 'hit'
}

function responds({ props, frame: { width, height } }: Node, point: Point): boolean {
  const regions = props.responseRegion?.map((region) => ({
    x: resolveLength(region.x, width),
    y: resolveLength(region.y, height),
    width: resolveLength(region.width, width),
    height: resolveLength(region.height, height),
  }))
  return (regions ?? [{ x: 0, y: 0, width, height }]).some((region) => contains(region, point))
}

/** Whether a point of the window is on a node, whatever covers it. */
export function isUnder(node: Node, pointInWindow: Point): boolean {
  const point = localPoint(node, pointInWindow)
  return point !== undefined && responds(node, point)
}

/** A point of the window in a node's own coordinates; undefined if a transform has flattened the node. */
export function localPoint(node: Node, pointInWindow: Point): Point | undefined {
  const point = node.parent ? localPoint(node.parent, pointInWindow) : pointInWindow
  return point && toLocal(node, point)
}
