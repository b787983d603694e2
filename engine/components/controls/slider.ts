import { clamp, enums, fields, type Size } from '../../../core/index.ts'
import { fitContent, HORIZONTAL, type Space, sizeAlong, VERTICAL } from '../../../layout/index.ts'
import type { ParseContext } from '../../attributes/declare.ts'
import { boolean, enumOf, number } from '../../attributes/values.ts'
import { defineComponent } from '../define.ts'
import { Label } from '../indicators/label.ts'
import { dimmed } from '../indicators/palette.ts'
import { click } from './checkable.ts'
import { Request } from './request.ts'
import { type Scale, type SliderNode, type SliderState, sliderAttributes } from './slider-attributes.ts'
import { METRICS, partsOf, Rail } from './slider-geometry.ts'
import { SlideRecognizer, showValue, stepByKey } from './slider-input.ts'
import { paintSlider, sliderBounds } from './slider-paint.ts'

const BREADTH_VP = 40
/** The length where the room has no end. */
const LENGTH_VP = 360
const kind = enumOf(enums.SliderStyle)

function scaleOf(options: Readonly<Record<string, unknown>>, context: ParseContext): Scale {
  let [min, max] = [number(options.min, context) ?? 0, number(options.max, context) ?? 100]
  if (min >= max) [min, max] = [0, 100]
  const step = number(options.step, context) ?? 1
  return { min, max, step: step >= 0.01 && step <= max - min ? step : 1 }
}

function layoutSlider(node: SliderNode, space: Space): Size {
  const { vp } = node.world.units
  const { content } = space
  const [axis, cross] = node.props.upright ? [VERTICAL, HORIZONTAL] : [HORIZONTAL, VERTICAL]
  const length = content[axis.size] ?? content[axis.max]
  const { thickness, block } = partsOf(node, content[cross.size] ?? content[cross.max])
  const blockRoom = node.props.kind === 'OutSet' ? block[cross.size] + 2 * METRICS.OutSet.halo * vp : 0
  const breadth = Math.max(BREADTH_VP * vp, thickness, blockRoom)
  return fitContent(space, sizeAlong(axis, Number.isFinite(length) ? length : LENGTH_VP * vp, breadth))
}

export const Slider = defineComponent({
  name: 'Slider',
  attributes: sliderAttributes,
  focusable: true,
  local: (): SliderState => ({ value: 0, told: 0, request: new Request(), tip: new Label() }),
  create(writer, raw) {
    const options = fields(raw)
    const range = scaleOf(options, writer)
    writer.write('range', range)
    writer.write('value', clamp(number(options.value, writer) ?? range.min, range.min, range.max))
    writer.write('kind', kind(options.style, writer))
    writer.write('upright', options.direction === enums.Axis.Vertical)
    writer.write('reverse', boolean(options.reverse, writer))
  },
  updated(node) {
    const { props, local } = node
    const asked = local.request.take(node.base, props.value)
    // While the finger holds the block, the page does not move it.
    if (asked === undefined || props.held) return
    local.told = asked
    showValue(node, asked, node.placed ? node.world.scheduler.ambient : undefined)
  },
  inspect: ({ props, local }) => ({
    ...Object.fromEntries(
      Object.entries({ value: local.value, ...props.range }).map(([name, value]) => [name, value.toFixed(6)]),
    ),
    style: `SliderStyle.${props.kind}`,
    reverse: String(props.reverse),
  }),
  layout: layoutSlider,
  look: dimmed,
  paint: paintSlider,
  inkBounds: sliderBounds,
  aim: (node) => new Rail(node).pointAt(node.props.share),
  gestures: (node) => [{ recognizerFor: () => new SlideRecognizer(node) }, click(node.base, () => {})],
  key: stepByKey,
})
