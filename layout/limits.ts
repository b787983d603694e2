import { clamp, type Size } from '../core/index.ts'
import { edgeSum, HORIZONTAL, impose, VERTICAL } from './axis.ts'
import { extentOf, offer } from './measure.ts'
import type { Constraint, LayoutNode, SizeLimits } from './node.ts'
import { resolveSize } from './space.ts'

/** Measures a child as if it had `limits` as a `constraintSize`, and gives the size of its border box. */
export function measureWithin(child: LayoutNode, base: Constraint, limits: SizeLimits): Size {
  offer(child, base)
  const ranges = [HORIZONTAL, VERTICAL].map((axis) => {
    const margin = edgeSum(child.box.margin, axis)
    const min = resolveSize(limits[axis.min], base[axis.percent]) ?? 0
    const max = Math.max(min, resolveSize(limits[axis.max], base[axis.percent]) ?? Number.POSITIVE_INFINITY)
    return { axis, margin, min: min + margin, max: max + margin }
  })
  let constraint = base
  for (const { axis, margin, min, max } of ranges) {
    constraint = {
      ...constraint,
      [axis.min]: min,
      [axis.max]: max > margin ? Math.min(max, base[axis.max]) : base[axis.max],
    }
  }
  offer(child, constraint)
  // The limits beat a size of the child's own, which an offer's do not.
  for (const { axis, min, max } of ranges) {
    const extent = extentOf(child, axis)
    if (child.props[axis.size] === undefined || extent === clamp(extent, min, max)) continue
    constraint = impose(constraint, axis, clamp(extent, min, max))
    offer(child, constraint)
  }
  const [width = 0, height = 0] = ranges.map(({ axis, margin }) => Math.max(0, extentOf(child, axis) - margin))
  return { width, height }
}
