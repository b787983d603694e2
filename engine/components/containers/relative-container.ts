import { enums, fields } from '../../../core/index.ts'
import { type Barrier, type Guideline, layoutRelative } from '../../../layout/index.ts'
import { items } from '../../attributes/coordinates.ts'
import { attribute, type Parser } from '../../attributes/declare.ts'
import { type EnumValue, enumOf, type LengthInput, length } from '../../attributes/values.ts'
import { defineComponent } from '../define.ts'

interface GuidelineInput {
  id: string
  direction: EnumValue<typeof enums.Axis>
  position: { start?: LengthInput; end?: LengthInput }
}

type BarrierInput = { id: string; referencedId: string[] } & (
  | { direction: EnumValue<typeof enums.BarrierDirection> }
  | { localizedDirection: EnumValue<typeof enums.LocalizedBarrierDirection> }
)

/** `start` beats `end`. A vertical line has a place on the horizontal axis. */
const guidelines: Parser<GuidelineInput[], readonly Guideline[]> = (raw, context) =>
  Array.from(items(raw), fields).flatMap(({ id, direction, position }): Guideline[] => {
    const start = length(fields(position).start, context)
    const distance = start ?? length(fields(position).end, context)
    const axis = direction === enums.Axis.Horizontal ? 'height' : 'width'
    return typeof id === 'string' && distance ? [{ id, axis, distance, fromEnd: !start }] : []
  })

/** `LocalizedBarrierDirection` has the same values, and both are mirrored with the container. */
const barrierSide = enumOf(enums.BarrierDirection)

const barriers: Parser<BarrierInput[], readonly Barrier[]> = (raw, context) =>
  Array.from(items(raw), fields).map(({ id, direction, localizedDirection, referencedId }) => {
    const side = barrierSide(localizedDirection ?? direction, context) ?? 'LEFT'
    return {
      id: String(id ?? ''),
      axis: side === 'LEFT' || side === 'RIGHT' ? 'width' : 'height',
      side: side === 'LEFT' || side === 'TOP' ? 0 : 1,
      around: Array.from(items(referencedId), String),
    }
  })

/** Places each child by its `alignRules`. */
export const RelativeContainer = defineComponent({
  name: 'RelativeContainer',
  container: true,
  attributes: {
    guideLine: attribute({ parse: guidelines, initial: [], dirties: 'layout' }),
    barrier: attribute({ parse: barriers, initial: [], dirties: 'layout' }),
  },
  layout: (node, space) =>
    layoutRelative(node, space, {
      children: node.children,
      guidelines: node.props.guideLine,
      barriers: node.props.barrier,
      apiVersion: node.world.apiVersion,
      onCycle: () =>
        node.warn('align-rules-cycle', 'The alignRules of these children depend on one another, so none is shown.'),
    }),
})
