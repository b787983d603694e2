import type { WeightedColor } from './histogram.ts'
import { nearestIn, squaredDistance } from './nearest.ts'

const SHIFTS = [0, 8, 16] as const

interface Cluster {
  readonly members: readonly WeightedColor[]
  /** The colour that stands for the members. */
  readonly color: number
  /** The channel along which they spread most, their mean on it, and their summed squared error there. */
  readonly shift: number
  readonly mean: number
  readonly spread: number
}

interface Quantized {
  readonly colors: readonly number[]
  /** Per pixel and channel, in levels squared. */
  readonly meanSquaredError: number
}

function clusterOf(members: readonly WeightedColor[]): Cluster {
  let total = 0
  let commonest = members[0] as WeightedColor
  for (const member of members) {
    total += member.pixels
    if (member.pixels > commonest.pixels) commonest = member
  }
  let average = 0
  let widest = { shift: 0, mean: 0, spread: 0 }
  for (const shift of SHIFTS) {
    let sum = 0
    let squares = 0
    for (const { color, pixels } of members) {
      const level = (color >> shift) & 0xff
      sum += level * pixels
      squares += level * level * pixels
    }
    const mean = sum / total
    const spread = squares - sum * mean
    average |= Math.round(mean) << shift
    if (spread > widest.spread) widest = { shift, mean, spread }
  }
  // A colour that makes up most of its cluster, such as a hairline among its blends, is worth having exactly.
  return { members, color: commonest.pixels * 2 > total ? commonest.color : average, ...widest }
}

/** Splits the cluster with the most error at its mean until there are `count`. */
function split(members: readonly WeightedColor[], count: number): number[] {
  if (members.length === 0 || count === 0) return []
  const clusters = [clusterOf(members)]
  while (clusters.length < count) {
    const worst = clusters.reduce((a, b) => (b.spread > a.spread ? b : a))
    if (worst.spread === 0) break
    const low: WeightedColor[] = []
    const high: WeightedColor[] = []
    for (const member of worst.members) (((member.color >> worst.shift) & 0xff) <= worst.mean ? low : high).push(member)
    clusters.splice(clusters.indexOf(worst), 1, clusterOf(low), clusterOf(high))
  }
  return clusters.map(({ color }) => color)
}

/** At most `count` colours that stand for `entries`, starting with all of `pinned`. */
export function quantize(entries: readonly WeightedColor[], pinned: readonly number[], count: number): Quantized {
  const exact = new Set(pinned)
  const rest = entries.filter(({ color }) => !exact.has(color))
  const first = [...pinned, ...split(rest, count - pinned.length)]

  // One round of k-means frees the clusters from the straight cuts that made them.
  const nearest = nearestIn(first)
  const groups = first.map((): WeightedColor[] => [])
  for (const entry of rest) groups[nearest(entry.color)]?.push(entry)
  let error = 0
  const colors = groups.map((group, index) => {
    const color = index < pinned.length || group.length === 0 ? (first[index] as number) : clusterOf(group).color
    for (const member of group) error += squaredDistance(color, member.color) * member.pixels
    return color
  })
  return { colors, meanSquaredError: error / (3 * entries.reduce((sum, { pixels }) => sum + pixels, 0)) }
}
