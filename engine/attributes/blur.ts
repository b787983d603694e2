import { blendColor, blendFields, blendNumber } from '../../anim/index.ts'
import { type Argb, alphaOf, enums, fields, TRANSPARENT, withOpacity } from '../../core/index.ts'
import { sigmaOf } from '../paint/shadow.ts'
import { items } from './coordinates.ts'
import { type ParseContext, type Shorthand, shorthand, stored } from './declare.ts'
import {
  clamped,
  color,
  type EnumValue,
  enumOf,
  fixedLength,
  nonNegative,
  number,
  type ResourceColor,
} from './values.ts'

/** Frosted glass: it blurs, adds light, saturates and tints, in that order. */
export interface Glass {
  /** The Gaussian's standard deviation in px. */
  readonly sigma: number
  readonly saturation: number
  readonly brightness: number
  readonly tint: Argb
}

type StyleName = keyof typeof enums.BlurStyle
type Recipe = readonly [radiusVp: number, saturation: number, brightness: number, tint: Argb]

/** From the system resources of OpenHarmony's default theme. */
const STYLES: Readonly<Record<Exclude<StyleName, 'NONE'>, readonly [light: Recipe, dark: Recipe]>> =
  // biome-ignore format: one style a line
  {
  Thin: [[23, 1.05, 1.05, 0x33ffffff], [75, 1.35, 1, 0x6b1a1a1a]],
  Regular: [[50, 1.8, 1.2, 0x99fafafa], [50, 2.15, 1, 0xd11f1f1f]],
  Thick: [[57, 1.2, 1.1, 0x8cffffff], [75, 2.15, 1, 0xd11f1f1f]],
  BACKGROUND_THIN: [[23, 1.05, 1, 0x33808080], [15, 1.1, 1, 0x800d0d0d]],
  BACKGROUND_REGULAR: [[29, 1.1, 1, 0x33808080], [55, 1.15, 1, 0x800d0d0d]],
  BACKGROUND_THICK: [[57, 1.2, 1, 0x33808080], [75, 1.5, 1, 0x800d0d0d]],
  BACKGROUND_ULTRA_THICK: [[120, 1.3, 1, 0x4c666666], [130, 1.3, 1, 0x800d0d0d]],
  COMPONENT_ULTRA_THIN: [[120, 1.1, 1.2, 0x19ffffff], [200, 1, 1, 0x19000000]],
  COMPONENT_THIN: [[80, 1.4, 1.2, 0x66ffffff], [200, 1, 1, 0x33000000]],
  COMPONENT_REGULAR: [[120, 1.6, 1.2, 0x99ffffff], [200, 1, 1, 0x66000000]],
  COMPONENT_THICK: [[80, 1.8, 1, 0xccf1f3f5], [80, 1.3, 1, 0x66000000]],
  COMPONENT_ULTRA_THICK: [[80, 1.9, 1, 0xe5ffffff], [80, 1.5, 1, 0xe52e3033]],
}

export interface BlurStyleOptions {
  colorMode?: EnumValue<typeof enums.ThemeColorMode>
  /** The strength, from 0 to 1. */
  scale?: number
}

export interface EffectOptions {
  radius: number
  saturation?: number
  brightness?: number
  color?: ResourceColor
}

const CLEAR: Glass = { sigma: 0, saturation: 1, brightness: 1, tint: TRANSPARENT }

export function isClear({ sigma, saturation, brightness, tint }: Glass): boolean {
  return sigma <= 0 && saturation === 1 && brightness === 1 && alphaOf(tint) === 0
}

const styleName = enumOf(enums.BlurStyle)
const fraction = clamped(number, 0, 1)
const factor = nonNegative(number)
const sigmaFor = (radius = 0): number => (radius > 0 ? sigmaOf(radius) : 0)

function checkOptions(options: unknown, context: ParseContext): void {
  const { adaptiveColor, blurOptions, grayscale = fields(blurOptions).grayscale, policy } = fields(options)
  if (adaptiveColor === enums.AdaptiveColor.AVERAGE) context.unsupported('AdaptiveColor.AVERAGE')
  if (items(grayscale)[0] || items(grayscale)[1]) context.unsupported("The 'grayscale' option of a blur")
  if (policy === enums.BlurStyleActivePolicy.ALWAYS_INACTIVE)
    context.unsupported('BlurStyleActivePolicy.ALWAYS_INACTIVE')
}

function styled(style: unknown, context: ParseContext, options: unknown): Glass {
  const name = styleName(style, context)
  if (!name || name === 'NONE') return CLEAR
  const { colorMode, scale } = fields(options)
  const { LIGHT, DARK } = enums.ThemeColorMode
  const dark = colorMode === DARK || (colorMode !== LIGHT && context.theme.dark)
  const [radiusVp, saturation, brightness, tint] = STYLES[name][dark ? 1 : 0]
  const strength = fraction(scale, context) ?? 1
  return {
    sigma: sigmaOf(radiusVp * context.units.vp) * strength,
    saturation: 1 + (saturation - 1) * strength,
    brightness: 1 + (brightness - 1) * strength,
    tint: withOpacity(tint, (alphaOf(tint) / 255) * strength),
  }
}

/** The radius is in px. */
const plain = (radius: unknown, context: ParseContext): Glass => ({
  ...CLEAR,
  sigma: sigmaFor(number(radius, context)),
})

function custom(raw: unknown, context: ParseContext): Glass {
  const options = fields(raw)
  checkOptions(options, context)
  return {
    sigma: sigmaFor(fixedLength(options.radius, context)),
    saturation: factor(options.saturation, context) ?? 1,
    brightness: factor(options.brightness, context) ?? 1,
    tint: color(options.color, context) ?? TRANSPARENT,
  }
}

function setting<Args extends unknown[]>(prop: 'frontGlass' | 'backGlass', parse: typeof styled): Shorthand<Args> {
  return shorthand((writer, raw, options) => {
    checkOptions(options, writer)
    writer.write(prop, parse(raw, writer, options))
  })
}

const glass = stored<Glass>({
  initial: CLEAR,
  dirties: 'paint',
  blend: blendFields<Glass>({ sigma: blendNumber, saturation: blendNumber, brightness: blendNumber, tint: blendColor }),
})

type StyleArguments = [style: EnumValue<typeof enums.BlurStyle> | undefined, options?: BlurStyleOptions]

/** A node has one pane under its content and one over it: the one written last. */
export const blurAttributes = {
  backGlass: glass,
  frontGlass: glass,
  blur: setting<[radius: number | undefined]>('frontGlass', plain),
  backdropBlur: setting<[radius: number | undefined]>('backGlass', plain),
  foregroundBlurStyle: setting<StyleArguments>('frontGlass', styled),
  backgroundBlurStyle: setting<StyleArguments>('backGlass', styled),
  backgroundEffect: setting<[options: EffectOptions | undefined]>('backGlass', custom),
}
