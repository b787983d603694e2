/** Transparent in the image: what is on the screen shows through. */
export const SKIPPED = 0
/** Unchanged, and shown in its own one colour, so it may be skipped or drawn again. */
export const PLAIN = 1
/** All of it or, if it is shown in its own colour, a part. */
export const CHANGED = 2
/** Changed, and part of an area of one colour. */
export const FLAT = 3
/** Unchanged but erased, so drawn again in the colour it had on the screen. */
export const RESTORED = 4

type RunKind = typeof SKIPPED | typeof PLAIN | typeof CHANGED | typeof FLAT | typeof RESTORED

/** The pixels of a rectangle, row after row, as runs of one colour. No run crosses the end of a row. */
export class Runs {
  count = 0
  /** Whether any pixel may have to be skipped. */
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

  /** Makes the last run, which changes nothing, longer by pixels of another colour. */
  skipOn(length: number): void {
    const last = this.count - 1
    this.values[last] = SKIPPED << 24
    this.lengths[last] = (this.lengths[last] as number) + length
  }

  private grow(): void {
    const { values, lengths } = this
    this.values = new Int32Array(this.count * 2)
    this.lengths = new Uint16Array(this.count * 2)
    this.values.set(values)
    this.lengths.set(lengths)
  }
}
