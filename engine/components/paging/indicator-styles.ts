/** What `Swiper.indicator` and `displayArrow` take. */
import { type Argb, type Edges, fields, isObject, type Length } from '../../../core/index.ts'
import type { ParseContext } from '../../attributes/declare.ts'
import { fontSize, fontWeight, NORMAL_WEIGHT } from '../../attributes/font.ts'
import { color, length } from '../../attributes/values.ts'
import { distance } from './attributes.ts'

const DOT_VP = 6
const DOT_SPACE_VP = 8
const DIGIT_FP = 14

const PLACES = ['left', 'top', 'right', 'bottom', 'start', 'end']
const DOT_OPTIONS = ['itemWidth', 'itemHeight', 'selectedItemWidth', 'selectedItemHeight', 'color', 'selectedColor']
const DIGIT_OPTIONS = ['fontColor', 'selectedFontColor', 'digitFont', 'selectedDigitFont']

/** Has a chainable method for each option. */
export class Indicator {
  readonly $options: Record<string, unknown> = {}

  static dot(): DotIndicator {
    return new DotIndicator()
  }

  static digit(): DigitIndicator {
    return new DigitIndicator()
  }
}

export class DotIndicator extends Indicator {}
export class DigitIndicator extends Indicator {}

function addOptions({ prototype }: typeof Indicator, names: readonly string[]): void {
  for (const name of names) {
    Reflect.set(prototype, name, function (this: Indicator, value: unknown): Indicator {
      this.$options[name] = value
      return this
    })
  }
}

addOptions(Indicator, PLACES)
addOptions(DotIndicator, [...DOT_OPTIONS, 'mask', 'maxDisplayCount', 'space'])
addOptions(DigitIndicator, DIGIT_OPTIONS)

interface Dot {
  readonly width: number
  readonly height: number
  readonly color: Argb
}

export interface Digit {
  readonly fontSize: number
  readonly fontWeight: number
  readonly fontColor: Argb
}

/** Lengths are in px. */
export type IndicatorLook = { readonly place: Edges<Length | undefined> } & (
  | { readonly kind: 'dots'; readonly plain: Dot; readonly selected: Dot; readonly space: number }
  | { readonly kind: 'digits'; readonly plain: Digit; readonly selected: Digit }
)

function placeOf(options: Readonly<Record<string, unknown>>, context: ParseContext): IndicatorLook['place'] {
  const { left, top, right, bottom, start, end } = options
  const side = (raw: unknown): Length | undefined => length(raw, context)
  return { left: side(start ?? left), top: side(top), right: side(end ?? right), bottom: side(bottom) }
}

/** Also reads the fields of `indicatorStyle`. The selected dot is twice as long unless a size has been chosen. */
export function dotsOf(options: Readonly<Record<string, unknown>>, context: ParseContext): IndicatorLook {
  const { units, theme } = context
  if (options.mask === true) context.unsupported("An indicator's mask")
  if (options.maxDisplayCount !== undefined) context.unsupported('DotIndicator.maxDisplayCount')
  const base = distance(options.size, context) || DOT_VP * units.vp
  const sizes = DOT_OPTIONS.slice(0, 4).map((name) => distance(options[name], context) || base)
  const [width = base, height = base, selectedWidth = base, selectedHeight = base] = sizes
  return {
    kind: 'dots',
    place: placeOf(options, context),
    space: distance(options.space, context) ?? DOT_SPACE_VP * units.vp,
    plain: { width, height, color: color(options.color, context) ?? (theme.dark ? 0x19ffffff : 0x19182431) },
    selected: {
      width: sizes.every((size) => size === base) ? 2 * base : selectedWidth,
      height: selectedHeight,
      color: color(options.selectedColor, context) ?? theme.emphasize,
    },
  }
}

export function indicatorOf(raw: Indicator, context: ParseContext): IndicatorLook {
  const options = raw.$options
  if (!(raw instanceof DigitIndicator)) return dotsOf(options, context)
  const digit = (font: unknown, given: unknown): Digit => ({
    fontSize: fontSize(fields(font).size, context) ?? DIGIT_FP * context.units.fp,
    fontWeight: fontWeight(fields(font).weight, context) ?? NORMAL_WEIGHT,
    fontColor: color(given, context) ?? context.theme.textPrimary,
  })
  return {
    kind: 'digits',
    place: placeOf(options, context),
    plain: digit(options.digitFont, options.fontColor),
    selected: digit(options.selectedDigitFont, options.selectedFontColor),
  }
}

export interface ArrowLook {
  /** At the sides of the Swiper, not of its indicator. */
  readonly atSides: boolean
  readonly size: number
  readonly arrowSize: number
  readonly color: Argb
  readonly background: Argb
}

export function arrowsOf(raw: unknown, context: ParseContext): ArrowLook | undefined {
  if (raw !== true && !isObject(raw)) return undefined
  const { units, theme } = context
  const { isSidebarMiddle, showBackground, backgroundSize, backgroundColor, arrowSize, arrowColor } = fields(raw)
  const atSides = isSidebarMiddle === true
  const size = distance(backgroundSize, context) || (atSides ? 32 : 24) * units.vp
  const backed = showBackground === true
  const own = backed ? undefined : distance(arrowSize, context)
  return {
    atSides,
    size: own || size,
    arrowSize: own || size * 0.75,
    color: color(arrowColor, context) ?? theme.textPrimary,
    background: backed ? (color(backgroundColor, context) ?? (atSides ? 0x19182431 : 0)) : 0,
  }
}
