import type { TestPage } from '../../page/page.fixture.ts'
import type { Node } from '../../tree/node.ts'

/** The engine's own node with an id, where `nodeOf` gives its entry in the tree dump. */
export function liveNodeOf(page: TestPage, id: string): Node {
  const below = (node: Node): Node[] => [node, ...node.children.flatMap(below)]
  return below(page.world.root.node).find((node) => node.props.id === id) as Node
}
