/**
 * Cases in which a line is known to take all that is offered, whatever is inside its children. Answering those without
 * measuring keeps the work linear in the depth where each level of nesting would make the next a new offer.
 */
import { type Axis, edgeSum } from '../axis.ts'
import { extentOf, fitOf } from '../measure.ts'
import type { LayoutNode, Space } from '../node.ts'
import { type Flow, gapOf } from './flow.ts'
import { alignOf, growOf, isBlank, shrinkOf } from './item.ts'

/** For a Flex with no weights or priorities, whose children have had their first offers. */
export function takesAll(children: readonly LayoutNode[], flow: Flow, space: Space, axis: Axis): boolean {
  const { content } = space
  if (!Number.isFinite(content[axis.max]) || content[axis.min] > content[axis.max]) return false
  return axis === flow.main ? growsToFill(children, flow, space) : holdsFullChild(children, flow, space, axis)
}

/** It takes any extent that it is given, and shrinks in proportion. */
function isPliable(child: LayoutNode): boolean {
  const { constraintSize, aspectRatio, flexShrink } = child.props
  return !constraintSize && aspectRatio === undefined && (flexShrink ?? 1) === 1 && !isBlank(child)
}

/** A leaf may refuse its share, and a gap may go with a child that shrinks to nothing. */
function growsToFill(children: readonly LayoutNode[], flow: Flow, space: Space): boolean {
  const growing = children.filter((child) => growOf(child, flow.main) > 0)
  if (growing.length === 0 || growing.some((child) => child.children.length === 0)) return false
  if (!children.every(isPliable)) return false
  return flow.gap === 0 || (gapOf(flow) > 0 && leavesRoom(children, flow, space, 1))
}

/** A child that is as thick as the line may be, whatever its length, and that does not shrink to nothing and drop out. */
function holdsFullChild(children: readonly LayoutNode[], flow: Flow, space: Space, cross: Axis): boolean {
  if (flow.alignItems === 'Baseline') return false
  const full = children.find((child) => {
    const { aspectRatio, constraintSize } = child.props
    if (aspectRatio !== undefined || (constraintSize && alignOf(child, flow) === 'Stretch')) return false
    const extent = fitOf(child)[cross.size]
    return extent !== undefined && extent + edgeSum(child.box.margin, cross) >= space.content[cross.max]
  })
  return full !== undefined && leavesRoom(children, flow, space, shrinkOf(full, flow.main, 1))
}

/**
 * Whether a child with a `flexShrink` of `factor` is sure to keep some length. It is if room is left by all that gives
 * way more slowly than it does: gaps, margins, minimums, and the whole of the children with a lesser factor.
 */
function leavesRoom(children: readonly LayoutNode[], { main, gap }: Flow, { content }: Space, factor: number): boolean {
  if (factor === 0) return true
  let rigid = 0
  for (const child of children) {
    const margin = edgeSum(child.box.margin, main)
    const fit = fitOf(child)
    const slower = shrinkOf(child, main, 1) < factor
    if (margin < 0 || (slower && child.children.length > 0 && fit[main.size] === undefined)) return false
    const least = margin + Math.max(fit.space.outer[main.min], child.props.blankMin ?? 0)
    rigid += gap + (slower ? Math.max(least, extentOf(child, main)) : least)
  }
  return rigid + 1 <= (content[main.size] ?? content[main.max])
}
