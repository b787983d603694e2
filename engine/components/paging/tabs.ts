import { cssColor, fields, type Length, resolveLength, type Size } from '../../../core/index.ts'
import {
  type Axis,
  contentSizeOf,
  crossOf,
  fitContent,
  fullExtent,
  HORIZONTAL,
  measure,
  place,
  type Space,
  sizeAlong,
  VERTICAL,
  withAspectRatio,
} from '../../../layout/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { Part } from '../../tree/part.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { wholeNumber } from './attributes.ts'
import { bindTabs } from './controllers.ts'
import { measurePages, placePages } from './strip.ts'
import { scrollableBarFormat } from './tab-formats.ts'
import { type TabsNode, tabsAttributes } from './tabs-attributes.ts'
import { stateAbove, tabsStateOf } from './tabs-state.ts'

const BAR_VP = 56
const BOTTOM_BAR_VP = { height: 48, width: 96 }

/** The bar runs, and the pages turn, along this axis. */
function axisOf({ props }: TabsNode): Axis {
  return props.vertical ? VERTICAL : HORIZONTAL
}

/** A size that is negative or does not fit counts as not set. */
function barSize(given: Length | 'auto' | undefined, room: number): number | undefined {
  const px = given === undefined || given === 'auto' ? -1 : resolveLength(given, room)
  return px >= 0 && px <= room ? px : undefined
}

/** It takes all that is offered, unless its size is `'auto'`. */
function layoutTabs(node: TabsNode, space: Space): Size {
  const { props, world } = node
  const { bar, viewport, bottomStyle } = tabsStateOf(node)
  const axis = axisOf(node)
  const cross = crossOf(axis)
  const full = withAspectRatio(props, { width: fullExtent(space, HORIZONTAL), height: fullExtent(space, VERTICAL) })
  if (!bar || !viewport) return full
  const room = contentSizeOf(full, space.insets)
  const given = { width: props.barWidth, height: props.barHeight }
  const unset =
    (bottomStyle && (props.vertical || world.apiVersion >= 12) ? BOTTOM_BAR_VP[cross.size] : BAR_VP) * world.units.vp
  const barBox = measure(bar, {
    ...space.child,
    [axis.size]: barSize(given[axis.size], room[axis.size]) ?? room[axis.size],
    [cross.size]: given[cross.size] === 'auto' ? undefined : (barSize(given[cross.size], room[cross.size]) ?? unset),
  })
  const taken = props.barOverlap ? 0 : barBox[cross.size] + (props.divider?.width ?? 0)
  const left = Math.max(0, room[cross.size] - taken)
  const wraps = props[cross.size] === 'auto' && space.outer[cross.size] === undefined
  const pages = measure(viewport, {
    ...space.child,
    [axis.size]: room[axis.size],
    [cross.size]: wraps ? undefined : left,
    [cross.max]: left,
    [cross.percent]: left,
  })
  const breadth = pages[cross.size] + taken
  const atEnd = barAtEnd(node)
  const barAt = sizeAlong(axis, (room[axis.size] - barBox[axis.size]) / 2, atEnd ? breadth - barBox[cross.size] : 0)
  const pagesAt = sizeAlong(axis, 0, atEnd ? 0 : taken)
  place(bar, space.insets.left + barAt.width, space.insets.top + barAt.height)
  place(viewport, space.insets.left + pagesAt.width, space.insets.top + pagesAt.height)
  return wraps ? fitContent(space, sizeAlong(axis, room[axis.size], breadth)) : full
}

/** Whether the bar is at the bottom or on the right. */
function barAtEnd({ props, box }: TabsNode): boolean {
  return (props.barPosition === 'End') !== (props.vertical && box.rtl)
}

function paintDivider(node: TabsNode, canvas: Canvas2D): void {
  const { divider, vertical } = node.props
  const { bar, viewport } = tabsStateOf(node)
  if (!divider || !bar || !viewport) return
  const { x, y, width, height } = bar.frame
  const pages = viewport.frame
  const margins = divider.start + divider.end
  const beside = (start: number, extent: number): number => (barAtEnd(node) ? start - divider.width : start + extent)
  canvas.save()
  canvas.fillStyle = cssColor(divider.color)
  if (vertical)
    canvas.fillRect(beside(x, width), pages.y + divider.start, divider.width, Math.max(0, pages.height - margins))
  else canvas.fillRect(pages.x + divider.start, beside(y, height), Math.max(0, pages.width - margins), divider.width)
  canvas.restore()
}

export const Tabs = defineComponent({
  name: 'Tabs',
  attributes: tabsAttributes,
  container: true,
  local: (): TabsNode['local'] => ({}),
  create(writer, options) {
    const { barPosition, index, controller, barModifier } = fields(options)
    writer.call('barPosition', barPosition)
    writer.write('index', index === undefined ? undefined : (wholeNumber(index, writer) ?? 0))
    writer.write('controller', controller)
    if (barModifier) writer.unsupported('The barModifier of Tabs')
  },
  assemble: (node, assembler) => tabsStateOf(node).compose(new Part(assembler, node.base), assembler.block),
  updated(node) {
    const state = tabsStateOf(node)
    bindTabs(node.props.controller, state)
    state.pager.follow(node.props.index)
    state.relayOut()
  },
  layout: layoutTabs,
  paintOver: paintDivider,
  inspect(node, context) {
    const { mode, modeOptions } = node.props
    const options = mode === 'Fixed' ? '' : `,${JSON.stringify(scrollableBarFormat(mode, modeOptions, context))}`
    // A divider that was never set has no fields; one that was taken away has the defaults.
    const never = !('divider' in node.given) && { divider: {} }
    return { ...never, index: String(tabsStateOf(node).pager.index), barMode: `BarMode.${mode}${options}` }
  },
  dispose: (node) => tabsStateOf(node).pager.halt(),
})

function layoutPages(node: NodeOf<Record<never, never>>, space: Space): Size {
  const state = stateAbove(node)
  const { pages, pager } = state
  const axis = axisOf(state.node)
  const { width, height } = space.content
  const room = space.content[axis.size] ?? 0
  pager.measured({ count: pages.length, limit: Math.max(0, pages.length - 1), stride: room, loops: false, group: 1 })
  const strip = {
    axis,
    room,
    lead: 0,
    gap: 0,
    offer: { ...space.child, width, height },
    pageAt: (at: number) => pages[at],
  }
  const shown = measurePages(pager, strip)
  placePages(shown, strip, space, state.node.box.rtl)
  state.laidOut(shown.map((page) => page.node))
  const breadth = Math.max(0, ...shown.map(({ size }) => size[crossOf(axis).size]))
  return fitContent(space, sizeAlong(axis, room, breadth))
}

/** The viewport that holds the TabContents. */
export const TabPages = defineComponent({
  name: 'TabPages',
  attributes: {},
  container: true,
  defaults: () => ({ clip: true }),
  layout: layoutPages,
  gestures(node) {
    const { pager, node: tabs } = stateAbove(node)
    return tabs.props.scrollable ? pager.gestures(tabs.props.edgeEffect === 'Spring') : []
  },
})
