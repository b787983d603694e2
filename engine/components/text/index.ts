/** What other components need to show text of their own. */
export { type BlockProps, blockAttributes, textAttributes } from './attributes.ts'
export { type BlockStyle, type Content, plainContent } from './content.ts'
export type { Room } from './fit.ts'
export { type LayoutManager, layoutManagerOf } from './layout-manager.ts'
export { paintSelection, selectedBackgroundColor, selectionColorOf, type TextRange } from './selection.ts'
export { styledContent } from './styled.ts'
export { TextBlock } from './text-block.ts'
