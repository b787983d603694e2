/**
 * A List's content as one sequence of rows, so that one anchor serves whether or not there are groups. A row is a line
 * of items, or what a group has before its lines or after them. Lengths are in px along the List's axis.
 */
import { fitOf, measure, offer, type Space } from '../../../layout/index.ts'
import type { Node } from '../../tree/node.ts'
import { isGroup, type Line, type Rules, Section, type SectionNode } from './section.ts'

/** The place in a group of the row before its lines, and of the one after them. */
export const LEAD = -1
export const TRAIL: number = Number.POSITIVE_INFINITY

export interface Group {
  readonly node: Node
  readonly space: Space
  readonly section: Section
  readonly header: number
  readonly footer: number
  /** Margin, border and padding. */
  readonly before: number
  readonly after: number
}

export interface Row extends Line {
  /** Among the List's children. In a group, `first` and `last` are among the group's, or else `LEAD` or `TRAIL`. */
  readonly index: number
  readonly group: Group | undefined
  /** From the start of the content. */
  start: number
}

export const endOf = (row: Row): number => row.start + row.extent
export const isLine = (row: Row): boolean => row.first !== LEAD && row.first !== TRAIL

/** It holds for one run of the List's layout. Asking for a row builds and measures it. */
export class Rows {
  readonly section: Section
  readonly rules: Rules
  /** Those that have been asked for, by index. */
  readonly groups = new Map<number, Group>()
  private readonly reversed: boolean

  constructor(section: Section, rules: Rules, reversed: boolean) {
    this.section = section
    this.rules = rules
    this.reversed = reversed
  }

  get count(): number {
    return this.section.children.count
  }

  /** The row that holds the child at `index`; of a group, the row that holds `inner`. It starts at 0. */
  at(index: number, inner: number): Row {
    const group = this.groupAt(index)
    if (!group) return this.line(this.section.lineStart(index))
    const { section } = group
    if (inner >= 0 && inner < section.children.count)
      return { ...section.lineFrom(section.lineStart(inner)), index, group, start: 0 }
    const [place, extent] = inner < 0 ? [LEAD, group.before + group.header] : [TRAIL, group.footer + group.after]
    return { first: place, last: place, cells: [], extent, index, group, start: 0 }
  }

  isFirst({ index, group, first }: Row): boolean {
    return index === 0 && (!group || first === LEAD)
  }

  isLast({ index, group, last }: Row): boolean {
    return group ? last === TRAIL && index === this.count - 1 : last === this.count - 1
  }

  after(row: Row): Row | undefined {
    if (this.isLast(row)) return undefined
    const { group, index, last } = row
    const following = group ? index + 1 : last + 1
    const next =
      group && last !== TRAIL
        ? this.at(index, last + 1)
        : this.groupAt(following)
          ? this.at(following, LEAD)
          : this.line(following)
    next.start = endOf(row) + this.gapBetween(row, next)
    return next
  }

  before(row: Row): Row | undefined {
    if (this.isFirst(row)) return undefined
    const { group, index, first } = row
    const previous =
      group && first !== LEAD
        ? this.at(index, Math.min(first, group.section.children.count) - 1)
        : this.at(index - 1, TRAIL)
    previous.start = row.start - this.gapBetween(previous, row) - previous.extent
    return previous
  }

  private gapBetween(row: Row, next: Row): number {
    if (!row.group || row.group !== next.group) return this.section.gap
    return isLine(row) && isLine(next) ? row.group.section.gap : 0
  }

  private line(first: number): Row {
    return { ...this.section.lineFrom(first), index: first, group: undefined, start: 0 }
  }

  private groupAt(index: number): Group | undefined {
    const known = this.groups.get(index)
    const node = known ? undefined : this.section.children.at(index)
    // A group that is gone takes no room, like an item that is.
    if (!isGroup(node) || node.props.visibility === 'None') return known
    const { axis } = this.rules
    offer(node, this.section.wideOffer)
    const { space } = fitOf(node)
    const section = new Section(node as unknown as SectionNode, space, this.rules)
    const extentOf = (part: Node | undefined): number => (part ? measure(part, section.wideOffer)[axis.size] : 0)
    const [near, far] = this.reversed ? [axis.far, axis.near] : [axis.near, axis.far]
    const group = {
      node,
      space,
      section,
      header: extentOf(node.slots[0]),
      footer: extentOf(node.slots[1]),
      before: space.margin[near] + space.insets[near],
      after: space.margin[far] + space.insets[far],
    }
    this.groups.set(index, group)
    return group
  }
}
