import { blendColor } from '../../../anim/index.ts'
import { TRANSPARENT } from '../../../core/index.ts'
import { fitContent } from '../../../layout/index.ts'
import { attribute } from '../../attributes/declare.ts'
import { boolean, color } from '../../attributes/values.ts'
import { defineComponent } from '../define.ts'
import { COMET_ROUND_MS, cometBounds, paintComet } from './comet.ts'
import { borderBox, squareOf } from './figures.ts'
import { Loop } from './loop.ts'
import { themed } from './palette.ts'

/** A square as large as the room on offer. */
export const LoadingProgress = defineComponent({
  name: 'LoadingProgress',
  attributes: {
    color: attribute({ parse: color, initial: TRANSPARENT, dirties: 'paint', blend: blendColor }),
    enableLoading: attribute({ parse: boolean, initial: true, dirties: 'paint' }),
  },
  defaults: ({ theme }) => ({ color: themed(theme, 'loading') }),
  local: () => new Loop(),
  layout(_node, space) {
    const { width, height, maxWidth, maxHeight, percentWidth, percentHeight } = space.content
    const side = Math.min(width ?? Math.min(maxWidth, percentWidth), height ?? Math.min(maxHeight, percentHeight))
    return fitContent(space, Number.isFinite(side) ? { width: side, height: side } : { width: 0, height: 0 })
  },
  paint({ base, props, local, world }, canvas) {
    if (!props.enableLoading) return
    const phase = local.phase(base, COMET_ROUND_MS)
    paintComet(canvas, squareOf(base), { color: props.color, phase, vp: world.units.vp })
  },
  inkBounds: (node) => cometBounds(borderBox(node)),
  updated: (node) => node.local.run(node.base, node.props.enableLoading),
  dispose: (node) => node.local.run(node.base, false),
})
