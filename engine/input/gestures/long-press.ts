import type { Node } from '../../tree/node.ts'
import type { Touch } from '../touch.ts'
import { type Gesture, type Handler, Recognizer } from './recognizer.ts'

export const LONG_PRESS_MS = 500
const MAX_MOVEMENT_PX = 15

interface LongPressOptions {
  readonly duration?: number | undefined
  /** Calls `onAction` again after each further `duration`. */
  readonly repeat?: boolean | undefined
  readonly onAction?: Handler
  readonly onActionEnd?: Handler
}

class LongPressRecognizer extends Recognizer {
  private readonly options: LongPressOptions
  private touch: Touch | undefined

  constructor(node: Node, options: LongPressOptions) {
    super(node)
    this.options = options
  }

  override down(touch: Touch): void {
    super.down(touch)
    this.touch = touch
    this.startTimer(this.options.duration ?? LONG_PRESS_MS, () => this.ask())
  }

  move(touch: Touch): void {
    const { x, y } = this.offsetOf(touch)
    if (this.status === 'watching' && Math.hypot(x, y) > MAX_MOVEMENT_PX) this.giveUp()
  }

  up(touch: Touch): void {
    if (this.status === 'granted') this.emit(this.options.onActionEnd, touch)
    this.giveUp()
  }

  override grant(): void {
    super.grant()
    this.act(false)
  }

  private act(repeat: boolean): void {
    if (this.options.repeat) this.startTimer(this.options.duration ?? LONG_PRESS_MS, () => this.act(true))
    this.emit(this.options.onAction, this.touch, { repeat })
  }
}

export function longPress(options: LongPressOptions): Gesture {
  return { recognizerFor: (node) => new LongPressRecognizer(node, options) }
}
