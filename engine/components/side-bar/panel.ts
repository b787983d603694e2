import { enums, formatColor, type Length, type Size } from '../../../core/index.ts'
import { contentSizeOf, measure, type Space } from '../../../layout/index.ts'
import { attribute, event } from '../../attributes/declare.ts'
import { boolean, color, enumOf, fixedLength, nonNegative } from '../../attributes/values.ts'
import { type Gesture, pan } from '../../input/gestures/index.ts'
import { Dependency } from '../../state/observer.ts'
import type { Assembler } from '../../tree/assembler.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { offeredSize, settle } from '../navigation/screen.ts'

type Mode = keyof typeof enums.PanelMode

/** In vp. */
const TOP_GAP_VP = 8
const MINI_VP = 48
const DRAG_BAR_VP = 24
const RADIUS_VP = 32
const MASK = 0x08182431
const SHEET = { light: 0xfff1f3f5, dark: 0xff202224 }

/** The modes of each type. The first stands in for one that the type lacks. */
const MODES: Readonly<Record<keyof typeof enums.PanelType, readonly [Mode, ...Mode[]]>> = {
  Minibar: ['Mini', 'Full'],
  Foldable: ['Half', 'Mini', 'Full'],
  Temporary: ['Half', 'Full'],
  CUSTOM: ['Half'],
}

const px = nonNegative(fixedLength)
const height = attribute({ parse: px, dirties: 'layout' })

const attributes = {
  show: attribute({ parse: boolean, initial: true, dirties: 'layout' }),
  type: attribute({ parse: enumOf(enums.PanelType), initial: 'Foldable', dirties: 'layout' }),
  mode: attribute({ parse: enumOf(enums.PanelMode), dirties: 'nothing' }),
  dragBar: attribute({ parse: boolean, initial: true, dirties: 'nothing' }),
  fullHeight: height,
  halfHeight: height,
  miniHeight: height,
  customHeight: attribute<number | string, number | 'wrap'>({
    parse: (raw, context) => (raw === enums.PanelHeight.WRAP_CONTENT ? 'wrap' : px(raw, context)),
    initial: 0,
    dirties: 'layout',
  }),
  backgroundMask: attribute({ parse: color, initial: MASK, dirties: 'paint' }),
  onChange: event<[width: number, height: number, mode: number]>(),
  onHeightChange: event<[height: number]>(),
}

interface PanelState {
  /** Changes with each run of the chain. */
  readonly changes: Dependency
  /** What the page or the user last asked for. */
  wanted?: Mode | undefined
  /** The last `mode`. */
  given?: Mode | undefined
  /** The height under a finger, in px. */
  dragged?: number | undefined
  /** As last laid out, in px. */
  room: Size
  height: number
  toldHeight?: number
  toldMode?: Mode
}

type PanelNode = NodeOf<typeof attributes, PanelState>

function modeOf({ props, local }: PanelNode): Mode {
  return MODES[props.type].find((mode) => mode === local.wanted) ?? MODES[props.type][0]
}

function heightIn({ props, local, world }: PanelNode, mode: Mode): number {
  const { height: room } = local.room
  const heights = {
    Mini: props.miniHeight ?? MINI_VP * world.units.vp,
    Half: props.halfHeight ?? room / 2,
    Full: props.fullHeight ?? room - TOP_GAP_VP * world.units.vp,
  }
  return Math.max(0, Math.min(room, heights[mode]))
}

function tell(node: PanelNode): void {
  const { local, props, world } = node
  const { toldHeight, toldMode, height } = local
  if (node.removed || !props.show) return
  const mode = modeOf(node)
  local.toldHeight = height
  local.toldMode = mode
  if (height !== toldHeight) props.onHeightChange?.(height)
  if (mode !== toldMode)
    props.onChange?.(
      local.room.width,
      height - (props.dragBar ? DRAG_BAR_VP * world.units.vp : 0),
      enums.PanelMode[mode],
    )
}

function layout(node: PanelNode, space: Space): Size {
  const { props, local } = node
  const [sheet] = node.children
  if (!props.show || !sheet) return { width: 0, height: 0 }
  const size = offeredSize(space)
  local.room = contentSizeOf(size, space.insets)
  const { width } = local.room
  if (props.type !== 'CUSTOM') local.height = local.dragged ?? heightIn(node, modeOf(node))
  else if (props.customHeight === 'wrap') local.height = measure(sheet, { ...space.child, width }).height
  else local.height = Math.min(props.customHeight, local.room.height)
  const y = space.insets.top + local.room.height - local.height
  settle(sheet, space.insets.left, y, { width, height: local.height })
  // Touches above the sheet go to what is behind the mask.
  const fixed = (value: number): Length => ({ px: value, fraction: 0 })
  node.set('responseRegion', [{ x: fixed(0), y: fixed(y), width: fixed(size.width), height: fixed(local.height) }])
  if (local.height !== local.toldHeight || modeOf(node) !== local.toldMode)
    node.world.scheduler.post(() => tell(node), node.site)
  return size
}

function assemble(node: PanelNode, ui: Assembler): void {
  const props = (): PanelNode['props'] => {
    node.local.changes.track()
    return node.props
  }
  const borderRadius = { topLeft: RADIUS_VP, topRight: RADIUS_VP }
  const grip = { width: 32, height: 4, borderRadius: 2, backgroundColor: formatColor(node.world.theme.listSeparator) }
  ui.add(
    'Column',
    () => ({ borderRadius, clip: true, backgroundColor: formatColor(props().backgroundColor) }),
    () => {
      ui.follow(
        () => [props().dragBar],
        (shown) => shown && ui.add('Stack', { height: DRAG_BAR_VP }, () => void ui.add('Row', grip)),
      )
      const wraps = (): boolean => props().type === 'CUSTOM' && props().customHeight === 'wrap'
      ui.add('Column', () => ({ width: '100%', layoutWeight: wraps() ? 0 : 1 }), ui.block)
    },
  )
}

/** The sheet follows the finger, and is left in the mode whose height is nearest. */
function dragging(node: PanelNode): Gesture[] {
  const { local, props, world } = node
  if (props.type === 'CUSTOM' || !props.show) return []
  const start = local.height
  const onActionUpdate = ({ offsetY }: { offsetY: number }): void => {
    local.dragged = Math.max(0, Math.min(heightIn(node, 'Full'), start - offsetY * world.units.vp))
    node.invalidate('layout')
  }
  const onActionEnd = (): void => {
    const distance = (mode: Mode): number => Math.abs(heightIn(node, mode) - (local.dragged ?? start))
    local.wanted = MODES[props.type].reduce((best, mode) => (distance(mode) < distance(best) ? mode : best))
    local.dragged = undefined
    node.invalidate('layout')
    node.twoWay?.get('mode')?.(enums.PanelMode[local.wanted])
  }
  return [pan({ directions: enums.PanDirection.Vertical, onActionUpdate, onActionEnd })]
}

/** A sheet that rises from the bottom of its box. Its `backgroundColor` is the sheet's. */
export const Panel = defineComponent<typeof attributes, PanelState>({
  name: 'Panel',
  container: true,
  attributes,
  defaults: ({ theme }) => ({ backgroundColor: SHEET[theme.dark ? 'dark' : 'light'] }),
  local: () => ({ changes: new Dependency(), room: { width: 0, height: 0 }, height: 0 }),
  create: (writer, show) => writer.call('show', show),
  updated(node) {
    const { local, props } = node
    if (props.mode !== local.given) {
      local.wanted = props.mode
      node.invalidate('layout')
    }
    local.given = props.mode
    local.changes.notify()
  },
  look: ({ props }) => ({ backgroundColor: props.show ? props.backgroundMask : 0 }),
  assemble,
  layout,
  gestures: dragging,
})
