import { CURVES } from '../../../anim/index.ts'
import {
  clamp,
  EMPTY_RECT,
  enums,
  fields,
  isObject,
  type Length,
  type Rect,
  resolveLength,
} from '../../../core/index.ts'
import { HORIZONTAL, VERTICAL } from '../../../layout/index.ts'
import { type EnumValue, enumOf, fixedLength, type LengthInput, length, number } from '../../attributes/values.ts'
import { parseAnimation } from '../../motion/animation.ts'
import { placedFrame } from '../../tree/geometry.ts'
import { throwContent } from './fling.ts'
import type { Seek } from './items.ts'
import { controllerSpring, eased, type Motion } from './physics.ts'
import { SAME_PX, type Scrolling } from './scrolling.ts'

interface ScrollOptions {
  xOffset: LengthInput
  yOffset: LengthInput
  /** True is the default spring. */
  animation?: boolean | { duration?: number; curve?: EnumValue<typeof enums.Curve>; canOverScroll?: boolean }
}

const DEFAULT_DURATION_MS = 1000
const edgeName = enumOf(enums.Edge)
const alignName = enumOf(enums.ScrollAlign)

const bound = new WeakMap<object, Scrolling>()
const watchers = new WeakMap<object, Set<() => void>>()

/** Those who follow whichever container the Scroller is given to. */
export function watchersOf(scroller: Scroller): Set<() => void> {
  const found = watchers.get(scroller) ?? new Set()
  watchers.set(scroller, found)
  return found
}

/** Puts a container under a page's Scroller. Any other value is ignored. */
export function bindScroller(scroller: unknown, scrolling: Scrolling): void {
  if (!(scroller instanceof Scroller)) return
  bound.set(scroller, scrolling)
  scrolling.watchers = watchersOf(scroller)
}

export function scrollingOf(scroller: Scroller): Scrolling | undefined {
  const scrolling = bound.get(scroller)
  return scrolling?.axis && scrolling
}

/** The one of two lengths that lies on the axis, in px. A percentage is of the viewport. */
function along({ axis, node, viewport }: Scrolling, x: unknown, y: unknown): number | undefined {
  const parsed: Length | undefined = length(axis === VERTICAL ? y : x, node.world.parsing)
  return parsed && resolveLength(parsed, viewport)
}

/** `target` is asked at every step, since the content may grow on the way. */
export function animate(scrolling: Scrolling, target: () => number, progress?: Motion, overScroll = false): void {
  const from = scrolling.offset
  if (scrolling.laidOut && !scrolling.moving && Math.abs(target() - from) < SAME_PX) return
  const show = (share: number): void => {
    const wanted = from + (target() - from) * share
    const within = clamp(wanted, Math.min(0, from), Math.max(from, scrolling.range))
    const stretches = overScroll && scrolling.effectTowards(wanted - within) === 'Spring'
    scrolling.moveTo(stretches ? wanted : within, 'SCROLLER_ANIMATION')
    if (!stretches && Math.abs(wanted - within) > SAME_PX) scrolling.springBack()
  }
  const distance = scrolling.laidOut ? Math.abs(target() - from) : scrolling.node.world.options.sizePx.height
  scrolling.run(progress ?? controllerSpring(distance), show, () => scrolling.springBack())
}

/** Passes on a request for an item, given as a page wrote it. */
export function seekItem(
  scroller: Scroller,
  target: Pick<Seek, 'index' | 'indexInGroup'>,
  smooth: unknown,
  align: unknown,
  options?: unknown,
): void {
  const scrolling = scrollingOf(scroller)
  const { index, indexInGroup } = target
  if (!scrolling || ![index, indexInGroup ?? 0].every((each) => Number.isFinite(each) && each >= 0)) return
  const { parsing } = scrolling.node.world
  scrolling.items?.seek({
    index: Math.trunc(index),
    indexInGroup: indexInGroup && Math.trunc(indexInGroup),
    align: alignName(align, parsing),
    smooth: smooth === true,
    extra: fixedLength(fields(options).extraOffset, parsing) ?? 0,
  })
}

/** The one item of a Scroll is its child. */
function contentRect(scrolling: Scrolling | undefined, index: number): Rect | undefined {
  const child = scrolling?.node.children[index]
  if (!child) return undefined
  const frame = placedFrame(child)
  return { ...frame, x: frame.x + scrolling.shift.x, y: frame.y + scrolling.shift.y }
}

/** In vp from the container's corner; all zeros for an item that is not shown. */
export function itemRect(scroller: Scroller, index: number, indexInGroup?: number): Rect {
  // A container that cannot scroll still has items.
  const scrolling = bound.get(scroller)
  const { x, y, width, height } =
    (scrolling?.items ? scrolling.items.rectOf(index, indexInGroup) : contentRect(scrolling, index)) ?? EMPTY_RECT
  const vp = scrolling?.node.world.units.vp ?? 1
  return { x: x / vp, y: y / vp, width: width / vp, height: height / vp }
}

/** Controls the scrolling container that it was last given to. Until then it does nothing. Lengths are in vp. */
export class Scroller {
  scrollTo(options: ScrollOptions): void {
    const scrolling = scrollingOf(this)
    const { xOffset, yOffset, animation } = fields(options)
    const given = scrolling && along(scrolling, xOffset, yOffset)
    if (!scrolling || given === undefined) return
    const target = given + scrolling.origin
    const { parsing } = scrolling.node.world
    // On the device a container of items ignores a percentage here.
    if (scrolling.items && length(scrolling.axis === VERTICAL ? yOffset : xOffset, parsing)?.fraction) return
    const { duration, curve, canOverScroll } = fields(animation)
    if (animation === true) animate(scrolling, () => target)
    else if (isObject(animation) && duration !== 0) {
      const wantedMs = number(duration, parsing) ?? -1
      const timing = parseAnimation({ curve: curve ?? enums.Curve.Ease }, parsing)?.timing
      const progress = eased(wantedMs < 0 ? DEFAULT_DURATION_MS : wantedMs, timing?.easing ?? CURVES.Ease)
      animate(scrolling, () => target, progress, canOverScroll === true)
    } else scrolling.jumpTo(Math.max(0, target))
  }

  scrollBy(dx: LengthInput, dy: LengthInput): void {
    const scrolling = scrollingOf(this)
    const distance = scrolling && along(scrolling, dx, dy)
    if (distance) scrolling.jumpTo(scrolling.offset + distance)
  }

  /** At a steady `velocity` in vp/s. Without one a Scroll goes on a spring, and a container of items jumps. */
  scrollEdge(edge: EnumValue<typeof enums.Edge>, options?: { velocity?: number }): void {
    const scrolling = scrollingOf(this)
    if (!scrolling) return
    const { parsing, units } = scrolling.node.world
    const name = edgeName(edge, parsing)
    const toEnd = name === 'Bottom' || name === 'End'
    if (!toEnd && name !== 'Top' && name !== 'Start') return
    const target = (): number => (toEnd ? scrolling.range : 0)
    const speed = (number(fields(options).velocity, parsing) ?? 0) * units.vp
    const steady = speed > 0 ? eased((1000 * Math.abs(target() - scrolling.offset)) / speed, CURVES.Linear) : undefined
    if (steady || !scrolling.items) animate(scrolling, target, steady)
    else if (scrolling.items.toEdge) scrolling.items.toEdge(toEnd)
    else scrolling.jumpTo(target())
  }

  scrollPage(options: { next: boolean; animation?: boolean }): void {
    const scrolling = scrollingOf(this)
    const { next, animation } = fields(options)
    if (!scrolling || typeof next !== 'boolean') return
    const target = scrolling.offset + (next ? scrolling.viewport : -scrolling.viewport)
    if (animation === true) animate(scrolling, () => target)
    else scrolling.jumpTo(target)
  }

  /** In vp/s, as of a finger: a positive velocity goes towards the start. */
  fling(velocity: number): void {
    const scrolling = scrollingOf(this)
    if (scrolling && Number.isFinite(velocity) && velocity !== 0)
      throwContent(scrolling, -velocity * scrolling.node.world.units.vp)
  }

  /** Undefined until the Scroller is given to a container, as on the device. */
  currentOffset(): { xOffset: number; yOffset: number } | undefined {
    const scrolling = bound.get(this)
    if (!scrolling) return undefined
    const offset = (scrolling.offset - scrolling.origin) / scrolling.node.world.units.vp
    return { xOffset: scrolling.axis === HORIZONTAL ? offset : 0, yOffset: scrolling.axis === VERTICAL ? offset : 0 }
  }

  isAtEnd(): boolean {
    const scrolling = scrollingOf(this)
    return scrolling !== undefined && scrolling.offset >= scrolling.range - SAME_PX
  }

  /** A Scroll has no items, and ignores this. */
  scrollToIndex(
    index: number,
    smooth?: boolean,
    align?: EnumValue<typeof enums.ScrollAlign>,
    options?: { extraOffset?: LengthInput },
  ): void {
    seekItem(this, { index }, smooth, align, options)
  }

  /** From the container's corner; all zeros for an item that is not shown. */
  getItemRect(index: number): Rect {
    return itemRect(this, index)
  }

  /** The item at a point from the container's corner, or −1. */
  getItemIndex(x: number, y: number): number {
    const scrolling = scrollingOf(this)
    const vp = scrolling?.node.world.units.vp ?? 1
    return scrolling?.items?.indexAt({ x: x * vp, y: y * vp }) ?? -1
  }
}
