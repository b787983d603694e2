/**
 * Scanlines as runs of equal pixels. A page has a tenth as many runs as pixels, and all later work is done on these.
 * A run is the address of two numbers: a value, and a length in pixels.
 */

export const RUN_BYTES: usize = 8
/** The length of a run that is a row's filter byte and no pixels. */
export const FILTER_BYTE: i32 = 0

/** They lie at the end of the memory, which grows with them. */
export let firstRun: usize = 0
export let endOfRuns: usize = 0

/** 0xAABBGGRR as filtered, a palette index, or the filter. */
export function runValue(run: usize): i32 {
  return load<i32>(run)
}

export function runLength(run: usize): i32 {
  return load<i32>(run, 4)
}

export function clearRuns(start: usize): void {
  firstRun = endOfRuns = start
}

export function reserve(end: usize): void {
  const lacking = i32(end >> 16) + 1 - memory.size()
  if (lacking > 0 && memory.grow(max(lacking, 16)) < 0) unreachable()
}

function append(value: i32, length: i32): void {
  store<i32>(endOfRuns, value)
  store<i32>(endOfRuns, length, 4)
  endOfRuns += RUN_BYTES
}

/** Adds a row that `filter` has turned into zeros. */
export function addZeros(filter: i32, width: i32): void {
  reserve(endOfRuns + 3 * RUN_BYTES)
  append(filter, FILTER_BYTE)
  append(0, width)
}

/** A bit for each of four pixels that differs from the next. */
function changesAt(pixels: usize): i32 {
  return i32x4.bitmask(i32x4.ne(v128.load(pixels), v128.load(pixels, 4)))
}

/** It reads up to 32 pixels too far. */
export function addRow(filter: i32, row: usize, width: i32): void {
  reserve(endOfRuns + usize(width + 2) * RUN_BYTES)
  append(filter, FILTER_BYTE)
  let run = endOfRuns
  let start = 0
  for (let x = 0; x < width; x += 32) {
    let ends = 0
    for (let lane = 0; lane < 32; lane += 16) {
      const at = row + 4 * (x + lane)
      ends |=
        (changesAt(at) | (changesAt(at + 16) << 4) | (changesAt(at + 32) << 8) | (changesAt(at + 48) << 12)) << lane
    }
    if (width - x <= 32) {
      const last = 1 << (width - x - 1)
      ends = (ends & (last - 1)) | last
    }
    for (; ends !== 0; ends &= ends - 1) {
      const end = x + ctz(ends) + 1
      store<i32>(run, load<i32>(row + 4 * start))
      store<i32>(run, end - start, 4)
      run += RUN_BYTES
      start = end
    }
  }
  endOfRuns = run
}
