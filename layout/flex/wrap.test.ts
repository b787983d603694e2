import { expect, test } from 'vitest'
import { VERTICAL } from '../index.ts'
import { boxes, edges, heights, leaf, limits, own, size, widths, wrap, xs, ys } from '../tree.fixture.ts'

/** Two lines in 100 px: 20 and 10 px thick. */
const tiles = () => [leaf(40, 20), leaf(40, 10), leaf(40, 10)]

test('breaks lines, with gaps along and between them', () => {
  const build = () => wrap({ ...size(110), padding: edges(5), gap: 20, lineGap: 4 }, ...tiles())
  expect(boxes(build())).toEqual([
    [5, 5, 40, 20],
    [65, 5, 40, 10],
    [5, 29, 40, 10],
  ])
  expect(own(build())).toEqual([0, 0, 110, 44])
})

test('fills the main axis, and only its own limits hold the other in', () => {
  expect(own(wrap({}, ...tiles()))).toEqual([0, 0, 400, 20])
  expect(own(wrap({}, leaf(400, 500), leaf(400, 500)))[3]).toBe(1000)
  expect(own(wrap(limits({ maxHeight: 600 }), leaf(400, 500), leaf(400, 500)))[3]).toBe(600)
})

test('reversed, runs each line backwards and keeps the order of the lines', () => {
  const build = () => wrap({ ...size(100), reversed: true }, ...tiles())
  expect(xs(build())).toEqual([60, 20, 60])
  expect(ys(build())).toEqual([0, 0, 20])
})

test('wraps columns', () => {
  const build = () => wrap({ ...size(undefined, 30), main: VERTICAL }, ...tiles())
  expect(xs(build())).toEqual([0, 0, 40])
  expect(ys(build())).toEqual([0, 20, 0])
  expect(own(build())).toEqual([0, 0, 80, 30])
})

test('justifies and aligns each line on its own', () => {
  expect(xs(wrap({ ...size(100), justifyContent: 'Center' }, ...tiles()))).toEqual([10, 50, 30])
  expect(xs(wrap({ ...size(100), justifyContent: 'SpaceBetween' }, ...tiles()))).toEqual([0, 60, 0])
  expect(ys(wrap({ ...size(100), alignItems: 'End' }, ...tiles()))).toEqual([0, 10, 20])
  expect(heights(wrap({ ...size(100, 90), alignItems: 'Stretch' }, ...tiles()))).toEqual([20, 20, 10])
})

test.each([
  ['Start', 0, 20],
  ['Center', 30, 50],
  ['End', 60, 80],
  ['SpaceBetween', 0, 80],
  ['SpaceAround', 15, 65],
  ['SpaceEvenly', 20, 60],
] as const)('alignContent %s', (alignContent, first, second) => {
  expect(ys(wrap({ ...size(100, 90), alignContent }, ...tiles()))).toEqual([first, first, second])
})

test('lines that overflow start at the top', () => {
  expect(ys(wrap({ ...size(100, 10), alignContent: 'End' }, ...tiles()))).toEqual([0, 0, 20])
})

test('children grow within their line, and never shrink', () => {
  expect(widths(wrap(size(100), leaf(40, 10, { flexGrow: 1 }), leaf(40, 10), leaf(150, 10)))).toEqual([60, 40, 150])
})
