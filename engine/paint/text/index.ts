export { textInkBounds } from './ink-bounds.ts'
export type { Decoration, Look, TextBackground, TextShadow } from './look.ts'
export { paintText } from './paint-text.ts'
export { paintStyledText, styledInkBounds } from './styled-text.ts'
