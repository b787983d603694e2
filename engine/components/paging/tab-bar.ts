import { allCorners, clamp, contains, cssColor, enums, fields, type Rect, type Size } from '../../../core/index.ts'
import { crossOf, fitContent, HORIZONTAL, measure, place, type Space, VERTICAL } from '../../../layout/index.ts'
import { color } from '../../attributes/values.ts'
import { pan, tap } from '../../input/gestures/index.ts'
import { type Canvas2D, roundRect, traceRoundRect } from '../../paint/index.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { distance } from './attributes.ts'
import { activeColor, type TabItem } from './tab-item.ts'
import { stateAbove, type TabsState } from './tabs-state.ts'

const LINE_VP = { height: 2, gap: 8 }
const LEAST_TAB_VP = 32
/** Above and below a label where the tab takes its own height. */
const LABEL_PADDING_VP = 35
const FADE_VP = 24
/** Any opacity below 1 gives the bar a layer of its own, from which its ends can be faded out. */
const LAYERED = 0.9999

/** How far the tabs are scrolled, and may be, in px. */
type BarNode = NodeOf<Record<never, never>, { offset: number; range: number }>

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0)

/** The extent of each tab along the bar, from those that they would take by themselves. */
function spreadOut({ node: { props }, bottomStyle }: TabsState, own: readonly number[], room: number): number[] {
  const share = room / own.length
  if (props.mode === 'Fixed') return own.map(() => (props.vertical && bottomStyle ? share / 2 : share))
  const total = sum(own)
  if (props.vertical || total >= room || props.spread === 'ALWAYS_CENTER') return [...own]
  if (props.spread === 'SPACE_BETWEEN_OR_CENTER')
    return own.map((each) => each + Math.max(0, room / 2 - total) / own.length)
  return own.map((each) => (Math.max(...own) <= share ? share : each + (room - total) / own.length))
}

/** Between the values for the two pages on either side of the pager's position. */
function atPosition({ pager, items }: TabsState, of: (index: number) => number): number {
  const position = clamp(pager.position, 0, items.length - 1)
  const from = of(Math.floor(position))
  return from + (of(Math.ceil(position)) - from) * (position % 1)
}

function layoutBar(node: BarNode, space: Space): Size {
  const state = stateAbove(node)
  const { props, box, world } = state.node
  const axis = props.vertical ? VERTICAL : HORIZONTAL
  const cross = crossOf(axis)
  const margin = props.mode === 'Scrollable' && !props.vertical ? props.barMargin : 0
  const room = Math.max(0, (space.outer[axis.size] ?? 0) - 2 * margin)
  const offer = { ...space.child, [cross.size]: space.content[cross.size] }
  const own = state.items.map(({ node: item, label }) => {
    if (props.mode === 'Fixed') return 0
    const extent = measure(item, { ...offer, [axis.max]: Number.POSITIVE_INFINITY })[axis.size]
    if (!label) return extent
    return props.vertical ? extent + LABEL_PADDING_VP * world.units.vp : Math.max(extent, LEAST_TAB_VP * world.units.vp)
  })
  const extents = spreadOut(state, own, room)
  const total = sum(extents)
  const middleOf = (index: number): number => sum(extents.slice(0, index)) + (extents[index] ?? 0) / 2
  node.local.range = total - room > 0.5 ? total - room : 0
  node.local.offset = clamp(state.barOffset ?? atPosition(state, middleOf) - room / 2, 0, node.local.range)

  let start = margin + Math.max(0, room - total) / 2 - node.local.offset
  let breadth = 0
  for (const [index, { node: item, label }] of state.items.entries()) {
    const extent = extents[index] ?? 0
    const size = measure(item, { ...offer, [axis.size]: extent, [axis.max]: extent })
    const padding = label && !props.vertical && !state.bottomStyle ? LABEL_PADDING_VP * world.units.vp : 0
    breadth = Math.max(breadth, size[cross.size] + padding)
    if (props.vertical) place(item, 0, start)
    else place(item, box.rtl ? room + 2 * margin - start - extent : start, 0)
    start += extent
  }
  return fitContent(space, { width: breadth, height: breadth })
}

function lineUnder({ node, label, tab }: TabItem): Rect {
  const { parsing, units } = node.world
  const style = fields(tab.options.indicator)
  const text = label?.frame ?? node.frame
  const width = distance(style.width, parsing) || text.width
  return {
    x: node.frame.x + text.x + (text.width - width) / 2,
    y: node.frame.y + text.y + text.height + (distance(style.marginTop, parsing) ?? LINE_VP.gap * units.vp),
    width,
    height: distance(style.height, parsing) ?? LINE_VP.height * units.vp,
  }
}

function paintLine(state: TabsState, canvas: Canvas2D): void {
  const { items, pager, node } = state
  const selected = items[pager.target]
  if (node.props.vertical || !selected?.underlined) return
  const { parsing } = node.world
  const style = fields(selected.tab.options.indicator)
  const of = (part: keyof Rect): number =>
    atPosition(state, (index) => lineUnder(items[index]?.underlined ? items[index] : selected)[part])
  const line = { x: of('x'), y: of('y'), width: of('width'), height: of('height') }
  canvas.fillStyle = cssColor(color(style.color, parsing) ?? activeColor(parsing))
  canvas.beginPath()
  traceRoundRect(canvas, roundRect(line, allCorners(distance(style.borderRadius, parsing) ?? 0)))
  canvas.fill()
}

function fades(node: BarNode): boolean {
  return node.local.range > 0 && stateAbove(node).node.props.fadingEdge
}

/** Fades the tabs out at each end that hides more of them, and puts the background back beneath. */
function fadeEnds(node: BarNode, canvas: Canvas2D): void {
  const { props, box, world } = stateAbove(node).node
  const { width, height } = node.frame
  const { offset, range } = node.local
  const hides = [offset > 0, offset < range]
  if (box.rtl && !props.vertical) hides.reverse()
  canvas.globalCompositeOperation = 'destination-out'
  for (const [end, hidden] of hides.entries()) {
    if (!hidden) continue
    const edge = end * (props.vertical ? height : width)
    const inner = edge + (end ? -FADE_VP : FADE_VP) * world.units.vp
    const ramp = props.vertical
      ? canvas.createLinearGradient(0, edge, 0, inner)
      : canvas.createLinearGradient(edge, 0, inner, 0)
    ramp.addColorStop(0, 'black')
    ramp.addColorStop(1, 'transparent')
    canvas.fillStyle = ramp
    canvas.fillRect(0, 0, width, height)
  }
  canvas.globalCompositeOperation = 'destination-over'
  canvas.fillStyle = cssColor(backgroundOf(node))
  canvas.fillRect(0, 0, width, height)
}

/** A bar that overlaps the content has the tint of the device's blur, without the blur. */
function backgroundOf(node: BarNode): number {
  const { props, world } = stateAbove(node).node
  return props.barBackgroundColor ?? (props.barOverlap ? (world.theme.dark ? 0xf2000000 : 0xf2f1f3f5) : 0)
}

export const TabBar = defineComponent({
  name: 'TabBar',
  attributes: {},
  container: true,
  local: (): BarNode['local'] => ({ offset: 0, range: 0 }),
  defaults: () => ({ clip: true }),
  layout: layoutBar,
  look: (node) =>
    fades(node)
      ? { backgroundColor: 0, opacity: node.props.opacity * LAYERED }
      : { backgroundColor: backgroundOf(node) },
  paintOver(node, canvas) {
    canvas.save()
    paintLine(stateAbove(node), canvas)
    if (fades(node)) fadeEnds(node, canvas)
    canvas.restore()
  },
  gestures(node, point) {
    const state = stateAbove(node)
    const { props, box, world } = state.node
    const index = state.items.findIndex((item) => contains(item.node.frame, point))
    const click = tap({
      onAction() {
        if (index < 0) return
        state.change(index)
        props.onTabBarClick?.(index)
      },
    })
    const { offset, range } = node.local
    if (range === 0) return [click]
    const drag = pan({
      directions: props.vertical ? enums.PanDirection.Vertical : enums.PanDirection.Horizontal,
      scrolls: true,
      onActionUpdate({ offsetX, offsetY }) {
        state.barOffset = offset - (props.vertical ? offsetY : box.rtl ? -offsetX : offsetX) * world.units.vp
        node.invalidate('layout')
      },
    })
    return [drag, click]
  },
})
