import { CURVES, cubicBezier, type Easing, type Timing } from '../../anim/index.ts'
import { clamp, enums } from '../../core/index.ts'
import type { ParseContext } from './declare.ts'
import { type EnumValue, enumOf, isObject, nonNegative, number } from './values.ts'

/** The options of `.animation()`. */
export interface AnimateParam {
  /** In ms; 1000 by default. */
  duration?: number
  /** A `Curve` or its string form; `Curve.EaseInOut` by default. */
  curve?: EnumValue<typeof enums.Curve> | (string & {})
  delay?: number
  /** The speed; 2 plays twice as fast. */
  tempo?: number
  /** -1 repeats for ever. */
  iterations?: number
  playMode?: EnumValue<typeof enums.PlayMode>
  onFinish?: () => void
}

export interface Animation {
  readonly timing: Timing
  readonly onFinish: (() => void) | undefined
}

const curveName = enumOf(enums.Curve)
const playMode = enumOf(enums.PlayMode)
const amount = nonNegative(number)

export function parseAnimation(raw: unknown, context: ParseContext): Animation | undefined {
  if (!isObject(raw)) return undefined
  const tempo = amount(raw.tempo, context) ?? 1
  const iterations = Math.floor(number(raw.iterations, context) ?? 1)
  const scaled = (ms: number): number => (tempo === 0 || iterations === 0 ? 0 : Math.trunc(ms) / tempo)
  const timing: Timing = {
    durationMs: scaled(Math.max(0, number(raw.duration, context) ?? 1000)),
    delayMs: scaled(number(raw.delay, context) ?? 0),
    iterations: iterations === -1 ? Number.POSITIVE_INFINITY : Math.max(1, iterations),
    playMode: playMode(raw.playMode, context) ?? 'Normal',
    easing: parseCurve(raw.curve, context) ?? CURVES.EaseInOut,
  }
  return { timing, onFinish: typeof raw.onFinish === 'function' ? (raw.onFinish as () => void) : undefined }
}

function parseCurve(raw: unknown, context: ParseContext): Easing | undefined {
  const name = curveName(raw, context)
  if (name) return CURVES[name]
  const [, kind, list = ''] = (typeof raw === 'string' && /^([\w-]+)\((.*)\)$/.exec(raw.trim())) || []
  const [x1 = Number.NaN, y1 = 0, x2 = 0, y2 = Number.NaN] = list.split(',').map(Number)
  if (kind === 'cubic-bezier' && Number.isFinite(x1 + y1 + x2 + y2)) {
    return cubicBezier(clamp(x1, 0, 1), y1, clamp(x2, 0, 1), y2)
  }
  if (kind || isObject(raw)) context.unsupported('This curve')
  return undefined
}
