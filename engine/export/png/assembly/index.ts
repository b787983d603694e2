/**
 * The image data of a PNG, in AssemblyScript. `npm run wasm` compiles this folder to ../encoder-binary.ts.
 * The same loops in JavaScript take twice as long once warm, and 70 ms for a process's first picture.
 *
 * The host calls `begin`, then `takeBand` for each band of rows, then `finish`.
 */
import { finishBlocks } from './blocks'
import { BATCH, checksum, compressRuns, startStream } from './compress'
import { applyFilter, chooseFilter, NONE, UP } from './filters'
import { admit, clearPalette, indexRuns } from './palette'
import { addRow, addZeros, clearRuns, endOfRuns, firstRun, RUN_BYTES, reserve } from './runs'

export { COLORS, colorCount } from './palette'
export { checksum }

/** The room after a row that loops may read or write beyond it. */
const OVERRUN_BYTES: usize = 160

let width: i32 = 0
let y: i32 = 0
let band: usize = 0
let above: usize = 0
let residue: usize = 0
export let indexed: bool = true
export let translucent: bool = false

/** Gives the address at which to write each band of up to `bandRows` rows. */
export function begin(pictureWidth: i32, bandRows: i32, withAlpha: bool): usize {
  const rowBytes = usize(4 * pictureWidth)
  width = pictureWidth
  y = 0
  indexed = true
  translucent = withAlpha
  residue = (__heap_base + 15) & ~15
  above = residue + rowBytes + OVERRUN_BYTES
  band = above + rowBytes + OVERRUN_BYTES
  clearRuns((band + rowBytes * bandRows + OVERRUN_BYTES) & ~15)
  reserve(firstRun)
  memory.fill(above, 0, rowBytes)
  clearPalette()
  return band
}

/** False if the picture needs an alpha channel after some of it was written without. It must then be begun again. */
export function takeBand(rows: i32): bool {
  const rowBytes = usize(4 * width)
  let previous = above
  for (let row = band; row < band + rows * rowBytes; row += rowBytes) {
    if (y > 0 && isSame(row, previous)) addZeros(UP, width)
    else if (!takeRow(row, previous)) return false
    // Once a palette is ruled out, nothing is gained by waiting.
    if (!indexed && i32((endOfRuns - firstRun) / RUN_BYTES) + width >= BATCH) compressRuns()
    previous = row
    y++
  }
  memory.copy(above, previous, rowBytes)
  return true
}

export function finish(): void {
  if (indexed) {
    indexRuns()
    startStream(1)
  }
  compressRuns()
  finishBlocks()
}

function takeRow(row: usize, previous: usize): bool {
  if (!translucent && !isOpaque(row)) {
    if (!indexed) return false
    translucent = true
  }
  const filter = indexed ? NONE : chooseFilter(row, previous, width, y)
  if (filter !== NONE) applyFilter(filter, row, previous, width, residue)
  const first = endOfRuns + RUN_BYTES
  addRow(filter, filter === NONE ? row : residue, width)
  if (indexed && !admit(first)) {
    indexed = false
    startStream(translucent ? 4 : 3)
  }
  return true
}

function isSame(row: usize, other: usize): bool {
  const end = 4 * width
  let at = 0
  for (; at + 16 <= end; at += 16) if (v128.any_true(v128.xor(v128.load(row + at), v128.load(other + at)))) return false
  for (; at < end; at += 4) if (load<i32>(row + at) !== load<i32>(other + at)) return false
  return true
}

function isOpaque(row: usize): bool {
  const end = 4 * width
  let all = i32x4.splat(-1)
  let at = 0
  for (; at + 16 <= end; at += 16) all = v128.and(all, v128.load(row + at))
  for (; at < end; at += 4) all = v128.and(all, v128.load32_splat(row + at))
  return i32x4.all_true(i32x4.ge_u(all, i32x4.splat(0xff000000)))
}
