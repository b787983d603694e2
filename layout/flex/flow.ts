/** What the single-line and the wrapping algorithm share: their options, and placing children along a line. */
import type { Size } from '../../core/index.ts'
import { type Axis, HORIZONTAL } from '../axis.ts'
import { extentOf, place } from '../measure.ts'
import type { FlexAlign, ItemAlign, LayoutNode, Space } from '../node.ts'

/** How a container lines its children up. */
export interface Flow {
  readonly main: Axis
  /** The first child is at the far end of the main axis. */
  readonly reversed: boolean
  readonly justifyContent: FlexAlign
  readonly alignItems: ItemAlign
  /** Between neighbours on the main axis, in px. */
  readonly gap: number
}

/** The room before the first of some boxes, and between each two. */
interface Spacing {
  readonly lead: number
  readonly between: number
}

/** Shares `free` px out around `count` boxes. */
export function spread(align: FlexAlign, free: number, count: number): Spacing {
  switch (align) {
    case 'Start':
      return { lead: 0, between: 0 }
    case 'Center':
      return { lead: free / 2, between: 0 }
    case 'End':
      return { lead: free, between: 0 }
    case 'SpaceBetween':
      return { lead: 0, between: count > 1 ? free / (count - 1) : 0 }
    case 'SpaceAround':
      return { lead: free / count / 2, between: free / count }
    case 'SpaceEvenly':
      return { lead: free / (count + 1), between: free / (count + 1) }
  }
}

/** How far across its line a child goes, given the `free` px that it leaves. That may be negative. */
export function crossOffset(align: ItemAlign, free: number): number {
  return align === 'Center' ? free / 2 : align === 'End' ? free : 0
}

/** On a single line, the alignments that spread children out drop the gap. */
export function gapOf({ justifyContent, gap }: Flow): number {
  return justifyContent.startsWith('Space') ? 0 : gap
}

export function sizeAlong(main: Axis, along: number, across: number): Size {
  return main === HORIZONTAL ? { width: along, height: across } : { width: across, height: along }
}

/** The main extents of `children` and the gaps between them. */
export function lineLength(children: readonly LayoutNode[], main: Axis, gap: number): number {
  let length = gap * Math.max(0, children.length - 1)
  for (const child of children) length += extentOf(child, main)
  return length
}

/** The largest extent among `children`. */
export function largestExtent(children: readonly LayoutNode[], axis: Axis): number {
  let largest = 0
  for (const child of children) largest = Math.max(largest, extentOf(child, axis))
  return largest
}

/** Places `children` one after another in a content box that is `room` px long. */
export function placeLine(
  children: readonly LayoutNode[],
  { main, reversed }: Flow,
  { insets }: Space,
  room: number,
  { lead, between }: Spacing,
  acrossOf: (child: LayoutNode) => number,
): void {
  let at = lead
  for (const child of children) {
    const extent = extentOf(child, main)
    const along = reversed ? room - at - extent : at
    if (main === HORIZONTAL) place(child, insets.left + along, insets.top + acrossOf(child))
    else place(child, insets.left + acrossOf(child), insets.top + along)
    at += extent + between
  }
}
