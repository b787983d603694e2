import { enums } from '../../../core/index.ts'
import type { Builder } from '../../attributes/builder.ts'
import { attribute, noEffect, stored } from '../../attributes/declare.ts'
import { universalAttributes } from '../../attributes/universal.ts'
import { enumOf } from '../../attributes/values.ts'
import type { NodeOf } from '../define.ts'
import { gridAttributes } from '../grid/attributes.ts'
import { scrollableAttributes } from '../scroll/attributes.ts'
import { cacheAttributes } from '../scroll/cache.ts'
import { itemScrollAttributes } from '../scroll/items.ts'
import type { FlowState } from './flow-state.ts'

const { scroller, onScrollIndex } = gridAttributes
const { columnsTemplate, rowsTemplate, columnsGap, rowsGap } = gridAttributes

export const flowAttributes = {
  ...scrollableAttributes,
  ...itemScrollAttributes,
  ...cacheAttributes,
  scroller,
  onScrollIndex,
  columnsTemplate,
  rowsTemplate,
  columnsGap,
  rowsGap,
  footer: stored<Builder | undefined>({ initial: undefined, dirties: 'layout' }),
  /** `SectionOptions`, as the page gave them. */
  sections: stored<readonly Readonly<Record<string, unknown>>[] | undefined>({ initial: undefined, dirties: 'layout' }),
  layoutDirection: attribute({ parse: enumOf(enums.FlexDirection), initial: 'Column', dirties: 'layout' }),
  itemConstraintSize: universalAttributes.constraintSize,
  // How work is spread over frames.
  ...noEffect('syncLoad'),
}

export type FlowNode = NodeOf<typeof flowAttributes, { state?: FlowState }>
