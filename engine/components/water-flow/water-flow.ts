import { enums, fields } from '../../../core/index.ts'
import { layoutBox } from '../../../layout/index.ts'
import { builder } from '../../attributes/builder.ts'
import { defineComponent } from '../define.ts'
import { scrollableDefaults } from '../scroll/attributes.ts'
import { scrollingHooks } from '../scroll/hooks.ts'
import { bindScroller } from '../scroll/scroller.ts'
import { type FlowNode, flowAttributes } from './attributes.ts'
import { axisOf } from './bands.ts'
import { flowStateOf } from './flow-state.ts'
import { layoutFlow } from './layout.ts'
import { WaterFlowSections } from './sections.ts'

export const WaterFlow = defineComponent({
  name: 'WaterFlow',
  attributes: flowAttributes,
  container: true,
  lazy: true,
  local: (): FlowNode['local'] => ({}),
  defaults: (context) => ({ ...scrollableDefaults(context), scrollBar: 'Off' as const }),
  create(writer, options) {
    const { scroller, footer, footerContent, sections, layoutMode } = fields(options)
    writer.write('scroller', scroller)
    writer.write('footer', builder(footerContent, writer) ?? builder(footer, writer))
    writer.write('sections', sections instanceof WaterFlowSections ? sections.values() : undefined)
    if (layoutMode === enums.WaterFlowLayoutMode.SLIDING_WINDOW)
      writer.unsupported('WaterFlowLayoutMode.SLIDING_WINDOW')
  },
  slots: ({ props }) => [undefined, props.footer],
  updated(node) {
    const { scrolling } = flowStateOf(node)
    scrolling.turn(axisOf(node))
    bindScroller(node.props.scroller, scrolling)
  },
  layout: layoutFlow,
  ...scrollingHooks((node: FlowNode) => flowStateOf(node).scrolling),
})

/** A plain box around its child. */
export const FlowItem = defineComponent({ name: 'FlowItem', attributes: {}, container: true, layout: layoutBox })
