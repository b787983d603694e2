/** What other components need to show text of their own. */
export { type BlockProps, blockAttributes } from './attributes.ts'
export type { Fitting, Room } from './fit.ts'
export { type PlainText, runStyleOf, TextBlock } from './text-block.ts'
