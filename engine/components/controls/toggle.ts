import {
  type Argb,
  allCorners,
  allEdges,
  clamp,
  enums,
  fields,
  over,
  type Size,
  TRANSPARENT,
} from '../../../core/index.ts'
import { contentSizeOf, fitContent, layoutBox, leaveOut, type Space } from '../../../layout/index.ts'
import { attribute, event, shorthand, stored } from '../../attributes/declare.ts'
import {
  boolean,
  color,
  enumOf,
  fixedLength,
  type LengthInput,
  nonNegative,
  type ResourceColor,
} from '../../attributes/values.ts'
import { type Gesture, pan } from '../../input/gestures/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { defineComponent, type Look, type NodeOf } from '../define.ts'
import { centredIn, contentBox, fillBox, fillDisc } from '../indicators/figures.ts'
import { dimmed, themed } from '../indicators/palette.ts'
import { paintCheck } from './check-figure.ts'
import {
  activatedBy,
  announce,
  CHECK_MARGIN,
  Check,
  checkableAttributes,
  feedbackOf,
  haloBounds,
  keepMargins,
  later,
  layoutSquare,
  mix,
  paintHalo,
  turn,
} from './checkable.ts'

const SWITCH_VP: Size = { width: 36, height: 20 }
const KNOB_GAP_VP = 2
const BUTTON_HEIGHT_VP = 28
const BUTTON_PADDING_VP = 8
const MARGINS = { Checkbox: CHECK_MARGIN, Switch: { top: 14, right: 6, bottom: 14, left: 6 }, Button: allEdges(0) }

interface SwitchStyleInput {
  pointRadius?: LengthInput
  unselectedColor?: ResourceColor
  pointColor?: ResourceColor
  trackBorderRadius?: LengthInput
}

const size = nonNegative(fixedLength)
const kind = enumOf(enums.ToggleType)

const attributes = {
  ...checkableAttributes,
  selectedColor: attribute({ parse: color, dirties: 'paint' }),
  switchPointColor: attribute({ parse: color, dirties: 'paint' }),
  switchStyle: shorthand<[style: SwitchStyleInput]>((writer, raw) => {
    const style = fields(raw)
    writer.write('pointRadius', size(style.pointRadius, writer))
    writer.write('trackRadius', size(style.trackBorderRadius, writer))
    writer.write('offColor', color(style.unselectedColor, writer))
    if (style.pointColor !== undefined) writer.call('switchPointColor', style.pointColor)
  }),
  onChange: event<[isOn: boolean]>(),

  kind: stored<keyof typeof enums.ToggleType>({ initial: 'Checkbox', dirties: 'layout' }),
  isOn: stored<boolean>({ initial: false, dirties: 'nothing' }),
  pointRadius: stored<number | undefined>({ initial: undefined, dirties: 'paint' }),
  trackRadius: stored<number | undefined>({ initial: undefined, dirties: 'paint' }),
  offColor: stored<Argb | undefined>({ initial: undefined, dirties: 'paint' }),
}

type ToggleNode = NodeOf<typeof attributes, Check>

function choose(node: ToggleNode, on: boolean): void {
  if (turn(node, on)) announce(node, 'isOn', node.props.onChange)
}

function layoutToggle(node: ToggleNode, space: Space): Size {
  const { vp } = node.world.units
  if (node.props.kind === 'Checkbox') return layoutSquare(node, space)
  if (node.props.kind === 'Switch') {
    for (const child of node.children) leaveOut(child)
    return fitContent(
      space,
      contentSizeOf({ width: SWITCH_VP.width * vp, height: SWITCH_VP.height * vp }, space.insets),
    )
  }
  const { outer, insets } = space
  const side = node.given.padding === undefined ? BUTTON_PADDING_VP * vp : 0
  return layoutBox(node.base, {
    ...space,
    outer: { ...outer, minHeight: clamp(BUTTON_HEIGHT_VP * vp, outer.minHeight, outer.maxHeight) },
    insets: { ...insets, left: insets.left + side, right: insets.right + side },
  })
}

function paintSwitch(node: ToggleNode, canvas: Canvas2D): void {
  const { props, world } = node
  const { theme, units } = world
  let track = contentBox(node)
  if (world.apiVersion < 12) {
    const height = Math.min(track.height, track.width / 1.8)
    track = centredIn(track, { width: height * 1.8, height })
  }
  const half = track.height / 2
  const radius = props.pointRadius ?? half - KNOB_GAP_VP * units.vp * Math.min(1, half / (10 * units.vp))
  const along = node.box.rtl ? 1 - props.onness : props.onness
  const ink = mix(props.offColor ?? themed(theme, 'switchOff'), props.selectedColor ?? theme.emphasize, props.onness)
  paintHalo(node.base, canvas, track, props.trackRadius)
  fillBox(canvas, ink, track, props.trackRadius)
  const centre = { x: track.x + half + (track.width - track.height) * along, y: track.y + half }
  fillDisc(canvas, props.switchPointColor ?? theme.textOnPrimary, centre, radius)
}

/** The knob follows the finger, and settles at the nearer end. */
function dragKnob(node: ToggleNode): Gesture {
  const onnessAt = (offsetVp: number): number => {
    const { width, height } = contentBox(node)
    const moved = (offsetVp * node.world.units.vp) / Math.max(1, width - height)
    return clamp(Number(node.local.on) + (node.box.rtl ? -moved : moved), 0, 1)
  }
  return pan({
    directions: enums.PanDirection.Horizontal,
    onActionUpdate: ({ offsetX }) => node.set('onness', onnessAt(offsetX)),
    onActionEnd: ({ offsetX }) => choose(node, onnessAt(offsetX) >= 0.5),
  })
}

function buttonLook({ base, props, frame, world: { theme }, given }: ToggleNode): Look {
  const off =
    props.backgroundColor === TRANSPARENT && given.backgroundColor === undefined
      ? theme.buttonNormal
      : props.backgroundColor
  const face = mix(off, props.selectedColor ?? themed(theme, 'highlight'), props.onness)
  return { backgroundColor: over(feedbackOf(base), face), radii: allCorners(Math.min(frame.width, frame.height) / 2) }
}

const input = activatedBy((node: ToggleNode) => choose(node, !node.local.on))

export const Toggle = defineComponent({
  name: 'Toggle',
  attributes,
  container: true,
  focusable: true,
  local: () => new Check(),
  create(writer, options) {
    writer.write('kind', kind(fields(options).type, writer))
    writer.write('isOn', boolean(fields(options).isOn, writer))
  },
  updated(node) {
    keepMargins(node.base, MARGINS[node.props.kind])
    const asked = node.local.request.take(node.base, node.props.isOn)
    if (asked === undefined || asked === node.local.on) return
    turn(node, asked)
    if (node.placed) later(node.base, () => node.props.onChange?.call(undefined, asked))
  },
  inspect: ({ props, local }) => ({ type: `ToggleType.${props.kind}`, isOn: String(local.on) }),
  layout: layoutToggle,
  look: (node) => ({ ...dimmed(node), ...(node.props.kind === 'Button' && buttonLook(node)) }),
  inkBounds(node) {
    const bounds = haloBounds(node)
    const reach = Math.max(0, (node.props.pointRadius ?? 0) - contentBox(node).height / 2)
    return centredIn(bounds, { width: bounds.width + 2 * reach, height: bounds.height + 2 * reach })
  },
  paint(node, canvas) {
    const { props, world } = node
    if (props.kind === 'Switch') paintSwitch(node, canvas)
    if (props.kind !== 'Checkbox') return
    const selectedColor = props.selectedColor ?? themed(world.theme, 'checkbox')
    paintCheck(node.base, canvas, { onness: props.onness, round: world.apiVersion >= 11, sign: 'tick', selectedColor })
  },
  key: input.key,
  gestures: (node) => [...input.gestures(node), ...(node.props.kind === 'Switch' ? [dragKnob(node)] : [])],
})
