/** A point along a scrolling grid: `within` px past the start of a line. */
export interface Position {
  readonly line: number
  readonly within: number
}

/** Where the lines of a scrolling grid start, in px. One that was never measured counts as the mean of the others. */
export class Ruler {
  gap = 0
  private readonly extents = new Map<number, number>()
  private total = 0

  record(line: number, extent: number): void {
    this.total += extent - (this.extents.get(line) ?? 0)
    this.extents.set(line, extent)
  }

  extentOf(line: number): number {
    return this.extents.get(line) ?? this.mean
  }

  /** Costs the number of lines that have been measured. */
  startOf(line: number): number {
    let start = line * this.gap
    let unknown = line
    for (const [each, extent] of this.extents) {
      if (each >= line) continue
      start += extent
      unknown--
    }
    return start + unknown * this.mean
  }

  /** Of `count` lines and the gaps between them. */
  lengthOf(first: number, count: number): number {
    return count > 0 ? this.startOf(first + count) - this.startOf(first) - this.gap : 0
  }

  /** The position of an offset among `count` lines. */
  locate(offset: number, count: number): Position {
    let [low, high] = [0, count - 1]
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if (this.startOf(middle) < offset) low = middle
      else high = middle - 1
    }
    return { line: low, within: offset - this.startOf(low) }
  }

  private get mean(): number {
    return this.extents.size > 0 ? this.total / this.extents.size : 0
  }
}
