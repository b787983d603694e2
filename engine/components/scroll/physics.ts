/** How scrolling moves, in closed form. Lengths are in px and velocities in px/s. The figures are the default theme's. */
import { type Easing, type Spring, springOf, swing } from '../../../anim/index.ts'

/** A quantity over the time since its motion began. */
export interface Motion {
  readonly durationMs: number
  at(elapsedMs: number): number
}

/** Motions are stepped this often, whatever the rate at which pictures are taken. */
export const STEP_MS = 10

/** Slower than this, a released finger starts no fling. */
const FLING_STARTS_PX_S = 240
const FLING_STOPS_PX_S = 120
/** A fling loses speed at this rate per second, for each unit of friction. */
const DECAY_PER_FRICTION = 4.2
const FAST_FINGER_PX_S = 3000
const SLOW_RELEASE = { gain: 1.2, friction: 1 }
const FAST_RELEASE = { gain: 1.5, friction: 0.75 }
export const DEFAULT_FRICTION: number = FAST_RELEASE.friction

/** How fast content stops following the finger past an edge, per length of the viewport. */
const RESISTANCE = 1.848
const EDGE_SPRING: Spring = { responseMs: 417, dampingRatio: 0.99 }
const CONTROLLER_SPRING = springOf(1, 227, 33)
/** In whole distances a second. */
const CONTROLLER_VELOCITY = 7
const AT_REST_PX = 0.1

/** What the device makes of a finger that leaves the screen at `velocity`. */
export function releaseOf(velocity: number): { velocity: number; friction: number } {
  const { gain, friction } = Math.abs(velocity) < FAST_FINGER_PX_S ? SLOW_RELEASE : FAST_RELEASE
  return { velocity: velocity * gain, friction }
}

/** The distance that a fling has covered; undefined if it is too slow to start. */
export function fling(velocity: number, friction: number): (Motion & { velocityAt: Motion['at'] }) | undefined {
  if (!(Math.abs(velocity) > FLING_STARTS_PX_S)) return undefined
  const decay = DECAY_PER_FRICTION * friction
  const velocityAt = (ms: number): number => velocity * Math.exp((-decay * ms) / 1000)
  return {
    durationMs: (1000 * Math.log(Math.abs(velocity) / FLING_STOPS_PX_S)) / decay,
    at: (ms) => (velocity - velocityAt(ms)) / decay,
    velocityAt,
  }
}

/** How far content is past an edge once a finger has pulled it by `pull`. Both have the same sign. */
export function stretchOf(pull: number, viewport: number): number {
  const unit = Math.max(1, viewport) / RESISTANCE
  return Math.sign(pull) * unit * Math.log1p(Math.abs(pull) / unit)
}

/** The inverse of `stretchOf`. */
export function pullOf(stretch: number, viewport: number): number {
  const unit = Math.max(1, viewport) / RESISTANCE
  return Math.sign(stretch) * unit * Math.expm1(Math.abs(stretch) / unit)
}

/** The share of a finger's movement that content follows when it is `stretch` past an edge. */
export function following(stretch: number, viewport: number): number {
  return Math.exp(-RESISTANCE * Math.min(1, Math.abs(stretch) / Math.max(1, viewport)))
}

/** The distance past an edge, on the way back to it. */
export function bounce(stretch: number, velocity: number): Motion {
  return release(EDGE_SPRING, stretch, velocity, AT_REST_PX)
}

/** The progress, 0 to 1, of a Scroller's default animation over about `distance`. */
export function controllerSpring(distance: number): Motion {
  const { durationMs, at } = release(CONTROLLER_SPRING, -1, CONTROLLER_VELOCITY, AT_REST_PX / Math.max(1, distance))
  return { durationMs, at: (ms) => 1 + at(ms) }
}

/** The progress, 0 to 1, along a curve. */
export function eased(durationMs: number, easing: Easing): Motion {
  return { durationMs, at: (ms) => (ms >= durationMs ? 1 : easing(ms / durationMs)) }
}

/** A spring's distance from rest, which is 0 once it stays within `rest`. */
export function release(spring: Spring, from: number, velocity: number, rest: number): Motion {
  const path = swing(spring, { distance: from, velocity: velocity / 1000 })
  const durationMs = path.settlingMs(rest)
  return { durationMs, at: (ms) => (ms >= durationMs ? 0 : path.at(ms).distance) }
}
