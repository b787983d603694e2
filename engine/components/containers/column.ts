import { VERTICAL } from '../../../layout/index.ts'
import { defineComponent } from '../define.ts'
import { createLinear, inspectAlong, layoutAlong, linearAttributes } from './linear.ts'

/** Lines its children up from top to bottom. */
export const Column = defineComponent({
  name: 'Column',
  container: true,
  attributes: linearAttributes,
  create: createLinear,
  inspect: (node, context) => inspectAlong(VERTICAL, node, context),
  focusAxis: () => 'vertical',
  layout: (node, space) => layoutAlong(VERTICAL, node, space),
})
