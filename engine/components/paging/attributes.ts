/** What Tabs and Swiper both declare. */
import { enums } from '../../../core/index.ts'
import { attribute, event, noEffect, type Parser } from '../../attributes/declare.ts'
import { textFormat } from '../../attributes/formats.ts'
import { boolean, enumOf, fixedLength, nonNegative, number, refine } from '../../attributes/values.ts'
import { type CurveInput, type ParsedCurve, parseCurve } from '../../motion/curves.ts'
import type { NodeOf } from '../define.ts'

/** Offsets are in vp from the page's place at rest, and the velocity is in vp/s. */
export interface TurnEvent {
  readonly currentOffset: number
  readonly targetOffset: number
  readonly velocity: number
}

export const wholeNumber = refine(nonNegative(number), Math.trunc)
export const distance = nonNegative(fixedLength)
export const curve: Parser<CurveInput, ParsedCurve> = parseCurve

export const edgeEffect = attribute({
  parse: refine(enumOf(enums.EdgeEffect), (name, context) => {
    if (name === 'Fade') context.unsupported('EdgeEffect.Fade between pages')
    return name
  }),
  initial: 'Spring',
  dirties: 'nothing',
})

export const pagingAttributes = {
  vertical: attribute({ parse: boolean, initial: false, dirties: 'layout', format: textFormat }),
  nestedScroll: attribute({
    parse: refine(enumOf(enums.SwiperNestedScrollMode), (name, context) => {
      if (name === 'SELF_FIRST') context.unsupported('Passing a swipe on to an outer container')
      return name
    }),
    initial: 'SELF_ONLY',
    dirties: 'nothing',
  }),
  onChange: event<[index: number]>(),
  onSelected: event<[index: number]>(),
  onUnselected: event<[index: number]>(),
  onAnimationStart: event<[index: number, targetIndex: number, extraInfo: TurnEvent]>(),
  onAnimationEnd: event<[index: number, extraInfo: TurnEvent]>(),
  onGestureSwipe: event<[index: number, extraInfo: TurnEvent]>(),
  // A mouse wheel.
  ...noEffect('pageFlipMode'),
}

export type PagingNode = NodeOf<typeof pagingAttributes, unknown>
