import { article } from './article.ts'
import { card } from './card.ts'
import { list, scrolling, widening } from './list.ts'
import type { Motion, Still } from './scene.ts'

export * from './scene.ts'
export { list, scrolling, widening }

export const STILLS: readonly Still[] = [list, article, card]
export const MOTIONS: readonly Motion[] = [widening, scrolling]
