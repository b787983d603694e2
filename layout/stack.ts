/** The algorithms that put children on top of one another. */
import type { Size } from '../core/index.ts'
import { alignIn, alignOver } from './align.ts'
import type { Axis } from './axis.ts'
import { extentOf, measure, offer, onlyExtent, place } from './measure.ts'
import { mirrorChildren } from './mirror.ts'
import type { Alignment, LayoutNode, Space } from './node.ts'
import { contentSizeOf, fitContent, withAspectRatio } from './space.ts'

/** Wraps the largest child and aligns each by the node's `align`. A child that is too large overhangs. */
export function layoutStack(node: LayoutNode, space: Space, defaultAlignment: Alignment = 'Center'): Size {
  const size = pile(node, space, node.props.align ?? defaultAlignment, alignOver)
  // On the device, only a Stack mirrors its `align`.
  if (node.box.rtl && !node.box.partial) mirrorChildren(node, space, size)
  return size
}

/** ArkUI's plain box: a stack in which a child that is too large starts at the corner. It suits a leaf too. */
export function layoutBox(node: LayoutNode, space: Space): Size {
  return pile(node, space, node.props.align ?? 'Center', alignIn)
}

/** Fills the window, and leaves the children at their own sizes in its top left corner. */
export function layoutPage(node: LayoutNode, space: Space): Size {
  for (const child of node.children) {
    measure(child, space.child)
    place(child, space.insets.left, space.insets.top)
  }
  return fitContent(space, { width: space.child.maxWidth, height: space.child.maxHeight })
}

function pile(node: LayoutNode, space: Space, alignment: Alignment, align: typeof alignIn): Size {
  if (node.box.only && node.children.length > 0) return onlyExtent(node, pileExtent(node, space, node.box.only))

  const largest = { width: 0, height: 0 }
  const measured = node.children.map((child) => {
    const size = measure(child, space.child)
    largest.width = Math.max(largest.width, size.width)
    largest.height = Math.max(largest.height, size.height)
    return { child, size }
  })
  const own = withAspectRatio(node.props, fitContent(space, largest))
  const content = contentSizeOf(own, space.insets)
  for (const { child, size } of measured) {
    const { x, y } = align(content, size, alignment)
    place(child, space.insets.left + x, space.insets.top + y)
  }
  return own
}

function pileExtent(node: LayoutNode, space: Space, axis: Axis): number {
  let largest = 0
  for (const child of node.children) {
    offer(child, space.child)
    largest = Math.max(largest, extentOf(child, axis))
  }
  return fitContent(space, { width: largest, height: largest })[axis.size]
}
