/** Seconds, as the two 16-bit numbers that APNG stores. */
export type Delay = readonly [numerator: number, denominator: number]

const MAX_FIELD = 0xffff
/** In seconds: above the rounding of floating point, and far below the gap between two delays. */
const EXACT = 1e-10

/** The last convergent of the continued fraction that fits, or the first that is exact. */
function nearest(seconds: number): Delay {
  let before: Delay = [1, 0]
  let delay: Delay = [Math.floor(seconds), 1]
  for (let rest = seconds % 1; !isExact(delay, seconds); rest = (1 / rest) % 1) {
    const term = Math.floor(1 / rest)
    const next: Delay = [term * delay[0] + before[0], term * delay[1] + before[1]]
    if (!(Math.max(...next) <= MAX_FIELD)) break
    before = delay
    delay = next
  }
  return delay
}

function isExact([numerator, denominator]: Delay, seconds: number): boolean {
  return Math.abs(numerator / denominator - seconds) < EXACT * Math.max(1, seconds)
}

/** Delays that add up to `seconds`: one, unless a long pause needs its whole seconds apart to be exact. */
export function delaysFor(seconds: number): Delay[] {
  if (seconds > MAX_FIELD) return [[MAX_FIELD, 1], ...delaysFor(seconds - MAX_FIELD)]
  const delay = nearest(seconds)
  return seconds < 1 || isExact(delay, seconds) ? [delay] : [[Math.floor(seconds), 1], nearest(seconds % 1)]
}
