import {
  type Animatable,
  type Blend,
  blendAnimatable,
  blendRect,
  type Clock,
  progressAt,
  sameAnimatable,
  type Timing,
  Track,
} from '../../anim/index.ts'
import { allEdges, deflate, type Rect, sameValue } from '../../core/index.ts'
import type { AnySlot } from '../attributes/declare.ts'
import type { Node } from '../tree/node.ts'

/** A value on its way, with what shows it. */
interface Moving {
  readonly track: Track<unknown>
  show(value: unknown): void
}

/** Something that follows the clock by itself. */
export interface Ticker {
  /** Called whenever the clock has moved. */
  tick(): void
  /** When it ends; 0 if never. */
  settlesAtMs: number
}

/** A change of layout that waits to be made with the boxes travelling. */
interface Held {
  readonly value?: unknown
  readonly timing: Timing
  apply(): void
}

/** No prop can have these names. */
const FRAME = ' frame'
const CHILDREN = ' children'

const FRAME_MS = 16
const MAX_INSTANT_ROUNDS = 20

const propsOf = (node: Node): Record<string, unknown> => node.props as unknown as Record<string, unknown>

function blendOf(node: Node, slot: AnySlot): Blend<unknown> {
  const blend = slot.blend as Blend<unknown>
  const { implied } = slot
  if (!implied) return blend
  const filled = (value: unknown): unknown => value ?? implied(propsOf(node), node.world.parsing)
  return (base, from, to, amount) => blend(filled(base), filled(from), filled(to), amount)
}

/** The changes with equal timings together, in the order in which each timing first comes. */
function byTiming(changes: readonly Held[]): [Held, ...Held[]][] {
  const groups: [Held, ...Held[]][] = []
  const byTimes = new Map<string, typeof groups>()
  for (const change of changes) {
    const { timing } = change
    const times = `${timing.delayMs} ${timing.durationMs}`
    const candidates = byTimes.get(times) ?? []
    const alike = candidates.find(([first]) => sameValue(first.timing, timing))
    if (alike) alike.push(change)
    else {
      const group: [Held] = [change]
      groups.push(group)
      byTimes.set(times, [...candidates, group])
    }
  }
  return groups
}

/** The only writer of props and frames: it applies each change at once, or over time. */
export class Animator {
  readonly tickers = new Set<Ticker>()
  /** How many layout passes have begun. */
  passes = 0
  private readonly clock: Clock
  private readonly moving = new Map<Node, Map<unknown, Moving>>()
  /** Animated layout changes, held back until everything that is not animated has been laid out. */
  private readonly held = new Map<Node, Map<string, Held>>()
  private readonly used = new WeakSet<Timing>()
  /** When the motion ends that a node steps by itself. */
  private readonly awaited = new Map<Node, number>()
  /** How the boxes travel in the layout pass that is running. */
  private travel: Timing | undefined
  /** Frames that a pass has sent further, which leaves them where they are for now. They are shown after the last. */
  private readonly unshown = new Set<Node>()
  private steppedAtMs = 0
  private busyUntilMs = 0
  /** How many animations of no length have followed one another's end, up to the last that ended. */
  private instant = { atMs: 0, rounds: 0 }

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

  /** Whether anything has been animated with this very timing. */
  hasUsed(timing: Timing): boolean {
    return this.used.has(timing)
  }

  setProp(node: Node, name: string, value: unknown, timing: Timing | undefined): void {
    if (sameValue(this.targetOf(node, name), value)) return
    const slot = node.type.declarations.get(name) as AnySlot
    const show = (shown: unknown): void => {
      if (sameValue(propsOf(node)[name], shown)) return
      propsOf(node)[name] = shown
      node.invalidate(slot.dirties)
    }
    if (slot.blend) this.move(node, name, propsOf(node)[name], value, blendOf(node, slot), timing, show)
    else this.hold(node, name, slot.dirties === 'layout' ? timing : undefined, () => show(value), value)
  }

  /** Has `relink` change the node's children: now, or in the pass in which the boxes travel. */
  setChildren(node: Node, timing: Timing | undefined, relink: () => void): void {
    this.hold(node, CHILDREN, timing, relink)
  }

  /** Sets the value of an `@AnimatableExtend`. `apply` is called now, and on every frame while the value moves. */
  setCustom(
    node: Node,
    name: string,
    value: Animatable,
    timing: Timing | undefined,
    apply: (value: unknown) => void,
  ): void {
    const before = this.targetOf(node, name) as Animatable | undefined
    const changed = before !== undefined && !sameAnimatable(before, value)
    propsOf(node)[name] = value
    this.move(node, name, before ?? value, value, blendAnimatable, changed ? timing : undefined, apply)
  }

  /** Called by layout for a node whose box has changed. One that had no place before does not travel. */
  moveFrame(node: Node, before: Rect | undefined): void {
    if (node.lingering) return
    const travels = before && node.placed && node.box.active
    node.placed = node.box.active
    if (!travels) this.moving.get(node)?.delete(FRAME)
    const underWay = this.moving.get(node)?.get(FRAME)
    if (underWay && this.travel && !this.travel.takesOver && progressAt(this.travel, 0) === 0) {
      underWay.track.retarget(node.box.rect, this.travel, this.clock.nowMs)
      this.unshown.add(node)
      return
    }
    this.move(
      node,
      FRAME,
      before ?? node.box.rect,
      node.box.rect,
      blendRect,
      travels ? this.travel : undefined,
      (frame) => {
        // A spring may overshoot a size of nothing.
        node.frame = frame.width < 0 || frame.height < 0 ? deflate(frame, allEdges(0)) : frame
        node.invalidate('paint')
      },
    )
  }

  /** Moves any value of a node. `key` names it, and `from` counts only if it is not moving already. */
  move<T>(
    node: Node,
    key: unknown,
    from: T,
    to: T,
    blend: Blend<T>,
    timing: Timing | undefined,
    show: (value: T) => void,
  ): void {
    let moving = this.moving.get(node)?.get(key)
    if (timing) this.used.add(timing)
    if (!moving && timing) {
      moving = { track: new Track<unknown>(from, blend as Blend<unknown>), show }
      this.moving.set(node, (this.moving.get(node) ?? new Map()).set(key, moving))
    }
    moving?.track.retarget(to, timing, this.clock.nowMs)
    show(moving ? (moving.track.valueAt(this.clock.nowMs) as T) : to)
  }

  private hold(node: Node, name: string, timing: Timing | undefined, apply: () => void, value?: unknown): void {
    this.held.get(node)?.delete(name)
    if (timing) {
      this.used.add(timing)
      this.held.set(node, (this.held.get(node) ?? new Map()).set(name, { value, timing, apply }))
    } else apply()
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
    for (const ticker of [...this.tickers]) ticker.tick()
  }

  /** Lays out what jumps; then, for each timing in turn, applies its held changes and sends the boxes on their way. */
  layOut(pass: () => void): void {
    this.passes++
    pass()
    const changes = [...this.held.values()].flatMap((held) => [...held.values()])
    this.held.clear()
    for (const alike of byTiming(changes)) {
      for (const change of alike) change.apply()
      this.travel = alike[0].timing
      this.passes++
      try {
        pass()
      } finally {
        this.travel = undefined
      }
    }
    for (const node of this.unshown) {
      const frame = this.moving.get(node)?.get(FRAME)
      frame?.show(frame.track.valueAt(this.clock.nowMs))
    }
    this.unshown.clear()
  }

  /** Whether a change is waiting for `layOut`. */
  get holding(): boolean {
    return this.held.size > 0
  }

  /** Keeps the page from settling for a while: for feedback of the engine's own that runs on a timer. */
  keepBusy(forMs: number): void {
    this.busyUntilMs = Math.max(this.busyUntilMs, this.clock.nowMs + forMs)
  }

  /**
   * Calls an animation's `onFinish`. One that keeps restarting an animation of no length would stop the clock, so
   * such a loop goes on at one round a frame, as on the device, and does not keep the page from settling.
   */
  finishAfter(waitMs: number, onFinish: () => void): void {
    const { clock } = this
    if (this.instant.atMs !== clock.nowMs) this.instant = { atMs: clock.nowMs, rounds: 0 }
    const looping = waitMs === 0 && this.instant.rounds >= MAX_INSTANT_ROUNDS
    const rounds = waitMs === 0 ? this.instant.rounds + 1 : 0
    if (!looping) this.keepBusy(waitMs)
    clock.after(looping ? FRAME_MS : waitMs, () => {
      this.instant = { atMs: clock.nowMs, rounds }
      onFinish()
    })
  }

  /** When the last finite animation ends; 0 if there is none. */
  get settlesAtMs(): number {
    let latest = Math.max(this.busyUntilMs, ...this.awaited.values())
    for (const ticker of this.tickers) latest = Math.max(latest, ticker.settlesAtMs)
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
