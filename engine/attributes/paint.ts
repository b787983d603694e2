import { blendColor, blendNumber } from '../../anim/index.ts'
import { TRANSPARENT } from '../../core/index.ts'
import { borderAttributes } from './border.ts'
import { attribute, type Parser } from './declare.ts'
import { gradientAttributes } from './gradient.ts'
import { shadowAttributes } from './shadow.ts'
import { transformAttributes } from './transform.ts'
import { boolean, clamped, color, isObject, number, refine } from './values.ts'

const fraction = clamped(number, 0, 1)

const clipToBounds: Parser<boolean, boolean> = (raw, context) => {
  if (isObject(context.resolve(raw))) context.unsupported('clip with a shape')
  return boolean(raw, context)
}

/** The universal attributes that say how a node is painted. */
export const paintAttributes = {
  backgroundColor: attribute({ parse: color, initial: TRANSPARENT, dirties: 'paint', blend: blendColor }),
  opacity: attribute({ parse: fraction, initial: 1, dirties: 'paint', blend: blendNumber }),
  clip: attribute({ parse: clipToBounds, initial: false, dirties: 'paint' }),
  zIndex: attribute({ parse: refine(number, (index) => Math.trunc(index)), initial: 0, dirties: 'paint' }),
  ...borderAttributes,
  ...gradientAttributes,
  ...shadowAttributes,
  ...transformAttributes,
}
