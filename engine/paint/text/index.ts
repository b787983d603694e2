export type { Decoration, Look, TextBackground, TextShadow } from './look.ts'
export { outlineOf } from './outlines.ts'
export { paintText } from './paint-text.ts'
export { paintStyledText, styledInkBounds } from './styled-text.ts'
