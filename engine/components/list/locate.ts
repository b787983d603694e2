/** Finds what a List shows, from where it was and from what has been asked of it since. */
import { linesToCache } from '../scroll/cache.ts'
import type { Seek } from '../scroll/items.ts'
import { SAME_PX } from '../scroll/scrolling.ts'
import { Band, type Block } from './band.ts'
import { endOf, isLine, LEAD, type Row, type Rows, TRAIL } from './rows.ts'
import { type Margins, offsetFor, overlaps, spanOfRow, View } from './view.ts'

/** The index to seek for the last item, which is known only when the List is laid out. */
export const LAST = -1

export interface Whereabouts {
  /** That of the last layout. Undefined before the first, and while there are no items. */
  readonly view: View | undefined
  readonly offset: number
  readonly seek: Seek | undefined
}

interface Located {
  readonly view: View
  /** How much of the change of offset moves nothing. See `Scrolling.correct`. */
  readonly renumbered: number
}

/** `rows` is not empty. `mayStretch` says whether the offset may pass the edge in a direction. */
export function locate(rows: Rows, from: Whereabouts, mayStretch: (direction: number) => boolean): Located {
  const asked = from.seek?.index === LAST ? { ...from.seek, index: rows.count - 1 } : from.seek
  const seek = asked && exists(rows, asked) ? asked : undefined
  const align = seek?.align ?? 'START'
  const anchor = seek
    ? rows.at(seek.index, seek.indexInGroup ?? (align === 'END' ? TRAIL : LEAD))
    : anchorOf(rows, from)
  const known =
    seek && from.view?.band.list.find(({ index, first }) => index === anchor.index && first === anchor.first)
  if (known) anchor.start = known.start
  const band = new Band(rows, anchor, from.view?.pitch)

  let { offset } = from
  if (seek) {
    const group = seek.indexInGroup === undefined ? undefined : anchor.group
    offset = offsetFor(spanOfRow(anchor), align, rows, marginsOf(band), group)
    if (align === 'CENTER' && anchor.group && !group) {
      band.cover(anchor.start, anchor.start + rows.rules.viewport)
      offset = new View(band, marginsOf(band), offset).offsetOf(seek, align)
    }
    offset += seek.extra
  }
  offset = fill(band, offset, (direction) => !seek && mayStretch(direction))

  // Places are kept from one layout to the next, so they are exact for as long as the List has been walked.
  const guessed = seek !== undefined && !known
  const margins = marginsOf(band)
  const view = new View(band, margins, offset)
  if (!guessed && !rows.isFirst(band.first) && band.first.start > margins.lead + SAME_PX) return { view, renumbered: 0 }
  const block = view.blocks[0] as Block
  const shift = margins.lead + block.index * view.pitch.index - block.start
  if (Math.abs(shift) < SAME_PX) return { view, renumbered: 0 }
  for (const row of band.list) row.start += shift
  return { view: new View(band, margins, offset + shift), renumbered: guessed ? 0 : shift }
}

function exists(rows: Rows, { index, indexInGroup }: Seek): boolean {
  if (index >= rows.count) return false
  return indexInGroup === undefined || indexInGroup < (rows.at(index, LEAD).group?.section.children.count ?? 0)
}

/** The first row that was visible, at its old place. As on the device, it is known by its index, whatever is there now. */
function anchorOf(rows: Rows, { view }: Whereabouts): Row {
  const [old] = view?.visible ?? []
  const [cell] = old?.group ? [old.group.node] : (old?.cells ?? [])
  const followed = rows.rules.props.maintainVisibleContentPosition
    ? [...rows.section.children.built()].find(([, node]) => node === cell)?.[0]
    : undefined
  const index = followed ?? old?.index ?? 0
  const row = index < rows.count ? rows.at(index, old?.group ? old.first : LEAD) : rows.at(rows.count - 1, TRAIL)
  row.start = old ? old.start : marginsOf({ rows, first: row, last: row }).lead
  return row
}

function marginsOf({ rows, first, last }: Pick<Band, 'rows' | 'first' | 'last'>): Margins {
  const { viewport, props } = rows.rules
  const { contentStartOffset: lead, contentEndOffset: tail } = props
  if (props.scrollSnapAlign === 'CENTER' && Number.isFinite(viewport)) {
    // The first item and the last can come to the middle.
    const beside = (row: Row): number => Math.max(0, (viewport - row.extent) / 2)
    return { lead: beside(first), tail: beside(last) }
  }
  return lead + tail < viewport ? { lead, tail } : { lead: 0, tail: 0 }
}

/** Makes the band that of the viewport at `wanted`, or at the edge that lies before it, and returns that offset. */
function fill(band: Band, wanted: number, mayStretch: (direction: number) => boolean): number {
  const { rows } = band
  const { viewport, props } = rows.rules
  if (!Number.isFinite(viewport)) {
    band.cover(Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY)
    return band.first.start - marginsOf(band).lead
  }
  const least = (): number =>
    rows.isFirst(band.first) ? band.first.start - marginsOf(band).lead : Number.NEGATIVE_INFINITY
  const most = (): number =>
    rows.isLast(band.last) ? endOf(band.last) + marginsOf(band).tail - viewport : Number.POSITIVE_INFINITY

  let offset = wanted
  band.cover(offset, offset + viewport)
  if (offset > most() && !mayStretch(1)) {
    offset = most()
    band.cover(offset, offset + viewport)
  }
  if (offset < least() && !(mayStretch(-1) && offset === wanted)) {
    offset = least()
    band.cover(offset, offset + viewport)
  }
  const window = { start: offset, end: offset + viewport }
  const inView = band.list.filter((row) => isLine(row) && overlaps(spanOfRow(row), window)).length
  band.trim(window.start, window.end, linesToCache(props, inView))
  return offset
}
