import { springOf, type Timer } from '../../../anim/index.ts'
import type { Node } from '../../tree/node.ts'
import type { Part } from '../../tree/part.ts'
import { dotsOf, type IndicatorLook } from './indicator-styles.ts'
import { Pager, type Turn } from './pager.ts'
import type { SwiperNode } from './swiper-attributes.ts'

const SPRING = springOf(1, 328, 34)
/** Turns that take no time still follow one another a frame apart. */
const FRAME_MS = 16

/** A Swiper's pager, its automatic turns, and the parts that it shows over its pages. */
export class SwiperState {
  readonly node: SwiperNode
  readonly pager: Pager
  indicator: Part | undefined
  /** Back, then forwards. */
  arrows: readonly Part[] = []
  private root: Part | undefined
  private timer: Timer | undefined
  private turnedAtMs: number
  private kept: readonly [first: number, last: number] | undefined

  constructor(node: SwiperNode) {
    this.node = node
    this.turnedAtMs = node.world.clock.nowMs
    this.pager = new Pager(node, {
      moved: () => {
        node.invalidate('layout')
        this.indicator?.node.invalidate('layout')
      },
      releaseTurn: () => this.turn(),
      chosen: () => {
        this.turnedAtMs = node.world.clock.nowMs
      },
      rested: () => this.awaitTurn(),
    })
  }

  get look(): IndicatorLook {
    return this.node.props.indicatorLook ?? dotsOf({}, this.node.world.parsing)
  }

  /** How many of the last children are not pages. */
  get extras(): number {
    return this.arrows.length + (this.indicator ? 1 : 0)
  }

  turn(): Turn {
    const { curve, duration } = this.node.props
    if (duration === 0) return undefined
    return curve ? { ...curve, durationMs: curve.durationMs ?? duration } : { spring: SPRING }
  }

  step(direction: number): void {
    this.pager.step(direction, this.turn())
  }

  compose(root: Part, block: (() => void) | undefined): void {
    this.root = root
    root.build(block)
    this.update()
  }

  /** Follows the props. */
  update(): void {
    const { props, world } = this.node
    const { root } = this
    if (!root) return
    if (props.indicated) this.indicator ??= root.add('SwiperIndicator')
    else {
      this.indicator?.remove()
      this.indicator = undefined
    }
    if (Boolean(props.arrows) !== this.arrows.length > 0) {
      for (const arrow of this.arrows) arrow.remove()
      this.arrows = props.arrows ? [root.add('SwiperArrow'), root.add('SwiperArrow')] : []
    }
    for (const part of [this.indicator, ...this.arrows]) part?.node.invalidate('layout')
    if (!props.autoPlay) this.stopTimer()
    else if (!this.timer && !this.pager.moving) {
      this.turnedAtMs = world.clock.nowMs
      this.awaitTurn()
    }
  }

  /** Layout may run for several offers, so lazy pages are dropped only once the pass is over. */
  keep(first: number, last: number): void {
    const { node } = this
    if (!this.kept) {
      node.world.scheduler.post(() => {
        if (this.kept && !node.removed) node.childList?.().keep(...this.kept)
        this.kept = undefined
      }, node.site)
    }
    this.kept = [first, last]
  }

  dispose(): void {
    this.stopTimer()
    this.pager.halt()
  }

  private stopTimer(): void {
    this.node.world.clock.cancel(this.timer)
    this.timer = undefined
  }

  /** The interval runs from the start of one turn to that of the next. */
  private awaitTurn(): void {
    const { props, world, removed } = this.node
    this.stopTimer()
    if (!props.autoPlay || removed) return
    this.timer = world.clock.after(Math.max(FRAME_MS, this.turnedAtMs + props.interval - world.clock.nowMs), () => {
      this.timer = undefined
      this.turnedAtMs = world.clock.nowMs
      if (!this.pager.moving && this.node.placed) this.pager.step(1, this.turn(), true)
      if (!this.pager.moving) this.awaitTurn()
    })
  }
}

export function swiperStateOf(node: SwiperNode): SwiperState {
  node.local.state ??= new SwiperState(node)
  return node.local.state
}

/** For the indicator and the arrows, which only a Swiper makes. */
export function swiperAbove({ parent }: Pick<Node, 'parent'>): SwiperState {
  return swiperStateOf(parent as unknown as SwiperNode)
}
