/** Which items of a scrolling Grid lie on which line. A line is a row if the grid scrolls vertically. */

/** What an item asks for, when that is not just the next free cell. It must fit an empty line. */
export interface Span {
  /** The first track; undefined for wherever there is room. */
  readonly track: number | undefined
  readonly tracks: number
  readonly lines: number
}

export interface GridCell {
  readonly index: number
  readonly line: number
  readonly lines: number
  readonly track: number
  readonly tracks: number
}

interface Line {
  /** In the order of their tracks, with those that reach in from earlier lines. */
  readonly cells: readonly GridCell[]
  /** The first item that starts on a later line. */
  readonly next: number
}

/** In lines. Each costs work, though it may have no thickness. */
const LONGEST_SPAN = 1000
const ONE_CELL: Span = { track: undefined, tracks: 1, lines: 1 }

/** Lines are worked out as far as they are asked for, from the spans alone: no item is built for it. */
export class Lines {
  readonly tracks: number
  /** Whether an item may fill a hole before the item that it follows, on the same line. */
  readonly dense: boolean
  private count = 0
  private readonly spans = new Map<number, Span>()
  private readonly known: Line[] = []

  constructor(tracks: number, dense: boolean) {
    this.tracks = tracks
    this.dense = dense
  }

  /** Whether any item is known to have a span. */
  get irregular(): boolean {
    return this.spans.size > 0
  }

  /** How many lines there are, if the items that have none yet take a cell each. */
  get estimate(): number {
    const last = this.known.at(-1)
    const reach = last?.cells.reduce((most, cell) => Math.max(most, cell.line + cell.lines), 0) ?? 0
    return Math.max(reach, this.known.length + Math.ceil((this.count - (last?.next ?? 0)) / this.tracks))
  }

  setCount(count: number): void {
    if (count === this.count) return
    this.forgetFrom(Math.min(count, this.count))
    this.count = count
  }

  /** Returns whether that is news. */
  setSpan(index: number, span: Span | undefined): boolean {
    const before = this.spans.get(index)
    if (before?.track === span?.track && before?.tracks === span?.tracks && before?.lines === span?.lines) return false
    if (span) this.spans.set(index, span)
    else this.spans.delete(index)
    this.forgetFrom(index)
    return true
  }

  /** Undefined past either end. */
  cellsOn(line: number): readonly GridCell[] | undefined {
    while (line >= this.known.length) if (!this.extend()) break
    return this.known[line]?.cells
  }

  cellOf(index: number): GridCell | undefined {
    while (index >= (this.known.at(-1)?.next ?? 0)) if (!this.extend()) break
    return this.known[this.search(index)]?.cells.find((cell) => cell.index === index)
  }

  /** The known line on which an item starts, or the number of known lines. */
  private search(index: number): number {
    let [low, high] = [0, this.known.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((this.known[middle]?.next ?? 0) > index) high = middle
      else low = middle + 1
    }
    return low
  }

  /** An item may move up as far as the line of the one before it. */
  private forgetFrom(index: number): void {
    this.known.length = this.search(index - 1)
  }

  private extend(): boolean {
    const line = this.known.length
    const above = this.known.at(-1)
    const cells = above?.cells.filter((cell) => cell.line + cell.lines > line) ?? []
    const reaching = this.dense || cells.length > 0
    let index = above?.next ?? 0
    for (let from = 0; index < this.count; index++) {
      const span = this.spans.get(index) ?? ONE_CELL
      const track = this.findRoom(reaching ? cells : [], span, this.dense ? 0 : from)
      if (track === undefined) break
      cells.push({ index, line, lines: Math.min(span.lines, LONGEST_SPAN), track, tracks: span.tracks })
      from = track + span.tracks
    }
    if (cells.length > 0) this.known.push({ cells: cells.sort((a, b) => a.track - b.track), next: index })
    return cells.length > 0
  }

  private findRoom(obstacles: readonly GridCell[], span: Span, from: number): number | undefined {
    const last = span.track ?? this.tracks - span.tracks
    for (let track = Math.max(from, span.track ?? 0); track <= last; track++) {
      if (obstacles.every((cell) => cell.track >= track + span.tracks || cell.track + cell.tracks <= track))
        return track
    }
    return undefined
  }
}
