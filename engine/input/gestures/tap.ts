import type { Node } from '../../tree/node.ts'
import { isUnder } from '../hit-test.ts'
import type { Touch } from '../touch.ts'
import { type Gesture, type Handler, Recognizer } from './recognizer.ts'

interface TapOptions {
  readonly count?: number | undefined
  /** How far the finger may move, in vp. By default, as far as the node reaches. */
  readonly distanceThreshold?: number | undefined
  readonly onAction?: Handler
}

/** How far apart the taps of a double tap may be. */
const MAX_SPREAD_VP = 60

class TapRecognizer extends Recognizer {
  private readonly options: TapOptions
  private touch: Touch | undefined
  private taps = 0

  constructor(node: Node, options: TapOptions) {
    super(node)
    this.options = options
  }

  override get pending(): boolean {
    return this.status === 'watching' && this.taps > 0
  }

  override down(touch: Touch): void {
    if (this.status !== 'watching') return
    this.stopTimer()
    if (this.taps > 0 && this.strayed(touch, MAX_SPREAD_VP)) this.giveUp()
    super.down(touch)
    this.touch = touch
  }

  move(touch: Touch): void {
    const lost = !isUnder(this.node, touch.point) || this.strayed(touch, this.options.distanceThreshold)
    if (lost && this.status === 'watching') this.giveUp()
  }

  up(): void {
    if (this.status !== 'watching') return
    if (++this.taps >= (this.options.count ?? 1)) this.ask()
    else this.awaitTouch()
  }

  override grant(): void {
    super.grant()
    this.emit(this.options.onAction, this.touch)
  }

  private strayed(touch: Touch, limitVp: number = Number.POSITIVE_INFINITY): boolean {
    const { x, y } = this.offsetOf(touch)
    return Math.hypot(x, y) > limitVp * this.node.world.units.vp
  }
}

export function tap(options: TapOptions): Gesture {
  return { recognizerFor: (node) => new TapRecognizer(node, options) }
}
