/** Styled strings for TypeScript. They need no open page, and belong to none. */
import { enums } from '../../core/index.ts'

export { ColorMetrics, LengthMetrics, LengthUnit } from '../../core/index.ts'
export {
  BackgroundColorStyle,
  BaselineOffsetStyle,
  CustomSpan,
  type CustomSpanDrawInfo,
  type CustomSpanMeasureInfo,
  type CustomSpanMetrics,
  DecorationStyle,
  type DecorationStyleInterface,
  GestureStyle,
  type GestureStyleInterface,
  ImageAttachment,
  type ImageAttachmentInterface,
  type ImageAttachmentLayoutStyle,
  type LeadingMarginPlaceholder,
  LetterSpacingStyle,
  LineHeightStyle,
  MutableStyledString,
  type ParagraphStyleInterface,
  ParagraphStyleValue as ParagraphStyle,
  type ResourceImageAttachmentOptions,
  type SpanStyle,
  StyledString,
  type StyledStringValue,
  type StyleOptions,
  type TextBackgroundStyle,
  TextShadowStyle,
  TextStyle,
  type TextStyleInterface,
  UrlStyle,
  UserDataSpan,
} from '../../text/index.ts'

export const StyledStringKey: typeof enums.StyledStringKey = enums.StyledStringKey
