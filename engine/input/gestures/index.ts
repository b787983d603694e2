export { LONG_PRESS_MS, longPress } from './long-press.ts'
export { pan } from './pan.ts'
export type { Gesture } from './recognizer.ts'
export { tap } from './tap.ts'
