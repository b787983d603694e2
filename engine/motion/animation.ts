import { CURVES, type Timing } from '../../anim/index.ts'
import { enums, isObject } from '../../core/index.ts'
import type { ParseContext } from '../attributes/declare.ts'
import { type EnumValue, enumOf, nonNegative, number } from '../attributes/values.ts'
import { type CurveInput, parseCurve } from './curves.ts'

/** The options of `.animation()` and `animateTo`. */
export interface AnimateParam {
  /** In ms; 1000 by default. Springs other than `springCurve` ignore it. */
  duration?: number
  /** `Curve.EaseInOut` by default. */
  curve?: CurveInput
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

const playModeOf = enumOf(enums.PlayMode)
const amount = nonNegative(number)

export function parseAnimation(raw: unknown, context: ParseContext): Animation | undefined {
  if (!isObject(raw)) return undefined
  const tempo = amount(raw.tempo, context) ?? 1
  const count = Math.trunc(number(raw.iterations, context) ?? 1)
  const scaled = (ms: number): number => (tempo === 0 || count === 0 ? 0 : ms / tempo)
  const { easing, durationMs, takesOver } = parseCurve(raw.curve) ?? { easing: CURVES.EaseInOut }
  const delayMs = scaled(Math.trunc(number(raw.delay, context) ?? 0))
  const iterations = count === -1 ? Number.POSITIVE_INFINITY : Math.max(1, count)
  const playMode = playModeOf(raw.playMode, context) ?? 'Normal'
  const plain = delayMs === 0 && iterations === 1 && playMode === 'Normal'
  const timing: Timing = {
    durationMs: scaled(durationMs ?? Math.trunc(Math.max(0, number(raw.duration, context) ?? 1000))),
    delayMs,
    iterations,
    playMode,
    easing,
    // A spring that waits, repeats or runs backwards adds up like a timed animation.
    takesOver:
      takesOver && plain
        ? { ...takesOver, responseMs: scaled(takesOver.responseMs), overlapMs: scaled(takesOver.overlapMs) }
        : undefined,
  }
  return { timing, onFinish: typeof raw.onFinish === 'function' ? (raw.onFinish as () => void) : undefined }
}
