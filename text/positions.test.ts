import { expect, it } from 'vitest'
import { caretAt, cellAt, offsetAt, rectsOf } from './index.ts'
import { lay } from './text.fixture.ts'

const rect = (x: number, y: number, width: number): unknown => ({
  x: expect.closeTo(x),
  y,
  width: expect.closeTo(width),
  height: 117,
})

it('maps points on wrapped text to offsets', () => {
  const layout = lay('00 000', { maxWidth: 200 })
  expect(cellAt(layout, { x: 60, y: 120 })?.start).toBe(4)
  expect(cellAt(layout, { x: 160, y: 10 })).toBeUndefined()
  const offsets = [
    [28, 0],
    [29, 0],
    [-5, 130],
    [999, 999],
  ].map(([x = 0, y = 0]) => offsetAt(layout, { x, y }))
  expect(offsets).toEqual([0, 1, 3, 6])
})

it('maps offsets on wrapped text to rectangles', () => {
  const layout = lay('00 000', { maxWidth: 200 })
  expect(rectsOf(layout, 1, 5)).toEqual([rect(57, 0, 84), rect(0, 117, 114)])
  expect([3, 6].map((offset) => caretAt(layout, offset))).toEqual([rect(0, 117, 0), rect(171, 117, 0)])
})

it('follows the visual order of bidi text', () => {
  // No bundled font has Syriac, so each letter is a box one em wide.
  const layout = lay('0 \u0710\u0712')
  expect(rectsOf(layout, 0, 3)).toEqual([rect(0, 0, 84), rect(184, 0, 100)])
  expect(offsetAt(layout, { x: 280, y: 0 })).toBe(2)
})

it('has no place for text behind an ellipsis', () => {
  const layout = lay('12345678', { maxWidth: 400, maxLines: 1, ellipsis: 'middle' })
  expect(rectsOf(layout, 4, 6)).toEqual([])
  expect(caretAt(layout, 5)).toBeUndefined()
})
