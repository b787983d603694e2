/** The attributes that style a whole block of text. */
import { type Blend, blendColor, blendFields, blendNumber } from '../../../anim/index.ts'
import { BLACK, enums, fields } from '../../../core/index.ts'
import type { EllipsisPosition } from '../../../text/index.ts'
import { attribute, type Parser, type PropsOf } from '../../attributes/declare.ts'
import { fontLength, fontSize, textLength } from '../../attributes/font.ts'
import { positive } from '../../attributes/layout.ts'
import { boolean, clamped, type EnumValue, enumOf, number, refine } from '../../attributes/values.ts'
import type { TextShadow } from '../../paint/text/index.ts'
import {
  decoration,
  fontFeatures,
  lineCount,
  overflowName,
  textAlign,
  textCase,
  textShadows,
  wordBreak,
} from './parsers.ts'

export type TextCase = keyof typeof enums.TextCase

const overflow: Parser<{ overflow: EnumValue<typeof enums.TextOverflow> }, keyof typeof enums.TextOverflow> = (
  raw,
  context,
) => overflowName(fields(raw).overflow, context)

const ellipsisMode = refine(enumOf(enums.EllipsisMode), (name, context): EllipsisPosition => {
  if (name.startsWith('MULTILINE')) context.unsupported(`EllipsisMode.${name}`)
  return name === 'START' ? 'start' : name === 'CENTER' ? 'middle' : 'end'
})

const NO_SHADOW: TextShadow = { radius: 0, offsetX: 0, offsetY: 0, color: BLACK }

const blendShadow = blendFields<TextShadow>({
  radius: (base, from, to, amount) => Math.max(0, blendNumber(base, from, to, amount)),
  offsetX: blendNumber,
  offsetY: blendNumber,
  color: blendColor,
})

/** Shadows pair up by their place in the list. One that is added grows from nothing. */
const blendShadows: Blend<readonly TextShadow[] | undefined> = (base, from, to, amount) =>
  base?.map((shadow, index) => blendShadow(shadow, from?.[index] ?? NO_SHADOW, to?.[index] ?? NO_SHADOW, amount))

/** How text fills its box. Text has these as attributes, and Button sets them through `labelStyle`. */
export const blockAttributes = {
  textAlign: attribute({ parse: textAlign, initial: 'start', dirties: 'layout' }),
  maxLines: attribute({ parse: lineCount, dirties: 'layout' }),
  textOverflow: attribute({ parse: overflow, initial: 'Clip', dirties: 'layout' }),
  minFontSize: attribute({ parse: positive(fontSize), dirties: 'layout' }),
  maxFontSize: attribute({ parse: positive(fontSize), dirties: 'layout' }),
  heightAdaptivePolicy: attribute({
    parse: enumOf(enums.TextHeightAdaptivePolicy),
    initial: 'MAX_LINES_FIRST',
    dirties: 'layout',
  }),
}

export type BlockProps = PropsOf<typeof blockAttributes>

/** What a Span takes from its Text unless it sets it, besides the font. */
export const inheritedAttributes = {
  /** A percentage is of the font size. */
  lineHeight: attribute({ parse: fontLength, dirties: 'layout' }),
  letterSpacing: attribute({ parse: textLength, dirties: 'layout' }),
  textCase: attribute({ parse: textCase, dirties: 'layout' }),
  decoration: attribute({ parse: decoration, dirties: 'paint' }),
  textShadow: attribute({ parse: textShadows, dirties: 'paint' }),
}

export const textAttributes = {
  ...inheritedAttributes,
  textShadow: attribute({ parse: textShadows, dirties: 'paint', blend: blendShadows }),
  /** A percentage is of the font size. */
  lineSpacing: attribute({ parse: fontLength, dirties: 'layout' }),
  fontFeature: attribute({ parse: fontFeatures, dirties: 'layout' }),
  halfLeading: attribute({ parse: boolean, dirties: 'layout' }),
  baselineOffset: attribute({ parse: textLength, dirties: 'layout' }),
  /** A percentage is of the room for a line. */
  textIndent: attribute({ parse: fontLength, dirties: 'layout' }),
  wordBreak: attribute({ parse: wordBreak, dirties: 'layout' }),
  ellipsisMode: attribute({ parse: ellipsisMode, dirties: 'layout' }),
  minFontScale: attribute({ parse: clamped(number, 0, 1), dirties: 'layout' }),
  maxFontScale: attribute({ parse: clamped(number, 1, Number.POSITIVE_INFINITY), dirties: 'layout' }),
}

export type TextProps = PropsOf<typeof textAttributes>
