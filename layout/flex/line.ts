/** Row, Column, and Flex without wrapping: all children on one line. */
import { clamp, type Size } from '../../core/index.ts'
import { type Axis, crossOf, edgeSum, HORIZONTAL, impose, VERTICAL } from '../axis.ts'
import { NO_EDGES } from '../box.ts'
import { baselineOf, extentOf, fitOf, fixedExtent, leaveOut, offer, onlyExtent, resolveBoth } from '../measure.ts'
import { mirrorChildren } from '../mirror.ts'
import type { LayoutNode, Space } from '../node.ts'
import { contentSizeOf, withAspectRatio } from '../space.ts'
import { grow, type Shares, shareByWeight, shrink } from './distribute.ts'
import { crossOffset, type Flow, gapOf, largestExtent, lineLength, placeLine, spread } from './flow.ts'
import { alignOf, childrenInFlow, growOf, isBlank, keepBlankMin, resize, shrinkOf } from './item.ts'
import { keepByPriority, priorityOf } from './priority.ts'
import { takesAll } from './saturation.ts'

/** One run of the algorithm. */
interface Line {
  readonly node: LayoutNode
  readonly space: Space
  readonly flow: Flow
  /** A Row or a Column, as against a Flex. */
  readonly linear: boolean
  /** Those that take up room. */
  children: readonly LayoutNode[]
}

/** A Row or a Column: children do not shrink unless told to, and flex only where the container has a length. */
export function layoutLinear(node: LayoutNode, space: Space, flow: Flow): Size {
  return layoutLine(node, space, flow, true)
}

/** A Flex that does not wrap: children shrink to fit. The node's `fills` names its main axis. */
export function layoutFlex(node: LayoutNode, space: Space, flow: Flow): Size {
  return layoutLine(node, space, flow, false)
}

function layoutLine(node: LayoutNode, space: Space, flow: Flow, linear: boolean): Size {
  if (node.children.length === 0) return emptySize(node, space)

  const line: Line = { node, space, flow, linear, children: childrenInFlow(node, space.child) }
  const weighted = line.children.some((child) => child.props.layoutWeight > 0)
  makeFirstOffers(line, weighted)
  const { only } = node.box
  if (isRanked(line, weighted)) line.children = keepByPriority(line.children, flow, roomToShare(line))
  else if (only && !linear && !weighted && takesAll(line.children, flow, space, only))
    return onlyExtent(node, fixedExtent(node, space, only) ?? space.outer[only.max])
  if (only && only !== flow.main && keepsThickness(line, weighted)) return onlyExtent(node, ownExtent(line, only))
  if (weighted) applyShares(line, shareByWeight(line.children, flow, roomToShare(line)))
  // Stretching aims at the thickness that the line has before its children grow or shrink.
  const stretched = line.children.filter(
    (child) => alignOf(child, flow) === 'Stretch' && !(only === flow.main && keepsExtent(child, only)),
  )
  const thickness = stretched.length > 0 ? (space.content[crossOf(flow.main).size] ?? thicknessOf(line)) : 0
  if (!weighted) flexChildren(line)
  for (const child of stretched) if (child.box.active) resize(child, crossOf(flow.main), thickness)

  if (only) return onlyExtent(node, ownExtent(line, only))
  for (const child of line.children) resolveBoth(child)
  const size = withAspectRatio(node.props, { width: ownExtent(line, HORIZONTAL), height: ownExtent(line, VERTICAL) })
  placeChildren(line, contentSizeOf(size, space.insets))
  if (node.box.rtl) mirrorChildren(node, space, size)
  return size
}

/** Whether the child's extent on `axis` stays as it is, whatever extent it is given on the other axis. */
function keepsExtent(child: LayoutNode, axis: Axis): boolean {
  return child.props.aspectRatio === undefined && (isBlank(child) || fitOf(child)[axis.size] !== undefined)
}

/** Whether a Row or a Column is as thick after its length has been shared out as it is before. */
function keepsThickness({ children, flow, linear }: Line, weighted: boolean): boolean {
  if (!linear || flow.alignItems === 'Baseline') return false
  const { main } = flow
  return children.every((child) => {
    const { layoutWeight, constraintSize, aspectRatio } = child.props
    const stretched = alignOf(child, flow) === 'Stretch'
    // A stretched Blank takes the thickness of the others, so it is not missed if it drops out.
    if (stretched)
      return (
        isBlank(child) &&
        !constraintSize &&
        aspectRatio === undefined &&
        child.box.margin === NO_EDGES &&
        child.box.insets === NO_EDGES
      )
    if (weighted) return layoutWeight === 0 || keepsExtent(child, crossOf(main))
    return growOf(child, main) + shrinkOf(child, main, 0) === 0
  })
}

/** With no children at all, the device leaves out the padding, and a Flex does not fill. */
function emptySize({ props }: LayoutNode, { outer }: Space): Size {
  return {
    width: outer.width ?? (props.constraintSize?.minWidth ? outer.minWidth : 0),
    height: outer.height ?? (props.constraintSize?.minHeight ? outer.minHeight : 0),
  }
}

/** Each child is offered the whole content box, not what its siblings leave. Any weight turns `flexBasis` off. */
function makeFirstOffers({ children, space, flow, linear }: Line, weighted: boolean): void {
  for (const child of children) {
    const basis = weighted || isBlank(child) ? undefined : child.props.flexBasis
    offer(child, basis === undefined ? space.child : impose(space.child, flow.main, basis))
    // In a Flex, the `min` of a Blank is a floor under its share and not a head start.
    if (linear || weighted) keepBlankMin(child, flow.main)
  }
}

/** The length of content box that weights and flexing work with. */
function roomToShare({ space: { outer, content, margin }, flow: { main }, linear }: Line): number {
  const settled = content[main.size]
  if (settled !== undefined) return settled
  if (linear && outer[main.min] > 0 && edgeSum(margin, main) >= 0) return content[main.min]
  return Number.isFinite(content[main.max]) ? content[main.max] : content[main.percent]
}

function applyShares({ flow }: Line, shares: Shares): void {
  for (const [child, extent] of shares) {
    resize(child, flow.main, extent)
    keepBlankMin(child, flow.main)
  }
}

/** Whether the line has a length of its own to fill. */
function isBounded({ space: { outer }, flow: { main }, linear }: Line): boolean {
  return outer[main.size] !== undefined || (!linear && Number.isFinite(outer[main.max]))
}

/** Whether `displayPriority` counts. Among weights any two priorities do; otherwise one has to be above 1. */
function isRanked(line: Line, weighted: boolean): boolean {
  const [first] = line.children
  if (weighted && first) return line.children.some((child) => priorityOf(child) !== priorityOf(first))
  return isBounded(line) && line.children.some((child) => priorityOf(child) > 1)
}

function flexChildren(line: Line): void {
  const { children, space, flow, linear } = line
  const { main } = flow
  const bounded = isBounded(line)
  const byDefault = linear ? 0 : 1
  // A minimum is enough for `flexGrow` and `flexShrink` to work, but not for a Blank.
  const flexible = children.filter(
    (child) =>
      (bounded || (space.outer[main.min] > 0 && !isBlank(child))) &&
      growOf(child, main) + shrinkOf(child, main, byDefault) > 0,
  )
  if (flexible.length > 0) {
    const free = roomToShare(line) - lineLength(children, main, flow.gap)
    const shares = free >= 0 ? grow(flexible, main, free) : shrink(flexible, flow, -free, byDefault)
    applyShares(line, shares)
    for (const [child, extent] of shares) if (extent === 0) leaveOut(child)
    if (free < 0) line.children = children.filter((child) => child.box.active)
  }
  if (!linear) for (const child of line.children) keepBlankMin(child, main)
}

/** The cross extent that the children need. */
function thicknessOf(line: Line): number {
  const { children, flow } = line
  const cross = crossOf(flow.main)
  if (flow.alignItems !== 'Baseline' || flow.main !== HORIZONTAL) return largestExtent(children, cross)
  const below = children.reduce(
    (most, child) => Math.max(most, extentOf(child, cross) - edgeSum(child.box.margin, cross) - baselineOf(child)),
    0,
  )
  return lowestBaseline(line) + below
}

function lowestBaseline({ children }: Line): number {
  return children.reduce((lowest, child) => Math.max(lowest, baselineOf(child)), 0)
}

function ownExtent(line: Line, axis: Axis): number {
  const { node, space, flow, children } = line
  const fixed = fixedExtent(node, space, axis)
  return (
    fixed ?? wrapAround(space, axis, axis === flow.main ? lineLength(children, axis, gapOf(flow)) : thicknessOf(line))
  )
}

/** Where a minimum exceeds what is on offer, the device settles for any extent between the two. */
function wrapAround({ outer, insets }: Space, axis: Axis, content: number): number {
  const min = outer[axis.min]
  const max = outer[axis.max]
  return clamp(content + edgeSum(insets, axis), Math.min(min, max), Math.max(min, max))
}

/** Children that overflow the main axis start at its near end, whatever the alignment. */
function placeChildren(line: Line, content: Size): void {
  const { children, space, flow } = line
  const { main } = flow
  const cross = crossOf(main)
  const gap = gapOf(flow)
  const free = Math.max(0, content[main.size] - lineLength(children, main, gap))
  const { lead, between } = spread(flow.justifyContent, free, children.length)
  let baseline: number | undefined
  placeLine(children, flow, space, content[main.size], { lead, between: between + gap }, (child) => {
    const align = alignOf(child, flow)
    if (align !== 'Baseline' || main !== HORIZONTAL) {
      return crossOffset(align, content[cross.size] - extentOf(child, cross))
    }
    baseline ??= lowestBaseline(line)
    return baseline - baselineOf(child)
  })
}
