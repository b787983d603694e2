import { type Argb, enums, fields, isObject } from '../../../core/index.ts'
import { attribute, event, type Parser, shorthand, stored } from '../../attributes/declare.ts'
import { textFormat } from '../../attributes/formats.ts'
import {
  boolean,
  color,
  type EnumValue,
  enumOf,
  type LengthInput,
  length,
  nonNegative,
  number,
  type ResourceColor,
} from '../../attributes/values.ts'
import type { NodeOf } from '../define.ts'
import { curve, distance, edgeEffect, pagingAttributes } from './attributes.ts'
import { dividerFormat } from './tab-formats.ts'
import type { TabsState } from './tabs-state.ts'

type DividerInput = Partial<Record<'strokeWidth' | 'startMargin' | 'endMargin', LengthInput> & { color: ResourceColor }>
type Divider = Readonly<Record<'width' | 'start' | 'end', number> & { color: Argb }>

const divider: Parser<DividerInput | null, Divider> = (raw, context) => {
  if (!isObject(raw)) return undefined
  return {
    width: distance(raw.strokeWidth, context) ?? 0,
    start: distance(raw.startMargin, context) ?? 0,
    end: distance(raw.endMargin, context) ?? 0,
    color: color(raw.color, context) ?? context.theme.listSeparator,
  }
}

const NO_DIVIDER = { strokeWidth: '0.00px', startMargin: '0.00px', endMargin: '0.00px', color: '#33182431' }

/** The device reads this flag as text, so any value but `true` turns it off. */
const readsTrue: Parser<boolean, boolean> = (raw) => (raw === undefined ? undefined : String(raw) === 'true')

const barLength = attribute({
  parse: (raw, context) => (raw === 'auto' ? ('auto' as const) : length(raw, context)),
  dirties: 'layout',
  format: (_, given) => given,
})

const barMode = enumOf(enums.BarMode)
const layoutStyle = enumOf(enums.LayoutStyle)

export const tabsAttributes = {
  ...pagingAttributes,
  index: stored<number | undefined>({ initial: undefined, dirties: 'nothing' }),
  controller: stored<unknown>({ initial: undefined, dirties: 'nothing' }),
  scrollable: attribute({ parse: readsTrue, initial: true, dirties: 'nothing' }),
  edgeEffect,
  animationDuration: attribute({ parse: nonNegative(number), dirties: 'nothing', unset: 300 }),
  animationCurve: attribute({ parse: curve, dirties: 'nothing' }),
  animationMode: attribute({ parse: enumOf(enums.AnimationMode), initial: 'CONTENT_FIRST', dirties: 'nothing' }),

  barPosition: attribute({ parse: enumOf(enums.BarPosition), initial: 'Start', dirties: 'layout' }),
  barMode: shorthand<[mode: EnumValue<typeof enums.BarMode>, options?: object]>((writer, mode, options) => {
    writer.write('mode', barMode(mode, writer))
    writer.write('modeOptions', options)
    writer.write('barMargin', distance(fields(options).margin, writer))
    writer.write('spread', layoutStyle(fields(options).nonScrollableLayoutStyle, writer))
  }),
  mode: stored<keyof typeof enums.BarMode>({ initial: 'Fixed', dirties: 'layout' }),
  /** As the page gave them, for the inspector. */
  modeOptions: stored<unknown>({ initial: undefined, dirties: 'nothing' }),
  barMargin: stored<number>({ initial: 0, dirties: 'layout' }),
  /** How a scrollable bar places tabs that fit. */
  spread: stored<keyof typeof enums.LayoutStyle>({ initial: 'ALWAYS_CENTER', dirties: 'layout' }),
  barWidth: barLength,
  barHeight: barLength,
  barOverlap: attribute({ parse: boolean, initial: false, dirties: 'layout' }),
  barBackgroundColor: attribute({ parse: color, dirties: 'paint', unset: '#00000000' }),
  fadingEdge: attribute({ parse: boolean, initial: true, dirties: 'paint', format: textFormat }),
  divider: attribute({ parse: divider, dirties: 'layout', format: dividerFormat, unset: NO_DIVIDER }),

  onTabBarClick: event<[index: number]>(),
  onContentWillChange: event<[currentIndex: number, comingIndex: number]>(),
}

export type TabsNode = NodeOf<typeof tabsAttributes, { state?: TabsState }>
