import type { TestPage } from '../../page/page.fixture.ts'
import type { Node } from '../../tree/node.ts'

/** The engine's own node with an id, where `nodeOf` gives its entry in the tree dump. */
export function liveNodeOf(page: TestPage, id: string): Node {
  const below = (node: Node): Node[] => [node, ...node.children.flatMap(below)]
  return below(page.world.root.node).find((node) => node.props.id === id) as Node
}

export const RED_SQUARE: string = `data:image/svg+xml;base64,${btoa(
  '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h8v8H0z" fill="#f00"/></svg>',
)}`
