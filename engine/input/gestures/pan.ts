import { enums, type Point } from '../../../core/index.ts'
import type { Node } from '../../tree/node.ts'
import type { Touch } from '../touch.ts'
import { type Gesture, type Handler, Recognizer } from './recognizer.ts'

const { All, Left, Right, Up, Down } = enums.PanDirection
const DEFAULT_DISTANCE_VP = 5

interface PanOptions {
  /** `PanDirection` bits. */
  readonly directions?: number | undefined
  /** How far the finger goes before the pan starts, in vp. */
  readonly distance?: number | undefined
  readonly scrolls?: boolean | undefined
  readonly onActionStart?: Handler
  readonly onActionUpdate?: Handler
  readonly onActionEnd?: Handler
}

/** How far an offset goes in one of `directions`. Only the axis along which it mostly runs counts. */
function reach({ x, y }: Point, directions: number): number {
  if (directions === All) return Math.hypot(x, y)
  const direction = Math.abs(x) > Math.abs(y) ? (x < 0 ? Left : Right) : y < 0 ? Up : Down
  return directions & direction ? Math.max(Math.abs(x), Math.abs(y)) : 0
}

class PanRecognizer extends Recognizer {
  private readonly options: PanOptions
  private touch: Touch | undefined

  constructor(node: Node, options: PanOptions) {
    super(node)
    this.options = options
  }

  override get scrolling(): boolean {
    return this.status === 'granted' && this.options.scrolls === true
  }

  move(touch: Touch): void {
    const { directions = All, distance = DEFAULT_DISTANCE_VP, onActionUpdate } = this.options
    this.touch = touch
    const gone = reach(this.offsetOf(touch), directions)
    if (this.status === 'granted') this.emit(onActionUpdate, touch)
    else if (this.status === 'watching' && gone > 0 && gone >= distance * this.node.world.units.vp) this.ask()
  }

  up(touch: Touch): void {
    if (this.status === 'granted') this.emit(this.options.onActionEnd, touch)
    this.giveUp()
  }

  override grant(): void {
    super.grant()
    this.emit(this.options.onActionStart, this.touch)
    this.emit(this.options.onActionUpdate, this.touch)
  }
}

export function pan(options: PanOptions): Gesture {
  return { scrolls: options.scrolls === true, recognizerFor: (node) => new PanRecognizer(node, options) }
}
