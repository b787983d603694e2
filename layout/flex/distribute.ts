/** The three ways in which a line's length is shared out: by weight, by growing and by shrinking. */
import { type Axis, edgeSum, TOLERANCE } from '../axis.ts'
import { extentOf, fitOf } from '../measure.ts'
import type { LayoutNode } from '../node.ts'
import { type Flow, lineLength } from './flow.ts'
import { growOf, shrinkOf } from './item.ts'

/** The new main extents of the margin boxes that change. */
export type Shares = Map<LayoutNode, number>

/** Splits what the unweighted children and the gaps leave of `room`. */
export function shareByWeight(children: readonly LayoutNode[], { main, gap }: Flow, room: number): Shares {
  const weighted = children.filter((child) => child.props.layoutWeight > 0)
  const others = children.filter((child) => child.props.layoutWeight === 0)
  const free = Math.max(0, room - lineLength(others, main, 0) - gap * (children.length - 1))
  const total = weighted.reduce((sum, child) => sum + child.props.layoutWeight, 0)
  return new Map(weighted.map((child) => [child, (free * child.props.layoutWeight) / total]))
}

/** Hands out `free` px by `flexGrow`. What a child's maximum refuses is not handed on. */
export function grow(children: readonly LayoutNode[], main: Axis, free: number): Shares {
  const growing = free > TOLERANCE ? children.filter((child) => growOf(child, main) > 0) : []
  const total = growing.reduce((sum, child) => sum + growOf(child, main), 0)
  return new Map(growing.map((child) => [child, extentOf(child, main) + (free * growOf(child, main)) / total]))
}

interface Shrinking {
  readonly child: LayoutNode
  readonly extent: number
  /** `flexShrink` times the extent without margin. */
  readonly weight: number
  readonly least: number
}

/**
 * Takes `excess` px back, by `flexShrink` and size. Content sets no floor. A child that reaches its minimum stays
 * there, one that reaches 0 gets a share of 0 and gives up its gap, and the others then start over with what is left.
 */
export function shrink(children: readonly LayoutNode[], flow: Flow, excess: number, defaultShrink: number): Shares {
  const shares: Shares = new Map()
  let open = children.map((child) => shrinking(child, flow.main, defaultShrink)).filter(({ weight }) => weight > 0)
  let owed = excess
  while (owed > TOLERANCE) {
    const perWeight = owed / open.reduce((sum, { weight }) => sum + weight, 0)
    const stillOpen: Shrinking[] = []
    for (const item of open) {
      const share = item.extent - item.weight * perWeight
      if (share <= TOLERANCE && !item.child.props.blankMin) {
        shares.set(item.child, 0)
        owed -= item.extent + flow.gap
      } else if (share <= item.least) {
        shares.set(item.child, item.least)
        owed -= item.extent - item.least
      } else {
        shares.set(item.child, share)
        stillOpen.push(item)
      }
    }
    if (stillOpen.length === open.length) break
    open = stillOpen
  }
  return shares
}

function shrinking(child: LayoutNode, main: Axis, defaultShrink: number): Shrinking {
  const extent = extentOf(child, main)
  const margin = edgeSum(child.box.margin, main)
  const min = Math.max(fitOf(child).space.outer[main.min], child.props.blankMin ?? 0)
  const weight = shrinkOf(child, main, defaultShrink) * (extent - margin)
  return { child, extent, weight, least: min > 0 ? min + margin : 0 }
}
