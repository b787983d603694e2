import type { Node } from '../tree/node.ts'

/** The children from back to front: by `zIndex`, and in source order where that is equal. */
export function paintOrder(node: Node): readonly Node[] {
  const { children } = node
  if (children.every((child) => child.props.zIndex === 0)) return children
  return children.toSorted((a, b) => a.props.zIndex - b.props.zIndex)
}
