/**
 * Compresses scanlines that are given as runs. It looks for repeats among runs instead of bytes, and never spells out a
 * run, so its cost follows what is on a page and not the page's area.
 */
import {
  clearBlocks,
  copy,
  literals,
  MAX_COPY,
  MAX_DISTANCE,
  MIN_COPY,
  makeRoom,
  NOTHING,
  shorten,
  write,
} from './blocks'
import { entry, setEntry } from './huffman'
import { clearRuns, endOfRuns, FILTER_BYTE, firstRun, RUN_BYTES, runLength, runValue } from './runs'

const ADLER_MODULUS: u64 = 65521
const HASH_BITS: i32 = 13
const GOLDEN_RATIO: u32 = 0x9e3779b1
/** The runs that are searched at once. */
export const BATCH: i32 = 1 << 16
/** A copy takes at most this many pixels of a run at either end: a run is cheaper as a copy of its own last pixel. */
const MAX_OVERHANG: i32 = 64

/** Where each run of the batch starts among its bytes; one more entry holds the end. */
const STARTS: usize = memory.data(4 * (BATCH + 1), 16)
/** By hash, in two bytes: the last run of the same value, and the last that began the same two values. */
const BY_VALUE: usize = memory.data(4 << HASH_BITS, 16)
const BY_PAIR: usize = BY_VALUE + (2 << HASH_BITS)

let pixelBytes: i32 = 1
/** The two halves of Adler-32. */
let sum: u64 = 1
let sumOfSums: u64 = 0

/** Begins a stream in which a pixel is the low `bytes` of a value. */
export function startStream(bytes: i32): void {
  pixelBytes = bytes
  sum = 1
  sumOfSums = 0
  clearBlocks()
}

export function checksum(): u32 {
  return u32((sumOfSums << 16) | sum)
}

/** Takes all the runs that there are. */
export function compressRuns(): void {
  for (let batch = firstRun; batch < endOfRuns; batch += BATCH * RUN_BYTES) {
    const count = min(BATCH, i32((endOfRuns - batch) / RUN_BYTES))
    account(batch, count)
    memory.fill(BY_VALUE, 0, 4 << HASH_BITS)
    search(batch, count, pixelBytes)
  }
  clearRuns(firstRun)
}

/** Finds where the runs start, and adds each to the checksum in one step. */
function account(batch: usize, count: i32): void {
  const mask = -1 >>> (32 - 8 * pixelBytes)
  let low = sum
  let high = sumOfSums
  let position = 0
  for (let at = 0; at < count; at++) {
    const run = batch + at * RUN_BYTES
    const value = runValue(run) & mask
    store<i32>(run, value)
    setEntry(STARTS, at, position)
    const pixels = u64(max(1, runLength(run)))
    const bytes = max(1, runLength(run) * pixelBytes)
    const pairs = u64((value & 0xff00ff) + ((value >>> 8) & 0xff00ff))
    const total = (pairs + (pairs >> 16)) & 0xffff
    const lateness = u64(((value >>> 8) & 255) + (value >>> 24)) + 2 * (pairs >> 16)
    // A byte counts once for itself and once for each byte after it.
    high += ((u64(bytes) * (2 * low + total * (pixels + 1))) >> 1) - pixels * lateness
    low += pixels * total
    position += bytes
    if ((low >> 30) + (high >> 60) === 0) continue
    low %= ADLER_MODULUS
    high %= ADLER_MODULUS
  }
  setEntry(STARTS, count, position)
  sum = low % ADLER_MODULUS
  sumOfSums = high % ADLER_MODULUS
}

/** Puts `at` in the table's slot for `hash`, and gives what was there. */
function exchange(table: usize, hash: u32, at: i32): i32 {
  const slot = table + 2 * (hash >>> (32 - HASH_BITS))
  const before = i32(load<u16>(slot))
  store<u16>(slot, at)
  return before
}

/** 1 or 0. Conditions here are joined as numbers, since a branch on what a picture holds is often mispredicted. */
function isInReach(distance: i32): i32 {
  return i32(u32(distance - 1) < u32(MAX_DISTANCE))
}

function search(batch: usize, count: i32, size: i32): void {
  const last = batch + (count - 1) * RUN_BYTES
  /** How many pixels of the present run a copy has already given. */
  let done = 0
  for (let at = 0; at < count; at++) {
    makeRoom()
    const run = batch + at * RUN_BYTES
    const value = runValue(run)
    const length = runLength(run)
    if (length === FILTER_BYTE) {
      write(literals(value, NOTHING, NOTHING), 1)
      continue
    }
    const hash = u32(value) * GOLDEN_RATIO
    const next = runValue(run + RUN_BYTES)
    const earlier = exchange(BY_PAIR, (hash ^ u32(next)) * GOLDEN_RATIO, at)
    const end = entry(STARTS, at + 1)
    const apart = end - entry(STARTS, earlier + 1)
    let from = batch + earlier * RUN_BYTES
    const unlike = (runValue(from) ^ value) | (runValue(from + RUN_BYTES) ^ next)
    const index = at
    const isFirst = i32(done === 0)
    let own = length - done
    let copied = 0
    done = 0
    if ((i32(unlike === 0) & isInReach(apart) & i32(run < last)) !== 0) {
      // A copy takes the end of this run, all the equal runs after it, and the start of the first that is not.
      const lead = min(min(own, runLength(from)), MAX_OVERHANG)
      let to = run
      do {
        to += RUN_BYTES
        from += RUN_BYTES
      } while ((i32(load<i64>(to) === load<i64>(from)) & i32(runLength(to) < MAX_COPY) & i32(to < last)) !== 0)
      const tail = select(min(min(runLength(to), runLength(from)), MAX_OVERHANG), 0, runValue(to) === runValue(from))
      const stop = i32((to - batch) / RUN_BYTES)
      const bytes = entry(STARTS, stop) - end + (lead + tail) * size
      if ((i32(lead > 0) & i32(bytes > MIN_COPY)) !== 0) {
        const whole = i32(tail > 0) & i32(tail === runLength(to))
        own -= lead
        copied = bytes
        done = select(0, tail, whole)
        at = stop - 1 + whole
      }
    }
    const opens = isFirst & i32(own > 0)
    writePixel(batch, index, exchange(BY_VALUE, hash, index), size, opens)
    repeatPixel(value, own - opens, size)
    if (copied > 0) write(copy(apart, copied > MAX_COPY ? shorten(apart, copied) : copied), 1)
  }
}

/** Writes the first pixel of the run `at`, if it is `wanted`: as a copy, if the run `alike` has the same value. */
function writePixel(batch: usize, at: i32, alike: i32, size: i32, wanted: i32): void {
  const value = runValue(batch + at * RUN_BYTES)
  if (size === 1) {
    write(literals(value, NOTHING, NOTHING), wanted)
    return
  }
  const other = batch + alike * RUN_BYTES
  const distance = entry(STARTS, at) + size - entry(STARTS, alike + 1)
  const known = i32(runValue(other) === value) & i32(runLength(other) !== FILTER_BYTE) & isInReach(distance)
  write(select(copy(distance, size), literals(value & 255, (value >> 8) & 255, (value >> 16) & 255), known), wanted)
  if (size === 4) write(literals(value >>> 24, NOTHING, NOTHING), wanted & (known ^ 1))
}

/** Writes the last pixel, which is `value`, `count` times more. */
function repeatPixel(value: i32, count: i32, size: i32): void {
  const bytes = count * size > MAX_COPY ? shorten(size, count * size) : count * size
  const few = literals(value, select(value, NOTHING, bytes > 1), NOTHING)
  write(select(copy(size, bytes), few, bytes >= MIN_COPY), i32(bytes > 0))
}
