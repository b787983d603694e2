import { blendColor, blendNumber } from '../../anim/index.ts'
import { isObject, TRANSPARENT } from '../../core/index.ts'
import { degrees } from './coordinates.ts'
import { type Attribute, attribute, type Parser } from './declare.ts'
import { clamped, color, number, refine } from './values.ts'

function amount<Input>(parse: Parser<Input, number>, initial: number): Attribute<Input, number> {
  return attribute({ parse, initial, dirties: 'paint', blend: blendNumber })
}

const fraction = clamped(number, 0, 1)
const factor = clamped(number, 0, Number.MAX_SAFE_INTEGER)

const inversion: Parser<number, number> = (raw, context) => {
  if (isObject(context.resolve(raw))) context.unsupported('invert with InvertOptions')
  return fraction(raw, context)
}

/** They apply in this order, whatever their order in the chain. */
export const colorEffectAttributes = {
  grayscale: amount(fraction, 0),
  brightness: amount(factor, 1),
  contrast: amount(factor, 1),
  saturate: amount(factor, 1),
  sepia: amount(factor, 0),
  invert: amount(inversion, 0),
  /** It is brought within one turn before it animates, as on the device. */
  hueRotate: amount(
    refine(degrees, (angle) => ((angle % 360) + 360) % 360),
    0,
  ),
  colorBlend: attribute({ parse: color, initial: TRANSPARENT, dirties: 'paint', blend: blendColor }),
}
