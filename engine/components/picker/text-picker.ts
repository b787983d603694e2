import { fields, isObject, sameValue } from '../../../core/index.ts'
import { attribute, event, noEffect, type ParseContext, shorthand, stored } from '../../attributes/declare.ts'
import { positive } from '../../attributes/layout.ts'
import { boolean, color, fixedLength, length, nonNegative, string } from '../../attributes/values.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { rowStyle, wheelAttributes, wheelDefaults } from './attributes.ts'
import { type Column, wrapped } from './wheel.ts'
import { type NodeChoices, wheelBehaviour } from './wheels.ts'

interface Item {
  readonly text: string
  readonly children: readonly Item[]
}

/** One list for each column, or with `cascade` a single list whose items hold the next column. */
interface Range {
  readonly shape: 'single' | 'multiple' | 'cascade'
  readonly lists: readonly (readonly Item[])[]
}

type Report = [value: string | string[], index: number | number[]]

const DIVIDER_PX = 2
/** It ends the reading of a range that holds itself. */
const MAX_DEPTH = 8

const size = nonNegative(fixedLength)
const listOf = (raw: unknown): unknown[] => (Array.isArray(raw) ? [...raw] : raw === undefined ? [] : [raw])
const depthOf = (items: readonly Item[]): number =>
  items.reduce((deepest, { children }) => Math.max(deepest, 1 + depthOf(children)), 0)

function itemsOf(raw: unknown, context: ParseContext, depth = 1): Item[] {
  if (!Array.isArray(raw) || depth > MAX_DEPTH) return []
  return Array.from(raw, (item: unknown) => {
    const { text, icon, children } = fields(item)
    if (icon) context.unsupported('An icon in a TextPicker')
    return { text: string(text ?? item, context) ?? '', children: itemsOf(children, context, depth + 1) }
  })
}

function rangeOf(given: unknown, context: ParseContext): Range {
  const raw = context.resolve(given)
  if (Array.isArray(raw) && Array.isArray(raw[0]))
    return { shape: 'multiple', lists: Array.from(raw, (list) => itemsOf(list, context)) }
  const items = itemsOf(raw, context)
  return { shape: depthOf(items) > 1 ? 'cascade' : 'single', lists: [items] }
}

const attributes = {
  ...wheelAttributes,
  range: stored<Range>({ initial: { shape: 'single', lists: [] }, dirties: 'layout' }),
  indices: stored<readonly unknown[]>({ initial: [], dirties: 'layout' }),
  values: stored<readonly unknown[]>({ initial: [], dirties: 'layout' }),
  selectedIndex: shorthand<[index: number | number[]]>((writer, index) => writer.write('indices', listOf(index))),
  canLoop: attribute({ parse: boolean, initial: true, dirties: 'layout' }),
  defaultPickerItemHeight: shorthand<[height: number | string]>((writer, height) =>
    writer.write('rowHeight', positive(fixedLength)(height, writer)),
  ),
  gradientHeight: shorthand<[height: number | string]>((writer, raw) => {
    const height = length(raw, writer)
    writer.write('fade', height && height.px >= 0 && height.fraction >= 0 ? height : undefined)
  }),
  divider: shorthand<[options: object | null]>((writer, raw) => {
    const given = fields(raw)
    const divider = {
      width: size(given.strokeWidth, writer) ?? DIVIDER_PX,
      color: color(given.color, writer) ?? writer.theme.listSeparator,
      start: size(given.startMargin, writer) ?? 0,
      end: size(given.endMargin, writer) ?? 0,
    }
    writer.write('lines', isObject(raw) ? divider : raw === null ? null : undefined)
  }),
  disableTextStyleAnimation: attribute({ parse: boolean, initial: false, dirties: 'layout' }),
  defaultTextStyle: attribute({ parse: (raw, context) => rowStyle('near', raw, context), dirties: 'layout' }),
  onChange: event<Report>(),
  onScrollStop: event<Report>(),
  onEnterSelectedArea: event<Report>(),
  // Only the dialog sends these.
  ...noEffect('onAccept', 'onCancel'),
}

type TextPickerNode = NodeOf<typeof attributes>

class TextChoices implements NodeChoices {
  private readonly node: TextPickerNode
  private indices: number[] = []
  private given: unknown

  constructor(node: TextPickerNode) {
    this.node = node
  }

  sync(): boolean {
    const { node } = this
    const { range, indices, values, disableTextStyleAnimation, defaultTextStyle } = node.props
    const uniform = disableTextStyleAnimation && (defaultTextStyle ?? rowStyle('near', undefined, node.world.parsing))
    node.set('uniformStyle', uniform || undefined)
    if (sameValue(this.given, [range, indices, values])) return false
    this.given = [range, indices, values]
    this.indices = []
    for (let column = 0; column < this.lists().length; column++) {
      const items = this.lists()[column] ?? []
      const wanted = indices[column] ?? items.findIndex(({ text }) => text === values[column])
      this.indices.push(typeof wanted === 'number' && wanted >= 0 && wanted < items.length ? Math.trunc(wanted) : 0)
    }
    return true
  }

  columns(): Column[] {
    return this.lists().map((items, column) => ({
      count: items.length,
      index: this.indices[column] ?? 0,
      loops: this.node.props.canLoop,
      label: (index) => items[index]?.text ?? '',
    }))
  }

  turn(column: number, step: 1 | -1): void {
    const { node } = this
    this.indices[column] = wrapped((this.indices[column] ?? 0) + step, this.lists()[column]?.length ?? 1)
    if (node.props.range.shape === 'cascade') this.indices.fill(0, column + 1)
    const report = this.report()
    node.world.scheduler.post(() => node.props.onEnterSelectedArea?.(...report), node.site)
  }

  settled(changed: boolean): void {
    const { props, twoWay } = this.node
    const [value, index] = this.report()
    if (changed) {
      twoWay?.get('value')?.(value)
      twoWay?.get('selected')?.(index)
      props.onChange?.(value, index)
    }
    props.onScrollStop?.(value, index)
  }

  private report(): Report {
    const columns = this.columns()
    const [values, indices] = [columns.map(({ index, label }) => label(index)), columns.map(({ index }) => index)]
    if (this.node.props.range.shape === 'single') return [values[0] ?? '', indices[0] ?? 0]
    // The arrays must be the page's own.
    return this.node.world.JSON.parse(JSON.stringify([values, indices]))
  }

  private lists(): readonly (readonly Item[])[] {
    const { shape, lists } = this.node.props.range
    if (shape !== 'cascade') return lists
    const shown = [...lists]
    for (let column = 1, depth = depthOf(lists[0] ?? []); column < depth; column++)
      shown.push(shown[column - 1]?.[this.indices[column - 1] ?? 0]?.children ?? [])
    return shown
  }
}

export const TextPicker = defineComponent({
  name: 'TextPicker',
  attributes,
  focusable: true,
  defaults: wheelDefaults,
  create(writer, options) {
    const { range, selected, value, columnWidths } = fields(options)
    if (columnWidths) writer.unsupported("TextPicker's columnWidths")
    writer.write('range', rangeOf(range, writer))
    writer.write('indices', listOf(selected))
    writer.write(
      'values',
      listOf(value).map((item) => string(item, writer)),
    )
  },
  ...wheelBehaviour((node: TextPickerNode) => new TextChoices(node)),
})
