import { describe, expect, test } from 'vitest'
import {
  BoundedCache,
  codeFrame,
  cssColor,
  didYouMean,
  over,
  parseColor,
  parseLength,
  sameValue,
  unitsFor,
} from './index.ts'

describe('lengths', () => {
  const units = unitsFor(2, 1.5, 1440)

  test.each([
    [10, 20, 0],
    ['10', 20, 0],
    ['10vp', 20, 0],
    ['10px', 10, 0],
    ['10fp', 30, 0],
    ['10lpx', 20, 0],
    ['-1.5e1px', -15, 0],
    ['25%', 0, 0.25],
    ['12abc', 24, 0],
    ['calc(100% - 10vp)', -20, 1],
    ['calc((50% + 4px) * 2 - calc(8px / 4))', 6, 1],
  ])('%s', (raw, px, fraction) => expect(parseLength(raw, units)).toEqual({ px, fraction }))

  test.each([
    undefined,
    null,
    Number.NaN,
    Infinity,
    '',
    'auto',
    {},
    'calc(1px * 2px)',
    'calc(1px + 2)',
    'calc(1px',
    'calc(1px / 0)',
  ])('%s is no length', (raw) => expect(parseLength(raw, units)).toBeUndefined())
})

describe('colours', () => {
  test.each([
    ['#123', 0xff112233],
    ['#8123', 0x88112233],
    ['#317AF7', 0xff317af7],
    ['#0C000000', 0x0c000000],
    ['rgb(1, 2, 3)', 0xff010203],
    ['rgba(0,0,0,0)', 0],
    ['rgba(255, 0, 0, 0.2)', 0x33ff0000],
    ['green', 0xff00ff00],
    ['gray', 0xffc0c0c0],
    [0x00000000, 0xff000000],
    [0x80ff0000, 0x80ff0000],
    ['pink', undefined],
    ['#12345', undefined],
    [Number.NaN, undefined],
  ])('%s', (raw, color) => expect(parseColor(raw)).toBe(color))

  test('alpha moves last for the canvas', () => expect(cssColor(0x80112233)).toBe('#11223380'))

  test('a fifth of black over white leaves four fifths', () => expect(over(0x33000000, 0xffffffff)).toBe(0xffcccccc))
})

test('a code frame puts the caret under the column, past wide characters too', () => {
  expect(codeFrame('a\r\n文b\r\nc\r\nd', { file: '', line: 2, column: 2 })).toBe(
    '  1 | a\n> 2 | 文b\n    |   ^\n  3 | c',
  )
})

test('only a near name is suggested', () => {
  expect(didYouMean('fontsize', ['fontColor', 'fontSize'])).toContain("'fontSize'")
  expect(didYouMean('banana', ['fontColor', 'fontSize'])).toBe('')
})

test('plain data is compared by content, instances by identity', () => {
  expect(sameValue({ a: [1, { b: Number.NaN }] }, { a: [1, { b: Number.NaN }] })).toBe(true)
  expect(sameValue({ a: 1 }, { a: 1, b: 2 })).toBe(false)
  expect(sameValue(new Map(), new Map())).toBe(false)
})

test('a bounded cache forgets what was used longest ago', () => {
  const made = []
  const cache = new BoundedCache(2)
  for (const key of 'abacab') cache.get(key, () => made.push(key))
  expect(made.join('')).toBe('abcb')
})
