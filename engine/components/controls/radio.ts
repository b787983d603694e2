import { type Argb, enums, fields } from '../../../core/index.ts'
import { type Builder, builder } from '../../attributes/builder.ts'
import { attribute, event, type Parser, stored } from '../../attributes/declare.ts'
import { color, enumOf, type ResourceColor, string } from '../../attributes/values.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { dimmed } from '../indicators/palette.ts'
import { paintCheck } from './check-figure.ts'
import {
  activatedBy,
  announce,
  CHECK_MARGIN,
  Check,
  checkableAttributes,
  haloBounds,
  keepMargins,
  later,
  layoutSquare,
  selection,
  turnIndicated,
} from './checkable.ts'
import { groupsOfKind } from './groups.ts'

type Part = 'checkedBackgroundColor' | 'uncheckedBorderColor' | 'indicatorColor'

const radioStyle: Parser<Partial<Record<Part, ResourceColor>>, Record<Part, Argb | undefined>> = (raw, context) => ({
  checkedBackgroundColor: color(fields(raw).checkedBackgroundColor, context),
  uncheckedBorderColor: color(fields(raw).uncheckedBorderColor, context),
  indicatorColor: color(fields(raw).indicatorColor, context),
})
const indicatorType = enumOf(enums.RadioIndicatorType)

const attributes = {
  ...checkableAttributes,
  checked: selection,
  radioStyle: attribute({ parse: radioStyle, dirties: 'paint' }),
  onChange: event<[isChecked: boolean]>(),

  value: stored<string>({ initial: '', dirties: 'nothing' }),
  group: stored<string>({ initial: '', dirties: 'nothing' }),
  dotted: stored<boolean>({ initial: false, dirties: 'paint' }),
  indicator: stored<Builder | undefined>({ initial: undefined, dirties: 'nothing' }),
}

type RadioNode = NodeOf<typeof attributes, Check>

const radios = groupsOfKind<RadioNode>()

function uncheckOthers(node: RadioNode, among: readonly RadioNode[], fades?: boolean): void {
  for (const other of among)
    if (other !== node && other.local.on && turnIndicated(other, false, fades))
      announce(other, 'checked', other.props.onChange)
}

const groupOf = (node: RadioNode): RadioNode[] => radios(node.world).around(node.base, node.props.group)

export const Radio = defineComponent({
  name: 'Radio',
  attributes,
  focusable: true,
  local: () => new Check(),
  create(writer, raw) {
    const options = fields(raw)
    const type = indicatorType(options.indicatorType, writer)
    writer.write('value', string(options.value, writer))
    writer.write('group', string(options.group, writer))
    writer.write('dotted', type === 'DOT')
    writer.write('indicator', type === 'CUSTOM' ? builder(options.indicatorBuilder, writer) : undefined)
  },
  slots: ({ props }) => [props.indicator, undefined],
  updated(node) {
    keepMargins(node.base, CHECK_MARGIN)
    const joined = radios(node.world).assign(node, node.props.group)
    const asked = node.local.request.take(node.base, node.props.checked)
    if (asked === undefined || !turnIndicated(node, asked)) return
    later(node.base, () => {
      // Of radios that are built checked, the last one stays so.
      const group = asked && node.local.on ? groupOf(node) : []
      uncheckOthers(node, joined ? group.slice(0, group.indexOf(node)) : group, !joined)
      if (!joined) node.props.onChange?.call(undefined, asked)
    })
  },
  inspect: ({ props, local }) => ({ checked: String(local.on), value: props.value, group: props.group }),
  layout: layoutSquare,
  look: dimmed,
  inkBounds: haloBounds,
  paint({ base, props, world }, canvas) {
    const sign = props.dotted || world.apiVersion < 12 ? 'dot' : 'tick'
    paintCheck(base, canvas, {
      onness: props.onness,
      round: true,
      sign: props.indicator ? undefined : sign,
      selectedColor: props.radioStyle?.checkedBackgroundColor ?? world.theme.emphasize,
      outlineColor: props.radioStyle?.uncheckedBorderColor,
      signColor: props.radioStyle?.indicatorColor,
      signWidth: Math.min(base.frame.width, base.frame.height) * 0.08,
    })
  },
  ...activatedBy((node: RadioNode) => {
    if (!turnIndicated(node, true)) return
    uncheckOthers(node, groupOf(node))
    announce(node, 'checked', node.props.onChange)
  }),
  dispose: (node) => void radios(node.world).assign(node, undefined),
})
