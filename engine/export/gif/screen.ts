import {
  borrowWords,
  EMPTY_RECT,
  intersection,
  isEmpty,
  type Rect,
  returnWords,
  type Size,
  union,
  wordsOf,
} from '../../../core/index.ts'
import type { Frame } from '../sink.ts'
import { CHANGED, FLAT, PLAIN, RESTORED, type Runs, SKIPPED } from './runs.ts'

/** How far a colour must reach, across and down, to count as an area. */
const FLAT_REACH = 3

const HASH_BITS = 16

/** Of a 0xAABBGGRR, those that a GIF can show. */
const VISIBLE_BITS = 0x80ffffff | 0

/** A frame with each pixel as one 0xAABBGGRR, which is negative when it is at least half opaque. */
export interface Patch extends Rect {
  readonly pixels: Int32Array
}

interface Change {
  /** Around the pixels that look different. */
  readonly changed: Rect
  /** Around those that turn transparent, which a GIF can only do by erasing after the image before. */
  readonly vanished: Rect
}

export function patchOf({ x, y, pixels }: Frame): Patch {
  return { x, y, width: pixels.width, height: pixels.height, pixels: wordsOf(pixels.data) }
}

/** A pixel as a GIF can show it: opaque, or 0. */
function visible(pixel: number): number {
  return (pixel | 0xff000000) & (pixel >> 31)
}

const hashOf = (color: number): number => Math.imul(color & 0xffffff, 0x9e3779b1) >>> (32 - HASH_BITS)

function looksSame(a: number, b: number): boolean {
  return visible(a) === visible(b)
}

/** The end of the run of equal pixels that begins at `start`. `pairs` is the same memory, to cross a long run faster. */
function endOfRun(pixels: Int32Array, pairs: BigInt64Array, start: number, end: number): number {
  const color = pixels[start]
  let at = start + 1
  const soon = Math.min(end, (start + 8) & ~1)
  while (at < soon && pixels[at] === color) at++
  if (at === soon && at < end) {
    let pair = at >> 1
    const both = pairs[pair - 1]
    for (const last = (end >> 1) - 1; pair < last && pairs[pair] === both && pairs[pair + 1] === both; ) pair += 2
    for (at = pair << 1; at < end && pixels[at] === color; ) at++
  }
  return at
}

function pairsOf({ buffer, length }: Int32Array): BigInt64Array {
  return new BigInt64Array(buffer, 0, length >> 1)
}

function bytesOf(pixels: Int32Array): Buffer {
  return Buffer.from(pixels.buffer, pixels.byteOffset, pixels.byteLength)
}

/** Follows what a viewer of the GIF has on screen, and what the next image must do to it. */
export class Screen {
  readonly bounds: Rect
  /** The colours that the written images gave to the opaque pixels. It is not kept if nothing is ever erased. */
  readonly shown: Int32Array | undefined
  /** The picture that the written images stand for. */
  private readonly written: Int32Array
  /** The picture that the next image is to show. */
  private readonly wanted: Int32Array
  private readonly writtenPairs: BigInt64Array
  private readonly wantedPairs: BigInt64Array
  /** Every pixel is known to be opaque, so none can vanish. */
  private readonly opaque: boolean
  /** By a hash of the colour, 1 if a pixel of it may have been shown in another. */
  private readonly approximated = new Uint8Array(1 << HASH_BITS)
  private changed: Rect
  private erased = EMPTY_RECT

  constructor({ width, height }: Size, opaque: boolean) {
    this.bounds = this.changed = { x: 0, y: 0, width, height }
    this.opaque = opaque
    this.shown = opaque ? undefined : borrowWords(width * height)
    this.written = borrowWords(width * height)
    this.wanted = borrowWords(width * height)
    this.writtenPairs = pairsOf(this.written)
    this.wantedPairs = pairsOf(this.wanted)
  }

  dispose(): void {
    for (const words of [this.shown, this.written, this.wanted]) if (words) returnWords(words)
  }

  /** What the next image must cover. */
  get stale(): Rect {
    return union(this.changed, this.erased)
  }

  hasTransparency(): boolean {
    const { wanted } = this
    if (this.opaque) return false
    for (let at = 0; at < wanted.length; at++) if ((wanted[at] as number) >= 0) return true
    return false
  }

  /** What `patch` would do to the wanted picture. */
  compare(patch: Patch): Change {
    const { wanted } = this
    const { pixels, width } = patch
    const [wantedBytes, patchBytes] = [bytesOf(wanted), bytesOf(pixels)]
    let changed = EMPTY_RECT
    let vanished = EMPTY_RECT
    for (let row = 0; row < patch.height; row++) {
      const y = patch.y + row
      const from = row * width
      const to = y * this.bounds.width + patch.x
      const isSame = (start: number, end: number): boolean =>
        patchBytes.compare(wantedBytes, (to + start) * 4, (to + end) * 4, (from + start) * 4, (from + end) * 4) === 0
      if (isSame(0, width)) continue
      // In an opaque picture, a row that differs at all can only make the rectangle higher, unless its ends do too.
      const isInside =
        this.opaque &&
        !isEmpty(changed) &&
        isSame(0, changed.x - patch.x) &&
        isSame(changed.x + changed.width - patch.x, width)
      if (isInside) {
        changed = { x: changed.x, y: changed.y, width: changed.width, height: y + 1 - changed.y }
        continue
      }
      let left = 0
      let right = width - 1
      while (left < width && looksSame(pixels[from + left] as number, wanted[to + left] as number)) left++
      if (left === width) continue
      while (looksSame(pixels[from + right] as number, wanted[to + right] as number)) right--
      changed = union(changed, { x: patch.x + left, y, width: right - left + 1, height: 1 })
      if (this.opaque) continue
      let first = -1
      let last = -1
      for (let x = left; x <= right; x++) {
        if ((pixels[from + x] as number) < 0 || (wanted[to + x] as number) >= 0) continue
        if (first < 0) first = x
        last = x
      }
      if (first >= 0) vanished = union(vanished, { x: patch.x + first, y, width: last - first + 1, height: 1 })
    }
    return { changed, vanished }
  }

  /** Takes the part `rect` of `patch` into the wanted picture. */
  apply(patch: Patch, rect: Rect): void {
    for (let y = rect.y; y < rect.y + rect.height; y++) {
      const from = (y - patch.y) * patch.width + rect.x - patch.x
      this.wanted.set(patch.pixels.subarray(from, from + rect.width), y * this.bounds.width + rect.x)
    }
    this.changed = union(this.changed, rect)
  }

  /** Fills `runs` with the image for `rect`. It skips unchanged pixels, but for those in `redrawn`. */
  collect(rect: Rect, runs: Runs, redrawn: Rect = this.erased): void {
    runs.clear()
    const inner = intersection(redrawn, rect)
    for (let y = rect.y; y < rect.y + rect.height; y++) {
      const row = y * this.bounds.width
      const crosses = y >= inner.y && y < inner.y + inner.height
      // The fields of a Rect are floating point to V8, and loops that start from them would be too.
      const left = (row + (crosses ? inner.x : rect.x)) | 0
      const right = (left + (crosses ? inner.width : 0)) | 0
      this.collectChanges((row + rect.x) | 0, left, runs)
      this.collectAll(left, right, runs)
      this.collectChanges(right, (row + rect.x + rect.width) | 0, runs)
    }
  }

  noteApproximated(color: number): void {
    this.approximated[hashOf(color)] = 1
  }

  /** Whether the waiting image is to change the pixel at this index. One that turns transparent has been erased. */
  changes(at: number): boolean {
    const color = this.wanted[at] as number
    return color < 0 && ((color ^ (this.written[at] as number)) & VISIBLE_BITS) !== 0
  }

  /** Notes that the image for `rect` is in the file. */
  markWritten(rect: Rect, erase: boolean): void {
    const { changed } = this
    for (let y = changed.y; y < changed.y + changed.height; y++) {
      const from = y * this.bounds.width + changed.x
      this.written.set(this.wanted.subarray(from, from + changed.width), from)
    }
    this.changed = EMPTY_RECT
    this.erased = erase ? rect : EMPTY_RECT
  }

  /**
   * Where a page scrolls, holes in the shape of the frame before would break up the runs and repeats that compression
   * lives on. So a run of one colour stays whole, if drawing its unchanged pixels again cannot make them flicker.
   */
  private collectChanges(from: number, end: number, runs: Runs): void {
    const { wanted, written, approximated } = this
    /** Whether the last run changes nothing. */
    let still = false
    for (let at = from; at < end; ) {
      const start = at++
      const color = wanted[start] as number
      let changes = color < 0 && ((color ^ (written[start] as number)) & VISIBLE_BITS) !== 0
      const isLone = at === end || wanted[at] !== color
      if (changes && isLone) {
        // Most runs are one pixel of a smoothed edge.
        runs.add(CHANGED, color, 1)
        still = false
        continue
      }
      const exact = color < 0 && approximated[hashOf(color)] === 0
      if (exact && !isLone) {
        at = endOfRun(wanted, this.wantedPairs, start, end)
        changes ||= this.changesAny(endOfRun(written, this.writtenPairs, start, at), at)
      } else while (at < end && wanted[at] === color && this.changes(at) === changes) at++
      if (changes) {
        runs.add(this.isFlat(start, at - start) ? FLAT : CHANGED, color, at - start)
        if (exact && !runs.skips) runs.skips = this.keepsAny(start, at)
        still = false
      } else {
        if (still) runs.skipOn(at - start)
        else runs.add(exact ? PLAIN : SKIPPED, color, at - start)
        still = true
      }
    }
  }

  private changesAny(from: number, end: number): boolean {
    for (let at = from; at < end; at++) if (this.changes(at)) return true
    return false
  }

  private keepsAny(from: number, end: number): boolean {
    for (let at = from; at < end; at++) if (!this.changes(at)) return true
    return false
  }

  private collectAll(from: number, end: number, runs: Runs): void {
    const { wanted, written, shown = wanted } = this
    let at = from
    while (at < end) {
      const start = at++
      const color = visible(wanted[start] as number)
      if (color === 0) {
        while (at < end && (wanted[at] as number) >= 0) at++
        runs.add(SKIPPED, 0, at - start)
      } else if (color === visible(written[start] as number)) {
        const old = shown[start] as number
        while (at < end && shown[at] === old && (wanted[at] as number) < 0 && wanted[at] === written[at]) at++
        runs.add(RESTORED, old, at - start)
      } else {
        while (at < end && wanted[at] === wanted[start] && visible(written[at] as number) !== color) at++
        runs.add(this.isFlat(start, at - start) ? FLAT : CHANGED, color, at - start)
      }
    }
  }

  private isFlat(start: number, length: number): boolean {
    const at = start + (length >> 1)
    return this.reaches(at, FLAT_REACH) && this.reaches(at, (FLAT_REACH * this.bounds.width) | 0)
  }

  private reaches(at: number, step: number): boolean {
    const { wanted } = this
    const color = wanted[at]
    return (at >= step && wanted[at - step] === color) || (at + step < wanted.length && wanted[at + step] === color)
  }
}
