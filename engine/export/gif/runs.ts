/** Transparent in the image: what is on the screen shows through. */
export const SKIPPED = 0
/**
 * Unchanged and of one colour, so it may be skipped or drawn again. Where a page scrolls, holes in the shape of the frame
 * before would break up the runs and repeats that compression lives on.
 */
export const PLAIN = 1
export const CHANGED = 2
/** Changed, and part of an area of one colour. */
export const FLAT = 3
/** Unchanged but erased, so drawn again in the colour it had on the screen. */
export const RESTORED = 4

export type RunKind = typeof SKIPPED | typeof PLAIN | typeof CHANGED | typeof FLAT | typeof RESTORED

/** The pixels of a rectangle, row after row, as runs of one colour. No run crosses the end of a row. */
export class Runs {
  count = 0
  /** Whether any run is `SKIPPED` or `PLAIN`. */
  skips = false
  /** The kind in the top byte, then 0xBBGGRR. */
  values = new Int32Array(1 << 12)
  lengths = new Uint16Array(1 << 12)

  clear(): void {
    this.count = 0
    this.skips = false
  }

  add(kind: RunKind, color: number, length: number): void {
    if (this.count === this.values.length) this.grow()
    this.skips ||= kind <= PLAIN
    this.values[this.count] = (kind << 24) | (color & 0xffffff)
    this.lengths[this.count++] = length
  }

  private grow(): void {
    const { values, lengths } = this
    this.values = new Int32Array(this.count * 2)
    this.lengths = new Uint16Array(this.count * 2)
    this.values.set(values)
    this.lengths.set(lengths)
  }
}
