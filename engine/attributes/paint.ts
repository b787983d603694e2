import { blendColor, blendNumber } from '../../anim/index.ts'
import { enums, TRANSPARENT } from '../../core/index.ts'
import { backgroundImageAttributes } from './background-image.ts'
import { blurAttributes } from './blur.ts'
import { borderAttributes } from './border.ts'
import { clipAttributes } from './clip.ts'
import { colorEffectAttributes } from './color-effects.ts'
import { attribute } from './declare.ts'
import { gradientAttributes } from './gradient.ts'
import { overlayAttribute } from './overlay.ts'
import { shadowAttributes } from './shadow.ts'
import { transformAttributes } from './transform.ts'
import { clamped, color, enumOf, number, refine } from './values.ts'

const fraction = clamped(number, 0, 1)

/** The universal attributes that say how a node is painted. */
export const paintAttributes = {
  backgroundColor: attribute({ parse: color, initial: TRANSPARENT, dirties: 'paint', blend: blendColor }),
  opacity: attribute({ parse: fraction, initial: 1, dirties: 'paint', blend: blendNumber }),
  renderFit: attribute({ parse: enumOf(enums.RenderFit), dirties: 'paint', unset: 'RenderFit.TOP_LEFT' }),
  zIndex: attribute({ parse: refine(number, (index) => Math.trunc(index)), initial: 0, dirties: 'paint' }),
  ...backgroundImageAttributes,
  ...blurAttributes,
  ...borderAttributes,
  ...clipAttributes,
  ...colorEffectAttributes,
  ...gradientAttributes,
  ...overlayAttribute,
  ...shadowAttributes,
  ...transformAttributes,
}
