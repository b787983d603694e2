import { clamp, deflate, type Length, type Rect, resolveLength, type Size } from '../../../core/index.ts'
import {
  type Axis,
  type Constraint,
  contentSizeOf,
  crossOf,
  edgeSum,
  fitContent,
  fullExtent,
  HORIZONTAL,
  leaveOut,
  measure,
  place,
  type Space,
  sizeAlong,
  VERTICAL,
  withAspectRatio,
} from '../../../layout/index.ts'
import type { ChildList } from '../../tree/child-list.ts'
import { Part } from '../../tree/part.ts'
import { defineComponent } from '../define.ts'
import { bindSwiper } from './controllers.ts'
import { measurePages, placePages, type Strip } from './strip.ts'
import { type SwiperNode, swiperAttributes } from './swiper-attributes.ts'
import { swiperStateOf } from './swiper-state.ts'

/** Beside a side arrow. */
const ARROW_MARGIN_VP = 8
/** What `displayCount({ minSize })` keeps free around each page. */
const AUTO_FILL_MARGIN_VP = 16

/** The position at which the last page ends with the viewport, for pages that have their own sizes. */
function linearLimit({ axis, room, gap, offer, pageAt }: Strip, count: number): number {
  let filled = -gap
  for (let index = count - 1; index >= 0; index--) {
    const page = pageAt(index)
    const stride = (page ? measure(page, offer)[axis.size] : 0) + gap
    if (page) leaveOut(page)
    filled += stride
    if (filled >= room && stride > 0) return index + (filled - room) / stride
  }
  return 0
}

/** Shares the viewport out among the pages, and tells the pager. One page alone may give the Swiper its size. */
function stripOf(node: SwiperNode, space: Space, axis: Axis, items: ChildList): Strip {
  const { props, world } = node
  const { pager, extras } = swiperStateOf(node)
  const count = items.count - extras
  const pageAt = (index: number) => items.at(index)
  const linear = props.perView === 'auto' || (props.perView === undefined && /^auto/i.test(props.displayMode))
  const free: Constraint = {
    ...space.child,
    width: space.content.width,
    height: space.content.height,
    [axis.size]: undefined,
  }
  const extentOf = (index: number): number => {
    const page = index < count ? pageAt(index) : undefined
    const extent = page ? measure(page, free)[axis.size] : 0
    if (page) leaveOut(page)
    return extent
  }
  const current = pager.index < count ? pager.index : 0
  const single = !linear && (props.perView ?? 1) === 1 && !props.leastPage && props.before + props.after === 0
  const wraps = single && space.content[axis.size] === undefined
  const outer = wraps ? fitContent(space, sizeAlong(axis, extentOf(current), 0))[axis.size] : fullExtent(space, axis)
  const room = Math.max(0, outer - edgeSum(space.insets, axis))
  const gap = props.itemSpace > room ? 0 : props.itemSpace

  if (linear) {
    const strip = { axis, room, lead: 0, gap, offer: free, pageAt }
    const limit = linearLimit(strip, count)
    pager.measured({ count, limit, stride: extentOf(current) + gap, loops: props.loop && limit > 0, group: 1 })
    return strip
  }
  const margin = AUTO_FILL_MARGIN_VP * world.units.vp
  const fitting =
    props.leastPage && clamp(Math.floor((room - margin) / (props.leastPage + margin)), 1, Math.max(1, count))
  const perView = fitting ?? Number(props.perView ?? 1)
  const [before, after] = [props.before && props.before + gap, props.after && props.after + gap]
  const pageWith = (margins: number): number => Math.max(0, (room - margins - (perView - 1) * gap) / perView)
  const margined = Math.max(props.before, props.after) <= pageWith(before + after)
  const extent = pageWith(margined ? before + after : 0)
  const group = props.byGroup ? perView : 1
  const limit = Math.max(0, props.byGroup ? (Math.ceil(count / group) - 1) * group : count - perView)
  const loops = props.loop && count > perView + (margined && before && after ? 1 : 0)
  pager.measured({ count, limit, stride: extent + gap, loops, group })
  const offer = wraps ? { ...free, [axis.min]: 0 } : { ...free, [axis.size]: extent }
  return { axis, room, lead: margined ? before : 0, gap, offer, pageAt }
}

/** `left` beats `right`, and `top` beats `bottom`. */
function startOf(
  near: Length | undefined,
  far: Length | undefined,
  room: number,
  extent: number,
  share: number,
): number {
  const free = room - extent
  if (near) return clamp(resolveLength(near, room), 0, Math.max(0, free))
  return far ? clamp(free - resolveLength(far, room), 0, Math.max(0, free)) : free * share
}

function placeParts(node: SwiperNode, { child, insets }: Space, room: Size, axis: Axis): void {
  const { props, box, states, world } = node
  const { indicator, arrows, look, pager } = swiperStateOf(node)
  const { count, loops } = pager.extents
  if (count === 0) return
  // Its size follows the number of pages, which no change of its own announces.
  if (indicator) indicator.node.box.fits.length = 0
  const size = indicator ? measure(indicator.node, child) : { width: 0, height: 0 }
  const { left, top, right, bottom } = look.place
  const x = startOf(left, right, room.width, size.width, props.vertical ? Number(!box.rtl) : 0.5)
  const y = startOf(top, bottom, room.height, size.height, props.vertical ? 0.5 : 1)
  if (indicator) place(indicator.node, insets.left + x, insets.top + y)

  if (!props.arrows || (props.arrowsOnHover && !states.has('hovered'))) return
  const { atSides, size: side } = props.arrows
  const inward = ARROW_MARGIN_VP * world.units.vp + side
  const between: Rect =
    atSides || !indicator
      ? { x: inward, y: inward, width: room.width - 2 * inward, height: room.height - 2 * inward }
      : { x, y, ...size }
  for (const [end, { node: arrow }] of arrows.entries()) {
    if (!loops && pager.index === (end ? pager.last : 0)) continue
    const along = (end === 1) !== (box.rtl && !props.vertical) ? between[axis.size] : -side
    const at = sizeAlong(axis, along, (between[crossOf(axis).size] - side) / 2)
    measure(arrow, child)
    place(arrow, insets.left + between.x + at.width, insets.top + between.y + at.height)
  }
}

function layoutSwiper(node: SwiperNode, space: Space): Size {
  const { props } = node
  const state = swiperStateOf(node)
  const axis = props.vertical ? VERTICAL : HORIZONTAL
  const items = node.childList?.() as ChildList
  const strip = stripOf(node, space, axis, items)
  const shown = measurePages(state.pager, strip)
  placePages(shown, strip, space, node.box.rtl)
  const breadth = Math.max(0, ...shown.map(({ size }) => size[crossOf(axis).size]))
  const size = withAspectRatio(props, fitContent(space, sizeAlong(axis, strip.room, breadth)))
  placeParts(node, space, contentSizeOf(size, space.insets), axis)

  const indexes = shown.map(({ index }) => index)
  const [first, last] = [Math.min(...indexes) - props.cachedCount, Math.max(...indexes) + props.cachedCount]
  state.keep(first, last)
  if (shown.length > 0)
    for (let index = Math.max(0, first); index <= Math.min(last, items.count - 1); index++) {
      // Across the seam of a loop, what lies between the two ends is not wanted.
      if (indexes.some((each) => Math.abs(each - index) <= props.cachedCount)) items.at(index)
    }
  return size
}

export const Swiper = defineComponent({
  name: 'Swiper',
  attributes: swiperAttributes,
  container: true,
  lazy: true,
  local: (): SwiperNode['local'] => ({}),
  defaults: () => ({ clip: true }),
  create: (writer, controller) => writer.write('controller', controller),
  assemble: (node, assembler) => swiperStateOf(node).compose(new Part(assembler, node.base), assembler.block),
  updated(node) {
    const state = swiperStateOf(node)
    bindSwiper(node.props.controller, state)
    state.pager.follow(node.props.index)
    state.update()
  },
  layout: layoutSwiper,
  childClip: ({ frame, box, props }) => (props.clip ? deflate({ ...frame, x: 0, y: 0 }, box.insets) : undefined),
  inspect: (node) => ({ index: String(swiperStateOf(node).pager.index) }),
  gestures(node) {
    const { disableSwipe, effectMode } = node.props
    return disableSwipe ? [] : swiperStateOf(node).pager.gestures(effectMode === 'Spring')
  },
  stateChanged(node) {
    if (node.props.arrowsOnHover) node.invalidate('layout')
  },
  dispose: (node) => swiperStateOf(node).dispose(),
})
