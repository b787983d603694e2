import { enums } from '../../../core/index.ts'
import type { Node } from '../../tree/node.ts'
import type { Touch } from '../touch.ts'
import { type Gesture, type Handler, Recognizer } from './recognizer.ts'

const { All, Horizontal, Vertical } = enums.SwipeDirection
const DEFAULT_SPEED = 100

interface SwipeOptions {
  /** A `SwipeDirection`. */
  readonly direction?: number | undefined
  /** The least speed, in vp a second. */
  readonly speed?: number | undefined
  readonly onAction?: Handler
}

class SwipeRecognizer extends Recognizer {
  private readonly options: SwipeOptions
  private startMs = 0
  private act: (() => void) | undefined

  constructor(node: Node, options: SwipeOptions) {
    super(node)
    this.options = options
  }

  override down(touch: Touch): void {
    super.down(touch)
    this.startMs = this.node.world.clock.nowMs
  }

  move(): void {}

  /** A swipe is judged when the finger lifts, by its mean speed. */
  up(touch: Touch): void {
    const { direction = All, speed: least = DEFAULT_SPEED, onAction } = this.options
    const { clock, units } = this.node.world
    const { x, y } = this.offsetOf(touch)
    const speed = Math.hypot(x, y) / units.vp / (Math.max(1, clock.nowMs - this.startMs) / 1000)
    const aligned = direction === All || direction === (Math.abs(x) > Math.abs(y) ? Horizontal : Vertical)
    this.act = () => this.emit(onAction, touch, { speed, angle: (Math.atan2(y, x) * 180) / Math.PI })
    if (aligned && speed >= least) this.ask()
    else this.giveUp()
  }

  override grant(): void {
    super.grant()
    this.act?.()
  }
}

export function swipe(options: SwipeOptions): Gesture {
  return { recognizerFor: (node) => new SwipeRecognizer(node, options) }
}
