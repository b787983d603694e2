import type { Point, Size } from '../core/index.ts'
import type { Alignment } from './node.ts'

/** The share of the free space that lies to the left of an aligned box, and above it. */
const SHARES: Readonly<Record<Alignment, Point>> = {
  TopStart: { x: 0, y: 0 },
  Top: { x: 0.5, y: 0 },
  TopEnd: { x: 1, y: 0 },
  Start: { x: 0, y: 0.5 },
  Center: { x: 0.5, y: 0.5 },
  End: { x: 1, y: 0.5 },
  BottomStart: { x: 0, y: 1 },
  Bottom: { x: 0.5, y: 1 },
  BottomEnd: { x: 1, y: 1 },
}

/** Where `inner` goes in `outer`, as a Stack has it: what is too large overhangs, on both sides if it is centred. */
export function alignOver(outer: Size, inner: Size, alignment: Alignment): Point {
  const share = SHARES[alignment]
  return { x: (outer.width - inner.width) * share.x, y: (outer.height - inner.height) * share.y }
}

/** Where `inner` goes in `outer`, as every other component has it: what is too large starts at 0. */
export function alignIn(outer: Size, inner: Size, alignment: Alignment): Point {
  const { x, y } = alignOver(outer, inner, alignment)
  return { x: Math.max(0, x), y: Math.max(0, y) }
}
