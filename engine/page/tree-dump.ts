import { formatLocation, type Point, type Rect } from '../../core/index.ts'
import { OverlayLayer } from '../overlay/components.ts'
import type { Node } from '../tree/node.ts'

const ORIGIN: Point = { x: 0, y: 0 }

/** A component as `page.tree()` and `arkshot tree --json` give it. */
export interface TreeNode {
  type: string
  /** From `.id()` or `.key()`. */
  id?: string
  text?: string
  /** The text of each visible line. */
  lines?: string[]
  /** In vp from the window's corner, with `position`, `offset` and scrolling, and without transforms. */
  rect: Rect
  /** `file:line:column` */
  source?: string
  children: TreeNode[]
}

/**
 * The page's root component; or the window, when the page has put other than one component in it. Overlays are its last
 * children.
 */
export function dumpTree(window: Node): TreeNode {
  const layer = window.children.find((child) => child.component === OverlayLayer)
  const page = window.children.filter((child) => child !== layer)
  const root = page.length === 1 && page[0] ? dump(page[0], ORIGIN) : dump(window, ORIGIN, page)
  for (const overlay of layer?.children ?? []) root.children.push(dump(overlay, ORIGIN))
  return root
}

function dump(node: Node, parentCorner: Point, children: readonly Node[] = node.children): TreeNode {
  // Adding 0 turns -0 into 0.
  const vp = (px: number): number => Math.round((px / node.world.units.vp) * 1000) / 1000 + 0
  const corner = { x: parentCorner.x + node.corner.x, y: parentCorner.y + node.corner.y }
  const content = node.component.text?.(node)
  const location = node.site()
  return {
    type: node.component.name,
    ...(node.props.id !== undefined && { id: node.props.id }),
    ...(content && { text: content.text, lines: [...content.lines] }),
    rect: { x: vp(corner.x), y: vp(corner.y), width: vp(node.frame.width), height: vp(node.frame.height) },
    ...(location && { source: formatLocation(location) }),
    children: [...children, ...(node.attached?.children ?? [])].map((child) => dump(child, corner)),
  }
}

/** One line for each node, indented by depth. */
export function formatTree(node: TreeNode, indent = ''): string {
  const { x, y, width, height } = node.rect
  const wrapped = node.lines && node.lines.join('\n') !== node.text
  const parts = [
    node.type + (node.id === undefined ? '' : `#${node.id}`),
    node.text === undefined ? '' : JSON.stringify(node.text),
    `${x},${y} ${width}x${height}`,
    wrapped ? `lines ${JSON.stringify(node.lines)}` : '',
    node.source ? `(${node.source})` : '',
  ]
  return `${indent}${parts.filter(Boolean).join(' ')}\n${node.children.map((child) => formatTree(child, `${indent}  `)).join('')}`
}
