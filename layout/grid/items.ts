/** What the three algorithms of a Grid share. */
import { type Length, resolveLength, type Size } from '../../core/index.ts'
import { type Axis, HORIZONTAL } from '../axis.ts'
import { place } from '../measure.ts'
import type { LayoutNode, Space } from '../node.ts'

/** A grid's children by index. Asking for one may build it. */
export interface GridItems<Item extends LayoutNode = LayoutNode> {
  readonly count: number
  at(index: number): Item | undefined
}

export interface GridStyle {
  readonly columnsGap: Length
  readonly rowsGap: Length
  readonly rtl: boolean
}

/** The outcome of the layout of a grid that does not scroll. */
export interface GridFrame {
  /** The border box. */
  readonly size: Size
  /** The index of the last item shown; −1 if there is none. */
  readonly last: number
}

/** The gap between tracks that follow one another along `axis`. A percentage is of `room`. */
export function gapAlong(style: GridStyle, axis: Axis, room: number): number {
  const gap = axis === HORIZONTAL ? style.columnsGap : style.rowsGap
  return Math.max(0, resolveLength(gap, Number.isFinite(room) ? room : 0))
}

/** The border-box extent of a grid that takes all it is offered, or the base of percentages if that has no limit. */
export function fullExtent({ outer }: Space, axis: Axis): number {
  return outer[axis.size] ?? (Number.isFinite(outer[axis.max]) ? outer[axis.max] : outer[axis.percent])
}

/** Gives a function that places an item `width` wide from the start corner of a content box that is `room` wide. */
export function placerIn({ insets }: Space, room: number, rtl: boolean) {
  return (item: LayoutNode, x: number, y: number, width: number): void =>
    place(item, insets.left + (rtl ? room - x - width : x), insets.top + y)
}
