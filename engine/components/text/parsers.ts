/** Parsers for the styles that Text, its spans and styled strings share. */
import { allCorners, BLACK, enums, fields, isObject, TRANSPARENT } from '../../../core/index.ts'
import type { InlineBox, ParagraphStyle } from '../../../text/index.ts'
import type { ParseContext, Parser } from '../../attributes/declare.ts'
import { type CornersInput, cornersOf } from '../../attributes/per-side.ts'
import type { ShadowOptions } from '../../attributes/shadow.ts'
import {
  clamped,
  color,
  type EnumValue,
  enumOf,
  fixedLength,
  type LengthInput,
  nonNegative,
  number,
  type ResourceColor,
  refine,
} from '../../attributes/values.ts'
import type { Decoration, TextBackground, TextShadow } from '../../paint/text/index.ts'

const ALIGNMENTS: Readonly<Record<keyof typeof enums.TextAlign, ParagraphStyle['align']>> = {
  Start: 'start',
  Center: 'center',
  End: 'end',
  JUSTIFY: 'justify',
  LEFT: 'left',
  RIGHT: 'right',
}

/** Skia blurs no further. */
const MAX_BLUR_PX = 532
const MAX_OFFSET_PX = 1e6

export const textAlign = refine(enumOf(enums.TextAlign), (name) => ALIGNMENTS[name])

export const overflowName = enumOf(enums.TextOverflow)

export const lineCount: Parser<number, number> = (raw) =>
  typeof raw === 'number' && raw >= 0 ? Math.trunc(raw) : undefined

export const wordBreak = refine(enumOf(enums.WordBreak), (name, context): ParagraphStyle['wordBreak'] => {
  if (name === 'HYPHENATION') context.unsupported('WordBreak.HYPHENATION')
  return name === 'NORMAL' ? 'normal' : name === 'BREAK_ALL' ? 'break-all' : 'break-word'
})

export function boxAlignOf(name: keyof typeof enums.ImageSpanAlignment, context: ParseContext): InlineBox['align'] {
  if (name === 'FOLLOW_PARAGRAPH') context.unsupported('ImageSpanAlignment.FOLLOW_PARAGRAPH')
  return (
    { BASELINE: 'baseline', TOP: 'top', CENTER: 'center', BOTTOM: 'bottom', FOLLOW_PARAGRAPH: 'baseline' } as const
  )[name]
}

export const textCase = enumOf(enums.TextCase)

/** Reads `'"liga" off, "tnum"'`. An entry that is malformed is passed over. */
export const fontFeatures: Parser<string, Readonly<Record<string, number>>> = (raw) => {
  if (typeof raw !== 'string') return undefined
  const entries = raw.split(',').flatMap((entry) => {
    const [, tag, value = 'on'] = /^\s*["']([ -~]{4})["']\s*(on|off|\d{1,4})?\s*$/.exec(entry) ?? []
    return tag ? [[tag, value === 'on' ? 1 : value === 'off' ? 0 : Number(value)] as const] : []
  })
  return Object.fromEntries(entries)
}

export interface DecorationInput {
  type: EnumValue<typeof enums.TextDecorationType>
  color?: ResourceColor
  style?: EnumValue<typeof enums.TextDecorationStyle>
}

const decorationType = enumOf(enums.TextDecorationType)
const decorationStyle = enumOf(enums.TextDecorationStyle)

export const decoration: Parser<DecorationInput, Decoration> = (raw, context) => {
  const options = fields(raw)
  if (options.thicknessScale !== undefined) context.unsupported("A decoration's thicknessScale")
  return {
    type: decorationType(options.type, context) ?? 'None',
    style: decorationStyle(options.style, context) ?? 'SOLID',
    color: color(options.color, context) ?? BLACK,
  }
}

const blur = clamped(number, 0, MAX_BLUR_PX)
const offset = clamped(number, -MAX_OFFSET_PX, MAX_OFFSET_PX)

/** Numbers are in px. The device ignores `type`, `fill` and a colouring strategy here. */
export const textShadows: Parser<ShadowOptions | readonly ShadowOptions[], readonly TextShadow[]> = (raw, context) => {
  if (!isObject(raw)) return undefined
  return Array.from<unknown>(Array.isArray(raw) ? raw : [raw])
    .filter(isObject)
    .map((shadow) => ({
      radius: blur(shadow.radius, context) ?? 0,
      offsetX: offset(shadow.offsetX, context) ?? 0,
      offsetY: offset(shadow.offsetY, context) ?? 0,
      color: color(shadow.color, context) ?? BLACK,
    }))
}

const radii = cornersOf(nonNegative(fixedLength), 0)

export const textBackground: Parser<{ color?: ResourceColor; radius?: CornersInput<LengthInput> }, TextBackground> = (
  raw,
  context,
) => {
  if (!isObject(raw)) return undefined
  return { color: color(raw.color, context) ?? TRANSPARENT, radii: radii(raw.radius, context) ?? allCorners(0) }
}
