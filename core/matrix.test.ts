import fc from 'fast-check'
import { expect, test } from 'vitest'
import { about, EVERYWHERE, invert, type Matrix, mapPoint, mapRect, multiply, scaling, translation } from './matrix.ts'

test('multiply applies the inner map first', () => {
  expect(mapPoint(multiply(translation(10, 20), scaling(2, 3)), { x: 1, y: 1 })).toEqual({ x: 12, y: 23 })
})

test('about keeps the pivot still', () => {
  const matrix = about({ x: 5, y: 5 }, scaling(2, 2))
  expect(mapRect(matrix, { x: 5, y: 0, width: 5, height: 10 })).toEqual({ x: 5, y: -5, width: 10, height: 20 })
})

test('a map that flattens the plane has no inverse', () => {
  expect(invert(scaling(0, 1))).toBeUndefined()
  expect(invert(scaling(Number.NaN, 1))).toBeUndefined()
})

test('a rectangle that reaches behind the viewer has no bounds', () => {
  expect(mapRect([1, 0, 0, 0, 1, 0, -0.1, 0, 1], { x: 0, y: 0, width: 20, height: 1 })).toBe(EVERYWHERE)
})

test('the inverse undoes a projective map', () => {
  const small = fc.integer({ min: -50, max: 50 })
  fc.assert(
    fc.property(small, small, small, small, (a, b, x, y) => {
      const matrix: Matrix = [2, a / 100, a, b / 100, 3, b, a / 1e4, b / 1e4, 1]
      const back = mapPoint(invert(matrix) as Matrix, mapPoint(matrix, { x, y }))
      expect(back.x).toBeCloseTo(x)
      expect(back.y).toBeCloseTo(y)
    }),
    { seed: 1 },
  )
})
