/** The card style of items and groups, and the tints of an item's states. The figures are the default theme's, in vp. */
import { type Argb, over, TRANSPARENT, WHITE, withOpacity } from '../../../core/index.ts'
import type { Writer } from '../../attributes/declare.ts'
import type { Node } from '../../tree/node.ts'

const RADIUS = 24
const GROUP_MARGIN = 12
const GROUP_PADDING = 4
const ITEM_HEIGHT = 48
const ITEM_PADDING = 8
const DARK_BACKGROUND = 0xff202224
const SELECTED_OPACITY = 0.1
export const DISABLED_CARD_OPACITY = 0.4

function styleAsCard(writer: Writer, radius: number): void {
  writer.write('backgroundColor', writer.theme.dark ? DARK_BACKGROUND : WHITE)
  writer.call('borderRadius', radius)
}

export function styleGroupAsCard(writer: Writer): void {
  styleAsCard(writer, RADIUS)
  writer.call('margin', { left: GROUP_MARGIN, right: GROUP_MARGIN })
  writer.call('padding', GROUP_PADDING)
}

export function styleItemAsCard(writer: Writer): void {
  styleAsCard(writer, RADIUS - GROUP_PADDING)
  writer.call('size', { width: '100%', height: ITEM_HEIGHT })
  writer.call('padding', { left: ITEM_PADDING, right: ITEM_PADDING })
}

/** Any item shows that it is selected, unless the page has a style for that. Only a card shows a press or a hover. */
export function tintOf({ states, styledStates, world: { theme } }: Node, card: boolean): Argb {
  const selected = states.has('selected') && !styledStates.has('selected')
  const tint = selected ? withOpacity(theme.emphasize, SELECTED_OPACITY) : TRANSPARENT
  if (card && states.has('pressed')) return over(theme.clickEffect, tint)
  return card && states.has('hovered') ? over(theme.hover, tint) : tint
}
