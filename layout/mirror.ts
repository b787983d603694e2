import type { Size } from '../core/index.ts'
import { HORIZONTAL } from './axis.ts'
import { extentOf } from './measure.ts'
import type { LayoutNode, Space } from './node.ts'

/** Flips the places of the children about the middle of the content box. Padding and margins keep their sides. */
export function mirrorChildren(node: LayoutNode, { insets }: Space, size: Size): void {
  const span = insets.left + size.width - insets.right
  for (const child of node.children) {
    if (child.box.active) child.box.x = span - child.box.x - extentOf(child, HORIZONTAL)
  }
}
