import type { Spring } from '../../../anim/index.ts'
import { clamp, enums } from '../../../core/index.ts'
import { type Gesture, pan } from '../../input/gestures/index.ts'
import type { ParsedCurve } from '../../motion/curves.ts'
import { Flight } from '../scroll/flight.ts'
import { eased, type Motion, release, stretchOf } from '../scroll/physics.ts'
import type { PagingNode } from './attributes.ts'

/** A finger this fast turns the page, however short its way. */
const FLICK_PX_S = 780
const AT_REST_PX = 0.5

/** What layout has found. */
interface Extents {
  readonly count: number
  /** The furthest position at rest, unless it loops. */
  readonly limit: number
  /** From the start of the current page to that of the next, in px. */
  readonly stride: number
  readonly loops: boolean
  /** How many pages one turn passes. */
  readonly group: number
}

/** How a turn moves. Undefined is a jump. */
export type Turn = { readonly spring: Spring } | (ParsedCurve & { readonly durationMs: number }) | undefined

interface PagerHooks {
  /** The position has changed. */
  moved(): void
  /** How the pages go on from a finger. */
  releaseTurn(): Turn
  /** May refuse a change. */
  allows?(from: number, to: number): boolean
  /** A page has been chosen; it may still be on its way. */
  chosen?(from: number, to: number): void
  rested?(): void
}

/** Which page a Swiper or a Tabs shows, and how it gets to another. Positions are in pages. */
export class Pager {
  /** The page that the events last reported. */
  index = 0
  /** Of the viewport's start. In a loop it runs past both ends until it rests. */
  position = 0
  extents: Extents = { count: 0, limit: 0, stride: 0, loops: false, group: 1 }
  dragging = false
  private readonly node: PagingNode
  private readonly hooks: PagerHooks
  /** Where it is going, counted like `position`. */
  private aim = 0
  private given: number | undefined
  private flight: Flight | undefined

  constructor(node: PagingNode, hooks: PagerHooks) {
    this.node = node
    this.hooks = hooks
  }

  /** The page that it shows or is going to. */
  get target(): number {
    return this.wrap(this.aim)
  }

  get moving(): boolean {
    return this.dragging || this.flight !== undefined
  }

  /** The last page that a turn can reach. */
  get last(): number {
    const { loops, count, limit } = this.extents
    return loops ? count - 1 : Math.ceil(limit)
  }

  wrap(place: number): number {
    const { count, loops } = this.extents
    return loops ? ((place % count) + count) % count : place
  }

  /** Called by layout. An index that there is no page for becomes 0. */
  measured(extents: Extents): void {
    const { count, group, loops, limit } = extents
    const target = this.target
    const changed = count !== this.extents.count || loops !== this.extents.loops
    this.extents = extents
    if (count === 0 || (this.moving && !changed)) return
    if (this.moving && !loops && this.aim === target && target <= this.last) return
    this.halt()
    this.aim = target < count ? Math.min(target - (target % group), this.last) : 0
    this.index = this.aim
    this.position = loops ? this.aim : Math.min(this.aim, limit)
  }

  /** Follows the index that the page gives, whenever that changes. */
  follow(index: number | undefined): void {
    if (index === this.given) return
    this.given = index
    if (index === undefined || index === this.target) return
    if (this.extents.count === 0) this.show(index, undefined)
    else this.node.world.scheduler.post(() => this.node.removed || this.show(index, undefined), this.node.site)
  }

  /** Goes to a page by its index. */
  show(index: number, turn: Turn): void {
    const { count, group } = this.extents
    if (count === 0) {
      this.aim = index
      this.index = index
      this.hooks.moved()
      return
    }
    const wanted = index < count ? Math.min(index - (index % group), this.last) : 0
    if (wanted !== this.target) this.go(this.aim + wanted - this.target, turn)
  }

  /** Turns forwards (1) or back (−1). A turn that is `endless` does not hold up a still. */
  step(direction: number, turn: Turn, endless = false): void {
    const aim = this.beside(this.aim, direction)
    if (aim !== this.aim) this.go(aim, turn, 0, endless)
  }

  /** Ends a turn at once, where it was going. */
  finish(): void {
    if (this.flight) this.arrive(true)
  }

  /** None while there are no pages. `springs` lets the pages be pulled past their ends. */
  gestures(springs: boolean): Gesture[] {
    return this.extents.count > 0 ? [this.swipe(springs)] : []
  }

  private swipe(springs: boolean): Gesture {
    const { props, world, box } = this.node
    const scale = (props.vertical || !box.rtl ? -1 : 1) * world.units.vp
    let from = 0
    return pan({
      directions: props.vertical ? enums.PanDirection.Vertical : enums.PanDirection.Horizontal,
      scrolls: true,
      onActionStart: () => {
        if (this.flight) {
          this.flight.catchUp()
          const left = this.position - this.aim
          this.arrive(true)
          this.position += left
        }
        from = this.position
        this.dragging = true
      },
      onActionUpdate: ({ offsetX, offsetY }) => {
        const { stride, loops, limit } = this.extents
        if (stride <= 0) return
        const wanted = from + ((props.vertical ? offsetY : offsetX) * scale) / stride
        const within = loops ? wanted : clamp(wanted, 0, limit)
        this.moveTo(within + (springs ? stretchOf(wanted - within, 1) : 0))
        props.onGestureSwipe?.(this.index, { currentOffset: this.offsetOf(this.aim), targetOffset: 0, velocity: 0 })
      },
      onActionEnd: ({ velocityX, velocityY }) => this.letGo((props.vertical ? velocityY : velocityX) * scale),
    })
  }

  halt(): void {
    this.flight?.halt()
    this.flight = undefined
  }

  /** The place of rest next to `place`. The last group of a loop may be short. */
  private beside(place: number, direction: number): number {
    const { loops, group, count } = this.extents
    if (!loops) return clamp(place + direction * group, 0, this.last)
    const index = this.wrap(place)
    if (direction > 0) return place + Math.min(group, count - index)
    return place - (index === 0 ? count % group || group : group)
  }

  private letGo(velocity: number): void {
    this.dragging = false
    const direction = Math.sign(this.position - this.aim)
    const flick = Math.abs(velocity) > FLICK_PX_S ? Math.sign(velocity) * direction : 0
    let aim = this.aim
    for (let next = this.beside(aim, direction); next !== aim; next = this.beside(aim, direction)) {
      const share = (this.position - aim) / (next - aim)
      if (share < 1 && share <= (flick > 0 ? 0 : flick < 0 ? 1 : 0.5)) break
      aim = next
    }
    this.go(aim, this.hooks.releaseTurn(), velocity)
  }

  /** How far the page at `place` is from the viewport's start, in vp. */
  private offsetOf(place: number): number {
    return ((place - this.position) * this.extents.stride) / this.node.world.units.vp + 0
  }

  private moveTo(position: number): void {
    if (position === this.position) return
    this.position = position
    this.hooks.moved()
  }

  private get rest(): number {
    return this.extents.loops ? this.aim : Math.min(this.aim, this.extents.limit)
  }

  private go(wanted: number, turn: Turn, velocity = 0, endless = false): void {
    const { props, world } = this.node
    const [before, left] = [this.target, this.aim]
    const refused = this.wrap(wanted) !== before && this.hooks.allows?.(before, this.wrap(wanted)) === false
    if (refused && this.flight) return
    this.flight?.catchUp()
    this.halt()
    if (!refused) this.aim = wanted
    const { target, rest } = this
    const motion = this.motionOf(turn, this.position - rest, velocity)
    if (motion) {
      const show = (left: number): void => this.moveTo(rest + left)
      this.flight = new Flight(world, motion, show, () => this.arrive(true), endless)
    }
    if (target !== before) {
      this.hooks.chosen?.(before, target)
      props.onSelected?.(target)
      props.onUnselected?.(before)
    }
    if (!motion) {
      this.arrive(false)
      return
    }
    const [currentOffset, targetOffset] = [this.offsetOf(left), this.offsetOf(rest)]
    props.onAnimationStart?.(this.index, target, {
      currentOffset,
      targetOffset,
      velocity: 0 - velocity / world.units.vp,
    })
  }

  /** The distance from rest over time, in pages. */
  private motionOf(turn: Turn, from: number, velocity: number): Motion | undefined {
    const { stride } = this.extents
    if (!turn || from === 0 || stride <= 0) return undefined
    if ('spring' in turn) return release(turn.spring, from, velocity / stride, AT_REST_PX / stride)
    const { durationMs, at } = eased(turn.durationMs, turn.easing)
    return durationMs > 0 ? { durationMs, at: (ms) => from * (1 - at(ms)) } : undefined
  }

  private arrive(animated: boolean): void {
    const { props, twoWay } = this.node
    const { target, index } = this
    this.halt()
    this.aim = target
    this.index = target
    this.moveTo(this.rest)
    if (target !== index) {
      twoWay?.get('index')?.(target)
      props.onChange?.(target)
    }
    if (animated) props.onAnimationEnd?.(target, { currentOffset: 0, targetOffset: 0, velocity: 0 })
    this.hooks.rested?.()
  }
}
