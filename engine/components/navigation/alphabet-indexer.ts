import type { Timer } from '../../../anim/index.ts'
import { type Argb, clamp, enums, fields, formatColor, type Point, type Size } from '../../../core/index.ts'
import { contentSizeOf, fitContent, measure, place, type Space } from '../../../layout/index.ts'
import { attribute, event, noEffect, shorthand, stored } from '../../attributes/declare.ts'
import { boolean, color, enumOf, fixedLength, nonNegative, number, refine } from '../../attributes/values.ts'
import { type Gesture, pan } from '../../input/gestures/index.ts'
import { Dependency } from '../../state/observer.ts'
import type { Assembler, PartAttributes } from '../../tree/assembler.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { settle } from './screen.ts'

/** In vp. */
const ITEM_VP = 16
const PADDING_VP = { across: 4, along: 2 }
const POPUP_VP = { side: 56, x: 60, y: 48 }
const MOST_POPUP_ROWS = 5
const POPUP_MS = 2000
/** The selected item's background is the accent colour at this alpha. */
const TINT = 0x1a000000
const POPUP_BACKGROUND = { light: 0xffffffff, dark: 0xff202224 }

const tint = attribute({ parse: color, dirties: 'nothing' })
const font = attribute({ parse: (raw: unknown) => ({ ...fields(raw) }), initial: {}, dirties: 'nothing' })
const alignName = enumOf(enums.IndexerAlign)

const attributes = {
  letters: stored<readonly string[]>({ initial: [], dirties: 'nothing' }),
  popupSide: stored<keyof typeof enums.IndexerAlign>({ initial: 'END', dirties: 'layout' }),
  popupGap: stored<number | undefined>({ initial: undefined, dirties: 'layout' }),
  selected: attribute({ parse: refine(number, Math.trunc), initial: 0, dirties: 'nothing' }),
  itemSize: attribute({ parse: refine(fixedLength, (px) => (px > 0 ? px : undefined)), dirties: 'layout' }),
  itemBorderRadius: attribute({ parse: nonNegative(number), initial: 8, dirties: 'nothing' }),
  autoCollapse: attribute({ parse: boolean, dirties: 'layout' }),
  usingPopup: attribute({ parse: boolean, initial: false, dirties: 'nothing' }),
  popupPosition: attribute({
    parse: (raw: unknown, context) => ({
      x: fixedLength(fields(raw).x, context),
      y: fixedLength(fields(raw).y, context),
    }),
    dirties: 'layout',
  }),
  alignStyle: shorthand((writer, side, gap) => {
    writer.write('popupSide', alignName(side, writer))
    writer.write('popupGap', nonNegative(fixedLength)(gap, writer))
  }),
  color: tint,
  selectedColor: tint,
  selectedBackgroundColor: tint,
  popupColor: tint,
  popupBackground: tint,
  popupSelectedColor: tint,
  popupUnselectedColor: tint,
  popupItemBackgroundColor: tint,
  font,
  selectedFont: font,
  popupFont: font,
  popupItemFont: font,
  onSelect: event<[index: number]>(),
  onSelected: event<[index: number]>(),
  onRequestPopupData: event<[index: number]>(),
  onPopupSelect: event<[index: number]>(),
  ...noEffect('enableHapticFeedback'),
}

interface IndexerState {
  /** Changes with each run of the chain, the selection and the popup. */
  readonly changes: Dependency
  index: number
  /** The last `selected` that the page gave. */
  given?: number
  /** The rows under the popup's letter, while it shows. */
  rows?: readonly string[] | undefined
  chosenRow?: number | undefined
  timer?: Timer
}

type IndexerNode = NodeOf<typeof attributes, IndexerState>

const stringsOf = (raw: unknown): string[] => (Array.isArray(raw) ? Array.from(raw, String) : [])

function showPopup({ local, world }: IndexerNode, rows: readonly string[], chosenRow?: number): void {
  Object.assign(local, { rows, chosenRow })
  local.changes.notify()
  if (local.timer) world.clock.cancel(local.timer)
  local.timer = world.clock.after(POPUP_MS, () => {
    local.rows = undefined
    local.changes.notify()
  })
}

function select(node: IndexerNode, index: number): void {
  const { local, props } = node
  local.index = index
  local.changes.notify()
  node.twoWay?.get('selected')?.(index)
  props.onSelect?.(index)
  props.onSelected?.(index)
  if (props.usingPopup) showPopup(node, stringsOf(props.onRequestPopupData?.(index)))
}

function label(text: string, fontColor: Argb, size: number, given: PartAttributes): PartAttributes {
  const font = { size, weight: enums.FontWeight.Medium, ...given }
  return { $create: text, font, fontColor: formatColor(fontColor), textAlign: enums.TextAlign.Center, maxLines: 1 }
}

function addPopup(node: IndexerNode, ui: Assembler, rows: readonly string[], index: number, chosen?: number): void {
  const { props, world } = node
  const { theme } = world
  const cell = { width: POPUP_VP.side, height: POPUP_VP.side }
  const backgroundColor = formatColor(props.popupBackground ?? POPUP_BACKGROUND[theme.dark ? 'dark' : 'light'])
  const addRow = (text: string, at: number): void => {
    const ink = (at === chosen ? props.popupSelectedColor : props.popupUnselectedColor) ?? theme.textPrimary
    const onClick = (): void => {
      showPopup(node, rows, at)
      props.onPopupSelect?.(at)
    }
    const ground = formatColor(props.popupItemBackgroundColor ?? 0)
    ui.add('Text', { ...label(text, ink, 24, props.popupItemFont), ...cell, backgroundColor: ground, onClick })
  }
  ui.add(
    'Column',
    { backgroundColor, borderRadius: 16, clip: true, shadow: enums.ShadowStyle.OUTER_DEFAULT_MD },
    () => {
      ui.add('Text', {
        ...label(props.letters[index] ?? '', props.popupColor ?? theme.emphasize, 24, props.popupFont),
        ...cell,
      })
      const height = Math.min(rows.length, MOST_POPUP_ROWS) * POPUP_VP.side
      if (rows.length > 0)
        ui.add(
          'Scroll',
          { height, scrollBar: enums.BarState.Off },
          () => void ui.add('Column', {}, () => rows.forEach(addRow)),
        )
    },
  )
}

function assemble(node: IndexerNode, ui: Assembler): void {
  const { local, props, world } = node
  const { theme } = world
  const read =
    <T>(value: () => T) =>
    (): T => {
      local.changes.track()
      return value()
    }
  const item = (index: number): PartAttributes => {
    const text = props.letters[index] ?? ''
    const on = index === (local.index in props.letters ? local.index : 0)
    const size = world.apiVersion < 12 ? 12 : 10
    return {
      ...(on
        ? label(text, props.selectedColor ?? theme.emphasize, size, props.selectedFont)
        : label(text, props.color ?? theme.textSecondary, size, props.font)),
      backgroundColor: formatColor(on ? (props.selectedBackgroundColor ?? TINT + (theme.emphasize & 0xffffff)) : 0),
      borderRadius: props.itemBorderRadius,
      onClick: () => select(node, index),
    }
  }
  ui.follow(
    read(() => [props.letters.length] as const),
    (count) => {
      for (let index = 0; index < count; index++)
        ui.add(
          'Text',
          read(() => item(index)),
        )
    },
  )
  ui.follow(
    read(() => [local.rows, local.index, local.chosenRow] as const),
    (rows, ...rest) => rows && addPopup(node, ui, rows, ...rest),
  )
}

function layout(node: IndexerNode, space: Space): Size {
  const { props, world, children } = node
  const { vp } = world.units
  const items = children.filter((child) => child.component.name === 'Text')
  const popup = children[items.length]
  const side = props.itemSize ?? ITEM_VP * vp
  const size = fitContent(space, { width: side, height: side * items.length })
  const inner = contentSizeOf(size, space.insets)
  const height = Math.min(side, inner.height / Math.max(1, items.length))
  if (height < side - 0.5 && (props.autoCollapse ?? world.apiVersion >= 12))
    node.warn('unsupported-value', "AlphabetIndexer's autoCollapse is not supported yet, so its items are squeezed.")
  const top = space.insets.top + (inner.height - height * items.length) / 2
  for (const [index, item] of items.entries())
    settle(item, space.insets.left + (inner.width - side) / 2, top + index * height, { width: side, height })
  if (!popup) return size
  const { width } = measure(popup, {
    ...space.child,
    maxWidth: POPUP_VP.side * vp,
    maxHeight: Number.POSITIVE_INFINITY,
  })
  const reach =
    props.popupGap === undefined ? (props.popupPosition?.x ?? POPUP_VP.x * vp) : props.popupGap + size.width / 2
  const onRight = props.popupSide === 'Left' || props.popupSide === (node.box.rtl ? 'END' : 'START')
  place(popup, size.width / 2 + (onRight ? reach : -reach - width), props.popupPosition?.y ?? POPUP_VP.y * vp)
  return size
}

/** A finger that slides along the bar selects each item that it passes. */
function sliding(node: IndexerNode, point: Point): Gesture[] {
  const { local, props, world } = node
  const first = node.children[0]?.frame
  if (!first?.height || point.x < 0 || point.x > node.frame.width) return []
  const onActionUpdate = ({ offsetY }: { offsetY: number }): void => {
    const along = point.y + offsetY * world.units.vp - first.y
    const index = clamp(Math.floor(along / first.height), 0, props.letters.length - 1)
    if (index !== local.index) select(node, index)
  }
  return [pan({ directions: enums.PanDirection.Vertical, onActionUpdate })]
}

/** A column of letters, one of them selected, for jumping through a list. */
export const AlphabetIndexer = defineComponent<typeof attributes, IndexerState>({
  name: 'AlphabetIndexer',
  attributes,
  defaults({ units }) {
    const across = { px: PADDING_VP.across * units.vp, fraction: 0 }
    const along = { px: PADDING_VP.along * units.vp, fraction: 0 }
    return { padding: { left: across, right: across, top: along, bottom: along } }
  },
  local: () => ({ changes: new Dependency(), index: 0 }),
  create(writer, options) {
    writer.write('letters', stringsOf(fields(options).arrayValue))
    writer.call('selected', fields(options).selected)
  },
  updated({ local, props }) {
    if (props.selected !== local.given) local.index = props.selected
    local.given = props.selected
    local.changes.notify()
  },
  dispose({ local, world }) {
    if (local.timer) world.clock.cancel(local.timer)
  },
  assemble,
  layout,
  gestures: sliding,
})
