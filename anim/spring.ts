import { clamp } from '../core/index.ts'

export interface Spring {
  /** The period that it would have without damping. */
  readonly responseMs: number
  /** Below 1 it overshoots. */
  readonly dampingRatio: number
}

/** A distance from the target, in shares of the whole way, and its rate of change per ms. */
interface Motion {
  readonly distance: number
  readonly velocity: number
}

/** The device's bounds on a spring. */
const MAX_SETTLING_MS = 300_000
const MIN_DAMPING = 1e-4
const MAX_DAMPING = 1e4
/** A ratio this close to 1 counts as critical, where the other two forms divide by nothing. */
const CRITICAL_BAND = 1e-6

export function springOf(mass: number, stiffness: number, damping: number): Spring {
  return {
    responseMs: 2000 * Math.PI * Math.sqrt(mass / stiffness),
    dampingRatio: damping / (2 * Math.sqrt(mass * stiffness)),
  }
}

/** A spring let go with some motion, in closed form. */
export interface Swing {
  at(elapsedMs: number): Motion
  /** When it is sure to stay within `tolerance` of the target. */
  settlingMs(tolerance: number): number
}

export function swing(spring: Spring, { distance: x0, velocity: v0 }: Motion): Swing {
  const omega = (2 * Math.PI) / spring.responseMs
  const zeta = clamp(spring.dampingRatio, MIN_DAMPING, MAX_DAMPING)
  const decay = zeta * omega

  if (zeta < 1 - CRITICAL_BAND) {
    const frequency = omega * Math.sqrt(1 - zeta * zeta)
    const b = (v0 + decay * x0) / frequency
    return {
      at(t) {
        const [cos, sin, fade] = [Math.cos(frequency * t), Math.sin(frequency * t), Math.exp(-decay * t)]
        const distance = fade * (x0 * cos + b * sin)
        return { distance, velocity: fade * frequency * (b * cos - x0 * sin) - decay * distance }
      },
      settlingMs: (tolerance) =>
        clamp(Math.log(Math.max(Math.abs(b), Math.abs(x0)) / tolerance) / decay, 0, MAX_SETTLING_MS),
    }
  }

  if (zeta <= 1 + CRITICAL_BAND) {
    const b = v0 + omega * x0
    return {
      at: (t) => ({
        distance: (x0 + b * t) * Math.exp(-omega * t),
        velocity: (v0 - omega * b * t) * Math.exp(-omega * t),
      }),
      settlingMs: (tolerance) => lastAbove(tolerance, (t) => (Math.abs(x0) + Math.abs(b) * t) * Math.exp(-omega * t)),
    }
  }

  const spread = omega * Math.sqrt(zeta * zeta - 1)
  const [slow, fast] = [spread - decay, -spread - decay]
  const slowShare = (v0 - fast * x0) / (slow - fast)
  const parts = (t: number): [number, number] => [slowShare * Math.exp(slow * t), (x0 - slowShare) * Math.exp(fast * t)]
  return {
    at(t) {
      const [first, second] = parts(t)
      return { distance: first + second, velocity: slow * first + fast * second }
    },
    settlingMs: (tolerance) => lastAbove(tolerance, (t) => Math.abs(parts(t)[0]) + Math.abs(parts(t)[1])),
  }
}

/** The time, to the ms, at which a bound that ends by falling has come down to `tolerance`. */
function lastAbove(tolerance: number, bound: (t: number) => number): number {
  let low = 0
  let high = MAX_SETTLING_MS
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (bound(middle) > tolerance) low = middle
    else high = middle
  }
  return high
}

/** The device moves one spring's response to the next's once a frame, at 60 frames a second. */
const HANDOVER_STEP_MS = 1000 / 60
const MAX_HANDOVER_STEPS = 600

/** A swing that starts with the response `fromResponseMs`, and has taken on `spring`'s after `overlapMs`. */
export function handOver(fromResponseMs: number, spring: Spring, overlapMs: number, start: Motion): Swing {
  const steps =
    fromResponseMs === spring.responseMs ? 0 : Math.min(MAX_HANDOVER_STEPS, Math.round(overlapMs / HANDOVER_STEP_MS))
  const stages: Swing[] = []
  let motion = start
  for (let step = 0; step < steps; step++) {
    const responseMs = fromResponseMs + ((spring.responseMs - fromResponseMs) * step) / steps
    const stage = swing({ ...spring, responseMs }, motion)
    stages.push(stage)
    motion = stage.at(HANDOVER_STEP_MS)
  }
  const last = swing(spring, motion)
  return {
    at(t) {
      const step = Math.min(steps, Math.floor(t / HANDOVER_STEP_MS))
      return (stages[step] ?? last).at(t - step * HANDOVER_STEP_MS)
    },
    settlingMs: (tolerance) => steps * HANDOVER_STEP_MS + last.settlingMs(tolerance),
  }
}
