/** The Grid that has no template: every cell has the size of the first item, and what does not fit is left out. */
import { clamp } from '../../core/index.ts'
import { type Axis, crossOf, edgeSum, HORIZONTAL, VERTICAL } from '../axis.ts'
import { measure } from '../measure.ts'
import type { LayoutNode, Space } from '../node.ts'
import { contentSizeOf, withAspectRatio } from '../space.ts'
import { type GridFrame, type GridItems, type GridStyle, gapAlong, placerIn } from './items.ts'
import { countIn } from './template.ts'

interface AdaptiveStyle extends GridStyle {
  readonly direction: 'Row' | 'Column' | 'RowReverse' | 'ColumnReverse'
  /** Limits on the cells in a line. */
  readonly minCount: number
  readonly maxCount: number
  /** The thickness of a line, in px. */
  readonly cellLength: number | undefined
}

export function layoutAdaptiveGrid(node: LayoutNode, space: Space, items: GridItems, style: AdaptiveStyle): GridFrame {
  const model = items.at(0)
  // The device gives up before it has set any size.
  if (!model) return { size: { width: 0, height: 0 }, last: -1 }
  const main = style.direction.startsWith('Row') ? HORIZONTAL : VERTICAL
  const cross = crossOf(main)
  const cell = { ...measure(model, space.child) }
  cell[cross.size] = style.cellLength ?? cell[cross.size]

  const roomOn = (axis: Axis): number => space.content[axis.size] ?? space.outer[axis.max]
  const gapOn = (axis: Axis): number => gapAlong(style, axis, roomOn(axis))
  const fitting = (axis: Axis): number => countIn(roomOn(axis), cell[axis.size], gapOn(axis))
  const wanted = Number.isFinite(fitting(main)) ? fitting(main) : items.count
  const perLine = style.minCount > style.maxCount ? wanted : clamp(wanted, style.minCount, style.maxCount)
  const needed = Math.ceil(items.count / perLine)
  const lines = space.content[cross.size] === undefined ? needed : Math.min(needed, fitting(cross))

  const pitchOn = (axis: Axis): number => cell[axis.size] + gapOn(axis)
  const extentOn = (axis: Axis): number =>
    space.outer[axis.size] ??
    (axis === main ? perLine : lines) * pitchOn(axis) - gapOn(axis) + edgeSum(space.insets, axis)
  const size = withAspectRatio(node.props, { width: extentOn(HORIZONTAL), height: extentOn(VERTICAL) })
  const put = placerIn(space, contentSizeOf(size, space.insets).width, style.rtl)
  const limits = { ...space.child, maxWidth: cell.width, maxHeight: cell.height }
  const shown = Math.min(items.count, perLine * lines)
  for (let index = 0; index < shown; index++) {
    const item = items.at(index)
    if (!item) continue
    const slot = style.direction.endsWith('Reverse') ? perLine - 1 - (index % perLine) : index % perLine
    const line = Math.floor(index / perLine)
    const [column, row] = main === HORIZONTAL ? [slot, line] : [line, slot]
    put(item, column * pitchOn(HORIZONTAL), row * pitchOn(VERTICAL), measure(item, limits).width)
  }
  return { size, last: shown - 1 }
}
