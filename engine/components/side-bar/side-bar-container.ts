import {
  cssColor,
  enums,
  fields,
  type Length,
  type Point,
  type Rect,
  resolveLength,
  type Size,
} from '../../../core/index.ts'
import { contentSizeOf, measure, place, type Space } from '../../../layout/index.ts'
import { attribute, event, type ParseContext, stored } from '../../attributes/declare.ts'
import { boolean, color, enumOf, fixedLength, nonNegative, number } from '../../attributes/values.ts'
import { type Gesture, pan } from '../../input/gestures/index.ts'
import { Dependency } from '../../state/observer.ts'
import type { Assembler } from '../../tree/assembler.ts'
import type { Node } from '../../tree/node.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { addIcon } from '../navigation/icons.ts'
import { extent, offeredSize, settle } from '../navigation/screen.ts'

/** In vp. */
const DEFAULTS = { current: { bar: 240, button: 24 }, before10: { bar: 200, button: 32 } }
const MOST_BAR_VP = 280
const LEAST_CONTENT_VP = 360
const LEAST_EMBEDDING_VP = 600
const BUTTON_VP = { left: 16, top: 48 }
const DIVIDER_COLOR = 0x08000000
/** How far from the bar's edge a drag may start, and how far past its least width it has to go to hide it. */
const REACH_VP = 10
const HIDE_VP = 20

const vp = nonNegative(number)
const px = nonNegative(fixedLength)

function parseButton(raw: unknown, context: ParseContext) {
  const { left, top, width, height, icons } = fields(raw)
  const { shown, hidden } = fields(icons)
  return {
    left: vp(left, context),
    top: vp(top, context),
    width: vp(width, context),
    height: vp(height, context),
    shown,
    hidden,
  }
}

function parseDivider(raw: unknown, context: ParseContext) {
  const given = fields(raw)
  return {
    width: raw === null ? 0 : px(given.strokeWidth, context),
    color: color(given.color, context),
    start: px(given.startMargin, context),
    end: px(given.endMargin, context),
  }
}

const containerType = enumOf(enums.SideBarContainerType)

const attributes = {
  kind: stored<keyof typeof enums.SideBarContainerType>({ initial: 'Embed', dirties: 'layout' }),
  showSideBar: attribute({ parse: boolean, dirties: 'nothing' }),
  showControlButton: attribute({ parse: boolean, initial: true, dirties: 'layout' }),
  controlButton: attribute({ parse: parseButton, dirties: 'nothing' }),
  sideBarWidth: attribute({ parse: extent, dirties: 'layout' }),
  minSideBarWidth: attribute({ parse: extent, dirties: 'layout' }),
  maxSideBarWidth: attribute({ parse: extent, dirties: 'layout' }),
  minContentWidth: attribute({ parse: extent, dirties: 'layout' }),
  sideBarPosition: attribute({ parse: enumOf(enums.SideBarPosition), initial: 'Start', dirties: 'layout' }),
  divider: attribute({ parse: parseDivider, dirties: 'layout' }),
  autoHide: attribute({ parse: boolean, initial: true, dirties: 'nothing' }),
  onChange: event<[shown: boolean]>(),
}

interface SideBarState {
  /** Changes with each run of the chain, and when the bar is shown or hidden. */
  readonly changes: Dependency
  /** What the page or the user last asked for. */
  wanted?: boolean | undefined
  /** The last `showSideBar`. */
  given?: boolean | undefined
  /** The width that a drag has asked for, in px. */
  dragged?: number | undefined
  button?: Node
  /** As last laid out, in px. `edge` is the x of the bar's inner side. */
  bar?: { readonly width: number; readonly least: number; readonly edge: number; readonly divider: Rect } | undefined
}

type SideBarNode = NodeOf<typeof attributes, SideBarState>

const defaultsOf = ({ world }: SideBarNode) => (world.apiVersion < 10 ? DEFAULTS.before10 : DEFAULTS.current)
const isOnLeft = ({ props, box }: SideBarNode): boolean => (props.sideBarPosition === 'Start') !== box.rtl

function show(node: SideBarNode, shown: boolean): void {
  node.local.wanted = shown
  node.local.changes.notify()
  node.invalidate('layout')
  node.world.scheduler.post(() => {
    node.twoWay?.get('showSideBar')?.(shown)
    node.props.onChange?.(shown)
  }, node.site)
}

function layout(node: SideBarNode, space: Space): Size {
  const { props, local, world } = node
  const { vp: unit } = world.units
  const size = offeredSize(space)
  const { width, height } = contentSizeOf(size, space.insets)
  const { left, top } = space.insets
  const resolve = (given: Length | undefined, otherwiseVp: number): number =>
    given ? resolveLength(given, width) : otherwiseVp * unit
  const least = Math.min(width, resolve(props.minSideBarWidth, defaultsOf(node).bar))
  const most = Math.min(width, resolve(props.maxSideBarWidth, MOST_BAR_VP))
  const leastContent = resolve(props.minContentWidth, 0)
  const needed = Math.max(LEAST_EMBEDDING_VP * unit, least + resolve(props.minContentWidth, LEAST_CONTENT_VP))
  // An embedded bar for which there is no room hides by itself, and comes back over the content.
  const cramped = props.kind === 'Embed' && width < least + leastContent
  const embedded = props.kind === 'AUTO' ? width >= needed : props.kind !== 'Overlay' && !cramped
  const asked = local.dragged ?? resolve(props.sideBarWidth, defaultsOf(node).bar)
  const barWidth = Math.max(least, Math.min(asked, most, embedded ? width - leastContent : width))
  const stroke = props.divider?.width ?? (world.apiVersion < 10 ? 0 : unit)
  const shown = local.wanted ?? !cramped
  const onLeft = isOnLeft(node)

  const [bar, content] = node.children.filter((child) => child !== local.button)
  // The bar is written first, and lies on top.
  if (bar?.props.zIndex === 0) bar.set('zIndex', 1)
  const taken = shown && embedded ? Math.min(width, barWidth + stroke) : 0
  if (content) settle(content, left + (onLeft ? taken : 0), top, { width: width - taken, height })
  if (bar && shown) settle(bar, left + (onLeft ? 0 : width - barWidth), top, { width: barWidth, height })
  const edge = left + (onLeft ? barWidth : width - barWidth)
  const { start = 0, end = 0 } = props.divider ?? {}
  const divider = {
    x: onLeft ? edge : edge - stroke,
    y: top + start,
    width: stroke,
    height: Math.max(0, height - start - end),
  }
  local.bar = shown ? { width: barWidth, least, edge, divider } : undefined

  if (local.button && props.showControlButton) {
    const button = measure(local.button, space.child)
    const inset = (props.controlButton?.left ?? BUTTON_VP.left) * unit
    const x = onLeft || props.controlButton?.left !== undefined ? inset : width - inset - button.width
    place(local.button, left + x, top + (props.controlButton?.top ?? BUTTON_VP.top) * unit)
  }
  return size
}

function assemble(node: SideBarNode, ui: Assembler): void {
  const { local } = node
  const look = () => {
    local.changes.track()
    const { button } = defaultsOf(node)
    const { width = button, height = button, shown, hidden } = node.props.controlButton ?? {}
    return [width, height, local.wanted === false ? hidden : shown] as const
  }
  ui.block?.()
  local.button = ui.add('Stack', { zIndex: 2, onClick: () => show(node, !local.bar) }, () =>
    ui.follow(look, (width, height, icon) => {
      if (icon) ui.add('Image', { $create: icon, width, height })
      else
        ui.add('Stack', { width, height }, () =>
          addIcon(ui, 'lines', node.world.theme.textPrimary, Math.min(width, height)),
        )
    }),
  )
}

function resizing(node: SideBarNode, point: Point): Gesture[] {
  const { local, world } = node
  const { bar } = local
  if (!bar || Math.abs(point.x - bar.edge) > REACH_VP * world.units.vp) return []
  const onActionUpdate = ({ offsetX }: { offsetX: number }): void => {
    if (local.wanted === false) return
    local.dragged = Math.max(0, bar.width + offsetX * world.units.vp * (isOnLeft(node) ? 1 : -1))
    node.invalidate('layout')
    if (node.props.autoHide && local.dragged < bar.least - HIDE_VP * world.units.vp) show(node, false)
  }
  return [pan({ directions: enums.PanDirection.Horizontal, onActionUpdate })]
}

/** Its first child is a bar at one side, beside its second child or over it. */
export const SideBarContainer = defineComponent<typeof attributes, SideBarState>({
  name: 'SideBarContainer',
  container: true,
  attributes,
  local: () => ({ changes: new Dependency() }),
  create: (writer, type) => writer.write('kind', containerType(type, writer)),
  updated(node) {
    const { local, props } = node
    const { showSideBar } = props
    const changed = showSideBar !== undefined && showSideBar !== local.given
    local.given = showSideBar
    if (changed && node.placed && showSideBar !== (local.wanted ?? true)) show(node, showSideBar)
    else if (changed) local.wanted = showSideBar
    local.changes.notify()
    node.invalidate('layout')
  },
  assemble,
  layout,
  gestures: resizing,
  paintOver({ local, props }, canvas) {
    if (!local.bar) return
    const { x, y, width, height } = local.bar.divider
    canvas.save()
    canvas.fillStyle = cssColor(props.divider?.color ?? DIVIDER_COLOR)
    canvas.fillRect(x, y, width, height)
    canvas.restore()
  },
})
