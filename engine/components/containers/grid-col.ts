import { fields } from '../../../core/index.ts'
import { layoutLinear, VERTICAL } from '../../../layout/index.ts'
import { attribute } from '../../attributes/declare.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import {
  type Breakpoints,
  RESPONSIVE_API,
  type ResponsiveInput,
  responsive,
  valueAt,
  wholeFrom,
} from './breakpoints.ts'

export type GridColOptions = { [K in 'span' | 'offset' | 'order']?: ResponsiveInput<number> }

const count = attribute({ parse: responsive(wholeFrom(0)), initial: [], dirties: 'layout' })

export const gridColAttributes = { span: count, gridColOffset: count, order: count }

export function placingOf(
  { props, world }: NodeOf<typeof gridColAttributes>,
  breakpoint: number,
): Record<keyof GridColOptions, number> {
  return {
    span: valueAt(props.span, breakpoint, world.apiVersion >= RESPONSIVE_API) ?? 1,
    offset: valueAt(props.gridColOffset, breakpoint) ?? 0,
    order: valueAt(props.order, breakpoint) ?? 0,
  }
}

/** A cell of a GridRow. Inside, it is a Column. */
export const GridCol = defineComponent({
  name: 'GridCol',
  container: true,
  attributes: gridColAttributes,
  create(writer, options) {
    const { span, offset, order } = fields(options)
    writer.call('span', span)
    writer.call('gridColOffset', offset)
    writer.call('order', order)
  },
  inspect(node) {
    const row = node.parent?.component.name === 'GridRow' ? (node.parent.local as Breakpoints) : undefined
    const { span, offset, order } = placingOf(node, row?.current ?? 0)
    return { span: String(span), offset: String(offset), gridColOffset: String(offset), order: String(order) }
  },
  layout: (node, space) =>
    layoutLinear(node, space, {
      main: VERTICAL,
      reversed: false,
      justifyContent: 'Start',
      alignItems: 'Center',
      gap: 0,
    }),
})
