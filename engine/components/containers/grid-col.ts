import { layoutLinear, VERTICAL } from '../../../layout/index.ts'
import { attribute } from '../../attributes/declare.ts'
import { fields } from '../../attributes/values.ts'
import { defineComponent } from '../define.ts'
import { type ResponsiveInput, responsive, wholeFrom } from './breakpoints.ts'

export type GridColOptions = { [K in 'span' | 'offset' | 'order']?: ResponsiveInput<number> }

const count = attribute({ parse: responsive(wholeFrom(0)), initial: [], dirties: 'layout' })

export const gridColAttributes = { span: count, gridColOffset: count, order: count }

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
  layout: (node, space) =>
    layoutLinear(node, space, {
      main: VERTICAL,
      reversed: false,
      justifyContent: 'Start',
      alignItems: 'Center',
      gap: 0,
    }),
})
