import { expect, test } from 'vitest'
import { blendColor, blendNumber, Clock, CURVES, lengthMs, progressAt, Track, timed } from './index.ts'

test.each([
  ['Ease', 0.25, 0.1, 0.25, 1],
  ['EaseIn', 0.42, 0, 1, 1],
  ['EaseOut', 0, 0, 0.58, 1],
  ['EaseInOut', 0.42, 0, 0.58, 1],
  ['FastOutSlowIn', 0.4, 0, 0.2, 1],
  ['LinearOutSlowIn', 0, 0, 0.2, 1],
  ['FastOutLinearIn', 0.4, 0, 1, 1],
  ['ExtremeDeceleration', 0, 0, 0, 1],
  ['Sharp', 0.33, 0, 0.67, 1],
  ['Rhythm', 0.7, 0, 0.2, 1],
  ['Smooth', 0.4, 0, 0.4, 1],
  ['Friction', 0.2, 0, 0.2, 1],
])('Curve.%s passes through the points of its Bézier', (name, x1, y1, x2, y2) => {
  // The Bernstein weights at t = 1/4 are 27, 27, 9 and 1 sixty-fourths; at t = 1/2, 1, 3, 3 and 1 eighths.
  expect(CURVES[name]((27 * x1 + 9 * x2 + 1) / 64)).toBeCloseTo((27 * y1 + 9 * y2 + 1) / 64, 8)
  expect(CURVES[name]((3 * x1 + 3 * x2 + 1) / 8)).toBeCloseTo((3 * y1 + 3 * y2 + 1) / 8, 8)
})

const linear = timed(100, 'Linear')

test.each([
  ['Normal', [0.25, 0.25]],
  ['Reverse', [0.75, 0.75]],
  ['Alternate', [0.25, 0.75]],
  ['AlternateReverse', [0.75, 0.25]],
])('PlayMode.%s', (playMode, expected) => {
  const timing = { ...linear, delayMs: 10, iterations: 2, playMode }
  expect([5, 35, 135, 210].map((ms) => progressAt(timing, ms))).toEqual([0, ...expected, 1])
})

test('a negative delay starts part-way in', () => {
  expect(progressAt({ ...linear, delayMs: -40 }, 0)).toBe(0.4)
  expect(lengthMs({ ...linear, delayMs: -40 })).toBe(60)
})

test('overlapping animations add up, and end exactly on the target', () => {
  const track = new Track(0, blendNumber)
  track.retarget(100, linear, 0)
  track.retarget(0.1, linear, 50)
  expect(track.valueAt(50)).toBeCloseTo(50)
  expect(track.valueAt(75)).toBeCloseTo(75 - 99.9 / 4)
  expect(track.valueAt(150)).toBe(0.1)
  expect(track.running).toBe(false)
})

test('an animation of no length stops the others', () => {
  const track = new Track(0, blendNumber)
  track.retarget(100, { ...linear, iterations: Infinity }, 0)
  expect(track.settlesAtMs).toBe(0)
  track.retarget(7, timed(0, 'Linear'), 30)
  expect(track.valueAt(30)).toBe(7)
})

test('colours blend channel by channel, alpha too', () => {
  expect(blendColor(0x00ff0000, 0x00ff0000, 0xff0000ff, 0.2)).toBe(0x33cc0033)
})

test('timers run by time, then in the order they were set', () => {
  const clock = new Clock()
  const ran = []
  const timers = [20, 10, 10, 10, 99].map((ms, index) => clock.after(ms, () => ran.push([index, clock.nowMs])))
  clock.cancel(timers[2])
  for (let timer = clock.advance(50); timer; timer = clock.advance(50)) timer.run()
  expect(ran).toEqual([
    [1, 10],
    [3, 10],
    [0, 20],
  ])
  expect(clock.nowMs).toBe(50)
})
