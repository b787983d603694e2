import { enums, isObject, ZERO_LENGTH } from '../../../core/index.ts'
import { parseTemplate } from '../../../layout/index.ts'
import { attribute, event, noEffect, type Parser, stored } from '../../attributes/declare.ts'
import { textFormat, withFormat } from '../../attributes/formats.ts'
import { boolean, enumOf, fixedLength, length, number, refine } from '../../attributes/values.ts'
import { scrollableAttributes } from '../scroll/attributes.ts'
import { cacheAttributes } from '../scroll/cache.ts'
import { itemScrollAttributes } from '../scroll/items.ts'
import type { LayoutOptions } from './layout-options.ts'

const INT32_MAX = 2 ** 31 - 1

const text: Parser<string, string> = (raw, context) => {
  if (isObject(raw) && 'fillType' in raw) context.unsupported('An ItemFillPolicy for a template')
  return typeof raw === 'string' ? raw : undefined
}

const template = attribute({
  parse: refine(text, (value, { units }) => parseTemplate(value, units.vp)),
  dirties: 'layout',
  format: (_, given) => given,
  unset: '',
})

const gap = attribute({
  parse: refine(length, (value) => (value.px < 0 && value.fraction === 0 ? undefined : value)),
  initial: ZERO_LENGTH,
  dirties: 'layout',
})

const count = refine(number, (value) => (value >= 1 ? Math.trunc(value) : undefined))

/** A flag that only the inspector shows. */
export function inertFlag(initial: boolean) {
  return attribute({ parse: withFormat(boolean, textFormat), initial, dirties: 'nothing' })
}

export const gridAttributes = {
  ...scrollableAttributes,
  ...itemScrollAttributes,
  ...cacheAttributes,
  scroller: stored<unknown>({ initial: undefined, dirties: 'nothing' }),
  layoutOptions: stored<LayoutOptions | undefined>({ initial: undefined, dirties: 'layout' }),
  columnsTemplate: template,
  rowsTemplate: template,
  columnsGap: gap,
  rowsGap: gap,
  alignItems: attribute({ parse: enumOf(enums.GridItemAlignment), initial: 'DEFAULT', dirties: 'layout' }),

  layoutDirection: attribute({ parse: enumOf(enums.GridDirection), initial: 'Row', dirties: 'layout' }),
  minCount: attribute({ parse: count, initial: 1, dirties: 'layout' }),
  maxCount: attribute({ parse: count, dirties: 'layout', unset: INT32_MAX }),
  cellLength: attribute({
    parse: refine(fixedLength, (px) => (px > 0 ? px : undefined)),
    dirties: 'layout',
    format: (px, _, { units }) => Math.round(Number(px) / units.vp),
    unset: 0,
  }),

  onScrollIndex: event<[first: number, last: number]>(),

  // Items are dragged only through `onItemDragStart`, which warns, and selected only with a mouse button.
  editMode: inertFlag(false),
  supportAnimation: inertFlag(false),
  multiSelectable: inertFlag(false),
  // How work is spread over frames.
  ...noEffect('syncLoad'),
}
