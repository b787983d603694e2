import { CURVES } from '../../../anim/index.ts'
import { clamp, enums, type Length, resolveLength } from '../../../core/index.ts'
import { HORIZONTAL, VERTICAL } from '../../../layout/index.ts'
import { type EnumValue, enumOf, fields, isObject, type LengthInput, length, number } from '../../attributes/values.ts'
import { parseAnimation } from '../../motion/animation.ts'
import { throwContent } from './fling.ts'
import { controllerSpring, eased, type Motion } from './physics.ts'
import { SAME_PX, type Scrolling } from './scrolling.ts'

export interface ScrollOptions {
  xOffset: LengthInput
  yOffset: LengthInput
  /** True is the default spring. */
  animation?: boolean | { duration?: number; curve?: EnumValue<typeof enums.Curve>; canOverScroll?: boolean }
}

const DEFAULT_DURATION_MS = 1000
const edgeName = enumOf(enums.Edge)

const bound = new WeakMap<object, Scrolling>()

/** Puts a container under a page's Scroller. Any other value is ignored. */
export function bindScroller(scroller: unknown, scrolling: Scrolling): void {
  if (scroller instanceof Scroller) bound.set(scroller, scrolling)
}

function scrollingOf(scroller: Scroller): Scrolling | undefined {
  const scrolling = bound.get(scroller)
  return scrolling?.axis && scrolling
}

/** The one of two lengths that lies on the axis, in px. A percentage is of the viewport. */
function along({ axis, node, viewport }: Scrolling, x: unknown, y: unknown): number | undefined {
  const parsed: Length | undefined = length(axis === VERTICAL ? y : x, node.world.parsing)
  return parsed && resolveLength(parsed, viewport)
}

/** `target` is asked at every step, since the content may grow on the way. */
function animate(scrolling: Scrolling, target: () => number, progress?: Motion, overScroll = false): void {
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

/** Controls the scrolling container that it was last given to. Until then it does nothing. Lengths are in vp. */
export class Scroller {
  scrollTo(options: ScrollOptions): void {
    const scrolling = scrollingOf(this)
    const { xOffset, yOffset, animation } = fields(options)
    const target = scrolling && along(scrolling, xOffset, yOffset)
    if (!scrolling || target === undefined) return
    const { parsing } = scrolling.node.world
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

  /** On a spring, or at a steady `velocity` in vp/s. */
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
    animate(scrolling, target, steady)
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
    const offset = scrolling.offset / scrolling.node.world.units.vp
    return { xOffset: scrolling.axis === HORIZONTAL ? offset : 0, yOffset: scrolling.axis === VERTICAL ? offset : 0 }
  }

  isAtEnd(): boolean {
    const scrolling = scrollingOf(this)
    return scrolling !== undefined && scrolling.offset >= scrolling.range - SAME_PX
  }

  /** A Scroll has no items, and ignores this. */
  scrollToIndex(_index: number): void {}
}
