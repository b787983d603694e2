/** Nodes as the device's inspector describes them. */
import { pageStackOf } from '../app/page-stack.ts'
import { OverlayLayer } from '../overlay/components.ts'
import type { World } from '../page/world.ts'
import type { Node } from '../tree/node.ts'
import { attributesOf } from './attributes.ts'
import { boundsOf, formatBounds } from './bounds.ts'

const serialsOf = (): { last: number; known: WeakMap<Node, number> } => ({ last: 0, known: new WeakMap() })

/** A number that no other node of the page has. Nodes are numbered as they are first asked about. */
export function serialOf(node: Node): number {
  const serials = node.world.once(serialsOf)
  if (!serials.known.has(node)) serials.known.set(node, ++serials.last)
  return serials.known.get(node) as number
}

export function typeOf(node: Node): string {
  return node.component.name
}

function childrenOf(node: Node): Node[] {
  return [...node.children, ...(node.attached?.children ?? [])].flatMap((child) =>
    child.component === OverlayLayer ? childrenOf(child) : [child],
  )
}

/** Of several with the same key, the one nearest to the root. As on the device, pages that are covered count too. */
export function nodeByKey(world: World, key: unknown): Node | undefined {
  const covered: Node[] = []
  for (const page of pageStackOf(world).pages.slice(0, -1)) for (const part of page.children) part.collectNodes(covered)
  return nearest(childrenOf(world.root.node), key) ?? nearest(covered, key)
}

function nearest(roots: readonly Node[], key: unknown): Node | undefined {
  for (let level = roots; level.length > 0; level = level.flatMap(childrenOf)) {
    const found = level.find((node) => node.props.id !== undefined && node.props.id === key)
    if (found) return found
  }
  return undefined
}

export function describeNode(node: Node): object {
  return { $type: typeOf(node), $ID: serialOf(node), $rect: formatBounds(boundsOf(node)), $attrs: attributesOf(node) }
}

/** With `levels` levels of its descendants. */
export function describeBranch(node: Node, levels: number): object {
  return { ...describeNode(node), ...describeChildren(node, levels) }
}

function describeChildren(node: Node, levels: number = Number.POSITIVE_INFINITY): object {
  const $children = levels > 0 ? childrenOf(node).map((child) => describeBranch(child, levels - 1)) : []
  return $children.length > 0 ? { $children } : {}
}

export function describeTree({ root, options: { sizePx, density } }: World): object {
  const [width, height, $resolution] = [sizePx.width, sizePx.height, density].map((value) => value.toFixed(6))
  return { $type: 'root', width, height, $resolution, ...describeChildren(root.node) }
}
