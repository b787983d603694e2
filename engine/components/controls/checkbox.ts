/** Checkbox, and the CheckboxGroup that selects all of a group and shows how much of it is selected. */
import { type Argb, enums, fields } from '../../../core/index.ts'
import { type Builder, builder } from '../../attributes/builder.ts'
import { attribute, event, type ParseContext, type Parser, stored } from '../../attributes/declare.ts'
import {
  color,
  enumOf,
  fixedLength,
  type LengthInput,
  nonNegative,
  type ResourceColor,
  string,
} from '../../attributes/values.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { dimmed, themed } from '../indicators/palette.ts'
import { type CheckFigure, paintCheck } from './check-figure.ts'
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
  themeColor,
  turn,
  turnIndicated,
} from './checkable.ts'
import { groupsOfKind } from './groups.ts'

type Status = keyof typeof enums.SelectStatus
type Mark = Pick<CheckFigure, 'signColor' | 'signSize' | 'signWidth'>

const size = nonNegative(fixedLength)
const mark: Parser<{ strokeColor?: ResourceColor; size?: LengthInput; strokeWidth?: LengthInput }, Mark> = (
  raw,
  context,
) => ({
  signColor: color(fields(raw).strokeColor, context),
  signSize: size(fields(raw).size, context),
  signWidth: size(fields(raw).strokeWidth, context),
})
const shape = attribute({ parse: enumOf(enums.CheckBoxShape), dirties: 'paint' })

const shared = {
  ...checkableAttributes,
  selectedColor: themeColor,
  unselectedColor: themeColor,
  mark: attribute({ parse: mark, dirties: 'paint' }),
  group: stored<string | undefined>({ initial: undefined, dirties: 'paint' }),
}

const boxAttributes = {
  ...shared,
  select: selection,
  shape,
  onChange: event<[value: boolean]>(),
  name: stored<string>({ initial: '', dirties: 'nothing' }),
  indicator: stored<Builder | undefined>({ initial: undefined, dirties: 'nothing' }),
}

const groupAttributes = {
  ...shared,
  selectAll: selection,
  checkboxShape: shape,
  onChange: event<[result: { name: string[]; status: number }]>(),
  status: stored<Status>({ initial: 'None', dirties: 'paint' }),
}

class GroupCheck extends Check {
  /** Whether a look at the members is on its way, and whether the page is then told. */
  review: { tell: boolean } | undefined
}

type BoxNode = NodeOf<typeof boxAttributes, Check>
type GroupNode = NodeOf<typeof groupAttributes, GroupCheck>

const boxes = groupsOfKind<BoxNode>()
const heads = groupsOfKind<GroupNode>()
const membersOf = (head: GroupNode): BoxNode[] => boxes(head.world).around(head.base, head.props.group)
const headOf = (box: BoxNode): GroupNode | undefined => heads(box.world).around(box.base, box.props.group)[0]

function defaults({ theme }: ParseContext): { selectedColor: Argb; unselectedColor: Argb } {
  return { selectedColor: themed(theme, 'checkbox'), unselectedColor: themed(theme, 'outline') }
}

function paint(
  { base, props }: BoxNode | GroupNode,
  canvas: Canvas2D,
  form: string | undefined,
  sign: CheckFigure['sign'],
): void {
  const round = form ? form === 'CIRCLE' : base.world.apiVersion >= 11
  const { onness, selectedColor, unselectedColor: outlineColor } = props
  paintCheck(base, canvas, { ...props.mark, onness, round, sign, selectedColor, outlineColor })
}

function showStatus(head: GroupNode, status: Status, fades?: boolean): void {
  head.set('status', status)
  turn(head, status !== 'None', fades)
}

/** Brings the head into line with its members, once for any number of changes. */
function review(head: GroupNode | undefined, tell: boolean): void {
  if (!head) return
  const waiting = head.local.review
  head.local.review = { tell: tell || waiting?.tell === true }
  if (waiting) return
  later(head.base, () => {
    const told = head.local.review?.tell
    head.local.review = undefined
    const members = membersOf(head)
    const name = members.filter(({ local }) => local.on).map(({ props }) => props.name)
    if (members.length > 0)
      showStatus(head, name.length === 0 ? 'None' : name.length === members.length ? 'All' : 'Part', told)
    if (!told) return
    const { status, onChange } = head.props
    head.twoWay?.get('selectAll')?.(status === 'All')
    onChange?.({ name, status: enums.SelectStatus[status] })
  })
}

function chooseAll(head: GroupNode, on: boolean, members: readonly BoxNode[], fades?: boolean): void {
  showStatus(head, on ? 'All' : 'None')
  for (const box of members) if (turnIndicated(box, on, fades)) announce(box, 'select', box.props.onChange)
  review(head, true)
}

export const Checkbox = defineComponent({
  name: 'Checkbox',
  attributes: boxAttributes,
  focusable: true,
  local: () => new Check(),
  defaults,
  create(writer, raw) {
    const options = fields(raw)
    writer.write('name', string(options.name, writer))
    writer.write('group', string(options.group, writer))
    writer.write('indicator', builder(options.indicatorBuilder, writer))
  },
  slots: ({ props }) => [props.indicator, undefined],
  updated(node) {
    keepMargins(node.base, CHECK_MARGIN)
    const { placed } = node
    const joined = boxes(node.world).assign(node, node.props.group)
    const asked = node.local.request.take(node.base, node.props.select)
    const changed = asked !== undefined && turnIndicated(node, asked)
    if (!changed && !joined) return
    later(node.base, () => {
      const head = headOf(node)
      // A new member that says nothing for itself follows a group that is all selected.
      if (joined && node.props.select === undefined && head?.props.status === 'All') turnIndicated(node, true, false)
      if (changed && placed) node.props.onChange?.call(undefined, asked)
      review(head, changed && placed)
    })
  },
  inspect: ({ props, local }) => ({ name: props.name, group: props.group ?? '', select: String(local.on) }),
  layout: layoutSquare,
  look: dimmed,
  inkBounds: haloBounds,
  paint: (node, canvas) =>
    paint(
      node,
      canvas,
      node.props.shape ?? headOf(node)?.props.checkboxShape,
      node.props.indicator ? undefined : 'tick',
    ),
  ...activatedBy((node: BoxNode) => {
    turnIndicated(node, !node.local.on)
    announce(node, 'select', node.props.onChange)
    review(headOf(node), true)
  }),
  dispose(node) {
    boxes(node.world).assign(node, undefined)
    for (const head of heads(node.world).named(node.props.group)) review(head, false)
  },
})

export const CheckboxGroup = defineComponent<typeof groupAttributes, GroupCheck>({
  name: 'CheckboxGroup',
  attributes: groupAttributes,
  focusable: true,
  local: () => new GroupCheck(),
  defaults,
  create: (writer, options) => writer.write('group', string(fields(options).group, writer)),
  updated(node) {
    keepMargins(node.base, CHECK_MARGIN)
    heads(node.world).assign(node, node.props.group)
    const { placed } = node
    const asked = node.local.request.take(node.base, node.props.selectAll)
    const changed = asked !== undefined && asked !== (node.props.status === 'All')
    if (changed && !placed) showStatus(node, 'All')
    later(node.base, () => {
      const members = membersOf(node)
      // They may take its shape.
      for (const box of members) box.invalidate('paint')
      // At first, a member's own `select` has the last word.
      if (changed)
        chooseAll(node, asked, placed ? members : members.filter(({ props }) => props.select === undefined), placed)
      else review(node, false)
    })
  },
  inspect: ({ props }) => ({ group: props.group ?? '', selectAll: String(props.status === 'All') }),
  layout: layoutSquare,
  look: dimmed,
  inkBounds: haloBounds,
  paint: (node, canvas) =>
    paint(node, canvas, node.props.checkboxShape, node.props.status === 'Part' ? 'dash' : 'tick'),
  ...activatedBy((node: GroupNode) => chooseAll(node, node.props.status !== 'All', membersOf(node))),
  dispose: (node) => void heads(node.world).assign(node, undefined),
})
