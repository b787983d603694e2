/** The floating panel of a menu. What is in it is in components/menu. */
import { enums, fields, formatColor, type Point, TRANSPARENT } from '../../core/index.ts'
import { builder } from '../attributes/builder.ts'
import type { World } from '../page/world.ts'
import type { Element } from '../tree/element.ts'
import type { Node } from '../tree/node.ts'
import { listOf } from './alert.ts'
import { offsetOf, type Placement, placeBeside, placementName } from './beside.ts'
import type { Binding } from './bindings.ts'
import { type ModalOptions, warnOfOptions } from './modal.ts'
import { frosted } from './palette.ts'
import { type Child, notify, type Options, type Part, part } from './parts.ts'

const RADIUS_VP = 20
const GAP_VP = 8
/** How far a finger may move on a menu and still close it. */
const TAP_SLOP_VP = 5

export interface MenuRequest {
  readonly anchor: Node
  readonly owner?: Element | undefined
  readonly content: Child
  /** Unless the options have one. */
  readonly placement: Placement
  /** ArkUI's `MenuOptions`. */
  readonly options: Options
  /** A point of the window to stand at, in place of the anchor. */
  readonly at?: Point | undefined
  /** It is a submenu: touches beside it reach the menu below. */
  readonly nested?: boolean
}

/** Content that is not a `Menu` closes the menu when it is tapped. */
function closeOnTap(world: World): (event: Options) => void {
  const holdsMenu = (node: Node): boolean => node.component.name === 'Menu' || node.children.some(holdsMenu)
  let down: Point = { x: 0, y: 0 }
  return ({ type }) => {
    const point = world.pointer.latest?.point ?? down
    if (type === enums.TouchType.Down) down = point
    const still = Math.hypot(point.x - down.x, point.y - down.y) <= TAP_SLOP_VP * world.units.vp
    if (type === enums.TouchType.Up && still && !holdsMenu(world.overlays.focusScope)) world.overlays.closeMenus()
  }
}

export function menuOf(
  world: World,
  { anchor, owner, content, placement, options, at, nested }: MenuRequest,
): ModalOptions {
  const { parsing, units } = world
  warnOfOptions(world, 'a menu', options, 'preview arrowOffset transition mask outlineWidth backgroundEffect')
  const fill = frosted(world, 'A menu', options.backgroundColor, options.backgroundBlurStyle)
  const asked = placementName(options.placement, parsing)
  const arrow = { width: 16 * units.vp, height: 8 * units.vp, color: fill, inset: RADIUS_VP * units.vp }
  const look = {
    constraintSize: { maxHeight: '80%' },
    backgroundColor: formatColor(fill),
    borderRadius: options.borderRadius ?? RADIUS_VP,
    shadow: enums.ShadowStyle.OUTER_DEFAULT_MD,
    clip: true,
    onTouch: closeOnTap(world),
  }
  const point = asked ? undefined : at
  return {
    surface: 'MenuWrapper',
    panel: part('Scroll', look, part('Column', {}, content)),
    anchor,
    owner,
    mask: nested ? undefined : TRANSPARENT,
    motion: 'fade',
    events: () => options,
    cancelled: () => nested || world.overlays.closeMenus(),
    locate: (size, window, rect) =>
      placeBeside(size, window, point ? { ...point, width: 0, height: 0 } : rect, {
        placement: asked ?? placement,
        gap: point ? 0 : (nested ? GAP_VP / 2 : GAP_VP) * units.vp,
        margin: GAP_VP * units.vp,
        offset: offsetOf(options.offset, parsing),
        arrow: options.enableArrow === true ? arrow : undefined,
      }),
  }
}

function menuFrom(elements: readonly Options[], title: unknown): Part {
  const heading = { $create: title, fontSize: 20, fontWeight: 500, maxLines: 1, padding: 12 }
  const items = elements.map(({ value, icon, symbolIcon, enabled, action }) =>
    part('MenuItem', {
      $create: { content: value, startIcon: icon, symbolStartIcon: symbolIcon },
      enabled,
      onClick: () => notify(action),
    }),
  )
  return part('Menu', {}, !!title && part('Text', heading), ...items)
}

/** What `bindMenu` or `bindContextMenu` shows; nothing for an empty list. */
export function boundMenuOf({ host, bound }: Binding, at?: Point): ModalOptions | undefined {
  const { world, node } = host
  const elements = listOf(bound.content)
  const content = elements[0] ? menuFrom(elements, fields(bound.options).title) : builder(bound.content, world.parsing)
  return content && menuOf(world, { anchor: node, content, placement: 'BottomLeft', options: bound.options, at })
}
