import { allEdges, clamp, type Length, resolveLength, type Size, sameValue } from '../../../core/index.ts'
import {
  type Axis,
  type Constraint,
  contentSizeOf,
  crossOf,
  edgeSum,
  fullExtent,
  HORIZONTAL,
  leaveOut,
  measure,
  place,
  type Space,
  type Template,
  tracksOf,
  VERTICAL,
  withAspectRatio,
} from '../../../layout/index.ts'
import { edgesOf } from '../../attributes/per-side.ts'
import { fixedLength, length, number } from '../../attributes/values.ts'
import type { ChildList } from '../../tree/child-list.ts'
import type { Node } from '../../tree/node.ts'
import { linesToCache } from '../scroll/cache.ts'
import type { FlowNode } from './attributes.ts'
import { flowStateOf } from './flow-state.ts'
import { type Brick, Masonry, type Section } from './masonry.ts'

const MOST_TRACKS = 1000
const margins = edgesOf(fixedLength, 0)

/** A section with its tracks, in px across the content box. */
interface Band extends Section {
  readonly lanes: readonly { readonly start: number; readonly breadth: number }[]
  /** The page's own extent for an item, in vp. It spares building those that are out of view. */
  readonly extentOf: unknown
}

export function axisOf({ props }: FlowNode): Axis {
  return props.layoutDirection.startsWith('Row') ? HORIZONTAL : VERTICAL
}

function equalTracks(count: number): Template {
  return {
    kind: 'listed',
    tracks: Array.from({ length: clamp(count, 1, MOST_TRACKS) }, () => ({ amount: 1, unit: 'fr' })),
  }
}

/** Without sections, all the items are one. */
function bandsOf(node: FlowNode, room: Size): Band[] {
  const { props, world } = node
  const axis = axisOf(node)
  const cross = crossOf(axis)
  const template = (axis === VERTICAL ? props.columnsTemplate : props.rowsTemplate) ?? equalTracks(1)
  let end = 0
  return (props.sections ?? [undefined]).map((options) => {
    const gapOn = (on: Axis): number => {
      const name = on === VERTICAL ? 'rowsGap' : 'columnsGap'
      return Math.max(0, resolveLength(length(options?.[name], world.parsing) ?? props[name], room[on.size]))
    }
    const margin = margins(options?.margin, world.parsing) ?? allEdges(0)
    const own = options ? equalTracks(number(options.crossCount, world.parsing) ?? 1) : template
    const tracks = tracksOf(own, Math.max(0, room[cross.size] - edgeSum(margin, cross)), gapOn(cross))
    const lanes = Array.from({ length: tracks.count }, (_, track) => ({
      start: margin[cross.near] + tracks.startOf(track),
      breadth: tracks.extentOf(track, 1),
    }))
    end += options ? Number(options.itemsCount) : Number.POSITIVE_INFINITY
    const [before, after] = [margin[axis.near], margin[axis.far]]
    return {
      end,
      tracks: tracks.count,
      gap: gapOn(axis),
      before,
      after,
      lanes,
      extentOf: options?.onGetItemMainSizeByIndex,
    }
  })
}

function offerFor(
  node: FlowNode,
  { child }: Space,
  room: Size,
  breadth: number,
  extent: number | undefined,
): Constraint {
  const axis = axisOf(node)
  const cross = crossOf(axis)
  const limits = node.props.sections ? undefined : node.props.itemConstraintSize
  const px = (limit: Length | undefined, base: number): number | undefined =>
    limit && Math.max(0, resolveLength(limit, base))
  return {
    ...child,
    [cross.min]: px(limits?.[cross.min], breadth) ?? 0,
    [cross.max]: Math.min(breadth, px(limits?.[cross.max], breadth) ?? breadth),
    [cross.percent]: breadth,
    [axis.min]: px(limits?.[axis.min], room[axis.size]) ?? 0,
    [axis.max]: px(limits?.[axis.max], room[axis.size]) ?? Number.POSITIVE_INFINITY,
    [axis.size]: extent,
  }
}

/** It takes all that is offered. Items are laid from the first, as far as the viewport reaches. */
export function layoutFlow(node: FlowNode, space: Space): Size {
  const { props, world, box } = node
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

  const laneOf = ({ section, track }: Pick<Brick, 'section' | 'track'>) =>
    bands[section]?.lanes[track] ?? { start: 0, breadth: 0 }
  const givenExtent = (index: number, section: number): number | undefined => {
    const ask = bands[section]?.extentOf
    return typeof ask === 'function' ? Math.max(0, number(ask(index), world.parsing) ?? 0) * world.units.vp : undefined
  }
  const measureAt = (index: number, at: Pick<Brick, 'section' | 'track'>): [Node | undefined, Size] => {
    const item = items.at(index)
    const offer = offerFor(node, space, room, laneOf(at).breadth, givenExtent(index, at.section))
    return [item, item ? measure(item, offer) : { width: 0, height: 0 }]
  }
  const extentAt = (index: number, at: Pick<Brick, 'section' | 'track'>): number => {
    const given = givenExtent(index, at.section)
    if (given !== undefined) return given
    const [item, own] = measureAt(index, at)
    if (item) leaveOut(item)
    return own[axis.size]
  }
  const layWhile = (wanted: () => boolean): void => {
    while (bricks.length < count && wanted()) masonry.lay(extentAt(bricks.length, masonry.opening))
  }
  /** Items that are in view may have changed their sizes, which moves all that follow. */
  const fill = (from: number): void => {
    for (let index = masonry.firstPast(from); (bricks[index]?.start ?? Number.NaN) < from + viewport; index++) {
      const brick = bricks[index] as Brick
      if (extentAt(index, brick) !== brick.extent) masonry.cut(index)
    }
    layWhile(() => masonry.opening.start < from + viewport)
  }

  if (goal) layWhile(() => goal === 'end' || bricks.length <= goal.index)
  let { offset } = scrolling
  if (goal === 'end') offset = Number.MAX_VALUE
  else if (goal && !goal.smooth) offset = state.offsetFor(goal, viewport)
  fill(offset)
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
    fill(offset)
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
  layWhile(() => !complete && bricks.length <= last + extra)
  for (let index = Math.max(0, first - extra); index <= last + extra && bricks[index]; index++) {
    const brick = bricks[index] as Brick
    const [item, own] = measureAt(index, brick)
    if (item) put(item, own, brick.start, laneOf(brick).start)
  }
  if (footer && footerSize) put(footer, footerSize, masonry.extent, 0)
  state.laidOut([first, last], [first - cached, last + cached])
  for (let index = last + 1; index <= Math.min(last + cached, count - 1); index++) items.at(index)
  return size
}
