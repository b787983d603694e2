import type { enums } from '../core/index.ts'
import { CURVES, type CurveName, type Easing } from './curves.ts'
import type { Spring } from './spring.ts'

/** How an animation runs. */
export interface Timing {
  /** Of one iteration. */
  readonly durationMs: number
  /** Negative starts part-way in. */
  readonly delayMs: number
  /** May be infinite. */
  readonly iterations: number
  readonly playMode: keyof typeof enums.PlayMode
  readonly easing: Easing
  /** For `springMotion`: it takes over from earlier ones with their velocity, and their response over `overlapMs`. */
  readonly takesOver?: (Spring & { readonly overlapMs: number }) | undefined
}

/** One plain run along a named curve. */
export function timed(durationMs: number, curve: CurveName): Timing {
  return { durationMs, delayMs: 0, iterations: 1, playMode: 'Normal', easing: CURVES[curve] }
}

/** The time from an animation's start to its end; infinite for an endless one. */
export function lengthMs({ durationMs, delayMs, iterations }: Timing): number {
  return Math.max(0, delayMs + (durationMs > 0 ? durationMs * iterations : 0))
}

/** The progress from the old value (0) to the new (1). Whatever the play mode, an animation ends on the new value. */
export function progressAt(timing: Timing, elapsedMs: number): number {
  if (elapsedMs >= lengthMs(timing)) return 1
  if (elapsedMs < timing.delayMs) return 0
  const cycles = (elapsedMs - timing.delayMs) / timing.durationMs
  const iteration = Math.floor(cycles)
  const { playMode } = timing
  const startsBackwards = playMode === 'Reverse' || playMode === 'AlternateReverse'
  const turned = iteration % 2 === 1 && (playMode === 'Alternate' || playMode === 'AlternateReverse')
  return timing.easing(startsBackwards === turned ? cycles - iteration : 1 - (cycles - iteration))
}
