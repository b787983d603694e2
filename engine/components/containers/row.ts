import { HORIZONTAL } from '../../../layout/index.ts'
import { defineComponent } from '../define.ts'
import { createLinear, inspectAlong, layoutAlong, linearAttributes } from './linear.ts'

/** Lines its children up from left to right. */
export const Row = defineComponent({
  name: 'Row',
  container: true,
  attributes: linearAttributes,
  create: createLinear,
  inspect: (node, context) => inspectAlong(HORIZONTAL, node, context),
  focusAxis: () => 'horizontal',
  layout: (node, space) => layoutAlong(HORIZONTAL, node, space),
})
