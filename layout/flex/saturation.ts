/**
 * Cases in which a line is known to take all that is offered, whatever is inside its children. Answering those without
 * measuring keeps the work linear in the depth where each level of nesting would make the next a new offer.
 */
import { type Axis, edgeSum } from '../axis.ts'
import { fitOf } from '../measure.ts'
import type { LayoutNode, Space } from '../node.ts'
import type { Flow } from './flow.ts'
import { growOf, isBlank } from './item.ts'

/** For a Flex with no weights or priorities, whose children have had their first offers. */
export function takesAll(children: readonly LayoutNode[], flow: Flow, space: Space, axis: Axis): boolean {
  const { content } = space
  if (!Number.isFinite(content[axis.max]) || content[axis.min] > content[axis.max] || !children.every(isPliable))
    return false
  return axis === flow.main ? growsToFill(children, flow) : holdsFullChild(children, flow, space, axis)
}

/** It takes any extent that it is given, and shrinks in proportion. */
function isPliable(child: LayoutNode): boolean {
  const { constraintSize, aspectRatio, flexShrink } = child.props
  return !constraintSize && aspectRatio === undefined && (flexShrink ?? 1) === 1 && !isBlank(child)
}

/** A leaf may refuse its share, and a gap may go with a child that shrinks to nothing. */
function growsToFill(children: readonly LayoutNode[], { main, gap }: Flow): boolean {
  const growing = children.filter((child) => growOf(child, main) > 0)
  return gap === 0 && growing.length > 0 && growing.every((child) => child.children.length > 0)
}

/** No child shrinks to nothing, and so drops out, while the margins and gaps alone leave some room. */
function holdsFullChild(children: readonly LayoutNode[], flow: Flow, { content }: Space, cross: Axis): boolean {
  const { main, gap } = flow
  if (flow.alignItems === 'Baseline' || children.some((child) => edgeSum(child.box.margin, main) < 0)) return false
  const rigid = children.reduce((sum, child) => sum + edgeSum(child.box.margin, main) + gap, 0)
  if (rigid + 1 > (content[main.size] ?? content[main.max])) return false
  return children.some((child) => {
    const extent = fitOf(child)[cross.size]
    return extent !== undefined && extent + edgeSum(child.box.margin, cross) >= content[cross.max]
  })
}
