import { deflate, fields, type Rect, type Size } from '../../../core/index.ts'
import {
  type Axis,
  crossOf,
  edgeSum,
  fitContent,
  HORIZONTAL,
  leaveOut,
  onlyExtent,
  type Space,
  sizeAlong,
  VERTICAL,
  withAspectRatio,
} from '../../../layout/index.ts'
import { length, nonNegative, number, refine } from '../../attributes/values.ts'
import { defineComponent } from '../define.ts'
import { scrollableDefaults } from '../scroll/attributes.ts'
import { scrollingHooks } from '../scroll/hooks.ts'
import { bindScroller } from '../scroll/scroller.ts'
import { arrangeList, arrangements, breadthOf } from './arrange.ts'
import { listAttributes } from './attributes.ts'
import { boundsWithDividers, paintDividers } from './dividers.ts'
import { inspectList } from './inspect.ts'
import { type ListNode, stateOf } from './list-state.ts'
import { Rows } from './rows.ts'
import { Section } from './section.ts'

const wholeIndex = refine(nonNegative(number), Math.trunc)

const axisOf = ({ props }: ListNode): Axis => (props.listDirection === 'Horizontal' ? HORIZONTAL : VERTICAL)

/** Across its axis it takes all that is offered. Along it, it wraps its items up to the room on offer. */
function layoutList(node: ListNode, space: Space): Size {
  const { content, insets } = space
  const axis = axisOf(node)
  const cross = crossOf(axis)
  const across = content[cross.size] ?? content[cross.max]
  if (node.box.only === cross && Number.isFinite(across)) return onlyExtent(node, across + edgeSum(insets, cross))

  const state = stateOf(node)
  const { rtl } = node.box
  const rules = {
    props: node.props,
    axis,
    viewport: content[axis.size] ?? Math.max(content[axis.min], content[axis.max]),
  }
  state.scrolling.reversed = rtl && axis === HORIZONTAL
  let size: Size = { width: 0, height: 0 }
  state.locate(new Rows(new Section(node, space, rules), rules, state.scrolling.reversed), (view) => {
    const breadth = Number.isFinite(across)
      ? across
      : (view?.blocks.reduce((most, block) => Math.max(most, breadthOf(block, view)), 0) ?? 0)
    size = withAspectRatio(node.props, fitContent(space, sizeAlong(axis, view?.content ?? 0, breadth)))
    return Math.max(0, size[axis.size] - edgeSum(insets, axis))
  })
  // The items that were measured on the way are not shown.
  for (const child of node.children) leaveOut(child)
  if (state.view) arrangeList(state.view, size, insets, rtl)
  else arrangements.delete(node.base)
  return size
}

/** Items are not painted on the padding. */
function contentClip({ props, frame, box }: ListNode): Rect | undefined {
  const padded = edgeSum(box.insets, HORIZONTAL) + edgeSum(box.insets, VERTICAL) > 0
  if (!padded || !props.clip || props.clipContent !== 'CONTENT_ONLY') return undefined
  return deflate({ ...frame, x: 0, y: 0 }, box.insets)
}

export const List = defineComponent({
  name: 'List',
  attributes: listAttributes,
  container: true,
  lazy: true,
  defaults: (context) => ({ ...scrollableDefaults(context), effect: 'Spring' as const }),
  create(writer, options) {
    const { space, spaceWidth, initialIndex, scroller } = fields(options)
    writer.write('space', length(spaceWidth ?? space, writer))
    writer.write('initialIndex', wholeIndex(initialIndex, writer))
    writer.write('scroller', scroller)
  },
  updated(node) {
    const state = stateOf(node)
    if (state.scrolling.axis !== axisOf(node)) state.forget()
    state.scrolling.turn(axisOf(node))
    bindScroller(node.props.scroller, state.scrolling)
  },
  layout: layoutList,
  inspect: inspectList,
  childClip: contentClip,
  paint: (node, canvas) => paintDividers(node, canvas, contentClip(node)),
  inkBounds: boundsWithDividers,
  ...scrollingHooks((node: ListNode) => stateOf(node).scrolling),
})
