import {
  type Animatable,
  type Blend,
  blendAnimatable,
  blendRect,
  type Clock,
  sameAnimatable,
  type Timing,
  Track,
} from '../../anim/index.ts'
import { type Rect, sameValue } from '../../core/index.ts'
import type { AnySlot } from '../attributes/declare.ts'
import type { Node } from './node.ts'

/** A value on its way, with what shows it. */
interface Moving {
  readonly track: Track<unknown>
  show(value: unknown): void
}

/** The track of `node.frame`. No prop can have this name. */
const FRAME = '@'

const propsOf = (node: Node): Record<string, unknown> => node.props as unknown as Record<string, unknown>

/** The only writer of props and frames: it applies each change at once, or over time. */
export class Animator {
  private readonly clock: Clock
  private readonly moving = new Map<Node, Map<string, Moving>>()
  /** Animated layout changes, held back until everything that is not animated has been laid out. */
  private readonly held = new Map<Node, Map<string, { readonly value: unknown; readonly timing: Timing }>>()
  /** When the motion ends that a node steps by itself. */
  private readonly awaited = new Map<Node, number>()
  /** How the boxes travel in the layout pass that is running. */
  private travel: Timing | undefined
  private steppedAtMs = 0
  private busyUntilMs = 0

  constructor(clock: Clock) {
    this.clock = clock
  }

  /** The value that a prop has, or is on its way to. */
  targetOf(node: Node, name: string): unknown {
    const held = this.held.get(node)?.get(name)
    if (held) return held.value
    const moving = this.moving.get(node)?.get(name)
    return moving ? moving.track.target : propsOf(node)[name]
  }

  /** Returns whether the value is new. */
  setProp(node: Node, name: string, value: unknown, timing: Timing | undefined): boolean {
    if (sameValue(this.targetOf(node, name), value)) return false
    const slot = node.type.declarations.get(name) as AnySlot
    const show = (shown: unknown): void => {
      if (sameValue(propsOf(node)[name], shown)) return
      propsOf(node)[name] = shown
      node.invalidate(slot.dirties)
    }
    this.held.get(node)?.delete(name)
    if (slot.blend) this.move(node, name, propsOf(node)[name], value, slot.blend as Blend<unknown>, timing, show)
    else if (timing && slot.dirties === 'layout') {
      this.held.set(node, (this.held.get(node) ?? new Map()).set(name, { value, timing }))
    } else show(value)
    return true
  }

  /** Sets the value of an `@AnimatableExtend`. `apply` is called now, and on every frame while the value moves. */
  setCustom(
    node: Node,
    name: string,
    value: Animatable,
    timing: Timing | undefined,
    apply: (value: unknown) => void,
  ): boolean {
    const before = this.targetOf(node, name) as Animatable | undefined
    const changed = before !== undefined && !sameAnimatable(before, value)
    propsOf(node)[name] = value
    this.move(node, name, before, value, blendAnimatable as Blend<unknown>, changed ? timing : undefined, apply)
    return changed
  }

  /** Called by layout for a node whose box has changed. */
  moveFrame(node: Node, before: Rect | undefined): void {
    this.move(node, FRAME, before, node.box.rect, blendRect as Blend<unknown>, before && this.travel, (frame) => {
      node.frame = frame as Rect
      node.invalidate('paint')
    })
  }

  private move(
    node: Node,
    name: string,
    from: unknown,
    to: unknown,
    blend: Blend<unknown>,
    timing: Timing | undefined,
    show: (value: unknown) => void,
  ): void {
    let moving = this.moving.get(node)?.get(name)
    if (!moving && timing) {
      moving = { track: new Track(from, blend), show }
      this.moving.set(node, (this.moving.get(node) ?? new Map()).set(name, moving))
    }
    moving?.track.retarget(to, timing, this.clock.nowMs)
    show(moving ? moving.track.valueAt(this.clock.nowMs) : to)
  }

  /** Counts a motion that the node steps by itself, such as a fling, as a finite animation. Undefined ends it. */
  awaitMotion(node: Node, endsAtMs: number | undefined): void {
    if (endsAtMs === undefined) this.awaited.delete(node)
    else this.awaited.set(node, endsAtMs)
  }

  /** Brings every moving value to the clock's time. */
  step(): void {
    const { nowMs } = this.clock
    if (nowMs === this.steppedAtMs) return
    this.steppedAtMs = nowMs
    for (const [node, values] of this.moving) {
      for (const [name, { track, show }] of values) {
        show(track.valueAt(nowMs))
        if (!track.running) values.delete(name)
      }
      if (values.size === 0) this.moving.delete(node)
    }
  }

  /** Lays out what jumps; then, for each timing in turn, applies its held changes and sends the boxes on their way. */
  layOut(pass: () => void): void {
    pass()
    const changes = [...this.held].flatMap(([node, props]) =>
      [...props].map(([name, held]) => ({ node, name, ...held })),
    )
    this.held.clear()
    for (let rest = changes; rest[0]; ) {
      const { timing } = rest[0]
      for (const { node, name, value } of rest.filter((change) => sameValue(change.timing, timing))) {
        propsOf(node)[name] = value
        node.invalidate('layout')
      }
      rest = rest.filter((change) => !sameValue(change.timing, timing))
      this.travel = timing
      try {
        pass()
      } finally {
        this.travel = undefined
      }
    }
  }

  /** Whether a change is waiting for `layOut`. */
  get holding(): boolean {
    return this.held.size > 0
  }

  /** Keeps the page from settling for a while: for feedback of the engine's own that runs on a timer. */
  keepBusy(forMs: number): void {
    this.busyUntilMs = Math.max(this.busyUntilMs, this.clock.nowMs + forMs)
  }

  /** When the last finite animation ends; 0 if there is none. */
  get settlesAtMs(): number {
    let latest = Math.max(this.busyUntilMs, ...this.awaited.values())
    for (const values of this.moving.values()) {
      for (const { track } of values.values()) latest = Math.max(latest, track.settlesAtMs)
    }
    return latest
  }

  forget(node: Node): void {
    this.moving.delete(node)
    this.held.delete(node)
    this.awaited.delete(node)
  }
}
