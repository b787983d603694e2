export { textInkBounds } from './ink-bounds.ts'
export { paintText } from './paint-text.ts'
