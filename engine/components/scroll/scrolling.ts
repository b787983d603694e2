import type { Timer } from '../../../anim/index.ts'
import { clamp, enums, fields, type Point, type Rect } from '../../../core/index.ts'
import { type Axis, VERTICAL } from '../../../layout/index.ts'
import type { ScrollableNode } from './attributes.ts'
import { Bar } from './bar.ts'
import type { Items } from './items.ts'
import { bounce, type Motion, STEP_MS } from './physics.ts'

export type Source = keyof typeof enums.ScrollSource

/** The events whose arguments differ between containers. Distances are in vp; states and sources are enum values. */
export interface ScrollEvents {
  /** May return another distance to move by. */
  will?(distance: number, state: number, source: number): number | undefined
  /** Called at once, on every move. */
  moved?(distance: number, state: number): void
  /** Called after the layout that follows a move. */
  did?(distance: number, state: number): void
  /** A move has reached or crossed an edge. */
  edge?(atEnd: boolean): void
  stopped?(): void
}

const STATES: Readonly<Record<Source, number>> = {
  DRAG: enums.ScrollState.Scroll,
  SCROLL_BAR: enums.ScrollState.Scroll,
  OTHER_USER_INPUT: enums.ScrollState.Scroll,
  FLING: enums.ScrollState.Fling,
  EDGE_EFFECT: enums.ScrollState.Fling,
  SCROLL_BAR_FLING: enums.ScrollState.Fling,
  SCROLLER_ANIMATION: enums.ScrollState.Fling,
  SCROLLER: enums.ScrollState.Idle,
}

/** Each step costs work, so a still does not wait out a motion that is all but endless. */
const LONGEST_AWAITED_MS = 60_000

/** Offsets closer than this many px are the same. */
export const SAME_PX = 1e-3

/** Whether a move ends on `edge` or passes it. */
function meets(from: number, to: number, edge: number): boolean {
  return Math.abs(from - edge) > SAME_PX && (from - edge) * (to - edge) <= SAME_PX * Math.abs(from - edge)
}

/**
 * The offset of one scrolling container, the motion that it is in, and the events that follow. Offsets are in px and
 * grow towards the end of the content. The container's layout reports the extents.
 */
export class Scrolling {
  readonly node: ScrollableNode
  readonly bar: Bar
  /** Undefined when the container does not scroll. */
  axis: Axis | undefined = VERTICAL
  /** Outside `0..range` while it is stretched, and between a jump and the next layout. */
  offset = 0
  /** The extent of the content box along the axis. */
  viewport = 0
  /** The largest offset at rest. */
  range = 0
  /** The extent of the content along the axis. */
  content = 0
  /** The offset that the page knows as 0. */
  origin = 0
  /** Whether the content starts at the right. */
  reversed = false
  /** What a move invalidates: 'layout' in a container that lays out only what is near its viewport. */
  dirties: 'paint' | 'layout' = 'paint'
  /** Set by a container that holds items. */
  items: Items | undefined
  /** Called after each layout that follows a move or brings new extents. */
  watchers: Iterable<() => void> = []
  laidOut = false
  /** What moved it last. */
  source: Source = 'SCROLLER'
  private readonly events: ScrollEvents
  private step: Timer | undefined
  private followers: readonly Scrolling[] = []
  private leader: Scrolling | undefined
  private started = false
  private stopping = false
  private reportPosted = false
  /** The offset that the page last heard of; undefined before the first layout. */
  private reported: number | undefined

  constructor(node: ScrollableNode, events: ScrollEvents) {
    this.node = node
    this.events = events
    this.bar = new Bar(this)
  }

  /** How far the offset is past an edge; negative at the start. */
  get stretch(): number {
    return this.offset - clamp(this.offset, 0, this.range)
  }

  /** Whether the first pass of layout is over. */
  get shown(): boolean {
    return this.reported !== undefined
  }

  get moving(): boolean {
    return this.step !== undefined
  }

  /** Where the content is shown. It stays on whole pixels, like every frame. */
  get shift(): Point {
    const distance = 0 - Math.round(this.offset)
    return this.axis === VERTICAL ? { x: 0, y: distance } : { x: this.reversed ? 0 - distance : distance, y: 0 }
  }

  /** The edge effect at the edge that a move in `direction` runs into. */
  effectTowards(direction: number): keyof typeof enums.EdgeEffect {
    const { effect, effectAlways, effectEdges } = this.node.props
    const edge = direction > 0 ? enums.EffectEdge.END : enums.EffectEdge.START
    return effectEdges & edge && (this.range > 0 || effectAlways) ? effect : 'None'
  }

  /** Whether the offset may stay past the edge that lies in `direction`. */
  mayStretch(direction: number): boolean {
    return this.started && this.effectTowards(direction) === 'Spring'
  }

  /** A new axis starts again from 0. */
  turn(axis: Axis | undefined): void {
    if (axis === this.axis) return
    this.stop()
    this.axis = axis
    this.offset = 0
  }

  /** Called by the container's layout, each time it runs. */
  measured(viewport: number, content: number): void {
    const range = content - viewport > SAME_PX ? content - viewport : 0
    if (!this.laidOut || viewport !== this.viewport || range !== this.range) this.postReport()
    this.laidOut = true
    this.viewport = viewport
    this.content = content
    this.range = range
  }

  /**
   * Called by a layout that has settled on another offset. `renumbered` is the part of the change that moves nothing,
   * since it comes of a better estimate of what lies before the viewport.
   */
  correct(offset: number, renumbered: number): void {
    if (offset === this.offset && renumbered === 0) return
    this.offset = offset
    if (this.reported !== undefined) this.reported += renumbered
    this.postReport()
  }

  /** What `onScrollFrameBegin` leaves of a distance. */
  offer(distance: number, source: Source): number {
    const { props, world } = this.node
    const { offsetRemain } = fields(props.onScrollFrameBegin?.(distance / world.units.vp, STATES[source]))
    return typeof offsetRemain === 'number' && Number.isFinite(offsetRemain) ? offsetRemain * world.units.vp : distance
  }

  /** Moves as far as the edges allow, and returns the rest of the distance. */
  moveBy(distance: number, source: Source): number {
    const from = this.offset
    const to = clamp(from + distance, Math.min(from, 0), Math.max(from, this.range))
    this.moveTo(to, source)
    return distance - (to - from)
  }

  /** Moves to any offset, unless the page asks for another. */
  moveTo(wanted: number, source: Source): void {
    const from = this.offset
    if (!this.axis || wanted === from) return
    const { vp } = this.node.world.units
    const state = STATES[source]
    const chosen = this.events.will?.((wanted - from) / vp, state, enums.ScrollSource[source])
    const to =
      chosen === undefined
        ? wanted
        : clamp(from + chosen * vp, Math.min(0, from, wanted), Math.max(this.range, from, wanted))
    this.offset = to
    this.source = source
    this.node.invalidate(this.dirties)
    this.postReport()
    this.events.moved?.((to - from) / vp, state)
    if (meets(from, to, 0)) this.events.edge?.(false)
    else if (meets(from, to, this.range)) this.events.edge?.(true)
  }

  /** Ends any motion and goes to `offset`. The next layout, which may bring more content, keeps it within the edges. */
  jumpTo(offset: number): void {
    if (this.moving) this.stop()
    this.moveTo(offset, 'SCROLLER')
  }

  /** Scrolls just far enough to show a rectangle, given from the node's corner as it is shown now. */
  reveal(rect: Rect): void {
    if (!this.axis) return
    const start = this.axis === VERTICAL ? rect.y : rect.x
    const beyond = start + rect[this.axis.size] - this.node.frame[this.axis.size]
    const distance = start < 0 ? start : clamp(beyond, 0, start)
    if (distance !== 0) this.jumpTo(clamp(this.offset + (this.reversed ? -distance : distance), 0, this.range))
  }

  /** Begins a spell of scrolling, which lasts until `stop`, and ends any motion. */
  start(): void {
    this.halt()
    if (this.started) return
    this.started = true
    // A spell that follows another at once carries it on.
    if (this.stopping) this.stopping = false
    else this.node.props.onScrollStart?.()
  }

  /** Starts the containers that this one's drag or fling moves too. They stop when it does, unless they move on. */
  lead(followers: readonly Scrolling[]): void {
    this.followers = followers
    for (const follower of followers) {
      follower.leader = this
      follower.start()
    }
  }

  /** Stops content that is in flight, whichever container threw it. Stretched content goes on springing back. */
  hold(): void {
    const mover = this.leader?.followers.includes(this) && !this.moving ? this.leader : this
    if (mover.moving && mover.stretch === 0) mover.stop()
  }

  stop(): void {
    const { followers } = this
    this.followers = []
    for (const follower of followers) if (!follower.moving) follower.springBack()
    this.halt()
    if (!this.started) return
    this.started = false
    this.stopping = true
    this.postReport()
  }

  /**
   * Hands `apply` the motion's value at every step, and once more at its end. `apply` may start another motion or call
   * `stop`; otherwise `finish` follows.
   */
  run(motion: Motion, apply: (value: number, elapsedMs: number) => void, finish: () => void): void {
    this.start()
    const { clock, animator } = this.node.world
    const startMs = clock.nowMs
    const after = (lastMs: number): void => {
      const elapsedMs = Math.min(lastMs + STEP_MS, motion.durationMs)
      const step = clock.after(startMs + elapsedMs - clock.nowMs, () => {
        apply(motion.at(elapsedMs), elapsedMs)
        if (this.step !== step) return
        if (elapsedMs < motion.durationMs) after(elapsedMs)
        else finish()
      })
      this.step = step
      animator.awaitMotion(
        this.node.base,
        Math.max(step.atMs, startMs + Math.min(motion.durationMs, LONGEST_AWAITED_MS)),
      )
    }
    after(0)
  }

  /** Springs back to the edge that it is past, or that `velocity` carries it past, and stops there. */
  springBack(velocity = 0): void {
    const { stretch } = this
    if (Math.abs(stretch) <= SAME_PX && velocity === 0) {
      this.stop()
      return
    }
    const atEnd = (stretch || velocity) > 0
    this.run(
      bounce(stretch, velocity),
      (past) => this.moveTo((atEnd ? this.range : 0) + past, 'EDGE_EFFECT'),
      () => this.stop(),
    )
  }

  dispose(): void {
    this.stop()
    this.bar.dispose()
    this.axis = undefined
  }

  private halt(): void {
    const { clock, animator } = this.node.world
    clock.cancel(this.step)
    this.step = undefined
    animator.awaitMotion(this.node.base, undefined)
  }

  private postReport(): void {
    if (this.reportPosted) return
    this.reportPosted = true
    this.node.world.scheduler.post(() => {
      this.reportPosted = false
      if (this.axis && this.laidOut) this.report()
    }, this.node.site)
  }

  /** Runs after layout: keeps the offset within what may be new extents, and tells the page, in the device's order. */
  private report(): void {
    const { node, events, reported, stopping } = this
    if (!this.mayStretch(this.stretch) && this.stretch !== 0) {
      if (Math.abs(this.stretch) > SAME_PX) node.invalidate(this.dirties)
      this.offset = clamp(this.offset, 0, this.range)
    }
    const { offset } = this
    const from = reported ?? 0
    this.reported = offset
    this.stopping = false
    this.bar.update(this.started || stopping || offset !== from, this.started)
    for (const watcher of this.watchers) watcher()
    if (Math.abs(offset - from) > SAME_PX) events.did?.((offset - from) / node.world.units.vp, STATES[this.source])
    if (stopping) events.did?.(0, enums.ScrollState.Idle)
    if (reported === undefined ? offset <= 0 : meets(from, offset, 0)) node.props.onReachStart?.()
    if (this.range > 0 && meets(from, offset, this.range)) node.props.onReachEnd?.()
    if (!stopping) return
    events.stopped?.()
    node.props.onScrollStop?.()
  }
}
