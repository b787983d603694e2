import { type enums, fields } from '../../../core/index.ts'
import { layoutStack } from '../../../layout/index.ts'
import { shorthand } from '../../attributes/declare.ts'
import type { EnumValue } from '../../attributes/values.ts'
import { defineComponent } from '../define.ts'

/** Puts its children on top of one another. The option, `alignContent` and `align` are one setting: the last wins. */
export const Stack = defineComponent({
  name: 'Stack',
  container: true,
  attributes: {
    alignContent: shorthand<[alignment: EnumValue<typeof enums.Alignment>]>((writer, alignment) =>
      writer.call('align', alignment),
    ),
  },
  create: (writer, options) => writer.call('align', fields(options).alignContent),
  inspect: ({ props }) => ({ alignContent: `Alignment.${props.align ?? 'Center'}` }),
  layout: (node, space) => layoutStack(node, space),
})
