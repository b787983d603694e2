/** The curves that a page can name or make. */
import {
  CURVES,
  cubicBezier,
  type Easing,
  type Spring,
  springEasing,
  springOf,
  steps,
  type Timing,
} from '../../anim/index.ts'
import { BoundedCache, clamp, enums } from '../../core/index.ts'
import type { EnumValue } from '../attributes/values.ts'

/** What the functions of `curves` give. */
export interface ICurve {
  /** The progress at a fraction, 0..1, of the duration. */
  interpolate(fraction: number): number
}

/** A `Curve`, its string form, or what `curves` made. */
export type CurveInput = EnumValue<typeof enums.Curve> | (string & {}) | ICurve

/** A real spring brings its own duration. */
export type ParsedCurve = Pick<Timing, 'easing' | 'takesOver'> & { readonly durationMs?: number }

/** `springCurve` squeezes a longer tail into its duration than the other springs wait for. */
const SPRING_CURVE_TOLERANCE = 0.0001

class MadeCurve implements ICurve {
  readonly #parsed: ParsedCurve

  constructor(parsed: ParsedCurve) {
    this.#parsed = parsed
  }

  static read(value: unknown): ParsedCurve | undefined {
    return value instanceof MadeCurve ? value.#parsed : undefined
  }

  interpolate(fraction: number): number {
    return this.#parsed.easing(clamp(finite(fraction, 0), 0, 1))
  }
}

const finite = (value: unknown, fallback: number): number =>
  typeof value === 'number' && Number.isFinite(value) ? value : fallback
const positive = (value: unknown, fallback: number): number => (finite(value, 0) > 0 ? (value as number) : fallback)
const atLeastZero = (value: unknown, fallback: number): number =>
  finite(value, -1) >= 0 ? (value as number) : fallback

const recent = new BoundedCache<string, ParsedCurve>(256)

/** Equal numbers give one easing, so that the boxes which move with equal curves are laid out together. */
function shared<Args extends unknown[]>(kind: string, make: (...args: Args) => ICurve): (...args: Args) => ICurve {
  return (...args) => {
    const key = `${kind} ${args.map((arg) => (typeof arg === 'boolean' ? arg : finite(arg, Number.NaN)))}`
    return new MadeCurve(recent.get(key, () => MadeCurve.read(make(...args)) as ParsedCurve))
  }
}

const physical = (mass: number, stiffness: number, damping: number): Spring =>
  springOf(positive(mass, 1), positive(stiffness, 1), positive(damping, 1))

/** Times are in seconds. */
function motionWith(defaults: readonly [response: number, damping: number, overlap: number]) {
  return (response?: number, dampingFraction?: number, overlapDuration?: number): ICurve => {
    const spring = {
      responseMs: 1000 * positive(response, defaults[0]),
      dampingRatio: atLeastZero(dampingFraction, defaults[1]),
    }
    return new MadeCurve({
      ...springEasing(spring, 0),
      takesOver: { ...spring, overlapMs: 1000 * atLeastZero(overlapDuration, defaults[2]) },
    })
  }
}

/** The `curves` kit. */
export const curves = Object.freeze({
  initCurve: (curve?: EnumValue<typeof enums.Curve>): ICurve =>
    new MadeCurve(parseCurve(curve) ?? { easing: CURVES.Linear }),

  cubicBezierCurve: shared(
    'bezier',
    (x1: number, y1: number, x2: number, y2: number): ICurve =>
      new MadeCurve({
        easing: cubicBezier(clamp(finite(x1, 0), 0, 1), finite(y1, 0), clamp(finite(x2, 1), 0, 1), finite(y2, 1)),
      }),
  ),

  stepsCurve: shared(
    'steps',
    (count: number, end: boolean): ICurve =>
      new MadeCurve({ easing: steps(Math.max(1, Math.floor(finite(count, 1))), end !== false) }),
  ),

  customCurve: (interpolate: (fraction: number) => number): ICurve =>
    new MadeCurve({
      easing: (fraction) => (typeof interpolate === 'function' ? finite(interpolate(fraction), 1) : fraction),
    }),

  /** Stretched to the animation's duration. */
  springCurve: shared(
    'spring',
    (velocity: number, mass: number, stiffness: number, damping: number): ICurve =>
      new MadeCurve({
        easing: springEasing(physical(mass, stiffness, damping), finite(velocity, 0), SPRING_CURVE_TOLERANCE).easing,
      }),
  ),

  /** Takes its own time, whatever the duration. `velocity` is in ways a second. */
  interpolatingSpring: shared(
    'interpolating',
    (velocity: number, mass: number, stiffness: number, damping: number): ICurve =>
      new MadeCurve(springEasing(physical(mass, stiffness, damping), finite(velocity, 0))),
  ),

  /** Takes its own time, and keeps the velocity of a spring that it replaces. */
  springMotion: shared('motion', motionWith([0.55, 0.825, 0])),
  responsiveSpringMotion: shared('responsive', motionWith([0.15, 0.86, 0.25])),
})

const NAMED = new Map<unknown, Easing>(
  Object.entries(enums.Curve).map(([name, value]) => [value, CURVES[name as keyof typeof CURVES]]),
)

const WRITTEN = new Map<string, (a: number, b: number, c: number, d: number) => ICurve>([
  ['cubic-bezier', curves.cubicBezierCurve],
  ['spring', curves.springCurve],
  ['interpolating-spring', curves.interpolatingSpring],
  ['spring-motion', curves.springMotion],
  ['responsive-spring-motion', curves.responsiveSpringMotion],
])

/** Undefined for anything that is no curve. */
export function parseCurve(raw: unknown): ParsedCurve | undefined {
  if (typeof raw !== 'string') return MadeCurve.read(raw)
  const easing = NAMED.get(raw.trim())
  if (easing) return { easing }
  const [, kind = '', list = ''] = /^([\w-]+)\((.*)\)$/.exec(raw.replaceAll(' ', '')) ?? []
  const [a = Number.NaN, b = Number.NaN, c = Number.NaN, d = Number.NaN] = list.split(',').map(Number.parseFloat)
  return MadeCurve.read(
    kind === 'steps' ? curves.stepsCurve(a, !list.endsWith('start')) : WRITTEN.get(kind)?.(a, b, c, d),
  )
}
