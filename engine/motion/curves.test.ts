import { describe, expect, test } from 'vitest'
import { blendNumber, lengthMs, progressAt, Track } from '../../anim/index.ts'
import { parseAnimation } from './animation.ts'
import { curves } from './curves.ts'

const timingOf = (curve, more) => parseAnimation({ curve, ...more }, { resolve: (raw) => raw }).timing

/** Integrates m·x″ = −k·(x − target) − c·x′ numerically: a reference that shares nothing with the closed forms. */
function simulate({ mass = 1, stiffness, damping }, state, target, seconds) {
  let { x, v } = state
  const dt = 1e-6
  for (let step = 0; step < Math.round(seconds / dt); step++) {
    v += ((-stiffness * (x - target) - damping * v) / mass) * dt
    x += v * dt
  }
  return { x, v }
}

const byResponse = (response, ratio) => ({
  stiffness: ((2 * Math.PI) / response) ** 2,
  damping: (4 * Math.PI * ratio) / response,
})
const REST = { x: 0, v: 0 }

test('cubicBezierCurve, with x clamped and y free', () => {
  // At t = 1/2 the Bernstein weights are 1, 3, 3 and 1 eighths.
  expect(curves.cubicBezierCurve(-1, 2, 0.5, 1).interpolate(2.5 / 8)).toBeCloseTo(10 / 8, 8)
})

test('stepsCurve', () => {
  const at = (curve) => [0, 0.3, 0.99, 1].map((fraction) => curve.interpolate(fraction))
  expect(at(curves.stepsCurve(4, true))).toEqual([0, 0.25, 0.75, 1])
  expect(at(curves.stepsCurve(4, false))).toEqual([0.25, 0.5, 1, 1])
})

test('customCurve, and the string forms', () => {
  expect(progressAt(timingOf(curves.customCurve((f) => f * f)), 500)).toBe(0.25)
  expect(progressAt(timingOf('steps(2, start)'), 100)).toBe(0.5)
  expect(progressAt(timingOf('cubic-bezier(0, 1, 1, 1)'), 500)).toBeCloseTo(7 / 8, 8)
  expect(progressAt(timingOf('ease-in'), 500)).toBe(curves.initCurve('ease-in').interpolate(0.5))
})

describe('springs follow their equation of motion, whatever the duration', () => {
  test.each([
    ['springMotion by default', curves.springMotion(), byResponse(0.55, 0.825), 0],
    ['springMotion, bouncing', curves.springMotion(0.4, 0.2), byResponse(0.4, 0.2), 0],
    ['springMotion, critical', curves.springMotion(0.5, 1), byResponse(0.5, 1), 0],
    ['springMotion, overdamped', curves.springMotion(0.5, 2), byResponse(0.5, 2), 0],
    ['responsiveSpringMotion', curves.responsiveSpringMotion(), byResponse(0.15, 0.86), 0],
    ['interpolatingSpring', curves.interpolatingSpring(10, 2, 228, 30), { mass: 2, stiffness: 228, damping: 30 }, 10],
    [
      'interpolatingSpring, with values that become 1',
      curves.interpolatingSpring(0, 0, -1, 0),
      { stiffness: 1, damping: 1 },
      0,
    ],
  ])('%s', (_, curve, physics, v) => {
    const track = new Track(0, blendNumber)
    track.retarget(1, timingOf(curve, { duration: 1 }), 0)
    for (const ms of [30, 120]) expect(track.valueAt(ms)).toBeCloseTo(simulate(physics, { x: 0, v }, 1, ms / 1000).x, 3)
    const { settlesAtMs } = track
    expect(track.valueAt(settlesAtMs - 1)).toBeCloseTo(1, 2)
    expect(track.valueAt(settlesAtMs)).toBe(1)
  })
})

test('a spring settles at ln(amplitude / 0.001) / ζω', () => {
  // For ζ = 0.6 the sine's amplitude is 0.75, so the start's 1 is the larger.
  expect(lengthMs(timingOf(curves.springMotion(1, 0.6)))).toBeCloseTo((1000 * Math.log(1000)) / (1.2 * Math.PI), 6)
})

test('springCurve is stretched to the duration', () => {
  // ω = 10 and ζ = 0.6, so it settles to 0.0001 after ln(10000) / 6 seconds.
  const expected = simulate({ stiffness: 100, damping: 12 }, REST, 1, Math.log(10000) / 6 / 4).x
  expect(progressAt(timingOf(curves.springCurve(0, 1, 100, 12), { duration: 4000 }), 1000)).toBeCloseTo(expected, 3)
})

test('a new target keeps the position and the velocity, with a new spring too', () => {
  const track = new Track(0, blendNumber)
  track.retarget(100, timingOf(curves.springMotion(0.5, 0.4)), 0)
  track.retarget(-50, timingOf(curves.springMotion(0.3, 0.9)), 100)
  const handed = simulate(byResponse(0.5, 0.4), REST, 100, 0.1)
  expect(track.valueAt(180)).toBeCloseTo(simulate(byResponse(0.3, 0.9), handed, -50, 0.08).x, 1)
})

test('an overlap moves the response over a frame at a time', () => {
  const track = new Track(0, blendNumber)
  track.retarget(100, timingOf(curves.springMotion(0.6, 1)), 0)
  track.retarget(0, timingOf(curves.springMotion(0.3, 1, 0.05)), 100)
  let state = simulate(byResponse(0.6, 1), REST, 100, 0.1)
  for (const response of [0.6, 0.5, 0.4, 0.3, 0.3, 0.3]) state = simulate(byResponse(response, 1), state, 0, 1 / 60)
  expect(track.valueAt(200)).toBeCloseTo(state.x, 1)
})

test.each([
  [{ duration: 300, delay: 100, iterations: 2 }, 700],
  [{ duration: 300.9, tempo: 2 }, 150],
  [{ tempo: 0 }, 0],
  [{ iterations: 0 }, 0],
  [{ iterations: -1 }, Infinity],
  [{ duration: -5 }, 0],
  [{ duration: Number.NaN, tempo: -1 }, 1000],
])('%j lasts %d ms', (options, ms) => expect(lengthMs(timingOf(undefined, options))).toBe(ms))
