/** Turns the rows that a List shows into rectangles: of items, groups, headers, footers and dividers. */
import { clamp, type Edges, enums, type Rect, type Size } from '../../../core/index.ts'
import {
  type Constraint,
  contentSizeOf,
  crossOf,
  edgeSum,
  impose,
  measure,
  place,
  sizeAlong,
  VERTICAL,
} from '../../../layout/index.ts'
import type { Node } from '../../tree/node.ts'
import type { Block, Span } from './band.ts'
import { type Group, isLine, type Row } from './rows.ts'
import type { Section } from './section.ts'
import { overlaps, spanOfRow, type View } from './view.ts'

/** The inside of a List or of a group, in px from the corner of its border box. */
class Arrangement {
  readonly children: { readonly node: Node; readonly offer: Constraint; readonly rect: Rect }[] = []
  readonly dividers: Rect[] = []

  apply(): void {
    for (const { node, offer, rect } of this.children) {
      measure(node, offer)
      place(node, rect.x, rect.y)
      node.box.keepsPlace = true
    }
  }
}

/** What the latest layout of a List has made of it and of each group that it shows. */
export const arrangements: WeakMap<Node, Arrangement> = new WeakMap()

const SHARES = { Start: 0, Center: 0.5, End: 1 }

/** The extent that a block needs across the List. */
export function breadthOf({ rows }: Block, { rows: { section, rules } }: View): number {
  const cross = crossOf(rules.axis)
  const { group } = rows[0]
  const { itemOffer, wideOffer, gutter, across } = group?.section ?? section
  const of = (node: Node | undefined, offer: Constraint): number => (node ? measure(node, offer)[cross.size] : 0)
  const lineOf = ({ cells }: Row): number => cells.reduce((sum, cell) => sum + of(cell, itemOffer) + gutter, -gutter)
  if (!group) return lineOf(rows[0])
  const inner = Number.isFinite(across)
    ? across
    : rows.reduce(
        (most, row) => Math.max(most, lineOf(row)),
        Math.max(0, ...group.node.slots.map((part) => of(part, wideOffer))),
      )
  return inner + edgeSum(group.space.insets, cross) + edgeSum(group.space.margin, cross)
}

/** Puts one section's content into its box. Spans are from the start of the List's content. */
class Setter {
  readonly arrangement = new Arrangement()
  private readonly view: View
  private readonly section: Section
  private readonly box: Rect
  /** Where the content box starts. */
  private readonly origin: number
  private readonly rtl: boolean
  private readonly share: number

  constructor(view: View, section: Section, size: Size, insets: Edges<number>, origin: number, style: Style) {
    this.view = view
    this.section = section
    this.box = { x: insets.left, y: insets.top, ...contentSizeOf(size, insets) }
    this.origin = origin
    this.rtl = style.rtl
    this.share = style.share
    arrangements.set(section.node.base, this.arrangement)
  }

  private get across(): number {
    return this.box[crossOf(this.view.rows.rules.axis).size]
  }

  private get lane(): number {
    return (this.across + this.section.gutter) / this.section.lanes - this.section.gutter
  }

  /** Aligns something of `size` in a lane, or across them all. */
  rectOf(start: number, size: Size, lane?: number): Rect {
    const breadth = size[crossOf(this.view.rows.rules.axis).size]
    const free = Math.max(0, (lane === undefined ? this.across : this.lane) - breadth)
    return this.rectAt(start, (lane ?? 0) * (this.lane + this.section.gutter) + free * this.share, size)
  }

  put(node: Node | undefined, start: number, lane?: number): void {
    if (!node) return
    const offer = lane === undefined ? this.section.wideOffer : this.section.itemOffer
    this.arrangement.children.push({ node, offer, rect: this.rectOf(start, measure(node, offer), lane) })
  }

  putLine({ cells, start }: Row, shown: boolean): void {
    if (!shown && this.view.rows.rules.props.cachedLines === 0) return
    for (const [lane, cell] of cells.entries()) {
      if (cell) cell.cached = !shown
      this.put(cell, start, lane)
    }
  }

  /** The divider in the gap before `start`: one for each of `cells`, or else one across the lanes. */
  divide(start: number, cells: number | undefined): void {
    const { stroke, gap, gutter, lanes, node } = this.section
    if (stroke === 0 || !node.props.divider) return
    let near = Math.max(0, node.props.divider.startMargin)
    let far = Math.max(0, node.props.divider.endMargin)
    // The device drops margins that leave less than nothing.
    if (near + far > this.across / lanes) [near, far] = [0, 0]
    const length = Math.max(0, (cells === undefined ? this.across : this.lane) - near - far)
    const size = sizeAlong(this.view.rows.rules.axis, stroke, length)
    for (let lane = 0; lane < (cells ?? 1); lane++)
      this.arrangement.dividers.push(this.rectAt(start - (gap + stroke) / 2, lane * (this.lane + gutter) + near, size))
  }

  private rectAt(start: number, side: number, size: Size): Rect {
    const { box } = this
    const along = start - this.origin
    const [x, y] = this.view.rows.rules.axis === VERTICAL ? [side, along] : [along, side]
    return { x: box.x + (this.rtl ? box.width - x - size.width : x), y: box.y + y, ...size }
  }
}

interface Style {
  readonly rtl: boolean
  /** Of the free room in a lane, how much lies before the item. */
  readonly share: number
}

const isCard = (node: Node | undefined): boolean =>
  node !== undefined && 'card' in node.props && node.props.card === true

/** Offers and places the List's children. A group applies its own arrangement when its turn comes. */
export function arrangeList(view: View, size: Size, insets: Edges<number>, rtl: boolean): void {
  const { section, rules } = view.rows
  const cards = view.band.list.some(({ group, cells }) => isCard(group?.node) || cells.some(isCard))
  const style = { rtl, share: SHARES[rules.props.alignListItem ?? (cards ? 'Center' : 'Start')] }
  const shown = (span: Span): boolean => rules.props.showCached || overlaps(span, view.window)
  const setter = new Setter(view, section, size, insets, view.offset, style)
  let previous: Block | undefined
  for (const block of view.blocks) {
    const [row] = block.rows
    if (previous && shown({ start: previous.end, end: block.start }))
      setter.divide(block.start, row.group || previous.rows[0].group ? undefined : row.cells.length)
    previous = block
    if (!row.group) setter.putLine(row, shown(block))
    else {
      row.group.node.cached = !shown(block)
      const rect = setter.rectOf(block.start, sizeAlong(rules.axis, block.end - block.start, breadthOf(block, view)))
      const { percentWidth: width, percentHeight: height } = section.wideOffer
      arrangeGroup(view, block, row.group, contentSizeOf(rect, row.group.space.margin), style, shown)
      impose(row.group.node, rect, { width, height })
    }
  }
  setter.arrangement.apply()
}

function arrangeGroup(
  view: View,
  block: Block,
  group: Group,
  size: Size,
  style: Style,
  shown: (span: Span) => boolean,
): void {
  const start = block.start + group.before
  const end = block.end - group.after
  const setter = new Setter(view, group.section, size, group.space.insets, start, style)
  const { sticky } = view.rows.rules.props
  const { window, margins } = view
  const [header, footer] = group.node.slots
  const lastPlace = end - group.footer
  const headerAt =
    sticky & enums.StickyStyle.Header ? clamp(window.start + margins.lead, start, lastPlace - group.header) : start
  const footerAt =
    sticky & enums.StickyStyle.Footer
      ? clamp(window.end - margins.tail - group.footer, start + group.header, lastPlace)
      : lastPlace
  setter.put(header, headerAt)
  setter.put(footer, footerAt)
  for (const part of sticky ? [header, footer] : []) if (part?.props.zIndex === 0) part.set('zIndex', 1)
  for (const row of block.rows.filter(isLine)) {
    if (row.first > 0 && shown({ start: row.start - group.section.gap, end: row.start }))
      setter.divide(row.start, row.cells.length)
    setter.putLine(row, shown(spanOfRow(row)))
  }
}
