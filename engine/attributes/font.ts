/** The font attributes that components with text share. A component gives the size and colour in its `defaults`. */
import { blendColor, blendNumber } from '../../anim/index.ts'
import { BLACK, enums, fields, type Length } from '../../core/index.ts'
import { FONT_WEIGHTS } from '../../text/index.ts'
import { attribute, type Format, type Parser, type PropsOf, type Writer } from './declare.ts'
import {
  color,
  type EnumValue,
  enumOf,
  fixedLengthIn,
  type LengthInput,
  lengthIn,
  type ResourceStr,
  refine,
  string,
} from './values.ts'

type FontWeightInput = number | ResourceStr

/** ArkUI's `Font`. */
export interface FontInput {
  size?: LengthInput
  weight?: FontWeightInput
  family?: ResourceStr
  style?: EnumValue<typeof enums.FontStyle>
}

export const NORMAL_WEIGHT = 400
export const MEDIUM_WEIGHT = 500
/** The size of body text. */
export const DEFAULT_FONT_SIZE_FP = 16
/** Far beyond any screen; it keeps the sums of a layout finite. */
const MAX_TEXT_LENGTH_PX = 1e6

/** A length in px whose bare numbers are in fp. It may be negative, but not a percentage. */
export const textLength: Parser<LengthInput, number> = refine(fixedLengthIn('fp'), (px) =>
  Math.abs(px) <= MAX_TEXT_LENGTH_PX ? px : undefined,
)

/** Like `textLength`, but it may be a percentage. */
export const fontLength: Parser<LengthInput, Length> = refine(lengthIn('fp'), (length) =>
  Math.abs(length.px) + Math.abs(length.fraction) <= MAX_TEXT_LENGTH_PX ? length : undefined,
)

export const fontSize: Parser<LengthInput, number> = refine(textLength, (px) => (px >= 0 ? px : undefined))

/** A hundred from 100 to 900, or a name. Any other weight is 400, whatever the component's default. */
export const fontWeight: Parser<FontWeightInput, number> = (raw, context) => {
  const value = context.resolve(raw)
  if (typeof value !== 'number' && typeof value !== 'string') return undefined
  const text = String(value)
  return /^[1-9]00$/.test(text) ? Number(text) : (FONT_WEIGHTS.get(text.toLowerCase()) ?? NORMAL_WEIGHT)
}

/** A weight that was given as a number stays one; any other has its name in `FontWeight`. */
const weightFormat: Format = (weight, given) => {
  const written = given ?? (weight === MEDIUM_WEIGHT ? enums.FontWeight.Medium : enums.FontWeight.Normal)
  const name = Object.entries(enums.FontWeight).find(([, value]) => value === written)?.[0]
  return name ? `FontWeight.${name}` : String(weight)
}

/** A list of names separated by commas. */
export const fontFamilies: Parser<ResourceStr, readonly string[]> = refine(string, (list) =>
  list
    .split(',')
    .map((name) => name.trim().replace(/^(['"])(.*)\1$/, '$2'))
    .filter(Boolean),
)

export const fontAttributes = {
  fontColor: attribute({ parse: color, initial: BLACK, dirties: 'paint', blend: blendColor }),
  fontSize: attribute({ parse: fontSize, initial: DEFAULT_FONT_SIZE_FP, dirties: 'layout', blend: blendNumber }),
  fontWeight: attribute({
    parse: fontWeight,
    initial: NORMAL_WEIGHT,
    dirties: 'layout',
    blend: blendNumber,
    format: weightFormat,
  }),
  fontStyle: attribute({ parse: enumOf(enums.FontStyle), initial: 'Normal', dirties: 'layout' }),
  fontFamily: attribute({
    parse: fontFamilies,
    initial: [],
    dirties: 'layout',
    format: (names) => String(names) || 'HarmonyOS Sans',
  }),
}

export type FontProps = PropsOf<typeof fontAttributes>

/** Sets the attribute for each field that a `Font` has; with `resetOthers`, the rest go back to their defaults. */
export function writeFont(writer: Writer, font: unknown, resetOthers: boolean): void {
  const { size, weight, family, style } = fields(font)
  const values = { fontSize: size, fontWeight: weight, fontFamily: family, fontStyle: style }
  for (const [name, value] of Object.entries(values)) if (resetOthers || value !== undefined) writer.call(name, value)
}
