import { enums, fields, formatColor, withOpacity } from '../../../core/index.ts'
import { attribute, event, shorthand, stored } from '../../attributes/declare.ts'
import { enumOf, number, string } from '../../attributes/values.ts'
import { tap } from '../../input/gestures/index.ts'
import { paletteOf } from '../../overlay/palette.ts'
import { builderOf, type Child, type Options, type Part, part } from '../../overlay/parts.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { layoutEnds } from './layout.ts'
import { handedOn, label, pressableLook } from './row.ts'

/** In vp and fp, by `ControlSize`. */
const METRICS = {
  NORMAL: { width: 68, height: 40, margin: 16, font: 16, arrow: 24 },
  SMALL: { width: 56, height: 28, margin: 12, font: 14, arrow: 20 },
}
const PLACEMENTS = { START: 'BottomLeft', CENTER: 'Bottom', END: 'BottomRight' } as const

const alignName = enumOf(enums.MenuAlignType)

const attributes = {
  options: stored<readonly Options[]>({ initial: [], dirties: 'nothing' }),
  selected: attribute({ parse: number, initial: -1, dirties: 'nothing' }),
  value: attribute({ parse: string, dirties: 'nothing' }),
  controlSize: attribute({ parse: enumOf(enums.ControlSize), initial: 'NORMAL', dirties: 'layout' }),
  arrowPosition: attribute({ parse: enumOf(enums.ArrowPosition), initial: 'END', dirties: 'nothing' }),
  space: handedOn(),
  font: handedOn(),
  fontColor: handedOn(),
  optionFont: handedOn(),
  optionFontColor: handedOn(),
  optionBgColor: handedOn(),
  optionWidth: handedOn(),
  optionHeight: handedOn(),
  selectedOptionFont: handedOn(),
  selectedOptionFontColor: handedOn(),
  selectedOptionBgColor: handedOn(),
  menuBackgroundColor: handedOn(),
  menuBackgroundBlurStyle: handedOn(),
  menuPlace: stored<{ align: keyof typeof PLACEMENTS; offset?: Options }>({
    initial: { align: 'START' },
    dirties: 'nothing',
  }),
  menuAlign: shorthand<[align: number, offset?: object]>((writer, align, offset) => {
    const { dx: x, dy: y } = fields(offset)
    writer.write('menuPlace', { align: alignName(align, writer) ?? 'START', offset: { x, y } })
  }),
  onSelect: event<[index: number, value: string]>(),
}

/** What the user chose holds until the page gives another `selected` or `value`. */
interface SelectState {
  index: number
  text: string | undefined
  given: { selected: number; value: string | undefined }
}

type SelectNode = NodeOf<typeof attributes, SelectState>

function textAt({ props, world }: SelectNode, index: number): string {
  return string(props.options[index]?.value, world.parsing) ?? ''
}

function partsOf(node: SelectNode): Child[] {
  const { props, local, world } = node
  const { margin, font, arrow } = METRICS[props.controlSize]
  const ink = formatColor(world.theme.textPrimary)
  const text = label(
    local.text ?? textAt(node, local.index),
    props.fontColor ?? ink,
    { size: font, weight: 500 },
    props.font,
  )
  const icon = part('__Icon__', { $create: 'down', width: arrow / 2, height: arrow, color: ink })
  const [first, second] = props.arrowPosition === 'END' ? [text, icon] : [icon, text]
  return [
    part('Row', { padding: { left: margin, right: props.space ?? 8 } }, first),
    part('Row', { padding: { right: margin } }, second),
  ]
}

function choose(node: SelectNode, index: number): void {
  const text = textAt(node, index)
  Object.assign(node.local, { index, text })
  node.restyle?.()
  node.twoWay?.get('selected')?.(index)
  node.twoWay?.get('value')?.(text)
  node.props.onSelect?.(index, text)
}

function optionOf(node: SelectNode, { value, icon, symbolIcon }: Options, index: number): Part {
  const { props, world } = node
  const chosen = {
    contentFont: props.selectedOptionFont ?? props.optionFont,
    contentFontColor: props.selectedOptionFontColor ?? formatColor(paletteOf(world).accent),
    backgroundColor:
      props.selectedOptionBgColor ?? formatColor(withOpacity(world.theme.emphasize, world.theme.dark ? 0.4 : 0.2)),
  }
  return part('MenuItem', {
    $create: { content: value, startIcon: icon, symbolStartIcon: symbolIcon },
    contentFont: props.optionFont,
    contentFontColor: props.optionFontColor,
    backgroundColor: props.optionBgColor,
    ...(index === node.local.index && chosen),
    onClick: () => choose(node, index),
  })
}

function drop(node: SelectNode): void {
  const { props, world, frame } = node
  if (props.options.length === 0) return
  const width = props.optionWidth === enums.OptionWidthMode.FIT_TRIGGER ? `${frame.width}px` : props.optionWidth
  const items = props.options.map((option, index) => optionOf(node, option, index))
  const menu = part('Menu', { width: width === enums.OptionWidthMode.FIT_CONTENT ? undefined : width }, ...items)
  world.overlays.showMenu({
    anchor: node.base,
    content: props.optionHeight ? part('Scroll', { constraintSize: { maxHeight: props.optionHeight } }, menu) : menu,
    placement: PLACEMENTS[props.menuPlace.align],
    options: {
      offset: props.menuPlace.offset,
      backgroundColor: props.menuBackgroundColor,
      backgroundBlurStyle: props.menuBackgroundBlurStyle,
    },
  })
}

/** A button that drops a menu of options. */
export const Select = defineComponent({
  name: 'Select',
  attributes,
  focusable: true,
  local: (): SelectState => ({ index: -1, text: undefined, given: { selected: -1, value: undefined } }),
  defaults: ({ theme }, apiVersion) => (apiVersion >= 11 ? { backgroundColor: theme.buttonNormal } : {}),
  create: (writer, options) => writer.write('options', Array.isArray(options) ? Array.from(options, fields) : []),
  updated({ props: { selected, value }, local }) {
    if (selected !== local.given.selected && selected !== local.index)
      Object.assign(local, { index: selected, text: value })
    if (value !== local.given.value) local.text = value
    local.given = { selected, value }
  },
  slots: (node) => [builderOf(() => partsOf(node)), undefined],
  layout(node, space) {
    const { width, height } = METRICS[node.props.controlSize]
    const { vp } = node.world.units
    return layoutEnds(node, space, { width: width * vp, height: height * vp })
  },
  look: (node) => pressableLook(node.base, METRICS[node.props.controlSize].height / 2),
  stateChanged: (node) => node.invalidate('paint'),
  gestures: (node) => [
    tap({
      onAction(click) {
        node.props.onClick?.(click)
        drop(node)
      },
    }),
  ],
  key(node, { name }) {
    const opens = name === 'Enter' || name === 'Space'
    if (opens) drop(node)
    return opens
  },
})
