import type { Glyph } from '../output.ts'
import { isHangingSpace, type Span } from '../unicode/line-breaks.ts'
import type { Cluster } from './cluster.ts'
import type { Source } from './source.ts'

/** What all the clusters of an item have in common. */
type Common = Pick<Cluster, 'font' | 'level' | 'box'>

/**
 * Neighbouring clusters in logical order, kept as columns. An object for each would outlive the young generation of the
 * heap in a long text, and copying them would make its cost grow faster than its length.
 */
export class ClusterList {
  length = 0
  private readonly source: Source
  /** One more than there are clusters. */
  private readonly edges: Int32Array
  private readonly widths: Float64Array
  private readonly glyphs: (readonly Glyph[])[]
  private readonly commons: Common[]

  /** It has room for as many clusters as the span has units. */
  constructor(source: Source, { start, end }: Span) {
    this.source = source
    this.edges = new Int32Array(end - start + 1)
    this.edges[0] = start
    this.widths = new Float64Array(end - start)
    this.glyphs = new Array(end - start)
    this.commons = new Array(end - start)
  }

  /** Adds the cluster that starts where the last one ends. */
  push(common: Common, end: number, width: number, glyphs: readonly Glyph[]): void {
    const index = this.length++
    this.edges[index + 1] = end
    this.widths[index] = width
    this.glyphs[index] = glyphs
    this.commons[index] = common
  }

  /** With `length`, it gives the end of the last. */
  startOf(index: number): number {
    return this.edges[index] as number
  }

  widthOf(index: number): number {
    return this.widths[index] as number
  }

  isSpace(index: number): boolean {
    const start = this.startOf(index)
    return this.startOf(index + 1) - start === 1 && isHangingSpace(this.source.text.charCodeAt(start))
  }

  breaksAfter(index: number): boolean {
    return this.source.breaks[this.startOf(index + 1)] === 1
  }

  totalWidth(): number {
    return this.widths.reduce((sum, width) => sum + width, 0)
  }

  widerThan(room: number): boolean {
    for (let index = 0; index < this.length; index++) if (this.widthOf(index) > room) return true
    return false
  }

  /** The objects are made anew for each call. */
  slice(from = 0, to = this.length): Cluster[] {
    const clusters = new Array<Cluster>(to - from)
    for (let index = from; index < to; index++) {
      const { font, level, box } = this.commons[index] as Common
      const start = this.startOf(index)
      clusters[index - from] = {
        start,
        end: this.startOf(index + 1),
        run: this.source.runAt(start),
        font,
        level,
        width: this.widthOf(index),
        glyphs: this.glyphs[index] as readonly Glyph[],
        box,
        space: this.isSpace(index),
        breakAfter: this.breaksAfter(index),
      }
    }
    return clusters
  }
}
