/** A child as Row, Column and Flex see it. A Blank ignores its own flex attributes and follows rules of its own. */
import { type Axis, crossOf, edgeSum, impose } from '../axis.ts'
import { extentOf, offer } from '../measure.ts'
import type { Constraint, ItemAlign, LayoutNode } from '../node.ts'
import type { Flow } from './flow.ts'

/** Makes `constraint` the offer to the children that have a `position`, and returns those that take up room. */
export function childrenInFlow(node: LayoutNode, constraint: Constraint): LayoutNode[] {
  const inFlow: LayoutNode[] = []
  for (const child of node.children) {
    if (child.props.position) offer(child, constraint)
    else if (child.props.visibility !== 'None') inFlow.push(child)
  }
  return inFlow
}

export function isBlank(child: LayoutNode): boolean {
  return child.props.blankMin !== undefined
}

export function growOf(child: LayoutNode, main: Axis): number {
  return isBlank(child) ? blankFlex(child, main) : child.props.flexGrow
}

export function shrinkOf(child: LayoutNode, main: Axis, byDefault: number): number {
  return isBlank(child) ? blankFlex(child, main) : (child.props.flexShrink ?? byDefault)
}

/** A Blank gives and takes only on an axis on which it has no size. */
function blankFlex(blank: LayoutNode, axis: Axis): number {
  return blank.props[axis.size] === undefined ? 1 : 0
}

export function alignOf(child: LayoutNode, flow: Flow): ItemAlign {
  if (isBlank(child)) return blankFlex(child, crossOf(flow.main)) > 0 ? 'Stretch' : flow.alignItems
  return child.props.alignSelf === 'Auto' ? flow.alignItems : child.props.alignSelf
}

/** Settles the child's margin box at `extent` on `axis`, and keeps the rest of its current offer. */
export function resize(child: LayoutNode, axis: Axis, extent: number): void {
  const { constraint } = child.box
  if (constraint) offer(child, impose(constraint, axis, extent))
}

/** Brings a Blank up to its `min`. */
export function keepBlankMin(child: LayoutNode, main: Axis): void {
  const { blankMin } = child.props
  if (!blankMin || !child.box.active) return
  const least = blankMin + edgeSum(child.box.margin, main)
  if (extentOf(child, main) < least) resize(child, main, least)
}
