import { enums, fields, type Size } from '../../../core/index.ts'
import {
  alignIn,
  contentSizeOf,
  fitContent,
  measure,
  place,
  type Space,
  withAspectRatio,
} from '../../../layout/index.ts'
import { builder } from '../../attributes/builder.ts'
import { boolean, string } from '../../attributes/values.ts'
import { pan } from '../../input/gestures/index.ts'
import { Part } from '../../tree/part.ts'
import { defineComponent } from '../define.ts'
import { pullDowns } from '../scroll/pull-down.ts'
import { type RefreshNode, refreshAttributes } from './attributes.ts'
import { Puller } from './puller.ts'

/** Between the spinner and the prompt. */
const PROMPT_GAP_VP = 8

function pullerOf(node: RefreshNode): Puller {
  node.local.puller ??= new Puller(node)
  pullDowns.set(node.base, node.local.puller)
  return node.local.puller
}

/** Wraps its content, and centres the header in the room that pulling has opened. */
function layoutRefresh(node: RefreshNode, space: Space): Size {
  const { offset, header } = pullerOf(node)
  const { insets } = space
  const heads = [node.slots[0], header?.spinner.node, header?.prompt?.node].filter((head) => head !== undefined)
  const content = node.children.find((child) => !heads.includes(child))
  const own = content ? measure(content, space.child) : { width: 0, height: 0 }
  const size = withAspectRatio(node.props, fitContent(space, own))
  const room = contentSizeOf(size, insets)
  const { x, y } = alignIn(room, own, node.props.align ?? 'Top')
  if (content) place(content, insets.left + x, insets.top + y + offset)
  if (offset === 0) return size

  const gap = PROMPT_GAP_VP * node.world.units.vp
  const offer = {
    ...space.child,
    maxWidth: room.width,
    ...(node.slots[0] && { maxHeight: offset, percentHeight: offset }),
  }
  const measured = heads.map((head) => ({ head, ...measure(head, offer) }))
  const free = offset - measured.reduce((total, { height }) => total + height + gap, -gap)
  let top = Math.min(free, free / 2)
  for (const { head, width, height } of measured) {
    place(head, insets.left + (room.width - width) / 2, insets.top + top)
    top += height + gap
  }
  return size
}

export const Refresh = defineComponent({
  name: 'Refresh',
  attributes: refreshAttributes,
  container: true,
  local: (): RefreshNode['local'] => ({}),
  defaults: () => ({ clip: true }),
  // The device ignores `offset` and `friction` from API 11 on.
  create(writer, options) {
    const { refreshing, promptText, builder: header, refreshingContent } = fields(options)
    writer.write('refreshing', boolean(refreshing, writer))
    writer.write('promptText', string(promptText, writer))
    writer.write('header', builder(refreshingContent, writer) ?? builder(header, writer))
  },
  assemble(node, assembler) {
    pullerOf(node).root = new Part(assembler, node.base)
    assembler.block?.()
  },
  slots: ({ props }) => [props.header, undefined],
  updated: (node) => pullerOf(node).update(),
  layout: layoutRefresh,
  inspect: ({ props }) => ({ promptText: props.promptText ?? '' }),
  gestures(node) {
    const puller = pullerOf(node)
    let followed = 0
    return [
      pan({
        directions: enums.PanDirection.Vertical,
        scrolls: true,
        onActionUpdate({ offsetY }) {
          puller.pull((offsetY - followed) * node.world.units.vp)
          followed = offsetY
        },
        onActionEnd: () => void puller.letGo(),
      }),
    ]
  },
  dispose: (node) => pullerOf(node).halt(),
})
