import {
  centerOf,
  deflate,
  fields,
  isEmpty,
  isObject,
  multiply,
  type Rect,
  resolveLength,
  type Size,
  scaling,
  translation,
} from '../../../core/index.ts'
import { fitContent, measure, place, type Space } from '../../../layout/index.ts'
import { attribute, type Parser } from '../../attributes/declare.ts'
import { fixedLength, type LengthInput } from '../../attributes/values.ts'
import type { Node } from '../../tree/node.ts'
import { defineComponent } from '../define.ts'
import { styleAttributes } from './style.ts'

/** One with no area is no view port. */
const viewPort: Parser<Partial<Record<keyof Rect, LengthInput>>, Rect> = (raw, context) => {
  const px = (name: keyof Rect): number => fixedLength(fields(raw)[name], context) ?? 0
  const rect = { x: px('x'), y: px('y'), width: px('width'), height: px('height') }
  return isEmpty(rect) ? undefined : rect
}

/** Piles the children in the corner, and gives how far they reach. Unlike elsewhere, their offsets count. */
function pileChildren(children: readonly Node[], { child: offer, insets }: Space): Size {
  const reach = { width: 0, height: 0 }
  for (const child of children) {
    const size = measure(child, offer)
    place(child, insets.left, insets.top)
    const { offset } = child.props
    reach.width = Math.max(
      reach.width,
      size.width + (offset?.left ? resolveLength(offset.left, offer.percentWidth) : 0),
    )
    reach.height = Math.max(
      reach.height,
      size.height + (offset?.top ? resolveLength(offset.top, offer.percentHeight) : 0),
    )
  }
  return reach
}

/** A group of shapes. They inherit its fill and stroke, and are shown through its view port. */
export const Shape = defineComponent({
  name: 'Shape',
  container: true,
  attributes: { ...styleAttributes, viewPort: attribute({ parse: viewPort, dirties: 'layout' }) },
  defaults: () => ({ clip: true }),
  create(writer, target) {
    if (isObject(target)) writer.unsupported('Shape with a PixelMap')
  },
  layout(node, space) {
    const reach = pileChildren(node.children, space)
    const port = node.props.viewPort
    if (!port) return fitContent(space, reach)
    // With one side set, the other keeps the view port's proportions.
    const { width, height } = space.content
    const scale = width !== undefined ? width / port.width : height !== undefined ? height / port.height : 1
    return fitContent(space, { width: port.width * scale, height: port.height * scale })
  },
  /** The view port is scaled evenly to fit the content box, and centred in it. */
  childMatrix({ props: { viewPort: port }, frame, box: { insets } }) {
    const content = deflate({ ...frame, x: 0, y: 0 }, insets)
    if (!port || isEmpty(content)) return undefined
    const scale = Math.min(content.width / port.width, content.height / port.height)
    const from = centerOf(port)
    const to = centerOf(content)
    return multiply(
      translation(to.x - (content.x + from.x) * scale, to.y - (content.y + from.y) * scale),
      scaling(scale, scale),
    )
  },
})
