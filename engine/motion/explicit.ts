/** `animateTo` and `keyframeAnimateTo`: animations of whatever a function changes. */
import { CURVES, type Easing, lengthMs, type Timing } from '../../anim/index.ts'
import { clamp, fields } from '../../core/index.ts'
import { number } from '../attributes/values.ts'
import type { World } from '../page/world.ts'
import { type AnimateParam, type Animation, parseAnimation } from './animation.ts'
import { type CurveInput, parseCurve } from './curves.ts'

export type KeyframeAnimateParam = Pick<AnimateParam, 'delay' | 'iterations' | 'onFinish'>

export interface KeyframeState {
  duration: number
  /** `Curve.EaseInOut` by default. Springs other than `springCurve` cannot be used. */
  curve?: CurveInput
  /** Sets the state at the end of this keyframe. */
  event: () => void
}

/** As on the device, what was changed before is applied first, and so jumps. */
function animateChanges(world: World, timing: Timing, change: unknown): void {
  world.flush()
  if (typeof change === 'function') world.scheduler.animating(timing, () => change())
  world.flush()
}

/** Calls `onFinish` when the animation ends, or at once if none of `timings` found anything to move. */
function finishLater(world: World, { timing, onFinish }: Animation, timings: readonly Timing[]): void {
  const { animator, scheduler } = world
  const schedule = (): void => {
    const waitMs = timings.some((each) => animator.hasUsed(each)) ? lengthMs(timing) : 0
    if (onFinish && Number.isFinite(waitMs)) animator.finishAfter(waitMs, onFinish)
  }
  scheduler.post(schedule, () => undefined)
}

export function animateTo(world: World, options: unknown, change: unknown): void {
  const animation = parseAnimation(fields(options), world.parsing) as Animation
  animateChanges(world, animation.timing, change)
  finishLater(world, animation, [animation.timing])
}

/**
 * Each keyframe is an animation over the whole length that moves only during its own part. They add up to the path
 * through the keyframes, and repeat together.
 */
export function keyframeAnimateTo(world: World, options: unknown, keyframes: unknown): void {
  const frames = Array.from(Array.isArray(keyframes) ? keyframes : [], fields).map((frame) => {
    const curve = parseCurve(frame.curve)
    return {
      durationMs: Math.trunc(Math.max(0, number(frame.duration, world.parsing) ?? 1000)),
      easing: curve && curve.durationMs === undefined ? curve.easing : CURVES.EaseInOut,
      event: frame.event,
    }
  })
  const { delay, iterations, onFinish } = fields(options)
  const duration = frames.reduce((sum, frame) => sum + frame.durationMs, 0)
  const whole = parseAnimation({ delay, iterations, onFinish, duration }, world.parsing) as Animation
  let endMs = 0
  const timings = frames.map(({ durationMs, easing, event }) => {
    const startMs = endMs
    endMs += durationMs
    const part: Easing = (fraction) => {
      const intoMs = fraction * duration - startMs
      return intoMs < 0 ? 0 : intoMs >= durationMs ? 1 : easing(clamp(intoMs / durationMs, 0, 1))
    }
    const timing = { ...whole.timing, easing: part }
    animateChanges(world, timing, event)
    return timing
  })
  finishLater(world, whole, timings)
}
