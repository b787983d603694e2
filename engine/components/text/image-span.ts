import { deflate, enums, mapCorners, resolveLength } from '../../../core/index.ts'
import { type Constraint, fitContent, measure } from '../../../layout/index.ts'
import { attribute } from '../../attributes/declare.ts'
import { enumOf, refine } from '../../attributes/values.ts'
import { paintImage } from '../../images/index.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { imageAttributes, imageSource, shownPicture } from '../image/index.ts'
import { wantedSize } from '../image/layout.ts'
import type { Inline } from './content.ts'
import { boxAlignOf } from './parsers.ts'
import { baseSpanAttributes } from './span.ts'

const attributes = {
  ...imageAttributes,
  ...baseSpanAttributes,
  verticalAlign: attribute({
    parse: refine(enumOf(enums.ImageSpanAlignment), boxAlignOf),
    initial: 'bottom',
    dirties: 'layout',
  }),
}

export type ImageSpanNode = NodeOf<typeof attributes>

/** An image in a Text. Unlike a Span it is a box of its own, with every universal attribute. */
export const ImageSpan = defineComponent({
  name: 'ImageSpan',
  attributes,
  create: (writer, source) => writer.write('src', imageSource(source, writer)),
  layout(node, space) {
    const picture = shownPicture(node)
    const windowWidth = node.world.options.sizePx.width
    return fitContent(space, picture ? wantedSize(picture, space.content, false, windowWidth) : { width: 0, height: 0 })
  },
  paint(node, canvas) {
    const { props, frame, box } = node
    const picture = shownPicture(node)
    if (!picture) return
    const radii = mapCorners(props.borderRadius, (radius) => resolveLength(radius, frame.width))
    const style = { fit: props.objectFit, colorFilter: props.colorFilter, radii }
    paintImage(canvas, picture, deflate({ ...frame, x: 0, y: 0 }, box.insets), style)
  },
})

/** A baseline offset overrules the alignment. */
export function inlineOf({ base, props }: ImageSpanNode, offer: Constraint): Inline {
  const baselineShift = props.baselineOffset ?? 0
  const align = baselineShift === 0 ? props.verticalAlign : 'baseline'
  return { measure: () => ({ ...measure(base, offer), align, baselineShift }) }
}
