import { blendNumber } from '../../../anim/index.ts'
import { clamp, enums, fields, type Size } from '../../../core/index.ts'
import { attribute, event, noEffect, type Parser, shorthand, stored } from '../../attributes/declare.ts'
import { positive } from '../../attributes/layout.ts'
import {
  boolean,
  color,
  enumOf,
  fixedLength,
  type LengthInput,
  nonNegative,
  number,
  type ResourceStr,
  string,
} from '../../attributes/values.ts'
import type { NodeOf } from '../define.ts'
import { tintAttribute } from '../indicators/ink.ts'
import type { Label } from '../indicators/label.ts'
import type { Request } from './request.ts'

export interface Scale {
  readonly min: number
  readonly max: number
  readonly step: number
}

const size = nonNegative(fixedLength)

const blockSize: Parser<{ width?: LengthInput; height?: LengthInput }, Size> = (raw, context) => {
  const [width, height] = [fields(raw).width, fields(raw).height].map((side) => positive(fixedLength)(side, context))
  return width && height ? { width, height } : undefined
}

const slideRange: Parser<{ from?: number; to?: number }, Partial<Record<'from' | 'to', number | undefined>>> = (
  raw,
  context,
) => ({
  from: number(fields(raw).from, context),
  to: number(fields(raw).to, context),
})

export const sliderAttributes = {
  blockColor: tintAttribute(),
  trackColor: tintAttribute(),
  selectedColor: tintAttribute(),
  trackThickness: attribute({ parse: positive(fixedLength), dirties: 'layout' }),
  trackBorderRadius: attribute({ parse: size, dirties: 'paint' }),
  selectedBorderRadius: attribute({ parse: size, dirties: 'paint' }),
  blockSize: attribute({ parse: blockSize, dirties: 'layout' }),
  blockBorderColor: attribute({ parse: color, initial: 0, dirties: 'paint' }),
  blockBorderWidth: attribute({ parse: size, initial: 0, dirties: 'paint' }),
  blockStyle: shorthand<[style: { type: number; image?: ResourceStr }]>((writer, raw) => {
    const { type, image } = fields(raw)
    if (type === enums.SliderBlockType.SHAPE) writer.unsupported("A shape as a Slider's block")
    writer.write('blockImage', type === enums.SliderBlockType.IMAGE ? image : undefined)
  }),
  showSteps: attribute({ parse: boolean, initial: false, dirties: 'paint' }),
  stepColor: attribute({ parse: color, dirties: 'paint' }),
  stepSize: attribute({ parse: size, dirties: 'paint' }),
  showTips: shorthand<[show: boolean, content?: ResourceStr]>((writer, show, content) => {
    writer.write('tips', boolean(show, writer))
    writer.write('tipText', string(content, writer))
  }),
  sliderInteractionMode: attribute({
    parse: enumOf(enums.SliderInteraction),
    initial: 'SLIDE_AND_CLICK',
    dirties: 'nothing',
  }),
  minResponsiveDistance: attribute({ parse: nonNegative(number), initial: 0, dirties: 'nothing' }),
  slideRange: attribute({ parse: slideRange, dirties: 'nothing' }),
  onChange: event<[value: number, mode: number]>(),
  ...noEffect('digitalCrownSensitivity', 'enableHapticFeedback', 'minLabel', 'maxLabel'),

  value: stored<number>({ initial: 0, dirties: 'nothing' }),
  range: stored<Scale>({ initial: { min: 0, max: 100, step: 1 }, dirties: 'paint' }),
  kind: stored<keyof typeof enums.SliderStyle>({ initial: 'OutSet', dirties: 'layout' }),
  upright: stored<boolean>({ initial: false, dirties: 'layout' }),
  reverse: stored<boolean>({ initial: false, dirties: 'paint' }),
  blockImage: stored<unknown>({ initial: undefined, dirties: 'paint' }),
  tips: stored<boolean>({ initial: false, dirties: 'paint' }),
  tipText: stored<string | undefined>({ initial: undefined, dirties: 'paint' }),
  held: stored<boolean>({ initial: false, dirties: 'paint' }),
  /** Where the block is drawn, from 0 at the minimum to 1 at the maximum. */
  share: stored<number>({ initial: 0, dirties: 'paint', blend: blendNumber }),
}

export interface SliderState {
  value: number
  /** The value that the page last heard of, other than at the beginning of a touch. */
  told: number
  readonly request: Request<number>
  readonly tip: Label
}

export type SliderNode = NodeOf<typeof sliderAttributes, SliderState>

/** The nearest value that the user can choose. */
export function snapped({ props }: SliderNode, value: number): number {
  const { min, max, step } = props.range
  const steps = (to: number, round: (steps: number) => number): number =>
    min + round(+((to - min) / step).toFixed(6)) * step
  const { from = min, to = max } = props.slideRange ?? {}
  const [low, high] = from <= to ? [steps(from, Math.floor), steps(to, Math.ceil)] : [min, max]
  // Fifteen digits drop the error of adding up a step such as 0.1.
  return +clamp(clamp(value >= max ? max : steps(value, Math.round), low, high), min, max).toPrecision(15)
}
