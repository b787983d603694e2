/** The Grid that has both templates: a fixed table, which does not scroll. */
import { HORIZONTAL, VERTICAL } from '../axis.ts'
import { measure } from '../measure.ts'
import type { LayoutNode, Space } from '../node.ts'
import { contentSizeOf, withAspectRatio } from '../space.ts'
import { fullExtent, type GridFrame, type GridItems, type GridStyle, gapAlong, placerIn } from './items.ts'
import { type Template, tracksOf } from './template.ts'

/** Some cells of the table. In a request, a row or a column that there is not stands for "anywhere". */
export interface Area {
  readonly row: number
  readonly column: number
  readonly rows: number
  readonly columns: number
}

interface FixedStyle<Item> extends GridStyle {
  readonly columns: Template
  readonly rows: Template
  areaOf(index: number, item: Item): Area
}

class Table {
  private readonly rows: number
  private readonly columns: number
  private readonly taken = new Set<number>()
  /** No cell before this one is free. */
  private vacancy = 0

  constructor(rows: number, columns: number) {
    this.rows = rows
    this.columns = columns
  }

  /** An area whose first cell is not free starts at the first that is. It then shrinks to the room that it finds. */
  take(wanted: Area): Area | undefined {
    while (this.taken.has(this.vacancy)) this.vacancy++
    const { row, column } = this.isFree(wanted.row, wanted.column)
      ? wanted
      : { row: Math.floor(this.vacancy / this.columns), column: this.vacancy % this.columns }
    let columns = 0
    while (columns < wanted.columns && this.isFree(row, column + columns)) columns++
    if (columns === 0) return undefined
    const across = Array.from({ length: columns }, (_, step) => column + step)
    let rows = 0
    for (; rows < wanted.rows && across.every((each) => this.isFree(row + rows, each)); rows++) {
      for (const each of across) this.taken.add((row + rows) * this.columns + each)
    }
    return { row, column, rows, columns }
  }

  private isFree(row: number, column: number): boolean {
    const inside = row >= 0 && row < this.rows && column >= 0 && column < this.columns
    return inside && !this.taken.has(row * this.columns + column)
  }
}

/** An item fills its area, unless it has any size or limit of its own; then it is centred there. */
export function layoutFixedGrid<Item extends LayoutNode>(
  node: LayoutNode,
  space: Space,
  items: GridItems<Item>,
  style: FixedStyle<Item>,
): GridFrame {
  const size = withAspectRatio(node.props, {
    width: fullExtent(space, HORIZONTAL),
    height: fullExtent(space, VERTICAL),
  })
  const room = contentSizeOf(size, space.insets)
  const columns = tracksOf(style.columns, room.width, gapAlong(style, HORIZONTAL, room.width))
  const rows = tracksOf(style.rows, room.height, gapAlong(style, VERTICAL, room.height))
  const table = new Table(rows.count, columns.count)
  const put = placerIn(space, room.width, style.rtl)
  let last = -1
  for (let index = 0; index < Math.min(items.count, rows.count * columns.count); index++) {
    const item = items.at(index)
    if (!item) continue
    const area = table.take(style.areaOf(index, item))
    if (!area) break
    const width = columns.extentOf(area.column, area.columns)
    const height = rows.extentOf(area.row, area.rows)
    const sized = (item.props.width ?? item.props.height ?? item.props.constraintSize) !== undefined
    const limits = { ...space.child, maxWidth: width, maxHeight: height, percentWidth: width, percentHeight: height }
    const own = measure(item, sized ? limits : { ...limits, width, height })
    const x = columns.startOf(area.column) + (width - own.width) / 2
    put(item, x, rows.startOf(area.row) + (height - own.height) / 2, own.width)
    last = index
  }
  return { size, last }
}
