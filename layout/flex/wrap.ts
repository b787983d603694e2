/** A Flex that wraps. On the device it knows nothing of weights, shrinking, `flexBasis`, `alignSelf` or baselines. */
import { clamp, type Size } from '../../core/index.ts'
import { type Axis, crossOf, edgeSum, HORIZONTAL, TOLERANCE, VERTICAL } from '../axis.ts'
import { extentOf, offer, onlyExtent, resolveBoth } from '../measure.ts'
import { mirrorChildren } from '../mirror.ts'
import type { FlexAlign, LayoutNode, Space } from '../node.ts'
import { resolveSize } from '../space.ts'
import { grow } from './distribute.ts'
import { crossOffset, type Flow, largestExtent, lineLength, placeLine, sizeAlong, spread } from './flow.ts'
import { childrenInFlow, keepBlankMin, resize } from './item.ts'

export interface WrappingFlow extends Flow {
  readonly alignContent: FlexAlign
  /** Between lines, in px. */
  readonly lineGap: number
}

interface Line {
  readonly children: readonly LayoutNode[]
  readonly length: number
  readonly thickness: number
}

export function layoutWrap(node: LayoutNode, space: Space, flow: WrappingFlow): Size {
  // The device gives it no size, not even one that is set.
  if (node.children.length === 0) return { width: 0, height: 0 }

  const { main } = flow
  const cross = crossOf(main)
  const constraint = { ...space.child, maxWidth: roomOn(space, HORIZONTAL), maxHeight: roomOn(space, VERTICAL) }
  const room = constraint[main.max]
  const { only } = node.box
  if (only === main) return onlyExtent(node, ownExtent(node, space, main, room))

  const children = childrenInFlow(node, constraint)
  for (const child of children) {
    offer(child, constraint)
    if (!only) resolveBoth(child)
    keepBlankMin(child, main)
  }

  // A child that is alone makes the same thickness wherever the line breaks.
  if (only && children.length === 1 && flow.lineGap === 0)
    return onlyExtent(node, ownExtent(node, space, cross, largestExtent(children, cross)))

  const lines = breakIntoLines(children, flow, room)
  const thickness = lines.reduce((sum, line) => sum + line.thickness, flow.lineGap * (lines.length - 1))
  if (only) return onlyExtent(node, ownExtent(node, space, cross, thickness))

  const free = Math.max(0, (space.content[cross.size] ?? 0) - thickness)
  const { lead, between } = spread(flow.alignContent, free, lines.length)
  let at = lead
  for (const line of lines) {
    arrangeLine(line, flow, space, room, at)
    at += line.thickness + flow.lineGap + between
  }
  const size = sizeAlong(main, ownExtent(node, space, main, room), ownExtent(node, space, cross, thickness))
  if (node.box.rtl) mirrorChildren(node, space, size)
  return size
}

/** The extent of content box that the children may use. */
function roomOn({ content }: Space, axis: Axis): number {
  const max = content[axis.max]
  const unsized = content.width === undefined && content.height === undefined
  return content[axis.size] ?? (unsized ? Math.min(max, content[axis.percent]) : finiteOr(max, content[axis.percent]))
}

function finiteOr(value: number, otherwise: number): number {
  return Number.isFinite(value) ? value : otherwise
}

/** As on the device, a first child that is too long leaves an empty line before it. */
function breakIntoLines(children: readonly LayoutNode[], { main, gap }: Flow, room: number): Line[] {
  let current: LayoutNode[] = []
  const groups = [current]
  let used = 0
  for (const child of children) {
    const extent = extentOf(child, main)
    if (used + extent > room + TOLERANCE) {
      current = []
      groups.push(current)
      used = 0
    }
    current.push(child)
    used += extent + gap
  }
  return groups.map((group) => ({
    children: group,
    length: lineLength(group, main, gap),
    thickness: largestExtent(group, crossOf(main)),
  }))
}

/** The line is justified by the length that it had before its children grew, and they leave a gap at its end. */
function arrangeLine({ children, length, thickness }: Line, flow: Flow, space: Space, room: number, at: number): void {
  const { main, gap, alignItems } = flow
  const cross = crossOf(main)
  if (alignItems === 'Stretch') {
    for (const child of children) if (extentOf(child, cross) < thickness - TOLERANCE) resize(child, cross, thickness)
  }
  for (const [child, extent] of grow(children, main, room - length - gap)) resize(child, main, extent)

  const { lead, between } = spread(flow.justifyContent, room - length, children.length)
  const acrossOf = (child: LayoutNode): number => at + crossOffset(alignItems, thickness - extentOf(child, cross))
  placeLine(children, flow, space, room, { lead, between: between + gap }, acrossOf)
}

/** The lines may outgrow what the parent offers; only the node's own `constraintSize` holds them in. */
function ownExtent({ props }: LayoutNode, { outer, insets }: Space, axis: Axis, content: number): number {
  const max = resolveSize(props.constraintSize?.[axis.max], outer[axis.percent]) ?? Number.POSITIVE_INFINITY
  return outer[axis.size] ?? clamp(content + edgeSum(insets, axis), outer[axis.min], max)
}
