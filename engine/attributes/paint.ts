import { blendColor, blendCorners, blendEdges, blendLength, blendNumber } from '../../anim/index.ts'
import { allCorners, allEdges, TRANSPARENT, ZERO_LENGTH } from '../../core/index.ts'
import { attribute } from './declare.ts'
import { cornersOf, edgesOf } from './per-side.ts'
import { boolean, clamped, color, fixedLength, length, nonNegative, number, refine } from './values.ts'

/** The universal attributes that say how a node is painted. */
export const paintAttributes = {
  backgroundColor: attribute({ parse: color, initial: TRANSPARENT, dirties: 'paint', blend: blendColor }),
  opacity: attribute({ parse: clamped(number, 0, 1), initial: 1, dirties: 'paint', blend: blendNumber }),
  clip: attribute({ parse: boolean, initial: false, dirties: 'paint' }),
  zIndex: attribute({ parse: refine(number, Math.trunc), initial: 0, dirties: 'paint' }),
  borderWidth: attribute({
    parse: edgesOf(nonNegative(fixedLength), 0),
    initial: allEdges(0),
    dirties: 'layout',
    blend: blendEdges(blendNumber),
  }),
  borderRadius: attribute({
    parse: cornersOf(length, ZERO_LENGTH),
    initial: allCorners(ZERO_LENGTH),
    dirties: 'paint',
    blend: blendCorners(blendLength),
  }),
}
