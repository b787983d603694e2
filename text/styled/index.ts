export * from './custom-span.ts'
export { adopt, type StyledHost } from './host.ts'
export * from './image-attachment.ts'
export * from './input-styles.ts'
export * from './mutable-styled-string.ts'
export {
  BackgroundColorStyle,
  DecorationStyle,
  type DecorationStyleInterface,
  type TextBackgroundStyle,
  type TextShadowOptions,
  TextShadowStyle,
} from './paint-styles.ts'
// Layout's input has a `ParagraphStyle` of its own.
export {
  type LeadingMarginPlaceholder,
  ParagraphStyle as ParagraphStyleValue,
  type ParagraphStyleInterface,
} from './paragraph-style.ts'
export type * from './parsed.ts'
export * from './spacing-styles.ts'
export {
  readHtml,
  type SpanStyle,
  StyledString,
  type StyledStringValue,
  type StyleOptions,
  snapshotOf,
} from './styled-string.ts'
export { TextStyle, type TextStyleInterface } from './text-style.ts'
