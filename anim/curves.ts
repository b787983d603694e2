import type { enums } from '../core/index.ts'
import { type Spring, swing } from './spring.ts'

/** Maps the elapsed fraction of an animation, 0..1, to its progress, which may overshoot. */
export type Easing = (fraction: number) => number

export type CurveName = keyof typeof enums.Curve

/** Halving 40 times is exact to 1e-12, and unlike Newton's method it holds where the curve is flat. */
const BISECTIONS = 40

/** The Bézier curve from (0, 0) to (1, 1) with two control points; `x1` and `x2` are within 0..1. */
export function cubicBezier(x1: number, y1: number, x2: number, y2: number): Easing {
  const at = (first: number, second: number, t: number): number =>
    3 * (1 - t) * t * ((1 - t) * first + t * second) + t * t * t
  return (fraction) => {
    if (fraction <= 0) return 0
    if (fraction >= 1) return 1
    let low = 0
    let high = 1
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2
      if (at(x1, x2, middle) < fraction) low = middle
      else high = middle
    }
    return at(y1, y2, (low + high) / 2)
  }
}

/** `count` equal steps, each taken at the end of its interval or else at the start. */
export function steps(count: number, atEnd: boolean): Easing {
  return (fraction) => (fraction >= 1 ? 1 : (Math.floor(Math.max(0, fraction) * count) + (atEnd ? 0 : 1)) / count)
}

/** A spring counts as settled once it stays within this share of the way. */
export const SPRING_TOLERANCE = 0.001

/** A spring's whole swing as an easing, with the time that it really takes. `velocity` is in ways a second. */
export function springEasing(
  spring: Spring,
  velocity: number,
  tolerance: number = SPRING_TOLERANCE,
): { easing: Easing; durationMs: number } {
  const path = swing(spring, { distance: 1, velocity: -velocity / 1000 })
  const durationMs = Math.max(1, path.settlingMs(tolerance))
  return { easing: (fraction) => (fraction >= 1 ? 1 : 1 - path.at(fraction * durationMs).distance), durationMs }
}

/** The members of ArkUI's `Curve` enum. */
export const CURVES: Readonly<Record<CurveName, Easing>> = {
  Linear: (fraction) => fraction,
  Ease: cubicBezier(0.25, 0.1, 0.25, 1),
  EaseIn: cubicBezier(0.42, 0, 1, 1),
  EaseOut: cubicBezier(0, 0, 0.58, 1),
  EaseInOut: cubicBezier(0.42, 0, 0.58, 1),
  FastOutSlowIn: cubicBezier(0.4, 0, 0.2, 1),
  LinearOutSlowIn: cubicBezier(0, 0, 0.2, 1),
  FastOutLinearIn: cubicBezier(0.4, 0, 1, 1),
  ExtremeDeceleration: cubicBezier(0, 0, 0, 1),
  Sharp: cubicBezier(0.33, 0, 0.67, 1),
  Rhythm: cubicBezier(0.7, 0, 0.2, 1),
  Smooth: cubicBezier(0.4, 0, 0.4, 1),
  Friction: cubicBezier(0.2, 0, 0.2, 1),
}
