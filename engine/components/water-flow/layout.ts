import { type Size, sameValue } from '../../../core/index.ts'
import {
  contentSizeOf,
  fullExtent,
  HORIZONTAL,
  measure,
  place,
  type Space,
  VERTICAL,
  withAspectRatio,
} from '../../../layout/index.ts'
import type { ChildList } from '../../tree/child-list.ts'
import type { Node } from '../../tree/node.ts'
import { linesToCache } from '../scroll/cache.ts'
import type { FlowNode } from './attributes.ts'
import { axisOf, bandsOf } from './bands.ts'
import { flowStateOf } from './flow-state.ts'
import { Mason } from './mason.ts'
import { type Brick, Masonry } from './masonry.ts'

/** It takes all that is offered. Items are laid from the first, as far as the viewport reaches. */
export function layoutFlow(node: FlowNode, space: Space): Size {
  const { props, box } = node
  const state = flowStateOf(node)
  const { scrolling, goal } = state
  const axis = axisOf(node)
  const items = node.childList?.() as ChildList
  const size = withAspectRatio(props, { width: fullExtent(space, HORIZONTAL), height: fullExtent(space, VERTICAL) })
  const room = contentSizeOf(size, space.insets)
  const viewport = room[axis.size]
  const bands = bandsOf(node, room)
  const count = Math.min(items.count, bands.at(-1)?.end ?? 0)
  if (!sameValue(bands, state.plan)) state.masonry = new Masonry(bands)
  state.plan = bands
  const { masonry } = state
  const { bricks } = masonry
  masonry.cut(count)
  const mason = new Mason(node, space, room, bands, masonry, items, count)

  if (goal) mason.layWhile(() => goal === 'end' || bricks.length <= goal.index)
  let { offset } = scrolling
  if (goal === 'end') offset = Number.MAX_VALUE
  else if (goal && !goal.smooth) offset = state.offsetFor(goal, viewport)
  mason.fill(offset)
  const complete = bricks.length === count
  const footer = complete && !props.sections ? node.slots[1] : undefined
  const footerSize = footer
    ? measure(footer, { ...space.child, maxWidth: room.width, maxHeight: room.height })
    : undefined
  const contentNow = (): number =>
    bricks.length === count
      ? masonry.extent + (footerSize?.[axis.size] ?? 0)
      : // The viewport is never told that it has reached an end that is only estimated.
        Math.max((masonry.extent * count) / Math.max(1, bricks.length), masonry.extent + 1, offset + viewport + 1)
  if (offset > contentNow() - viewport && (goal || !scrolling.mayStretch(1))) {
    offset = Math.min(offset, Math.max(0, contentNow() - viewport))
    mason.fill(offset)
  }
  scrolling.correct(offset, 0)
  const reverse = props.layoutDirection.endsWith('Reverse')
  scrolling.reversed = axis === VERTICAL ? reverse : reverse !== box.rtl
  scrolling.measured(viewport, contentNow())

  const put = (child: Node, own: Size, start: number, across: number): void => {
    const along = scrolling.reversed ? viewport - (start - offset) - own[axis.size] : start - offset
    if (axis === HORIZONTAL) place(child, space.insets.left + along, space.insets.top + across)
    else
      place(child, space.insets.left + (box.rtl ? room.width - across - own.width : across), space.insets.top + along)
  }
  const first = Math.min(masonry.firstPast(offset), Math.max(0, count - 1))
  let last = first - 1
  while ((bricks[last + 1]?.start ?? Number.NaN) < offset + viewport) last++
  const cached = linesToCache(props, last - first + 1)
  const extra = props.showCached ? cached : 0
  mason.layWhile(() => !complete && bricks.length <= last + extra)
  for (let index = Math.max(0, first - extra); index <= last + extra && bricks[index]; index++) {
    const brick = bricks[index] as Brick
    const [item, own] = mason.measureAt(index, brick)
    if (item) put(item, own, brick.start, mason.laneOf(brick).start)
  }
  if (footer && footerSize) put(footer, footerSize, masonry.extent, 0)
  state.laidOut([first, last], [first - cached, last + cached])
  for (let index = last + 1; index <= Math.min(last + cached, count - 1); index++) items.at(index)
  return size
}
