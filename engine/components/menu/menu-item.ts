import { enums, fields, formatColor } from '../../../core/index.ts'
import { builder } from '../../attributes/builder.ts'
import { attribute, event, stored } from '../../attributes/declare.ts'
import { boolean } from '../../attributes/values.ts'
import { type ClickEvent, clickEvent } from '../../input/events.ts'
import { tap } from '../../input/gestures/index.ts'
import type { Modal } from '../../overlay/modal.ts'
import { builderOf, type Child, type Options, part } from '../../overlay/parts.ts'
import type { Element } from '../../tree/element.ts'
import { pointInWindow } from '../../tree/geometry.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { layoutEnds } from './layout.ts'
import type { menuAttributes } from './menu.ts'
import { handedOn, label, pressableLook } from './row.ts'

const HEIGHT_VP = 48
const ICON = { width: 24, height: 24 }

const attributes = {
  item: stored<unknown>({ initial: undefined, dirties: 'nothing' }),
  selected: attribute({ parse: boolean, initial: false, dirties: 'nothing' }),
  selectIcon: handedOn(),
  contentFont: handedOn(),
  contentFontColor: handedOn(),
  labelFont: handedOn(),
  labelFontColor: handedOn(),
  onChange: event<[selected: boolean]>(),
}

interface ItemState {
  /** What the page last gave as `selected`. A click changes the node's state, and not this. */
  given: boolean
  /** Where its parts are built, and so where its submenu belongs. */
  slot?: Element
  submenu?: Modal
}

type ItemNode = NodeOf<typeof attributes, ItemState>

function menuAround(element: Element | undefined): NodeOf<typeof menuAttributes>['props'] | undefined {
  const host = element?.host
  if (host?.component.name === 'Menu') return (host as unknown as NodeOf<typeof menuAttributes>).props
  return element && menuAround(element.parent)
}

function partsOf(node: ItemNode, slot: Element): Child[] {
  const { props, world } = node
  const custom = builder(props.item, world.parsing)
  node.local.slot = slot
  if (custom) return [part('Column', {}, custom)]
  const { content, startIcon, endIcon, labelInfo, builder: submenu } = fields(props.item)
  const menu = menuAround(slot)
  const ink = formatColor(world.theme.textPrimary)
  const faint = formatColor(world.theme.textSecondary)
  const image = (source: unknown, more?: Options): Child =>
    !!source && part('Image', { $create: source, ...ICON, ...more })
  const mark = { visibility: node.states.has('selected') ? enums.Visibility.Visible : enums.Visibility.Hidden }
  const row = (padding: Options, ...children: Child[]): Child =>
    part('Row', { $create: { space: 8 }, padding }, ...children)
  return [
    row(
      { left: 12, top: 8, bottom: 8 },
      props.selectIcon === true
        ? part('__Icon__', { $create: 'check', ...ICON, color: ink, ...mark })
        : image(props.selectIcon, mark),
      image(startIcon),
      label(content, props.contentFontColor ?? menu?.fontColor ?? ink, { weight: 500 }, menu?.font, props.contentFont),
    ),
    row(
      { left: labelInfo || endIcon || submenu ? 8 : 0, right: 12 },
      !!labelInfo && label(labelInfo, props.labelFontColor ?? menu?.fontColor ?? faint, menu?.font, props.labelFont),
      image(endIcon) || (!!submenu && part('__Icon__', { $create: 'next', width: 12, height: 24, color: faint })),
    ),
  ]
}

function choose(node: ItemNode, click: ClickEvent): void {
  const { props, local, world } = node
  const selected = !node.states.has('selected')
  node.setState('selected', selected)
  if (props.selectIcon) node.restyle?.()
  node.twoWay?.get('selected')?.(selected)
  props.onChange?.(selected)
  props.onClick?.(click)
  const content = builder(fields(props.item).builder, world.parsing)
  if (!content) world.overlays.closeMenus()
  else if (!local.submenu?.open) {
    const request = { anchor: node.base, owner: local.slot, content, options: {}, nested: true }
    local.submenu = world.overlays.showMenu({ ...request, placement: 'RightTop' })
  }
}

export const MenuItem = defineComponent({
  name: 'MenuItem',
  attributes,
  container: true,
  focusable: true,
  local: (): ItemState => ({ given: false }),
  create(writer, item) {
    if (fields(item).symbolStartIcon || fields(item).symbolEndIcon) writer.unsupported('A symbol in a menu')
    writer.write('item', item)
  },
  updated(node) {
    if (node.local.given !== node.props.selected) node.setState('selected', node.props.selected)
    node.local.given = node.props.selected
  },
  slots: (node) => [builderOf((slot) => partsOf(node, slot)), undefined],
  layout(node, space) {
    const custom = builder(node.props.item, node.world.parsing)
    return layoutEnds(node, space, { width: 0, height: custom ? 0 : HEIGHT_VP * node.world.units.vp })
  },
  look: (node) => pressableLook(node.base, 16),
  stateChanged: (node) => node.invalidate('paint'),
  gestures: (node) => [tap({ onAction: (click) => choose(node, click) })],
  key(node, { name }) {
    if (name !== 'Enter' && name !== 'Space') return false
    choose(node, clickEvent(node.base, pointInWindow(node.base), enums.SourceType.KEY))
    return true
  },
})
