/** ArkUI's `LengthMetrics` and `ColorMetrics`. They know no page: whoever has one resolves a resource first. */
import { businessError, parameterError } from './business-error.ts'
import { type Argb, alphaOf, argb, blueOf, greenOf, over, parseColor, redOf } from './color.ts'

export const LengthUnit = Object.freeze({ PX: 0, VP: 1, FP: 2, PERCENT: 3, LPX: 4 } as const)
export type LengthUnit = (typeof LengthUnit)[keyof typeof LengthUnit]

/** How each `LengthUnit` is written in a length string. */
export const LENGTH_SUFFIXES = ['px', 'vp', 'fp', '%', 'lpx'] as const

const LENGTH = /^\s*([+-]?(?:\d+\.?\d*|\.\d+))\s*(px|vp|fp|lpx|%)?\s*$/i

const UNKNOWN_RESOURCE = 180001
const UNKNOWN_COLOR_RESOURCE = 180003

/** A number in vp, or a number and a unit such as `'12px'`. */
export function parseLengthMetrics(raw: unknown): LengthMetrics | undefined {
  if (typeof raw === 'number') return Number.isFinite(raw) ? new LengthMetrics(raw) : undefined
  const [, digits, suffix = 'vp'] = (typeof raw === 'string' && LENGTH.exec(raw)) || []
  if (digits === undefined) return undefined
  const unit = (LENGTH_SUFFIXES as readonly string[]).indexOf(suffix.toLowerCase()) as LengthUnit
  return new LengthMetrics(Number(digits) / (unit === LengthUnit.PERCENT ? 100 : 1), unit)
}

/** A length and its unit. */
export class LengthMetrics {
  value: number
  unit: LengthUnit

  /** The unit is vp unless given. With an unknown unit, the length is 0 vp. */
  constructor(value: number, unit: LengthUnit = LengthUnit.VP) {
    const known = LENGTH_SUFFIXES[unit] !== undefined
    this.value = known ? value : 0
    this.unit = known ? unit : LengthUnit.VP
  }

  static px(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.PX)
  }

  static vp(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.VP)
  }

  static fp(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.FP)
  }

  /** 1 is 100%. */
  static percent(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.PERCENT)
  }

  static lpx(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.LPX)
  }

  /** The length that a resource holds. Only a page has resources. */
  static resource(value: unknown): LengthMetrics {
    const length = parseLengthMetrics(value)
    if (!length) throw businessError(UNKNOWN_RESOURCE, 'The resource is not a length that can be found.')
    return length
  }
}

/** A colour whose channels can be read and blended. */
export class ColorMetrics {
  private readonly argb: Argb

  private constructor(color: Argb) {
    this.argb = color
  }

  /** 0xRRGGBB, which is opaque, or 0xAARRGGBB. */
  static numeric(value: number): ColorMetrics {
    return new ColorMetrics(parseColor(value) ?? argb(255, 0, 0, 0))
  }

  /** The channels are 0 to 255, and `alpha` is 0 to 1. */
  static rgba(red: number, green: number, blue: number, alpha = 1): ColorMetrics {
    return new ColorMetrics(argb(alpha * 255, red, green, blue))
  }

  /** Any `ResourceColor`. Only a page has resources. */
  static resourceColor(color: string | number | object): ColorMetrics {
    const parsed = parseColor(color)
    if (parsed !== undefined) return new ColorMetrics(parsed)
    if (typeof color !== 'object' || color === null) throw parameterError(`'${color}' is not a colour.`)
    throw businessError(UNKNOWN_COLOR_RESOURCE, 'The resource is not a colour that can be found.')
  }

  /** The colour of `overlayColor` painted over this one. */
  blendColor(overlayColor: ColorMetrics): ColorMetrics {
    if (!(overlayColor instanceof ColorMetrics)) throw parameterError('blendColor takes a ColorMetrics.')
    return new ColorMetrics(over(overlayColor.argb, this.argb))
  }

  /** `rgba(255, 0, 0, 1)`. */
  get color(): string {
    return `rgba(${this.red}, ${this.green}, ${this.blue}, ${this.alpha / 255})`
  }

  get red(): number {
    return redOf(this.argb)
  }

  get green(): number {
    return greenOf(this.argb)
  }

  get blue(): number {
    return blueOf(this.argb)
  }

  /** 0 to 255. */
  get alpha(): number {
    return alphaOf(this.argb)
  }
}
