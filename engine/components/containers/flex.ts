import { enums, fields } from '../../../core/index.ts'
import { HORIZONTAL, layoutFlex, layoutWrap, VERTICAL, type WrappingFlow } from '../../../layout/index.ts'
import { type ParseContext, stored } from '../../attributes/declare.ts'
import { fieldsFormat } from '../../attributes/formats.ts'
import { enumOf } from '../../attributes/values.ts'
import { defineComponent } from '../define.ts'
import { gap } from './linear.ts'

interface FlexOptions extends WrappingFlow {
  readonly wraps: boolean
}

const flexDirection = enumOf(enums.FlexDirection)
const flexWrap = enumOf(enums.FlexWrap)
const flexAlign = enumOf(enums.FlexAlign)
const itemAlign = enumOf(enums.ItemAlign)

const DEFAULTS: FlexOptions = {
  main: HORIZONTAL,
  reversed: false,
  wraps: false,
  justifyContent: 'Start',
  alignItems: 'Start',
  alignContent: 'Start',
  gap: 0,
  lineGap: 0,
}

const optionsFormat = fieldsFormat(
  {
    direction: flexDirection,
    wrap: flexWrap,
    justifyContent: flexAlign,
    alignItems: itemAlign,
    alignContent: flexAlign,
  },
  {
    direction: enums.FlexDirection.Row,
    wrap: enums.FlexWrap.NoWrap,
    justifyContent: enums.FlexAlign.Start,
    alignItems: enums.ItemAlign.Start,
    alignContent: enums.FlexAlign.Start,
  },
)

const spaceFormat = fieldsFormat({ main: gap, cross: gap }, { main: '0px', cross: '0px' })

function parseOptions(raw: unknown, context: ParseContext): FlexOptions {
  const options = fields(raw)
  const direction = flexDirection(options.direction, context) ?? 'Row'
  const wrap = flexWrap(options.wrap, context) ?? 'NoWrap'
  return {
    main: direction.startsWith('Row') ? HORIZONTAL : VERTICAL,
    // Unlike CSS, `WrapReverse` turns the main axis round and keeps the order of the lines.
    reversed: direction.endsWith('Reverse') !== (wrap === 'WrapReverse'),
    wraps: wrap !== 'NoWrap',
    justifyContent: flexAlign(options.justifyContent, context) ?? DEFAULTS.justifyContent,
    alignItems: itemAlign(options.alignItems, context) ?? DEFAULTS.alignItems,
    alignContent: flexAlign(options.alignContent, context) ?? DEFAULTS.alignContent,
    gap: gap(fields(options.space).main, context) ?? DEFAULTS.gap,
    lineGap: gap(fields(options.space).cross, context) ?? DEFAULTS.lineGap,
  }
}

/** Lines its children up in any direction, on one line on which they flex or on as many as they need. */
export const Flex = defineComponent({
  name: 'Flex',
  container: true,
  attributes: {
    flow: stored<FlexOptions>({ initial: DEFAULTS, dirties: 'layout' }),
    fills: stored<'width' | 'height' | undefined>({ initial: undefined, dirties: 'layout' }),
  },
  create(writer, options) {
    const flow = parseOptions(options, writer)
    writer.write('flow', flow)
    writer.write('fills', flow.wraps ? undefined : flow.main.size)
  },
  inspect({ given }, context) {
    const space = spaceFormat(undefined, fields(given.$create).space, context)
    return { constructor: { ...optionsFormat(undefined, given.$create, context), space }, space: space.main }
  },
  focusAxis: ({ props: { flow } }) => (flow.wraps ? undefined : flow.main === HORIZONTAL ? 'horizontal' : 'vertical'),
  layout(node, space) {
    const { flow } = node.props
    return flow.wraps ? layoutWrap(node, space, flow) : layoutFlex(node, space, flow)
  },
})
