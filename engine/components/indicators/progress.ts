import { timed } from '../../../anim/index.ts'
import { clamp, enums, fields, isEmpty, type Size, TRANSPARENT } from '../../../core/index.ts'
import { fitContent, type Space } from '../../../layout/index.ts'
import { enumOf, number } from '../../attributes/values.ts'
import { defineComponent } from '../define.ts'
import { contentBox } from './figures.ts'
import { Label } from './label.ts'
import { Loop } from './loop.ts'
import { dimmed } from './palette.ts'
import { type ProgressNode, type ProgressState, progressAttributes, progressStyle } from './progress-attributes.ts'
import { PAINTERS } from './progress-painters.ts'

const DIAMETER_VP = 72
const TEXT_MARGIN_VP = 8
const SMOOTH = timed(300, 'Friction')
const kind = enumOf(enums.ProgressType)

function contentSize({ base, props, local, world }: ProgressNode, { content }: Space): Size {
  const { vp } = world.units
  const width = content.width ?? (Number.isFinite(content.percentWidth) ? content.percentWidth : 0)
  const { strokeWidth, font } = props.style
  if (props.kind === 'Capsule') {
    local.label.fit(base, props.caption, font, width - 2 * TEXT_MARGIN_VP * vp)
    return { width, height: font.fontSize + 2 * TEXT_MARGIN_VP * vp }
  }
  if (props.kind === 'Linear')
    return { width: width < (content.height ?? 0) ? Math.min(width, strokeWidth) : width, height: strokeWidth }
  const side = content.width ?? content.height ?? DIAMETER_VP * vp
  return { width: side, height: side }
}

export const Progress = defineComponent({
  name: 'Progress',
  attributes: progressAttributes,
  local: (): ProgressState => ({ label: new Label(), loop: new Loop() }),
  defaults: (context) => ({ style: progressStyle(undefined, context) }),
  create(writer, options) {
    const given = fields(options)
    const total = number(given.total, writer) ?? 0
    writer.write('total', total > 0 ? total : undefined)
    writer.write('kind', kind(given.type ?? given.style, writer))
    writer.call('value', given.value)
  },
  updated(node) {
    const { style, total, kind } = node.props
    const { animator, scheduler } = node.world
    const done = clamp((animator.targetOf(node.base, 'value') as number) / total, 0, 1)
    node.set('done', done, node.placed ? (scheduler.ambient ?? (style.smooth ? SMOOTH : undefined)) : undefined)
    const percentage = style.showsPercentage ? `${Math.floor(done * 100 + 1e-9)}%` : ''
    node.set('caption', kind === 'Capsule' ? (style.content ?? percentage) : '')
    node.local.loop.run(node.base, kind === 'Ring' && style.loading)
  },
  inspect: ({ props }) => ({ total: props.total.toFixed(6), type: `ProgressType.${props.kind}` }),
  layout: (node, space) => fitContent(space, contentSize(node, space)),
  // The background colour is the track's.
  look: (node) => ({ ...(node.props.kind === 'Capsule' && dimmed(node)), backgroundColor: TRANSPARENT }),
  paint(node, canvas) {
    if (!isEmpty(contentBox(node))) PAINTERS[node.props.kind](node, canvas)
  },
  text(node) {
    node.local.label.centreIn(contentBox(node))
    return node.props.caption ? node.local.label.content(node.props.caption) : undefined
  },
  dispose: (node) => node.local.loop.run(node.base, false),
})
