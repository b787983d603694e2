import { blendColor, blendFields, blendNumber } from '../../anim/index.ts'
import { type Argb, BLACK, enums, isObject, type Resource } from '../../core/index.ts'
import { attribute, type Parser, shorthand } from './declare.ts'
import { textFormat } from './formats.ts'
import { boolean, color, type EnumValue, enumOf, number, type ResourceColor } from './values.ts'

/** Lengths are in px, as the page gives them. With no radius there is no shadow. */
export interface Shadow {
  readonly radius: number
  readonly offsetX: number
  readonly offsetY: number
  readonly color: Argb
  /** Whether it is painted under the box too. */
  readonly fill: boolean
}

export interface ShadowOptions {
  radius: number | Resource
  offsetX?: number | Resource
  offsetY?: number | Resource
  color?: ResourceColor
  type?: EnumValue<typeof enums.ShadowType>
  fill?: boolean
}

const NO_SHADOW: Shadow = { radius: 0, offsetX: 0, offsetY: 0, color: BLACK, fill: false }

/** The blur of the shadow that a box at `elevation` px casts under the device's light, 600 px high and 800 px in radius. */
const castFrom = (elevation: number): number => (800 * elevation) / (600 - elevation)

/** From the system resources of OpenHarmony's default theme, which give three light styles an elevation, not a radius. */
const STYLES = {
  OUTER_DEFAULT_XS: { offsetY: 0, light: [castFrom(20), 0x26000000], dark: [20, 0x33050505] },
  OUTER_DEFAULT_SM: { offsetY: 10, light: [castFrom(40), 0x26000000], dark: [40, 0x52050505] },
  OUTER_DEFAULT_MD: { offsetY: 10, light: [castFrom(60), 0x33000000], dark: [60, 0x7b050505] },
  OUTER_DEFAULT_LG: { offsetY: 20, light: [80, 0x4d000000], dark: [80, 0xa4050505] },
  OUTER_FLOATING_SM: { offsetY: 0, light: [80, 0x33000000], dark: [80, 0xa4050505] },
  OUTER_FLOATING_MD: { offsetY: 0, light: [100, 0x7f000000], dark: [100, 0xc8050505] },
} as const

const styleName = enumOf(enums.ShadowStyle)
const coloringStrategy = enumOf(enums.ColoringStrategy)

const shadow: Parser<ShadowOptions | EnumValue<typeof enums.ShadowStyle>, Shadow> = (raw, context) => {
  const name = styleName(raw, context)
  if (name) {
    const [radius, tint] = STYLES[name][context.theme.dark ? 'dark' : 'light']
    return { ...NO_SHADOW, radius, offsetY: STYLES[name].offsetY, color: tint }
  }
  if (!isObject(raw)) return undefined
  if (raw.type === enums.ShadowType.BLUR) context.unsupported('ShadowType.BLUR')
  if (coloringStrategy(raw.color, context)) context.unsupported('a shadow coloured by a ColoringStrategy')
  return {
    radius: Math.max(0, number(raw.radius, context) ?? 0),
    offsetX: number(raw.offsetX, context) ?? 0,
    offsetY: number(raw.offsetY, context) ?? 0,
    color: color(raw.color, context) ?? BLACK,
    fill: boolean(raw.fill, context) ?? false,
  }
}

export const shadowAttributes = {
  shadow: attribute({
    parse: shadow,
    initial: NO_SHADOW,
    dirties: 'paint',
    blend: blendFields<Shadow>({ radius: blendNumber, offsetX: blendNumber, offsetY: blendNumber, color: blendColor }),
  }),
  useShadowBatching: shorthand<[batched: boolean]>(
    (writer, raw) => raw === true && writer.unsupported('useShadowBatching(true)'),
    { format: textFormat, unset: 'false' },
  ),
}
