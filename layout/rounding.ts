/** Pixel rounding. It works from the parent's corner, so a subtree that moves as a whole keeps its rectangles. */
import { allEdges, type Edges, type Rect } from '../core/index.ts'
import { TOLERANCE } from './axis.ts'
import type { EdgeRounding } from './node.ts'

const NEAREST: Edges<EdgeRounding> = allEdges('nearest')

export function roundRect(rect: Rect, policy: Edges<EdgeRounding> = NEAREST): Rect {
  const x = round(rect.x, policy.left)
  const y = round(rect.y, policy.top)
  return {
    x,
    y,
    width: roundExtent(rect.x + rect.width, x, rect.width, policy.right),
    height: roundExtent(rect.y + rect.height, y, rect.height, policy.bottom),
  }
}

/**
 * The distance between the rounded edges, but never less than the rounded extent, so that content which fitted still
 * does. A forced far edge that strays more than half a pixel is drawn back first, as on the device.
 */
function roundExtent(far: number, roundedNear: number, extent: number, rounding: EdgeRounding): number {
  let roundedFar = round(far, rounding)
  const strayed = roundedFar - far
  if (Math.abs(strayed) > 0.5 + TOLERANCE) roundedFar -= Math.sign(strayed)
  return Math.max(roundedFar - roundedNear, round(extent, rounding))
}

/** Halves go up. Never gives −0. */
function round(px: number, rounding: EdgeRounding): number {
  if (rounding === 'nearest') return Math.floor(px + 0.5 + TOLERANCE)
  if (rounding === 'floor') return Math.floor(px + TOLERANCE)
  return (rounding === 'ceil' ? Math.ceil(px - TOLERANCE) : px) + 0
}
