/** GridRow: children take a number of equal columns each, and go on to a new row when the columns run out. */
import { clamp, type Size } from '../core/index.ts'
import { edgeSum, HORIZONTAL, VERTICAL } from './axis.ts'
import { crossOffset } from './flex/flow.ts'
import { resize } from './flex/item.ts'
import { extentOf, offer, onlyExtent, place, resolveBoth } from './measure.ts'
import { mirrorChildren } from './mirror.ts'
import type { ItemAlign, LayoutNode, Space } from './node.ts'
import { resolveSize } from './space.ts'

/** Lengths are in px. */
export interface Columns {
  readonly count: number
  readonly columnGap: number
  readonly rowGap: number
  readonly alignItems: ItemAlign
  /** The first column is on the right. */
  readonly reversed: boolean
}

export interface ColumnCell {
  readonly child: LayoutNode
  readonly span: number
  /** Columns left empty before it. */
  readonly offset: number
}

interface Row {
  /** How many rows further down than the one before it this one is. A long offset skips some. */
  readonly advance: number
  readonly cells: { readonly child: LayoutNode; readonly column: number; readonly span: number }[]
}

/** The border-box width of a node that takes all that is offered. */
export function fullWidthOf({ outer }: Space): number {
  return outer.width ?? (Number.isFinite(outer.maxWidth) ? outer.maxWidth : outer.percentWidth)
}

/** `cells` are in the order in which they are shown. */
export function layoutColumns(node: LayoutNode, space: Space, columns: Columns, cells: readonly ColumnCell[]): Size {
  const { insets, outer } = space
  const { count, columnGap, rowGap, alignItems } = columns
  const width = fullWidthOf(space)
  const { only } = node.box
  if (only === HORIZONTAL) return onlyExtent(node, width)

  const pitch = (width - insets.left - insets.right + columnGap) / count
  let top = 0
  let rowHeight = 0
  for (const row of breakIntoRows(cells, count)) {
    if (row.advance > 0) top += rowHeight * row.advance + rowGap
    rowHeight = 0
    const maxHeight = Math.max(0, space.child.maxHeight - top)
    for (const [index, { child, span }] of row.cells.entries()) {
      offer(child, { ...space.child, maxHeight, width: Math.max(0, span * pitch - columnGap) })
      if (!only) resolveBoth(child)
      const height = extentOf(child, VERTICAL)
      // The device forgets the margins of the child that has opened a new row.
      const forgotten = index === 0 && row.advance > 0 ? edgeSum(child.box.margin, VERTICAL) : 0
      rowHeight = Math.max(rowHeight, height - forgotten)
    }
    if (only) continue
    for (const { child, column } of row.cells) {
      const align = child.props.alignSelf === 'Auto' ? alignItems : child.props.alignSelf
      if (align === 'Stretch') resize(child, VERTICAL, rowHeight)
      const down = crossOffset(align, rowHeight - extentOf(child, VERTICAL))
      place(child, insets.left + column * pitch, insets.top + top + down)
    }
  }
  // The rows may outgrow what the parent offers; only the node's own `constraintSize` holds them in.
  const most = resolveSize(node.props.constraintSize?.maxHeight, outer.percentHeight) ?? Number.POSITIVE_INFINITY
  const size = {
    width,
    height: outer.height ?? clamp(top + rowHeight + edgeSum(insets, VERTICAL), outer.minHeight, most),
  }
  if (only) return onlyExtent(node, size.height)
  if (columns.reversed) mirrorChildren(node, space, size)
  return size
}

/** An offset runs on over the ends of rows. A child that then does not fit starts the next row, with no offset. */
function breakIntoRows(cells: readonly ColumnCell[], count: number): Row[] {
  let row: Row = { advance: 0, cells: [] }
  const rows = [row]
  let used = 0
  for (const { child, offset, span: wanted } of cells) {
    const span = Math.min(wanted, count)
    let advance = Math.floor((used + offset) / count)
    let column = (used + offset) % count
    if (column + span > count) {
      advance++
      column = 0
    }
    if (advance > 0) {
      row = { advance, cells: [] }
      rows.push(row)
    }
    row.cells.push({ child, column, span })
    used = column + span
  }
  return rows
}
