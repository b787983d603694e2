import type { Node } from '../tree/node.ts'

/**
 * The children, and those still leaving, from back to front: by `zIndex`, and in source order where that is equal. The
 * `overlay` comes last.
 */
export function paintOrder(node: Node): readonly Node[] {
  let { children } = node
  for (const leaver of node.leavers) children = children.toSpliced(leaver.index, 0, leaver.node)
  if (children.some((child) => child.props.zIndex !== 0))
    children = children.toSorted((a, b) => a.props.zIndex - b.props.zIndex)
  return node.attached ? [...children, node.attached] : children
}
