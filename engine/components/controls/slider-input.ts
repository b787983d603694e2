import { type Timing, timed } from '../../../anim/index.ts'
import { enums, type Point } from '../../../core/index.ts'
import { Recognizer } from '../../input/gestures/recognizer.ts'
import { localPoint } from '../../input/hit-test.ts'
import type { Key } from '../../input/keyboard.ts'
import type { Touch } from '../../input/touch.ts'
import { type SliderNode, snapped } from './slider-attributes.ts'
import { Rail } from './slider-geometry.ts'

const JUMP = timed(100, 'Friction')
const SLOP_VP = 5
const GRIP_RADIUS_VP = 20

export function showValue(node: SliderNode, value: number, timing?: Timing): void {
  const { min, max } = node.props.range
  node.local.value = value
  node.set('share', (value - min) / (max - min), timing)
}

/** A move or a click that leaves the value as it was is not reported. */
function tell({ local, props, twoWay }: SliderNode, mode: keyof typeof enums.SliderChangeMode): void {
  const { value } = local
  if ((mode === 'Moving' || mode === 'Click') && value === local.told) return
  if (mode !== 'Begin') local.told = value
  twoWay?.get('value')?.(value)
  props.onChange?.call(undefined, value, enums.SliderChangeMode[mode])
}

/** Arrow keys along the track move the block by a step. */
export function stepByKey(node: SliderNode, { name }: Key): boolean {
  const { upright, reverse, range } = node.props
  const way = (upright ? ['Up', 'Down'] : ['Left', 'Right']).indexOf(name)
  if (way < 0) return false
  const grows = (way === 1) !== (reverse !== (node.box.rtl && !upright))
  tell(node, 'Begin')
  showValue(node, snapped(node, node.local.value + (grows ? range.step : -range.step)), JUMP)
  tell(node, 'Click')
  tell(node, 'End')
  return true
}

/** Follows a touch from the moment it lands, and claims it only once it runs along the track. */
export class SlideRecognizer extends Recognizer {
  private readonly slider: SliderNode
  /** How far the value is from the one under the finger. */
  private lead = 0
  private startValue = 0
  private onBlock = false
  private responds = false

  constructor(slider: SliderNode) {
    super(slider.base)
    this.slider = slider
  }

  override down(touch: Touch): void {
    super.down(touch)
    const { slider } = this
    const { sliderInteractionMode: mode, share, kind } = slider.props
    const rail = new Rail(slider)
    const [at, block] = [this.pointOf(touch), rail.pointAt(share)]
    const reach = Math.max(GRIP_RADIUS_VP * slider.world.units.vp, rail.block.width / 2)
    this.onBlock = Math.hypot(at.x - block.x, at.y - block.y) <= reach && (kind !== 'NONE' || mode === 'SLIDE_ONLY')
    if (mode === 'SLIDE_ONLY' && !this.onBlock) {
      this.giveUp()
      return
    }
    const jumps = mode === 'SLIDE_AND_CLICK' && !this.onBlock
    if (jumps) showValue(slider, snapped(slider, this.valueUnder(touch)), JUMP)
    this.startValue = slider.local.value
    this.lead = jumps ? 0 : this.startValue - this.valueUnder(touch)
    slider.set('held', true)
    tell(slider, 'Begin')
  }

  move(touch: Touch): void {
    const { slider } = this
    const { x, y } = this.offsetOf(touch)
    const [along, across] = (slider.props.upright ? [y, x] : [x, y]).map(Math.abs) as [number, number]
    if (this.status === 'watching' && along > across && along >= SLOP_VP * slider.world.units.vp) this.ask()
    if (this.status !== 'granted') return
    const value = this.valueUnder(touch) + this.lead
    this.responds ||= Math.abs(value - this.startValue) >= slider.props.minResponsiveDistance
    if (!this.responds) return
    showValue(slider, snapped(slider, value))
    tell(slider, 'Moving')
  }

  up(touch: Touch): void {
    const { slider } = this
    if (this.status === 'watching') {
      if (slider.props.sliderInteractionMode === 'SLIDE_AND_CLICK_UP' && !this.onBlock)
        showValue(slider, snapped(slider, this.valueUnder(touch)), JUMP)
      tell(slider, 'Click')
    }
    this.giveUp()
  }

  override cancel(): void {
    super.cancel()
    if (!this.slider.props.held) return
    this.slider.set('held', false)
    if (!this.slider.removed) tell(this.slider, 'End')
  }

  private pointOf({ point }: Touch): Point {
    return localPoint(this.node, point) ?? point
  }

  private valueUnder(touch: Touch): number {
    const { min, max } = this.slider.props.range
    return min + (max - min) * new Rail(this.slider).shareAt(this.pointOf(touch))
  }
}
