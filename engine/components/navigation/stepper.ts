import { enums, fields, formatColor, type Size } from '../../../core/index.ts'
import { contentSizeOf, layoutBox, type Space } from '../../../layout/index.ts'
import { attribute, event, stored } from '../../attributes/declare.ts'
import { enumOf, nonNegative, number, string } from '../../attributes/values.ts'
import { Dependency } from '../../state/observer.ts'
import type { Assembler } from '../../tree/assembler.ts'
import type { Node } from '../../tree/node.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { addIcon } from './icons.ts'
import { offeredSize, settle } from './screen.ts'
import { DISABLED_OPACITY } from './title-bar.ts'

const BAR_VP = 48
const ARROW_VP = 18
const LABELS = {
  en: { back: 'BACK', next: 'NEXT', start: 'START', skip: 'SKIP' },
  zh: { back: '返回', next: '下一步', start: '开始', skip: '跳过' },
}

const itemAttributes = {
  prevLabel: attribute({ parse: string, dirties: 'nothing' }),
  nextLabel: attribute({ parse: string, dirties: 'nothing' }),
  status: attribute({ parse: enumOf(enums.ItemState), initial: 'Normal', dirties: 'nothing' }),
}

/** One step of a Stepper, with the labels of the buttons under it. */
export const StepperItem = defineComponent({
  name: 'StepperItem',
  container: true,
  attributes: itemAttributes,
  updated: (node) => node.parent?.invalidate('layout'),
  layout: layoutBox,
})

const attributes = {
  index: stored<number>({ initial: 0, dirties: 'nothing' }),
  onFinish: event(),
  onSkip: event(),
  onChange: event<[previous: number, index: number]>(),
  onNext: event<[index: number, pending: number]>(),
  onPrevious: event<[index: number, pending: number]>(),
}

/** What the buttons show for the step that was last laid out. */
type Buttons = readonly [
  back: string | undefined,
  next: string | undefined,
  status: keyof typeof enums.ItemState,
  last: boolean,
]

interface StepperState {
  readonly changes: Dependency
  index: number
  /** The last `index` that the page gave. */
  given?: number
  bar?: Node
  buttons: Buttons
}

type StepperNode = NodeOf<typeof attributes, StepperState>

function layout(node: StepperNode, space: Space): Size {
  const { local, world } = node
  const size = offeredSize(space)
  const { width, height } = contentSizeOf(size, space.insets)
  const items = node.children.filter((child) => child.component === StepperItem)
  if (items.length > 0 && local.index >= items.length) local.index = 0
  const item = items[local.index] as NodeOf<typeof itemAttributes> | undefined
  if (!item || !local.bar) return size
  const barHeight = Math.min(height, BAR_VP * world.units.vp)
  settle(item.base, space.insets.left, space.insets.top, { width, height: height - barHeight })
  settle(local.bar, space.insets.left, space.insets.top + height - barHeight, { width, height: barHeight })

  const labels = LABELS[world.options.locale.startsWith('zh') ? 'zh' : 'en']
  const { prevLabel, nextLabel, status } = item.props
  const last = local.index === items.length - 1
  const next = nextLabel || labels[status === 'Skip' ? 'skip' : last ? 'start' : 'next']
  const buttons: Buttons = [local.index > 0 ? prevLabel || labels.back : undefined, next, status, last]
  if (buttons.some((value, at) => value !== local.buttons[at])) local.changes.notify()
  local.buttons = buttons
  return size
}

function step(node: StepperNode, by: 1 | -1): void {
  const { local, props } = node
  const from = local.index
  const to = from + by
  local.index = to
  node.invalidate('layout')
  node.twoWay?.get('index')?.(to)
  props.onChange?.(from, to)
  props[by > 0 ? 'onNext' : 'onPrevious']?.(from, to)
}

function addButtons(node: StepperNode, ui: Assembler, ...[back, next, status, last]: Buttons): void {
  const { textPrimary } = node.world.theme
  const button = { $create: { space: 4 }, height: 40, padding: { left: 8, right: 8 } }
  const label = (text: string): void =>
    void ui.add('Text', {
      $create: text,
      fontSize: 16,
      fontWeight: enums.FontWeight.Medium,
      fontColor: formatColor(textPrimary),
      maxLines: 1,
    })
  ui.add('Row', { ...button, ...(back && { onClick: () => step(node, -1) }) }, () => {
    if (!back) return
    addIcon(ui, 'chevron', textPrimary, ARROW_VP, node.box.rtl)
    label(back)
  })
  if (!next) return
  if (status === 'Waiting') {
    ui.add('LoadingProgress', { width: 24, height: 24, margin: 8 })
    return
  }
  const onClick = (): unknown =>
    status === 'Skip' ? node.props.onSkip?.() : last ? node.props.onFinish?.() : step(node, 1)
  const enabled = status !== 'Disabled'
  ui.add('Row', { ...button, enabled, opacity: enabled ? 1 : DISABLED_OPACITY, onClick }, () => {
    label(next)
    if (!last && status !== 'Skip') addIcon(ui, 'chevron', textPrimary, ARROW_VP, !node.box.rtl)
  })
}

/** Shows one of its StepperItems, over the buttons that lead to the others. */
export const Stepper = defineComponent<typeof attributes, StepperState>({
  name: 'Stepper',
  container: true,
  attributes,
  local: () => ({ changes: new Dependency(), index: 0, buttons: [undefined, undefined, 'Normal', false] }),
  create: (writer, options) =>
    writer.write('index', Math.trunc(nonNegative(number)(fields(options).index, writer) ?? 0)),
  updated(node) {
    const { local, props } = node
    if (props.index === local.given) return
    local.given = props.index
    local.index = props.index
    node.invalidate('layout')
  },
  assemble(node, ui) {
    const { local } = node
    const read = (): Buttons => {
      local.changes.track()
      return local.buttons
    }
    ui.block?.()
    local.bar = ui.add('Row', { padding: { left: 4, right: 4 }, justifyContent: enums.FlexAlign.SpaceBetween }, () =>
      ui.follow(read, (...buttons) => addButtons(node, ui, ...buttons)),
    )
  },
  layout,
})
