import type { Node } from '../tree/node.ts'

/** The children, and those still leaving, from back to front: by `zIndex`, and in source order where that is equal. */
export function paintOrder(node: Node): readonly Node[] {
  let { children } = node
  for (const leaver of node.leavers) children = children.toSpliced(leaver.index, 0, leaver.node)
  if (children.every((child) => child.props.zIndex === 0)) return children
  return children.toSorted((a, b) => a.props.zIndex - b.props.zIndex)
}
