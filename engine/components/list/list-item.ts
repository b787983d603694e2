import { enums, fields, over, type Size } from '../../../core/index.ts'
import {
  alignIn,
  contentSizeOf,
  fitContent,
  layoutBox,
  measure,
  place,
  type Space,
  withAspectRatio,
} from '../../../layout/index.ts'
import { attribute, event, noEffect, stored } from '../../attributes/declare.ts'
import { boolean } from '../../attributes/values.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { scrollings } from '../scroll/nesting.ts'
import { DISABLED_CARD_OPACITY, styleItemAsCard, tintOf } from './card.ts'
import { ListState } from './list-state.ts'
import { isGroup } from './section.ts'
import { Swipe } from './swipe.ts'
import { swipeActions } from './swipe-options.ts'

const attributes = {
  card: stored<boolean>({ initial: false, dirties: 'layout' }),
  swipeAction: attribute({ parse: swipeActions, dirties: 'layout' }),
  selected: attribute({ parse: boolean, initial: false, dirties: 'paint' }),
  /** Whether a mouse button may select it, and the steps have none. */
  selectable: attribute({ parse: boolean, initial: true, dirties: 'nothing' }),
  onSelect: event<[isSelected: boolean]>(),
  // The device has dropped both.
  ...noEffect('sticky', 'editable'),
}

type ItemNode = NodeOf<typeof attributes, { swipe?: Swipe | undefined }>

/** Undefined for an item without actions, or outside a List. */
function swipeOf({ local, props, parent, base }: ItemNode): Swipe | undefined {
  const host = isGroup(parent) ? parent.parent : parent
  const list = host && scrollings.get(host)?.items
  if (props.swipeAction && list instanceof ListState) {
    local.swipe ??= new Swipe(base, list, props.swipeAction)
    local.swipe.actions = props.swipeAction
  } else {
    local.swipe?.dispose()
    local.swipe = undefined
  }
  return local.swipe
}

function layoutItem(node: ItemNode, space: Space): Size {
  const swipe = swipeOf(node)
  if (!node.props.swipeAction) return layoutBox(node, space)
  const child = node.children.find((each) => !node.slots.includes(each))
  const childSize = child ? measure(child, space.child) : { width: 0, height: 0 }
  const size = withAspectRatio(node.props, fitContent(space, childSize))
  const content = contentSizeOf(size, space.insets)
  const { x, y } = alignIn(content, childSize, node.props.align ?? 'Center')
  if (child) place(child, space.insets.left + x, space.insets.top + y)
  swipe?.layOut(space, content)
  return size
}

/** A plain box around its child. */
export const ListItem = defineComponent({
  name: 'ListItem',
  attributes,
  container: true,
  local: (): ItemNode['local'] => ({}),
  create(writer, options) {
    const card = fields(options).style === enums.ListItemStyle.CARD
    writer.write('card', card)
    if (card) styleItemAsCard(writer)
  },
  updated: (node) => node.setState('selected', node.props.selected),
  slots: ({ props: { swipeAction } }) => [swipeAction?.start?.builder, swipeAction?.end?.builder],
  layout: layoutItem,
  childShift({ local: { swipe } }) {
    const distance = swipe ? Math.round(swipe.offset * swipe.sense) : 0
    return swipe?.vertical ? { x: distance, y: 0 } : { x: 0, y: distance }
  },
  look(node) {
    const { card, enabled, opacity, backgroundColor } = node.props
    const tint = tintOf(node.base, card)
    return {
      backgroundColor: tint ? over(tint, backgroundColor) : backgroundColor,
      opacity: card && !enabled ? DISABLED_CARD_OPACITY : opacity,
    }
  },
  // Having this is what makes an item hear of presses; `look` shows them.
  stateChanged() {},
  gestures: (node) => [swipeOf(node)?.gesture() ?? []].flat(),
  dispose: ({ local }) => local.swipe?.dispose(),
})
