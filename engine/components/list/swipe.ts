/** `swipeAction`: an item that slides across its List to uncover actions. Offsets are in px, and positive towards `start`'s. */
import { CURVES, springOf, type Timer } from '../../../anim/index.ts'
import { clamp, enums, type Size } from '../../../core/index.ts'
import { crossOf, measure, place, type Space, VERTICAL } from '../../../layout/index.ts'
import { type Gesture, pan } from '../../input/gestures/index.ts'
import type { Node } from '../../tree/node.ts'
import { eased, type Motion, release, STEP_MS } from '../scroll/physics.ts'
import type { ListState } from './list-state.ts'
import type { SwipeActions, SwipeSide } from './swipe-options.ts'

/** 1 is the start, and −1 the end. */
type Side = 1 | -1

const SPRING = springOf(1, 228, 30)
const AT_REST_PX = 0.1
/** A finger this fast decides, however short its way. */
const FLICK_PX_S = 1500
const SLIDE_OUT = eased(400, CURVES.Friction)
const { COLLAPSED, EXPANDED, ACTIONING } = enums.SwipeActionState

export class Swipe {
  actions: SwipeActions
  offset = 0
  private readonly node: Node
  private readonly list: ListState
  private state: number = COLLAPSED
  /** The side that `state` speaks of. */
  private side: Side = 1
  /** The item's content box across the List, and the breadth of each side's actions. */
  private breadth = 0
  private readonly sizes = { 1: 0, [-1]: 0 }
  private inActionArea = false
  private step: Timer | undefined

  constructor(node: Node, list: ListState, actions: SwipeActions) {
    this.node = node
    this.list = list
    this.actions = actions
  }

  get vertical(): boolean {
    return this.list.scrolling.axis === VERTICAL
  }

  /** −1 where the start is on the right. */
  get sense(): number {
    return this.vertical && this.node.box.rtl ? -1 : 1
  }

  /** Puts the actions that are uncovered just outside the content box. Pulled further, they grow. */
  layOut({ child, insets }: Space, content: Size): void {
    const axis = this.list.scrolling.axis ?? VERTICAL
    const cross = crossOf(axis)
    const side = this.offset > 0 ? 1 : -1
    const part = this.offset === 0 ? undefined : this.node.slots[side > 0 ? 0 : 1]
    this.breadth = content[cross.size]
    if (!part) return
    const offer = { ...child, [axis.max]: content[axis.size], [axis.percent]: content[axis.size] }
    const pulled = Math.abs(this.offset)
    let size = measure(part, offer)
    this.sizes[side] = size[cross.size]
    if (pulled > size[cross.size]) size = measure(part, { ...offer, [cross.min]: pulled, [cross.max]: pulled })
    const along = (content[axis.size] - size[axis.size]) / 2
    const beside = side * this.sense > 0 ? -size[cross.size] : this.breadth
    place(part, insets.left + (this.vertical ? beside : along), insets.top + (this.vertical ? along : beside))
  }

  gesture(): Gesture {
    const { vertical } = this
    const scale = this.node.world.units.vp * this.sense
    let followed = 0
    return pan({
      directions: vertical ? enums.PanDirection.Horizontal : enums.PanDirection.Vertical,
      scrolls: true,
      onActionStart: () => {
        this.halt()
        if (this.list.swiped !== this) this.list.swiped?.close()
        this.list.swiped = this
      },
      onActionUpdate: ({ offsetX, offsetY }) => {
        const distance = (vertical ? offsetX : offsetY) * scale - followed
        followed += distance
        this.moveTo(this.offset + distance * this.following())
      },
      onActionEnd: ({ velocityX, velocityY }) => this.letGo((vertical ? velocityX : velocityY) * scale),
    })
  }

  close(onFinish?: () => void): void {
    if (this.state === COLLAPSED) return
    this.enter(COLLAPSED, this.side)
    this.springTo(0, 0, onFinish)
  }

  dispose(): void {
    this.halt()
    if (this.list.swiped === this) this.list.swiped = undefined
  }

  private halt(): void {
    const { clock, animator } = this.node.world
    clock.cancel(this.step)
    this.step = undefined
    animator.awaitMotion(this.node, undefined)
  }

  private optionsOf(side: Side): SwipeSide | undefined {
    return side > 0 ? this.actions.start : this.actions.end
  }

  /** How far a side has to be pulled for its `onAction`; undefined if the item has no room for that. */
  private actionAt(side: Side): number | undefined {
    const distance = this.optionsOf(side)?.actionAreaDistance ?? 0
    return distance > 0 && distance < this.breadth - this.sizes[side] ? this.sizes[side] + distance : undefined
  }

  /** The share of a finger's movement that the item follows. It falls once the actions are all out. */
  private following(): number {
    const size = this.sizes[this.offset > 0 ? 1 : -1]
    const beyond = Math.abs(this.offset) - size
    if (beyond <= 0) return 1
    const share = Math.min(1, beyond / Math.max(1, this.breadth - size))
    return this.node.world.apiVersion >= 12 ? Math.exp(-1.848 * share) : 0.6 * (1 - share) ** 2
  }

  private moveTo(wanted: number): void {
    const side = wanted > 0 ? 1 : -1
    const options = this.optionsOf(side)
    const actionAt = this.actionAt(side)
    const inside = actionAt !== undefined && Math.abs(wanted) >= actionAt
    if (inside !== this.inActionArea) {
      this.inActionArea = inside
      const hearer = inside ? options : this.optionsOf(this.offset > 0 ? 1 : -1)
      hearer?.[inside ? 'onEnterActionArea' : 'onExitActionArea']?.()
    }
    const unmeasured = options?.builder !== undefined && this.sizes[side] === 0
    const reach = options?.builder || options?.onAction ? (actionAt ?? this.sizes[side]) : 0
    const offset = this.actions.springs || unmeasured ? wanted : clamp(wanted, -reach, reach)
    if (offset === this.offset) return
    this.show(offset)
    this.actions.onOffsetChange?.(offset / this.node.world.units.vp)
  }

  private show(offset: number): void {
    this.offset = offset
    this.node.invalidate('layout')
  }

  private letGo(velocity: number): void {
    const side = this.offset > 0 ? 1 : -1
    const options = this.optionsOf(side)
    const [pulled, size] = [Math.abs(this.offset), this.sizes[side]]
    const flick = Math.abs(velocity) > FLICK_PX_S ? Math.sign(velocity) * side : 0
    const wasOpen = this.state === EXPANDED && this.side === side
    const mayOpen = wasOpen || (this.state === COLLAPSED && !(flick < 0 && options?.builder))
    if (mayOpen && options?.onAction && pulled >= (this.actionAt(side) ?? Number.POSITIVE_INFINITY)) {
      const [from, to] = [this.offset, side * this.breadth]
      this.run(SLIDE_OUT, (share) => this.show(from + (to - from) * share))
      this.actions.onOffsetChange?.(to / this.node.world.units.vp)
      this.enter(ACTIONING, side)
      options.onAction()
      return
    }
    const threshold = this.node.world.apiVersion >= 12 ? 0.5 : 0.25
    const stays = pulled >= size * (1 - threshold) && !(flick < 0 && pulled < size)
    const open = mayOpen && size > 0 && (wasOpen ? stays : pulled > size * threshold || flick > 0)
    this.enter(open ? EXPANDED : COLLAPSED, open ? side : this.side)
    this.springTo(open ? side * size : 0, velocity * this.following())
  }

  private enter(state: number, side: Side): void {
    if (state === this.state) return
    this.state = state
    this.side = side
    this.optionsOf(side)?.onStateChange?.(state)
  }

  private springTo(rest: number, velocity: number, finish?: () => void): void {
    const motion = release(SPRING, this.offset - rest, velocity, AT_REST_PX)
    this.run(motion, (distance) => this.moveTo(rest + distance), finish)
  }

  /** Steps a motion on the clock, so that the page hears the same at any frame rate. */
  private run(motion: Motion, apply: (value: number) => void, finish?: () => void): void {
    this.halt()
    const { clock, animator } = this.node.world
    const after = (lastMs: number): void => {
      const elapsedMs = Math.min(lastMs + STEP_MS, motion.durationMs)
      this.step = clock.after(elapsedMs - lastMs, () => {
        if (elapsedMs < motion.durationMs) after(elapsedMs)
        apply(motion.at(elapsedMs))
        if (elapsedMs >= motion.durationMs) finish?.()
      })
      animator.awaitMotion(this.node, Math.max(this.step.atMs, clock.nowMs + motion.durationMs - lastMs))
    }
    after(0)
  }
}
