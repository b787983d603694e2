import { enums, fields } from '../../../core/index.ts'
import { type ColumnCell, type Columns, fullWidthOf, layoutColumns, type Space } from '../../../layout/index.ts'
import { items } from '../../attributes/coordinates.ts'
import { attribute, event, type ParseContext, stored } from '../../attributes/declare.ts'
import { type EnumValue, enumOf, fixedLength, isPerPart, type LengthInput } from '../../attributes/values.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import {
  BREAKPOINTS,
  type Breakpoints,
  RESPONSIVE_API,
  type Responsive,
  type ResponsiveInput,
  responsive,
  valueAt,
  wholeFrom,
} from './breakpoints.ts'
import { GridCol, type gridColAttributes, placingOf } from './grid-col.ts'

export interface GridRowOptions {
  columns?: ResponsiveInput<number>
  gutter?: LengthInput | { x?: ResponsiveInput<LengthInput>; y?: ResponsiveInput<LengthInput> }
  breakpoints?: { value?: string[]; reference?: EnumValue<typeof enums.BreakpointsReference> }
  direction?: EnumValue<typeof enums.GridRowDirection>
}

/** Lengths are in px. */
interface Grid {
  readonly columns: Responsive
  readonly columnGap: Responsive
  readonly rowGap: Responsive
  /** The widths at which each breakpoint after the first begins. */
  readonly thresholds: readonly number[]
  readonly byOwnWidth: boolean
  readonly reversed: boolean
}

const DEFAULT_THRESHOLDS_VP = [320, 600, 840]
const RESPONSIVE_COLUMNS: Responsive = [2, 4, 8, 12]

const columnCounts = responsive(wholeFrom(1))
const gaps = responsive(fixedLength)

/** The list ends where it stops ascending, and one that is too long counts as empty. */
function parseThresholds(raw: unknown, context: ParseContext): number[] {
  const given: unknown[] = Array.isArray(raw) ? Array.from(items(raw)) : DEFAULT_THRESHOLDS_VP
  if (given.length >= BREAKPOINTS.length) return []
  const widths = given.map((width) => fixedLength(width, context) ?? 0)
  const descent = widths.findIndex((width, index) => width < (widths[index - 1] ?? 0))
  return descent < 0 ? widths : widths.slice(0, descent)
}

function parseGrid(raw: unknown, context: ParseContext): Grid {
  const { columns, gutter, breakpoints, direction } = fields(raw)
  return {
    columns: columnCounts(columns, context) ?? [],
    columnGap: gaps(isPerPart(gutter) ? gutter.x : gutter, context) ?? [],
    rowGap: gaps(isPerPart(gutter) ? gutter.y : gutter, context) ?? [],
    thresholds: parseThresholds(fields(breakpoints).value, context),
    byOwnWidth: fields(breakpoints).reference === enums.BreakpointsReference.ComponentSize,
    reversed: direction === enums.GridRowDirection.RowReverse,
  }
}

const attributes = {
  grid: stored<Grid>({
    initial: { columns: [], columnGap: [], rowGap: [], thresholds: [], byOwnWidth: false, reversed: false },
    dirties: 'layout',
  }),
  alignItems: attribute({ parse: enumOf(enums.ItemAlign), initial: 'Start', dirties: 'layout' }),
  onBreakpointChange: event<[breakpoint: string]>(),
}

type RowNode = NodeOf<typeof attributes, Breakpoints>

function breakpointOf({ props: { grid }, world }: RowNode, space: Space): number {
  const { left, right } = space.insets
  const width = grid.byOwnWidth ? fullWidthOf(space) - left - right : world.options.sizePx.width
  return grid.thresholds.filter((threshold) => threshold <= width).length
}

/** Layout may try several widths, so the page hears only of the breakpoint that holds afterwards. */
function announce(node: RowNode, breakpoint: number): void {
  const { local } = node
  if (local.current === breakpoint) return
  local.current = breakpoint
  node.world.scheduler.post(() => {
    const name = BREAKPOINTS[local.current ?? 0]
    if (node.removed || !name || local.told === name) return
    local.told = name
    node.props.onBreakpointChange?.(name)
  }, node.site)
}

function columnsOf({ props: { grid, alignItems }, world, box }: RowNode, breakpoint: number): Columns {
  const recent = world.apiVersion >= RESPONSIVE_API
  return {
    count: valueAt(grid.columns, breakpoint, recent) ?? valueAt(recent ? RESPONSIVE_COLUMNS : [], breakpoint) ?? 12,
    columnGap: valueAt(grid.columnGap, breakpoint) ?? 0,
    rowGap: valueAt(grid.rowGap, breakpoint) ?? 0,
    alignItems,
    reversed: grid.reversed !== box.rtl,
  }
}

/** A child that is no GridCol, or has a span of 0, is not shown. */
function cellsOf(node: RowNode, breakpoint: number): ColumnCell[] {
  const cells = node.children.flatMap((child) => {
    if (child.component !== GridCol) {
      child.warn('grid-row-child', `A GridRow shows only GridCol children, and this is ${child.component.name}.`)
      return []
    }
    return { child, ...placingOf(child as unknown as NodeOf<typeof gridColAttributes>, breakpoint) }
  })
  return cells.filter(({ span }) => span > 0).sort((a, b) => a.order - b.order)
}

/** Shares its width out in columns, whose number may change at breakpoints. */
export const GridRow = defineComponent({
  name: 'GridRow',
  container: true,
  attributes,
  local: (): RowNode['local'] => ({}),
  create: (writer, options) => writer.write('grid', parseGrid(options, writer)),
  inspect(node) {
    const { grid } = node.props
    const { count, columnGap, rowGap } = columnsOf(node, node.local.current ?? 0)
    const thresholds = grid.thresholds.map((px) => `${Math.fround(px / node.world.units.vp)}vp,`)
    return {
      columns: String(count),
      // The device leaves the bracket open.
      gutter: `<${columnGap.toFixed(6)}, ${rowGap.toFixed(6)}`,
      breakpoints: `[${thresholds.join(' ')}]`,
      direction: grid.reversed ? 'RowReverse' : 'Row',
    }
  },
  layout(node, space) {
    const breakpoint = breakpointOf(node, space)
    announce(node, breakpoint)
    return layoutColumns(node, space, columnsOf(node, breakpoint), cellsOf(node, breakpoint))
  },
})
