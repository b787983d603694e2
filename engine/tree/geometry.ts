import type { Point, Rect } from '../../core/index.ts'
import { toParent } from '../paint/index.ts'
import type { Node } from './node.ts'

/** A node's frame in px from the window's corner, with `position`, `offset` and scrolling, and without transforms. */
export function rectInWindow(node: Node): Rect {
  const { x, y } = node.cornerInWindow
  return { x, y, width: node.frame.width, height: node.frame.height }
}

/** A node's frame where its parent put it, before `position`, `offset` and `markAnchor`: what `getItemRect` gives. */
export function placedFrame({ frame, box, props }: Node): Rect {
  if (!props.position && !props.offset && !props.markAnchor) return frame
  return { ...frame, x: Math.round(box.x + box.margin.left), y: Math.round(box.y + box.margin.top) }
}

/** Where a point of a node shows in the window, transforms included. The default is the node's centre. */
export function pointInWindow(node: Node, local: Point = { x: node.frame.width / 2, y: node.frame.height / 2 }): Point {
  let point = local
  for (let at: Node | undefined = node; at; at = at.parent) point = toParent(at, point)
  return point
}

/** `root` and the nodes below it in source order, without those that `enter` refuses and all below them. */
export function descendants(root: Node, enter: (node: Node) => boolean = () => true, into: Node[] = []): Node[] {
  if (enter(root)) {
    into.push(root)
    for (const child of root.children) descendants(child, enter, into)
    for (const child of root.attached?.children ?? []) descendants(child, enter, into)
  }
  return into
}

/** False too for a node that layout left out, such as one shrunk to nothing. */
export function isVisible(node: Node): boolean {
  return node.props.visibility === 'Visible' && node.box.active && !node.removed
}
