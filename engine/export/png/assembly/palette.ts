/** The colours of a picture, in the order first seen, for as long as they fit a PNG's palette. */
import { NONE } from './filters'
import { endOfRuns, FILTER_BYTE, firstRun, RUN_BYTES, runLength, runValue } from './runs'

const MAX_COLORS: i32 = 256
const SLOT_BITS: i32 = 12

/** 0xAABBGGRR, four bytes each. */
export const COLORS: usize = memory.data(4 * MAX_COLORS, 16)
export let colorCount: i32 = 0

/** Open addressing: a colour and its index plus 1, or 0 in a free slot. */
const SLOTS: usize = memory.data(8 << SLOT_BITS, 16)

function slotOf(color: i32): usize {
  let slot = (u32(color) * 0x9e3779b1) >>> (32 - SLOT_BITS)
  while (load<i32>(SLOTS + 8 * slot) !== color && load<i32>(SLOTS + 8 * slot, 4) !== 0) {
    slot = (slot + 1) & ((1 << SLOT_BITS) - 1)
  }
  return SLOTS + 8 * slot
}

export function clearPalette(): void {
  memory.fill(SLOTS, 0, 8 << SLOT_BITS)
  colorCount = 0
}

/** Takes in the colours of the runs from `first` on, and tells whether all so far fit. */
export function admit(first: usize): bool {
  for (let run = first; run < endOfRuns; run += RUN_BYTES) {
    const color = runValue(run)
    const slot = slotOf(color)
    if (load<i32>(slot, 4) !== 0) continue
    if (colorCount === MAX_COLORS) return false
    store<i32>(COLORS + 4 * colorCount++, color)
    store<i32>(slot, color)
    store<i32>(slot, colorCount, 4)
  }
  return true
}

/** Replaces the colours of unfiltered rows with their indexes. */
export function indexRuns(): void {
  let filter = NONE
  for (let run = firstRun; run < endOfRuns; run += RUN_BYTES) {
    if (runLength(run) === FILTER_BYTE) filter = runValue(run)
    else if (filter === NONE) store<i32>(run, load<i32>(slotOf(runValue(run)), 4) - 1)
  }
}
