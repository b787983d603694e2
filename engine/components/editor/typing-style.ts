/** From a `RichEditorTextStyle` to the styles that typed text takes. */
import { enums, LengthUnit } from '../../../core/index.ts'
import {
  adopt,
  BackgroundColorStyle,
  DecorationStyle,
  LetterSpacingStyle,
  LineHeightStyle,
  type StyledHost,
  type StyleOptions,
  TextShadowStyle,
  TextStyle,
} from '../../../text/index.ts'
import type { ParseContext } from '../../attributes/declare.ts'
import { textLength } from '../../attributes/font.ts'

export type TypingStyle = Readonly<Record<string, unknown>>

const KEY = enums.StyledStringKey

/** The constructors check their own arguments, which is why the page's values go to them as they are. */
export function stylesOf(style: TypingStyle, context: ParseContext, host: StyledHost): StyleOptions[] {
  for (const name of ['fontFeature', 'halfLeading']) if (style[name]) context.unsupported(`A typing style's ${name}`)
  const metric = (raw: unknown) => {
    const px = textLength(raw, context)
    return px === undefined ? undefined : { value: px / context.units.fp, unit: LengthUnit.FP }
  }
  const { decoration, textShadow, textBackgroundStyle } = style
  const [lineHeight, letterSpacing] = [metric(style.lineHeight), metric(style.letterSpacing)]
  const values = [
    [KEY.FONT, new TextStyle({ ...style, fontSize: metric(style.fontSize) } as never)],
    [KEY.DECORATION, decoration ? new DecorationStyle(decoration as never) : undefined],
    [KEY.TEXT_SHADOW, textShadow ? new TextShadowStyle(textShadow as never) : undefined],
    [KEY.BACKGROUND_COLOR, textBackgroundStyle ? new BackgroundColorStyle(textBackgroundStyle) : undefined],
    [KEY.LINE_HEIGHT, lineHeight && new LineHeightStyle(lineHeight)],
    [KEY.LETTER_SPACING, letterSpacing && new LetterSpacingStyle(letterSpacing)],
  ] as const
  return values.flatMap(([styledKey, value]) => (value ? [{ styledKey, styledValue: adopt(host, value) }] : []))
}
