import type { Timer } from '../../../anim/index.ts'
import type { Point } from '../../../core/index.ts'
import type { Node } from '../../tree/node.ts'
import { type GestureEvent, gestureEvent } from '../events.ts'
import type { Touch } from '../touch.ts'

/** A kind of gesture with its handlers. It makes a recognizer for each touch. */
export interface Gesture {
  /** It scrolls its node: pressed states below it wait, and end when it wins. */
  readonly scrolls?: boolean
  recognizerFor(node: Node): Recognizer
}

export type Handler = ((event: GestureEvent) => unknown) | undefined

/** How long the finger may be up between the parts of a gesture. */
const BETWEEN_TOUCHES_MS = 300

/** Decides between recognizers. */
export interface Judge {
  /** The member has seen its gesture, and waits for `grant` or `cancel`. */
  asked(member: Recognizer): void
  gaveUp(member: Recognizer): void
}

/** Watches touches for one gesture. It calls handlers only once it has been granted the touch. */
export abstract class Recognizer {
  status: 'watching' | 'asking' | 'granted' | 'out' = 'watching'
  judge: Judge | undefined
  protected readonly node: Node
  /** Where the finger was when this recognizer first saw it. */
  protected origin: Point = { x: 0, y: 0 }
  private timer: Timer | undefined

  constructor(node: Node) {
    this.node = node
  }

  /** The finger is up and it waits for another touch, so that its rivals must wait too. */
  get pending(): boolean {
    return false
  }

  /** Whether a gesture that scrolls has been granted. */
  get scrolling(): boolean {
    return false
  }

  down(touch: Touch): void {
    this.origin = touch.point
  }

  abstract move(touch: Touch): void
  abstract up(touch: Touch): void

  grant(): void {
    this.status = 'granted'
  }

  cancel(): void {
    this.status = 'out'
    this.stopTimer()
  }

  /** Takes out the recognizers of a node that has left the tree. */
  drop(node: Node): void {
    if (node === this.node && this.status !== 'out') this.giveUp()
  }

  protected ask(): void {
    this.status = 'asking'
    this.judge?.asked(this)
  }

  protected giveUp(): void {
    this.cancel()
    this.judge?.gaveUp(this)
  }

  /** Replaces the recognizer's one timer. */
  protected startTimer(delayMs: number, run: () => void): void {
    this.stopTimer()
    this.timer = this.node.world.clock.after(delayMs, run)
  }

  /** Gives up unless the finger comes down again soon. A page does not settle before that is decided. */
  protected awaitTouch(): void {
    this.startTimer(BETWEEN_TOUCHES_MS, () => this.giveUp())
    this.node.world.animator.keepBusy(BETWEEN_TOUCHES_MS)
  }

  protected stopTimer(): void {
    this.node.world.clock.cancel(this.timer)
  }

  protected offsetOf({ point }: Touch): Point {
    return { x: point.x - this.origin.x, y: point.y - this.origin.y }
  }

  protected emit(handler: Handler, touch: Touch | undefined, more?: Partial<GestureEvent>): void {
    if (handler && touch) handler({ ...gestureEvent(this.node, touch, this.offsetOf(touch)), ...more })
  }
}
