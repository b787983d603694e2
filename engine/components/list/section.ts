/** The items of a List or of a ListItemGroup, set in lines across the lanes. Lengths are in px. */
import { resolveLength } from '../../../core/index.ts'
import { type Axis, type Constraint, crossOf, measure, type Space } from '../../../layout/index.ts'
import type { PropsOf } from '../../attributes/declare.ts'
import type { ChildList } from '../../tree/child-list.ts'
import type { Node } from '../../tree/node.ts'
import type { NodeOf } from '../define.ts'
import type { listAttributes, sectionAttributes } from './attributes.ts'

export type SectionNode = NodeOf<typeof sectionAttributes, unknown>

/** What the List says for all its sections. */
export interface Rules {
  readonly props: PropsOf<typeof listAttributes>
  readonly axis: Axis
  /** The List's content box along the axis. It is infinite when nothing limits the List. */
  readonly viewport: number
}

export interface Line {
  readonly first: number
  readonly last: number
  /** One for each index; undefined for an item that built nothing. */
  readonly cells: readonly (Node | undefined)[]
  readonly extent: number
}

export const isGroup = (node: Node | undefined): node is Node => node?.component.name === 'ListItemGroup'

/** It holds for one run of the List's layout. */
export class Section {
  readonly node: SectionNode
  readonly children: ChildList
  /** The content box across the axis. It is infinite when the items decide. */
  readonly across: number
  readonly lanes: number
  readonly gutter: number
  /** Between lines. */
  readonly gap: number
  /** The divider's width, or 0. */
  readonly stroke: number
  /** For what spans the lanes: a group, a header or a footer. */
  readonly wideOffer: Constraint
  readonly itemOffer: Constraint
  private readonly axis: Axis
  private groups: number[] | undefined

  constructor(node: SectionNode, { content, child }: Space, { props, axis, viewport }: Rules) {
    const cross = crossOf(axis)
    const across = content[cross.size] ?? content[cross.max]
    const bounded = Number.isFinite(across)
    this.node = node
    this.axis = axis
    this.children = (node.childList as () => ChildList)()
    this.across = across

    // The device drops a space or a divider that would fill the viewport.
    const fitting = (px: number): number => (px > 0 && px < viewport ? px : 0)
    this.stroke = fitting(node.props.divider?.strokeWidth ?? 0)
    this.gap = Math.max(fitting(resolveLength(node.props.space, child[axis.percent])), Math.round(this.stroke))

    // The least length decides the count, and the lanes then grow as far as they may.
    const limit = (name: 'min' | 'max'): number =>
      bounded && props.laneLimits ? resolveLength(props.laneLimits[name], content[axis.percent]) : 0
    const least = Math.max(0, limit('min'))
    const most = least > 0 ? Math.max(least, limit('max')) : across
    this.gutter = Math.max(0, resolveLength(props.laneGutter, bounded ? across : 0))
    const fit = (across + this.gutter) / (least + this.gutter)
    this.lanes = Math.max(1, least > 0 ? Math.floor(Math.fround(fit)) : props.laneCount)
    const share = (across + this.gutter) / this.lanes - this.gutter
    const lane = Math.min(most, share > 0 || this.lanes === 1 ? share : 1)

    const open = { ...child, [axis.max]: Number.POSITIVE_INFINITY }
    this.wideOffer = bounded ? { ...open, [cross.percent]: across } : open
    this.itemOffer = bounded
      ? { ...open, [cross.min]: Math.min(least, lane), [cross.max]: lane, [cross.percent]: lane }
      : open
  }

  /** The first index of the line that holds the item at `index`. Lines are counted from the last group before it. */
  lineStart(index: number): number {
    if (this.lanes === 1) return index
    this.groups ??= [...this.children.built()].flatMap(([at, node]) => (isGroup(node) ? [at] : []))
    const base = this.groups.reduce((last, at) => (at < index ? Math.max(last, at + 1) : last), 0)
    const wanted = index - ((index - base) % this.lanes)
    let first = index
    while (first > wanted && !isGroup(this.children.at(first - 1))) first--
    return first
  }

  /** Builds and measures the line that begins at `first`. */
  lineFrom(first: number): Line {
    const cells: (Node | undefined)[] = []
    let extent = 0
    for (let index = first; index < Math.min(first + this.lanes, this.children.count); index++) {
      const cell = this.children.at(index)
      if (index > first && isGroup(cell)) break
      cells.push(cell)
      if (cell) extent = Math.max(extent, measure(cell, this.itemOffer)[this.axis.size])
    }
    return { first, last: first + cells.length - 1, cells, extent }
  }
}
