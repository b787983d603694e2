import { timed } from '../../../anim/index.ts'
import {
  allCorners,
  type Corners,
  fields,
  isResource,
  mapCorners,
  over,
  resolveLength,
  withOpacity,
} from '../../../core/index.ts'
import { MEDIUM_WEIGHT } from '../../attributes/font.ts'
import { string } from '../../attributes/values.ts'
import { defineComponent } from '../define.ts'
import { TextBlock } from '../text/index.ts'
import {
  type ButtonNode,
  type ButtonState,
  buttonAttributes,
  colorsOf,
  type Feedback,
  writePadding,
} from './attributes.ts'
import { labelOf, layoutButton, shorterSide } from './layout.ts'
import { METRICS } from './metrics.ts'

const DISABLED_OPACITY = 0.4
const PRESS_MS = 100
const HOVER_MS = 250
/** The fields of `ButtonOptions`, each of which is also an attribute. */
const OPTIONS = ['type', 'stateEffect', 'buttonStyle', 'controlSize', 'role']

function radiiOf({ props, frame, world }: ButtonNode): Corners<number> {
  if (props.type === 'Capsule' || props.type === 'Circle') return allCorners(shorterSide(frame) / 2)
  if (props.borderRadius) return mapCorners(props.borderRadius, (radius) => resolveLength(radius, frame.width))
  return allCorners(props.type === 'Normal' ? 0 : METRICS[props.sizeClass ?? 'NORMAL'].radiusVp * world.units.vp)
}

function feedbackFor({ states, props }: ButtonNode): Feedback {
  if (states.has('disabled')) return 'none'
  if (states.has('pressed') && props.stateEffect) return 'press'
  return states.has('hovered') ? 'hover' : 'none'
}

function showFeedback(node: ButtonNode): void {
  const from = node.local.feedback
  const to = feedbackFor(node)
  if (to === from) return
  node.local.feedback = to
  const { theme } = node.world
  const color = { press: theme.clickEffect, hover: theme.hover, none: withOpacity(theme.clickEffect, 0) }[to]
  const durationMs = from === 'press' || to === 'press' ? PRESS_MS : HOVER_MS
  node.set('feedback', color, timed(durationMs, from === 'none' || to === 'none' ? 'Friction' : 'Sharp'))
}

export const Button = defineComponent({
  name: 'Button',
  attributes: buttonAttributes,
  container: true,
  focusable: true,
  local: (): ButtonState => ({ label: new TextBlock(), feedback: 'none' }),
  defaults: ({ theme }, apiVersion) => ({
    type: apiVersion >= 18 ? ('ROUNDED_RECTANGLE' as const) : ('Capsule' as const),
    ...colorsOf(theme, 'EMPHASIZED', 'NORMAL'),
    fontWeight: MEDIUM_WEIGHT,
    // Clear, but of the feedback's hue, so that only the alpha moves.
    feedback: withOpacity(theme.clickEffect, 0),
  }),
  create(writer, first, second) {
    const labelled = typeof first === 'string' || isResource(first)
    writer.write('label', labelled ? (string(first, writer) ?? '') : undefined)
    writePadding(writer)
    const options = fields(labelled ? second : (first ?? second))
    for (const name of OPTIONS) if (options[name] !== undefined) writer.call(name, options[name])
  },
  inspect: ({ props }) => ({
    label: props.label ?? '',
    buttonStyle: `ButtonStyleMode.${props.styleMode}`,
    controlSize: `ControlSize.${props.sizeClass ?? 'NORMAL'}`,
    role: `ButtonRole.${props.roleKind}`,
  }),
  layout: layoutButton,
  look: (node) => ({
    radii: radiiOf(node),
    backgroundColor: over(node.props.feedback, node.props.backgroundColor),
    opacity: node.props.opacity * (node.props.enabled ? 1 : DISABLED_OPACITY),
  }),
  paint(node, canvas) {
    if (labelOf(node) !== undefined) node.local.label.paint(canvas, node.props)
  },
  inkBounds: ({ local, props }) => local.label.inkBounds(props),
  text(node) {
    const label = labelOf(node)
    return label === undefined ? undefined : node.local.label.content(label)
  },
  stateChanged: showFeedback,
})
