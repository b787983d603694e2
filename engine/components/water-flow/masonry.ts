/** Where the items of a WaterFlow lie along it. Lengths are in px from the start of the content. */

/** A run of items that share tracks. */
export interface Section {
  /** The index after its last item. */
  readonly end: number
  readonly tracks: number
  readonly gap: number
  readonly before: number
  readonly after: number
}

export interface Brick {
  readonly section: number
  readonly track: number
  readonly start: number
  readonly extent: number
  /** The furthest end of this brick and all before it. */
  readonly reach: number
}

/** Puts each item in the track that is shortest so far, and in the first of those that are equal. */
export class Masonry {
  readonly sections: readonly Section[]
  /** By index, from 0. Within a section their starts never go back. */
  readonly bricks: Brick[] = []
  /** Where the next item of each track would start, in the section of the last brick. */
  private next: number[] = []

  constructor(sections: readonly Section[]) {
    this.sections = sections
  }

  /** The end of all that is laid. */
  get extent(): number {
    const last = this.bricks.at(-1)
    return last ? last.reach + (this.sections[last.section]?.after ?? 0) : 0
  }

  /** Where the next item goes. */
  get opening(): Pick<Brick, 'section' | 'track' | 'start'> {
    const section = this.sections.findIndex(({ end }) => this.bricks.length < end)
    if (section !== this.bricks.at(-1)?.section) {
      return { section, track: 0, start: this.extent + (this.sections[section]?.before ?? 0) }
    }
    const start = Math.min(...this.next)
    return { section, track: this.next.indexOf(start), start }
  }

  lay(extent: number): void {
    const { section, track, start } = this.opening
    const { tracks = 1, gap = 0 } = this.sections[section] ?? {}
    const last = this.bricks.at(-1)
    if (section !== last?.section) this.next = new Array<number>(tracks).fill(start)
    // An item of no size leaves no gap.
    if (extent > 0) this.next[track] = start + extent + gap
    this.bricks.push({ section, track, start, extent, reach: Math.max(last?.reach ?? 0, start + extent) })
  }

  /** Forgets the items from `index` on. */
  cut(index: number): void {
    if (index >= this.bricks.length) return
    for (const { extent } of this.bricks.splice(0).slice(0, index)) this.lay(extent)
  }

  /** The first item that ends after `offset`; the number of bricks if none does. */
  firstPast(offset: number): number {
    let [low, high] = [0, this.bricks.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((this.bricks[middle]?.reach ?? 0) > offset) high = middle
      else low = middle + 1
    }
    return low
  }
}
