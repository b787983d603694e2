import { blendColor } from '../../../anim/index.ts'
import { cssColor, deflate, enums, isEmpty, type Rect, TRANSPARENT, union } from '../../../core/index.ts'
import { type Axis, alignIn, fitContent, HORIZONTAL, sizeAlong, VERTICAL } from '../../../layout/index.ts'
import { attribute } from '../../attributes/declare.ts'
import { formatWith, textFormat } from '../../attributes/formats.ts'
import { positive } from '../../attributes/layout.ts'
import { boolean, color, enumOf, fixedLength } from '../../attributes/values.ts'
import { defineComponent, type NodeOf } from '../define.ts'

const attributes = {
  vertical: attribute({ parse: boolean, initial: false, dirties: 'layout', format: textFormat }),
  /** One physical pixel by default. The inspector shows even a width that is too small to count. */
  strokeWidth: attribute({
    parse: positive(fixedLength),
    initial: 1,
    dirties: 'layout',
    format: (_value, given, context) => formatWith(fixedLength, given, context) ?? '1.00px',
  }),
  lineCap: attribute({
    parse: enumOf(enums.LineCapStyle),
    initial: 'Butt',
    dirties: 'paint',
    format: (name) => String(name).toUpperCase(),
  }),
  color: attribute({ parse: color, initial: TRANSPARENT, dirties: 'paint', blend: blendColor }),
}

type DividerNode = NodeOf<typeof attributes>

function axisOf(node: DividerNode): Axis {
  return node.props.vertical ? VERTICAL : HORIZONTAL
}

/** The line with its caps, which reach past the content box by half the stroke at each end. */
function strokeRect(node: DividerNode): Rect {
  const { strokeWidth, lineCap, vertical, align = 'Center' } = node.props
  const axis = axisOf(node)
  const content = deflate({ ...node.frame, x: 0, y: 0 }, node.box.insets)
  const thickness = Math.min(strokeWidth, content.width, content.height)
  const cap = lineCap === 'Butt' ? 0 : thickness / 2
  const size = sizeAlong(axis, content[axis.size] + 2 * cap, thickness)
  const { x, y } = alignIn(content, size, align)
  return { x: content.x + (vertical ? x : -cap), y: content.y + (vertical ? -cap : y), ...size }
}

/** A line as long as the room on offer. */
export const Divider = defineComponent({
  name: 'Divider',
  attributes,
  defaults: ({ theme }) => ({ color: theme.listSeparator }),
  layout(node, space) {
    const { content } = space
    const axis = axisOf(node)
    const length = content[axis.size] ?? Math.min(content[axis.max], content[axis.percent])
    return fitContent(space, sizeAlong(axis, length, Math.min(node.props.strokeWidth, length)))
  },
  inkBounds: (node) => union({ ...node.frame, x: 0, y: 0 }, strokeRect(node)),
  paint(node, canvas) {
    const rect = strokeRect(node)
    if (isEmpty(rect)) return
    const radius = node.props.lineCap === 'Round' ? Math.min(rect.width, rect.height) / 2 : 0
    canvas.save()
    canvas.fillStyle = cssColor(node.props.color)
    canvas.beginPath()
    canvas.roundRect(rect.x, rect.y, rect.width, rect.height, radius)
    canvas.fill()
    canvas.restore()
  },
})
