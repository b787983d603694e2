/** The values that paint something with the text: a line, shadows, a background. */
import { enums, type Fields, fields, isObject, type Resource } from '../../core/index.ts'
import { parsedOf, register } from './entry.ts'
import { hostOf, reportColor, reportParts, resolved, type StyledHost } from './host.ts'
import { ModelObject } from './model-object.ts'
import type { Corner, StyledShadow } from './parsed.ts'
import {
  CORNERS,
  type ColorInput,
  type LengthInput,
  type PartsInput,
  readColor,
  readEnum,
  readExtent,
  readNumber,
  readParts,
  readResource,
  type ValueOf,
  ZERO,
} from './read.ts'

const BLACK = '#FF000000'
const TRANSPARENT = '#00000000'

export interface DecorationStyleInterface {
  type: ValueOf<typeof enums.TextDecorationType>
  color?: ColorInput
  style?: ValueOf<typeof enums.TextDecorationStyle>
}

export class DecorationStyle extends ModelObject {
  constructor(value: DecorationStyleInterface) {
    super()
    const { type, color, style }: Fields = isObject(value)
      ? value
      : { color: BLACK, style: enums.TextDecorationStyle.SOLID }
    register(this, 'decoration', {
      type: readEnum(enums.TextDecorationType, type) ?? 'None',
      color: readColor(color),
      style: readEnum(enums.TextDecorationStyle, style),
    })
  }

  get type(): ValueOf<typeof enums.TextDecorationType> {
    return enums.TextDecorationType[parsedOf(this, 'decoration').type]
  }

  /** `#AARRGGBB`. */
  get color(): ColorInput | undefined {
    const { color } = parsedOf(this, 'decoration')
    return color && reportColor(hostOf(this), color)
  }

  get style(): ValueOf<typeof enums.TextDecorationStyle> | undefined {
    const { style } = parsedOf(this, 'decoration')
    return style && enums.TextDecorationStyle[style]
  }
}

/** Lengths are in px. */
export interface TextShadowOptions {
  radius: number | Resource
  offsetX?: number | Resource
  offsetY?: number | Resource
  color?: ColorInput
  type?: ValueOf<typeof enums.ShadowType>
  /** Text has no inside to fill. */
  fill?: boolean
}

function readShadow({ radius, offsetX, offsetY, color, type }: Fields): StyledShadow {
  return {
    radius: readResource(radius) ?? Math.max(0, readNumber(radius) ?? 0),
    offsetX: readResource(offsetX) ?? readNumber(offsetX) ?? 0,
    offsetY: readResource(offsetY) ?? readNumber(offsetY) ?? 0,
    color: readColor(color) ?? BLACK,
    type: readEnum(enums.ShadowType, type) ?? 'COLOR',
  }
}

export function shadowLength(host: StyledHost, length: number | Resource): number {
  return Number.parseFloat(String(resolved(host, length))) || 0
}

export class TextShadowStyle extends ModelObject {
  constructor(value: TextShadowOptions | readonly TextShadowOptions[]) {
    super()
    const shadows: unknown[] = Array.isArray(value) ? Array.from(value) : [value]
    register(this, 'textShadow', shadows.filter(isObject).map(readShadow))
  }

  get textShadow(): TextShadowOptions[] {
    const host = hostOf(this)
    return parsedOf(this, 'textShadow').map(({ radius, offsetX, offsetY, color, type }) => ({
      radius: shadowLength(host, radius),
      offsetX: shadowLength(host, offsetX),
      offsetY: shadowLength(host, offsetY),
      color: reportColor(host, color),
      type: enums.ShadowType[type],
    }))
  }
}

export interface TextBackgroundStyle {
  color?: ColorInput
  radius?: LengthInput | PartsInput<Corner>
}

export class BackgroundColorStyle extends ModelObject {
  constructor(textBackgroundStyle: TextBackgroundStyle) {
    super()
    const { color, radius } = fields(textBackgroundStyle)
    register(this, 'background', {
      color: readColor(color) ?? TRANSPARENT,
      radius: { ...readParts(ZERO, CORNERS, readExtent), ...readParts(radius, CORNERS, readExtent) },
    })
  }

  /** The radius is in vp: one number when the corners are alike. */
  get textBackgroundStyle(): TextBackgroundStyle {
    const host = hostOf(this)
    const { color, radius } = parsedOf(this, 'background')
    const corners = reportParts(host, radius)
    const alike = CORNERS.every((corner) => corners[corner] === corners.topLeft)
    return { color: reportColor(host, color), radius: alike ? corners.topLeft : corners }
  }
}
