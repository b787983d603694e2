import { blendNumber } from '../../../anim/index.ts'
import { clamp, enums, fields, type Size } from '../../../core/index.ts'
import {
  type Axis,
  crossOf,
  edgeSum,
  fitContent,
  HORIZONTAL,
  measure,
  place,
  type Space,
  sizeAlong,
  VERTICAL,
} from '../../../layout/index.ts'
import { attribute, stored } from '../../attributes/declare.ts'
import { boolean, color, enumOf } from '../../attributes/values.ts'
import { type Gesture, pan } from '../../input/gestures/index.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { BAR_WIDTH_VP, scrollableDefaults } from './attributes.ts'
import { Fader, MARGIN_VP, paintThumb, thumbLength } from './bar.ts'
import { chainOf, share } from './nesting.ts'
import { Scroller, scrollingOf, watchersOf } from './scroller.ts'
import type { Scrolling } from './scrolling.ts'

const directionName = enumOf(enums.ScrollBarDirection)
const stateName = enumOf(enums.BarState)

const attributes = {
  scrollBarColor: attribute({ parse: color, dirties: 'paint' }),
  enableNestedScroll: attribute({ parse: boolean, initial: false, dirties: 'nothing' }),
  scroller: stored<unknown>({ initial: undefined, dirties: 'paint' }),
  barDirection: stored<keyof typeof enums.ScrollBarDirection>({ initial: 'Vertical', dirties: 'layout' }),
  scrollBar: stored<keyof typeof enums.BarState>({ initial: 'Auto', dirties: 'paint' }),
  barOpacity: stored<number>({ initial: 1, dirties: 'paint', blend: blendNumber }),
}

type BarNode = NodeOf<typeof attributes, { childLength?: number | undefined; fader?: Fader; unwatch?: () => void }>

const axisOf = ({ props }: BarNode): Axis => (props.barDirection === 'Horizontal' ? HORIZONTAL : VERTICAL)

/** Undefined while the container has nothing to scroll. */
function followed({ props: { scroller } }: BarNode): Scrolling | undefined {
  const scrolling = scroller instanceof Scroller ? scrollingOf(scroller) : undefined
  return scrolling && scrolling.range > 0 ? scrolling : undefined
}

/** In px along the content box. */
function thumbOf(node: BarNode): { length: number; travel: number; at: number } {
  const axis = axisOf(node)
  const { offset = 0, range = 1 } = followed(node) ?? {}
  const track = node.frame[axis.size] - edgeSum(node.box.insets, axis)
  const length = node.local.childLength ?? Math.min(track, thumbLength(track, range, node.world.units.vp))
  const travel = Math.max(0, track - length)
  return { length, travel, at: Math.round(travel * clamp(offset / range, 0, 1)) }
}

/** It is as long as the room on offer, and as broad as its child. */
function layoutBar(node: BarNode, space: Space): Size {
  const axis = axisOf(node)
  const [child] = node.children
  const size = child && measure(child, { ...space.child, [axis.max]: Number.POSITIVE_INFINITY })
  if (child) place(child, space.insets.left, space.insets.top)
  node.local.childLength = size?.[axis.size]
  const room = space.content[axis.max]
  const breadth = size?.[crossOf(axis).size] ?? (BAR_WIDTH_VP + 2 * MARGIN_VP) * node.world.units.vp
  return fitContent(space, sizeAlong(axis, Number.isFinite(room) ? room : (size?.[axis.size] ?? 0), breadth))
}

function dragThumb(node: BarNode, scrolling: Scrolling): Gesture {
  const vertical = axisOf(node) === VERTICAL
  let done = 0
  return pan({
    directions: vertical ? enums.PanDirection.Vertical : enums.PanDirection.Horizontal,
    scrolls: true,
    onActionStart() {
      scrolling.start()
      if (node.props.enableNestedScroll) scrolling.lead(chainOf(scrolling).slice(1))
    },
    onActionUpdate({ offsetX, offsetY }) {
      const distance = (vertical ? offsetY : offsetX) * node.world.units.vp - done
      const { travel } = thumbOf(node)
      done += distance
      if (travel <= 0) return
      const scrolled = (distance * scrolling.range) / travel
      if (node.props.enableNestedScroll) share(scrolling, scrolled, 'SCROLL_BAR')
      else scrolling.moveBy(scrolled, 'SCROLL_BAR')
    },
    onActionEnd: () => scrolling.stop(),
  })
}

/** A bar for the container that has the same Scroller. Its child is the thumb; without one it draws the usual thumb. */
export const ScrollBar = defineComponent({
  name: 'ScrollBar',
  attributes,
  container: true,
  local: (): BarNode['local'] => ({}),
  create(writer, options) {
    const { scroller, direction, state } = fields(options)
    writer.write('scroller', scroller)
    writer.write('barDirection', directionName(direction, writer))
    writer.write('scrollBar', stateName(state, writer))
  },
  updated(node) {
    const { local, props } = node
    local.unwatch?.()
    if (!(props.scroller instanceof Scroller)) return
    const watchers = watchersOf(props.scroller)
    const watch = (): void => {
      local.fader ??= new Fader(node)
      local.fader.show(false)
      node.invalidate('paint')
    }
    watchers.add(watch)
    local.unwatch = () => watchers.delete(watch)
    if (!local.fader) watch()
  },
  inspect: ({ props }) => ({
    direction: `ScrollBarDirection.${props.barDirection}`,
    state: `BarState.${props.scrollBar}`,
  }),
  layout: layoutBar,
  look: (node) => ({ opacity: followed(node) ? node.props.opacity * (node.local.fader?.opacity ?? 0) : 0 }),
  childShift: (node) => (axisOf(node) === VERTICAL ? { x: 0, y: thumbOf(node).at } : { x: thumbOf(node).at, y: 0 }),
  paint(node, canvas) {
    if (node.local.childLength !== undefined) return
    const { frame, box, world } = node
    const { scrollBarColor, scrollBarWidth: width } = scrollableDefaults(world.parsing)
    const { at, length } = thumbOf(node)
    const inset = width + MARGIN_VP * world.units.vp
    const thumb =
      axisOf(node) === VERTICAL
        ? { x: frame.width - inset, y: box.insets.top + at, width, height: length }
        : { x: box.insets.left + at, y: frame.height - inset, width: length, height: width }
    paintThumb(canvas, thumb, node.props.scrollBarColor ?? scrollBarColor)
  },
  gestures(node, point) {
    const scrolling = followed(node)
    const axis = axisOf(node)
    const { at, length } = thumbOf(node)
    const along = (axis === VERTICAL ? point.y : point.x) - node.box.insets[axis.near] - at
    return scrolling && along >= 0 && along <= length ? [dragThumb(node, scrolling)] : []
  },
  dispose({ local }) {
    local.unwatch?.()
    local.fader?.dispose()
  },
})
