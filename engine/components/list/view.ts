/** What a List shows after a layout. Places are in px from the start of the content. */
import { clamp, enums } from '../../../core/index.ts'
import type { ScrollAlign, Seek } from '../scroll/items.ts'
import { SAME_PX } from '../scroll/scrolling.ts'
import type { VisibleListContentInfo } from './attributes.ts'
import type { Band, Block, Pitch, Span } from './band.ts'
import { endOf, type Group, isLine, LEAD, type Row, type Rows, TRAIL } from './rows.ts'

type Target = Pick<Seek, 'index' | 'indexInGroup'>

/** The room that is kept free at each end of the viewport when the content is at that end. */
export interface Margins {
  readonly lead: number
  readonly tail: number
}

const { Header, Footer } = enums.StickyStyle

export const spanOfRow = (row: Row): Span => ({ start: row.start, end: endOf(row) })

/** Something without extent counts if it lies anywhere in the window. */
export function overlaps({ start, end }: Span, window: Span): boolean {
  if (start === end) return start >= window.start - SAME_PX && end <= window.end + SAME_PX
  return end > window.start + SAME_PX && start < window.end - SAME_PX
}

/** The offset that aligns `span`. An item of `group` stays clear of the group's sticky header and footer. */
export function offsetFor(span: Span, align: ScrollAlign, { rules }: Rows, margins: Margins, group?: Group): number {
  const { viewport, props } = rules
  if (align === 'CENTER') return (span.start + span.end - viewport) / 2
  if (align === 'START') return span.start - margins.lead - (props.sticky & Header ? (group?.header ?? 0) : 0)
  return span.end + margins.tail + (props.sticky & Footer ? (group?.footer ?? 0) : 0) - viewport
}

export class View {
  readonly rows: Rows
  readonly band: Band
  readonly blocks: readonly Block[]
  readonly pitch: Pitch
  readonly margins: Margins
  readonly offset: number

  constructor(band: Band, margins: Margins, offset: number) {
    const { blocks, pitch } = band.survey()
    this.rows = band.rows
    this.band = band
    this.blocks = blocks
    this.pitch = pitch
    this.margins = margins
    this.offset = offset
  }

  get window(): Span {
    return { start: this.offset, end: this.offset + this.rows.rules.viewport }
  }

  /** The extent of the whole content. It is exact once the band has reached the end. */
  get content(): number {
    const { end, rows } = this.blocks.at(-1) as Block
    const { group, index, last } = rows[0]
    const step = group ? 1 : this.rows.section.lanes
    const left = this.rows.count - 1 - (group ? index : last)
    return end + Math.ceil(left / step) * step * this.pitch.index + this.margins.tail
  }

  /** The rows in the viewport, or the nearest one. */
  get visible(): [Row, ...Row[]] {
    const { band, window } = this
    const [first, ...rest] = band.list.filter((row) => overlaps(spanOfRow(row), window))
    return first ? [first, ...rest] : [band.list.find((row) => row.start >= window.start) ?? band.last]
  }

  /** Those of `visible` that the page hears of. The empty ends of a group stand for it only if it has nothing else. */
  private get reported(): [Row, ...Row[]] {
    const { visible } = this
    const [first, ...rest] = visible.filter((row) => row.extent > 0 || isLine(row) || isBare(row.group))
    return first ? [first, ...rest] : visible
  }

  /** Exact within the band, and estimated outside it. */
  spanOf({ index, indexInGroup }: Target): Span {
    const { blocks, pitch, rows } = this
    const block = blocks.findLast((each) => each.index <= index) ?? (blocks[0] as Block)
    const [head] = block.rows
    if (!head.group || index !== block.index) {
      const step = head.group ? 1 : rows.section.lanes
      const lines = Math.floor((index - block.index) / step)
      if (lines === 0) return block
      const stride = step * pitch.index
      const start = lines < 0 ? block.start + lines * stride : block.end + rows.section.gap + (lines - 1) * stride
      return { start, end: start + stride - rows.section.gap }
    }
    if (indexInGroup === undefined) return block
    const { section, before, header } = head.group
    const row = block.rows.find(({ first, last }) => first <= indexInGroup && indexInGroup <= last)
    if (row) return spanOfRow(row)
    const start = block.start + before + header + Math.floor(indexInGroup / section.lanes) * block.linePitch
    return { start, end: start + block.linePitch - section.gap }
  }

  offsetOf(target: Target, align: ScrollAlign): number {
    const group = target.indexInGroup === undefined ? undefined : this.rows.groups.get(target.index)
    return offsetFor(this.spanOf(target), align, this.rows, this.margins, group)
  }

  /** The offset nearest to `offset` that aligns a line. */
  snap(offset: number, align: ScrollAlign, range: number): number {
    const stops = this.band.list.filter(isLine).map((row) => offsetFor(spanOfRow(row), align, this.rows, this.margins))
    const edge = clamp(offset, stops[0] ?? offset, stops.at(-1) ?? offset)
    const beyond = edge === offset ? [] : [edge + Math.round((offset - edge) / this.pitch.line) * this.pitch.line]
    const nearest = [0, range, ...beyond, ...stops].reduce((best, stop) =>
      Math.abs(stop - offset) < Math.abs(best - offset) ? stop : best,
    )
    return clamp(nearest, 0, range)
  }

  /** The arguments of `onScrollIndex`. */
  get indexes(): [start: number, end: number, center: number] {
    const { reported: visible, window } = this
    const lastIndex = (row: Row): number => (row.group ? row.index : row.last)
    const middle = (window.start + Math.min(window.end, this.content)) / 2
    const center = visible.find((row) => endOf(row) + this.rows.section.gap / 2 >= middle) ?? visible[0]
    return [visible[0].index, lastIndex(visible.at(-1) as Row), center.index]
  }

  /** The arguments of `onScrollVisibleContentChange`. */
  get edges(): [start: VisibleListContentInfo, end: VisibleListContentInfo] {
    const { reported } = this
    return [infoOf(reported[0], 'first'), infoOf(reported.at(-1) as Row, 'last')]
  }
}

function isBare(group: Group | undefined): boolean {
  return group !== undefined && group.header + group.footer + group.section.children.count === 0
}

function infoOf(row: Row, cell: 'first' | 'last'): VisibleListContentInfo {
  const { NONE, IN_LIST_ITEM_AREA, IN_HEADER_AREA, IN_FOOTER_AREA } = enums.ListItemGroupArea
  const { group, index, first } = row
  if (!group) return { index: row[cell] }
  if (first === LEAD) return { index, itemGroupArea: group.header > 0 ? IN_HEADER_AREA : NONE }
  if (first === TRAIL) return { index, itemGroupArea: group.footer > 0 ? IN_FOOTER_AREA : NONE }
  return { index, itemGroupArea: IN_LIST_ITEM_AREA, itemIndexInGroup: row[cell] }
}
