import type { Node } from '../tree/node.ts'

/**
 * The children, and those still leaving, from back to front: by `zIndex`, and in source order where that is equal. The
 * `overlay` comes last.
 */
export function paintOrder(node: Node): readonly Node[] {
  let { children } = node
  if (node.leavers?.size) {
    const all = [...children]
    for (const [leaver, index] of node.leavers) all.splice(index, 0, leaver)
    children = all
  }
  if (children.some((child) => child.props.zIndex !== 0))
    children = children.toSorted((a, b) => a.props.zIndex - b.props.zIndex)
  return node.attached ? [...children, node.attached] : children
}
