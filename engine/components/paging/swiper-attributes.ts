import { enums, fields, isObject } from '../../../core/index.ts'
import { attribute, shorthand, stored } from '../../attributes/declare.ts'
import { boolean, enumOf, type LengthInput, nonNegative, number } from '../../attributes/values.ts'
import type { NodeOf } from '../define.ts'
import { curve, distance, edgeEffect, pagingAttributes, wholeNumber } from './attributes.ts'
import { type ArrowLook, arrowsOf, dotsOf, Indicator, type IndicatorLook, indicatorOf } from './indicator-styles.ts'
import type { SwiperState } from './swiper-state.ts'

const flag = (initial: boolean) => attribute({ parse: boolean, initial, dirties: 'layout' })

function margin(prop: string) {
  return shorthand<[margin: LengthInput, ignoreBlank?: boolean]>((writer, value, ignoreBlank) => {
    writer.write(prop, distance(value, writer))
    if (ignoreBlank === true) writer.unsupported("The ignoreBlank of a Swiper's margin")
  })
}

export const swiperAttributes = {
  ...pagingAttributes,
  controller: stored<unknown>({ initial: undefined, dirties: 'nothing' }),
  index: attribute({ parse: wholeNumber, initial: 0, dirties: 'nothing' }),
  loop: flag(true),
  autoPlay: attribute({ parse: boolean, initial: false, dirties: 'nothing' }),
  interval: attribute({ parse: nonNegative(number), initial: 3000, dirties: 'nothing' }),
  duration: attribute({ parse: nonNegative(number), initial: 400, dirties: 'nothing' }),
  curve: attribute({ parse: curve, dirties: 'nothing', format: (_, given) => given }),
  disableSwipe: attribute({ parse: boolean, initial: false, dirties: 'nothing' }),
  effectMode: edgeEffect,
  cachedCount: attribute({ parse: wholeNumber, initial: 1, dirties: 'layout' }),

  itemSpace: attribute({ parse: distance, initial: 0, dirties: 'layout' }),
  displayMode: attribute({ parse: enumOf(enums.SwiperDisplayMode), initial: 'Stretch', dirties: 'layout' }),
  displayCount: shorthand<[count: number | 'auto' | { minSize: LengthInput }, swipeByGroup?: boolean]>(
    (writer, count, byGroup) => {
      writer.write('perView', count === 'auto' ? count : wholeNumber(count, writer) || undefined)
      writer.write('leastPage', distance(fields(count).minSize, writer) || undefined)
      writer.write('byGroup', boolean(byGroup, writer))
    },
  ),
  perView: stored<number | 'auto' | undefined>({ initial: undefined, dirties: 'layout' }),
  leastPage: stored<number | undefined>({ initial: undefined, dirties: 'layout' }),
  byGroup: stored<boolean>({ initial: false, dirties: 'layout' }),
  prevMargin: margin('before'),
  nextMargin: margin('after'),
  before: stored<number>({ initial: 0, dirties: 'layout' }),
  after: stored<number>({ initial: 0, dirties: 'layout' }),

  indicator: shorthand<[shown: boolean]>((writer, value) => {
    writer.write('indicated', value !== false)
    if (value instanceof Indicator) writer.write('indicatorLook', indicatorOf(value, writer))
    else if (isObject(value)) writer.unsupported('An IndicatorComponentController')
  }),
  indicatorStyle: shorthand<[style: object]>((writer, style) =>
    writer.write('indicatorLook', dotsOf(fields(style), writer)),
  ),
  indicated: stored<boolean>({ initial: true, dirties: 'layout' }),
  indicatorLook: stored<IndicatorLook | undefined>({ initial: undefined, dirties: 'layout' }),
  indicatorInteractive: flag(true),
  displayArrow: shorthand<[style: boolean | object, onHover?: boolean]>((writer, style, onHover) => {
    writer.write('arrows', arrowsOf(style, writer))
    writer.write('arrowsOnHover', boolean(onHover, writer))
  }),
  arrows: stored<ArrowLook | undefined>({ initial: undefined, dirties: 'layout' }),
  arrowsOnHover: stored<boolean>({ initial: false, dirties: 'layout' }),
}

export type SwiperNode = NodeOf<typeof swiperAttributes, { state?: SwiperState }>
