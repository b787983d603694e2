import type { Size } from '../../../core/index.ts'
import {
  type Axis,
  HORIZONTAL,
  layoutAdaptiveGrid,
  layoutFixedGrid,
  type Space,
  VERTICAL,
} from '../../../layout/index.ts'
import type { ChildList } from '../../tree/child-list.ts'
import type { Node } from '../../tree/node.ts'
import { defineComponent } from '../define.ts'
import { scrollableDefaults } from '../scroll/attributes.ts'
import { scrollingHooks } from '../scroll/hooks.ts'
import { bindScroller } from '../scroll/scroller.ts'
import { gridAttributes } from './attributes.ts'
import { areaOfItem } from './grid-item.ts'
import { type GridNode, stateOf } from './grid-state.ts'
import { areaFromOptions, parseLayoutOptions } from './layout-options.ts'
import { layoutScrolled } from './scrolled.ts'
import { Viewport } from './viewport.ts'

/** A Grid scrolls when it has just one template. */
function axisOf({ props: { columnsTemplate, rowsTemplate } }: GridNode): Axis | undefined {
  return columnsTemplate ? (rowsTemplate ? undefined : VERTICAL) : rowsTemplate && HORIZONTAL
}

function layoutGrid(node: GridNode, space: Space): Size {
  const { props } = node
  const { columnsTemplate: columns, rowsTemplate: rows, columnsGap, rowsGap, layoutOptions } = props
  const items = node.childList?.() as ChildList
  const style = { columnsGap, rowsGap, rtl: node.box.rtl }
  const axis = axisOf(node)
  const template = columns ?? rows
  if (axis && template) return layoutScrolled(node, space, items, { ...style, axis, template })

  const areaOf = (index: number, item: Node) =>
    layoutOptions ? areaFromOptions(layoutOptions, index) : areaOfItem(item)
  const { layoutDirection: direction, minCount, maxCount = Number.POSITIVE_INFINITY, cellLength } = props
  const { size, last } =
    columns && rows
      ? layoutFixedGrid(node, space, items, { ...style, columns, rows, areaOf })
      : layoutAdaptiveGrid(node, space, items, { ...style, direction, minCount, maxCount, cellLength })
  // The item after the last was built to learn that it has no room.
  stateOf(node).laidOut([0, last], [0, last + 1])
  return size
}

export const Grid = defineComponent({
  name: 'Grid',
  attributes: gridAttributes,
  container: true,
  lazy: true,
  defaults: (context, apiVersion) => ({
    ...scrollableDefaults(context),
    scrollBar: apiVersion < 10 ? ('Off' as const) : ('Auto' as const),
  }),
  create(writer, scroller, options) {
    writer.write('scroller', scroller)
    writer.write('layoutOptions', parseLayoutOptions(options))
  },
  updated(node) {
    const state = stateOf(node)
    if (state.scrolling.axis !== axisOf(node)) state.viewport = new Viewport(state.scrolling)
    state.scrolling.turn(axisOf(node))
    bindScroller(node.props.scroller, state.scrolling)
  },
  layout: layoutGrid,
  inspect: ({ props }) => ({ cachedCount: props.cachedLines ?? 1 }),
  ...scrollingHooks((node: GridNode) => stateOf(node).scrolling),
})
