import { enums, fields, LengthUnit, type Resource } from '../../core/index.ts'
import { parsedOf, register } from './entry.ts'
import { hostOf, inUnit, reportColor, resolved } from './host.ts'
import { ModelObject } from './model-object.ts'
import type { Metric, StyledFont } from './parsed.ts'
import { type ColorInput, readColor, readEnum, readFixedMetric, readResource, type ValueOf } from './read.ts'

export interface TextStyleInterface {
  fontColor?: ColorInput
  fontFamily?: string | Resource
  fontSize?: Metric
  fontWeight?: number | string
  fontStyle?: ValueOf<typeof enums.FontStyle>
}

const DEFAULT_FONT_SIZE: Metric = Object.freeze({ value: 16, unit: LengthUnit.FP })

/** The names are absolute weights, not steps from the parent's. */
export const FONT_WEIGHTS: ReadonlyMap<string, number> = new Map([
  ['lighter', 100],
  ['normal', 400],
  ['regular', 400],
  ['medium', 500],
  ['bold', 700],
  ['bolder', 900],
])

function readWeight(raw: unknown): Pick<StyledFont, 'weight' | 'weightName'> {
  if (raw === undefined) return {}
  const text = typeof raw === 'number' || typeof raw === 'string' ? String(raw).toLowerCase() : ''
  if (/^[1-9]00$/.test(text)) return { weight: Number(text) }
  const weightName = FONT_WEIGHTS.has(text) ? text : 'normal'
  return { weight: FONT_WEIGHTS.get(weightName), weightName }
}

function readSize(raw: unknown): Metric | undefined {
  if (raw === undefined) return undefined
  const size = readFixedMetric(raw)
  return size && size.value >= 0 ? size : DEFAULT_FONT_SIZE
}

/** The font of a range. What it leaves out is the component's, and reads as undefined. */
export class TextStyle extends ModelObject {
  constructor(value?: TextStyleInterface) {
    super()
    const { fontColor, fontFamily, fontSize, fontWeight, fontStyle } = fields(value)
    register(this, 'font', {
      color: readColor(fontColor),
      family: typeof fontFamily === 'string' ? fontFamily : readResource(fontFamily),
      size: readSize(fontSize),
      ...readWeight(fontWeight),
      style: fontStyle === undefined ? undefined : (readEnum(enums.FontStyle, fontStyle) ?? 'Normal'),
    })
  }

  /** `#AARRGGBB`. */
  get fontColor(): ColorInput | undefined {
    const { color } = parsedOf(this, 'font')
    return color && reportColor(hostOf(this), color)
  }

  get fontFamily(): string | undefined {
    const family = resolved(hostOf(this), parsedOf(this, 'font').family)
    return typeof family === 'string' ? family : undefined
  }

  /** In fp. */
  get fontSize(): number | undefined {
    const { size } = parsedOf(this, 'font')
    return size && inUnit(hostOf(this), size, 'fp')
  }

  /** A hundred from 100 to 900. */
  get fontWeight(): number | undefined {
    return parsedOf(this, 'font').weight
  }

  get fontStyle(): ValueOf<typeof enums.FontStyle> | undefined {
    const { style } = parsedOf(this, 'font')
    return style && enums.FontStyle[style]
  }
}
