/** Clusters in which the font has joined several graphemes. */
import { scriptOf } from '../unicode/script.ts'
import type { Cluster } from './cluster.ts'
import { ClusterList } from './cluster-list.ts'
import { shapeItem } from './shape-item.ts'
import type { Source } from './source.ts'

/** A stretch of a cluster, from its left edge, that belongs to one run. */
interface Share {
  readonly run: number
  readonly x: number
  readonly width: number
}

/** By the offset of the ligature. */
const undone = new WeakMap<Source, Map<number, ClusterList>>()

export function isLigature(source: Source, { start, end }: Cluster): boolean {
  return end - start > 1 && source.graphemeEnd(start) < end
}

function graphemesOf(source: Source, { start, end }: Cluster): number[] {
  const starts = []
  for (let at = start; at < end; at = source.graphemeEnd(at)) starts.push(at)
  return starts
}

/** The graphemes of a ligature, each shaped alone, for a line too narrow to hold it. They are shaped once. */
export function takenApart(source: Source, cluster: Cluster): readonly Cluster[] {
  const known = undone.get(source) ?? new Map<number, ClusterList>()
  const earlier = known.get(cluster.start)
  if (earlier) return earlier.slice()
  const { font, level, run } = cluster
  const script = scriptOf(source.text.codePointAt(cluster.start) ?? 0)
  const common = { font, level, script, size: source.styleOf(run).size, ligatures: false, box: undefined }
  const parts = new ClusterList(source, cluster)
  for (const start of graphemesOf(source, cluster)) {
    shapeItem(source, { ...common, start, end: source.graphemeEnd(start) }, parts)
  }
  undone.set(source, known.set(cluster.start, parts))
  return parts.slice()
}

/** A ligature that crosses runs gives each of its graphemes an equal share, from left to right. Otherwise undefined. */
export function sharesOf(source: Source, cluster: Cluster): Share[] | undefined {
  if (!isLigature(source, cluster)) return undefined
  const runs = graphemesOf(source, cluster).map((start) => source.runAt(start))
  if (runs.at(-1) === cluster.run) return undefined
  const width = cluster.width / runs.length
  return (cluster.level % 2 === 1 ? runs.reverse() : runs).map((run, index) => ({ run, x: index * width, width }))
}
