import { clamp, type Size } from '../../../core/index.ts'
import { type Constraint, contentSizeOf, fitContent, measure, place, type Space } from '../../../layout/index.ts'
import type { Node } from '../../tree/node.ts'

/** Children from top to bottom, each as wide as the widest. Unless the node has a width, that is kept within `range`. */
export function layoutRows(
  { children }: Pick<Node, 'children'>,
  space: Space,
  range?: readonly [number, number],
): Size {
  const { child, insets, content } = space
  const maxWidth = content.width ?? Math.min(child.maxWidth, range?.[1] ?? child.maxWidth)
  const loose: Constraint = { ...child, minWidth: 0, maxWidth, maxHeight: Number.POSITIVE_INFINITY }
  const widest = Math.max(content.minWidth, ...children.map((row) => measure(row, loose).width))
  const width = content.width ?? clamp(widest, Math.min(range?.[0] ?? 0, maxWidth), maxWidth)
  let height = 0
  for (const row of children) {
    const size = measure(row, { ...loose, minWidth: width, maxWidth: width, percentWidth: width })
    place(row, insets.left, insets.top + height)
    height += size.height
  }
  return fitContent(space, { width, height })
}

/** A first child at the start and a second at the end, both centred in height. The first gets the room that is left. */
export function layoutEnds({ children }: Pick<Node, 'children'>, space: Space, least: Size): Size {
  const { child, insets } = space
  const [first, second] = children
  const none = { width: 0, height: 0 }
  const end = second ? measure(second, child) : none
  const start = first ? measure(first, { ...child, maxWidth: Math.max(0, child.maxWidth - end.width) }) : none
  const size = fitContent(space, {
    width: Math.max(least.width, start.width + end.width),
    height: Math.max(least.height, start.height, end.height),
  })
  const inner = contentSizeOf(size, insets)
  if (first) place(first, insets.left, insets.top + (inner.height - start.height) / 2)
  if (second) place(second, insets.left + inner.width - end.width, insets.top + (inner.height - end.height) / 2)
  return size
}
