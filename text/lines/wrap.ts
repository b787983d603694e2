import type { ParagraphStyle } from '../input.ts'
import type { ClusterList } from '../shape/cluster-list.ts'

/** The device compares widths to a hundredth of a pixel. */
const TOLERANCE_PX = 0.01

export function fits(width: number, room: number): boolean {
  return width < room + TOLERANCE_PX
}

/**
 * Fills one line greedily from `start`, and gives the index of the cluster after it. Spaces hang past the end and stay
 * on the line. A line always takes at least one cluster.
 */
export function lineEnd(
  clusters: ClusterList,
  start: number,
  room: number,
  wordBreak: ParagraphStyle['wordBreak'],
): number {
  let width = 0
  let wordsEnd = start
  for (let index = start; index < clusters.length; index++) {
    width += clusters.widthOf(index)
    if (index > start && !fits(width, room) && !clusters.isSpace(index) && clusters.widthOf(index) > 0) {
      if (wordBreak === 'break-all') return index
      if (wordsEnd > start) return wordsEnd
      if (wordBreak === 'break-word') return index
    }
    if (clusters.breaksAfter(index)) wordsEnd = index + 1
  }
  return clusters.length
}
