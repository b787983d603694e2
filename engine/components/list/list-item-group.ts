import { enums, fields } from '../../../core/index.ts'
import { fitContent } from '../../../layout/index.ts'
import { type Builder, builder } from '../../attributes/builder.ts'
import { attribute, stored } from '../../attributes/declare.ts'
import { length, number, refine } from '../../attributes/values.ts'
import { defineComponent } from '../define.ts'
import { arrangements } from './arrange.ts'
import { sectionAttributes } from './attributes.ts'
import { styleGroupAsCard } from './card.ts'
import { paintDividers } from './dividers.ts'
import { inspectSection } from './inspect.ts'

const attributes = {
  ...sectionAttributes,
  header: stored<Builder | undefined>({ initial: undefined, dirties: 'nothing' }),
  footer: stored<Builder | undefined>({ initial: undefined, dirties: 'nothing' }),
  card: stored<boolean>({ initial: false, dirties: 'layout' }),
  /** The device ignores it on a group. */
  aspectRatio: attribute({ parse: refine(number, (): number | undefined => undefined), dirties: 'nothing' }),
}

/** Its List lays it out as a part of its own content, so a size along the List's axis has no effect. */
export const ListItemGroup = defineComponent({
  name: 'ListItemGroup',
  attributes,
  container: true,
  lazy: true,
  create(writer, options) {
    const { header, footer, headerComponent, footerComponent, space, spaceWidth, style } = fields(options)
    writer.write('header', builder(headerComponent ?? header, writer))
    writer.write('footer', builder(footerComponent ?? footer, writer))
    writer.write('space', length(spaceWidth ?? space, writer))
    writer.write('card', style === enums.ListItemGroupStyle.CARD)
    if (style === enums.ListItemGroupStyle.CARD) styleGroupAsCard(writer)
  },
  slots: ({ props }) => [props.header, props.footer],
  layout(node, space) {
    const arrangement = arrangements.get(node.base)
    if (arrangement) arrangement.apply()
    else node.warn('group-outside-list', 'A ListItemGroup shows nothing unless it is a child of a List.')
    return fitContent(space, { width: 0, height: 0 })
  },
  inspect: inspectSection,
  paint: (node, canvas) => paintDividers(node, canvas),
})
