/** PNG's row filters. A row is the address of its pixels, each 0xAABBGGRR. */

export const NONE: i32 = 0
export const SUB: i32 = 1
export const UP: i32 = 2
export const AVERAGE: i32 = 3

/** A prime, so that the samples do not keep step with a pattern. */
const SAMPLE_STEP: i32 = 23
/** A step between neighbours of less than this, summed over the channels, is shading and not an edge. */
const GENTLE: i32 = 48

/** Of each byte, rounded down. */
function mean(a: v128, b: v128): v128 {
  return i8x16.add(v128.and(a, b), i8x16.shr_u(v128.xor(a, b), 1))
}

/** For each of four pixels, the sum over its channels. */
function distances(a: v128, b: v128): v128 {
  return i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(i8x16.abs(i8x16.sub(a, b))))
}

/** About how many bits a difference takes. None at all joins a run, and costs next to nothing. */
function costOf(distance: i32): i32 {
  return distance === 0 ? 0 : 34 - clz(distance)
}

/**
 * Text and flat shapes repeat a few colours, which compress best as they are. Photographs, gradients and shadows
 * change gently, and compress best as differences from a neighbour.
 */
export function chooseFilter(row: usize, above: usize, width: i32, y: i32): i32 {
  let gentle = 0
  let harsh = 0
  let bySub = 0
  let byUp = 0
  let byAverage = 0
  for (let x = 1 + (y % SAMPLE_STEP); x < width; x += SAMPLE_STEP) {
    const pixel = load<i32>(row + 4 * x)
    const left = load<i32>(row + 4 * x - 4)
    const up = load<i32>(above + 4 * x)
    if (((pixel ^ left) | (pixel ^ up)) === 0) continue
    const guesses = mean(i32x4(left, up, left, 0), i32x4(left, up, up, 0))
    const errors = distances(i32x4.splat(pixel), guesses)
    const step = i32x4.extract_lane(errors, 0)
    gentle += i32(step > 0) & i32(step < GENTLE)
    harsh += i32(step >= GENTLE)
    bySub += costOf(step)
    byUp += costOf(i32x4.extract_lane(errors, 1))
    byAverage += costOf(i32x4.extract_lane(errors, 2))
  }
  if (gentle < 2 * harsh + 3) return NONE
  return byUp <= min(bySub, byAverage) ? UP : bySub <= byAverage ? SUB : AVERAGE
}

/** Writes the differences that `filter`, which is not `NONE`, leaves of a row. It goes up to three pixels too far. */
export function applyFilter(filter: i32, row: usize, above: usize, width: i32, into: usize): void {
  for (let at = 0; at < 4 * width; at += 16) {
    const left = at === 0 ? i32x4.replace_lane(v128.load(row - 4), 0, 0) : v128.load(row + at - 4)
    const up = v128.load(above + at)
    const guess = filter === UP ? up : filter === SUB ? left : mean(left, up)
    v128.store(into + at, i8x16.sub(v128.load(row + at), guess))
  }
}
