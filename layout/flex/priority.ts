/** `displayPriority`: which children a single line keeps when it cannot hold them all. */
import { TOLERANCE } from '../axis.ts'
import { extentOf, leaveOut } from '../measure.ts'
import type { LayoutNode } from '../node.ts'
import type { Flow } from './flow.ts'

export function priorityOf(child: LayoutNode): number {
  return child.props.displayPriority ?? 1
}

/**
 * Admits the children a whole priority at a time, from the highest. The first that does not fit in `room` is left out,
 * with all below it, even if it is the highest. A child with a weight needs no room.
 */
export function keepByPriority(children: readonly LayoutNode[], { main, gap }: Flow, room: number): LayoutNode[] {
  let used = -gap
  const overflowing = children
    .toSorted((a, b) => priorityOf(b) - priorityOf(a))
    .find((child) => {
      used += gap + (child.props.layoutWeight > 0 ? 0 : extentOf(child, main))
      return used > room + TOLERANCE
    })
  const kept = children.filter((child) => !overflowing || priorityOf(child) > priorityOf(overflowing))
  for (const child of children) if (overflowing && priorityOf(child) <= priorityOf(overflowing)) leaveOut(child)
  return kept
}
