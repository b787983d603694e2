import { VERTICAL } from '../../../layout/index.ts'
import { defineComponent } from '../define.ts'
import { inspectAlong, layoutAlong, linearAttributes } from './linear.ts'

/**
 * The forerunner of GridRow. It is a Column; its options matter only to descendants with `useSizeType`, `gridSpan` or
 * `gridOffset`, each of which warns that it is not supported.
 */
export const GridContainer = defineComponent({
  name: 'GridContainer',
  container: true,
  attributes: linearAttributes,
  inspect: (node, context) => inspectAlong(VERTICAL, node, context),
  focusAxis: () => 'vertical',
  layout: (node, space) => layoutAlong(VERTICAL, node, space),
})
