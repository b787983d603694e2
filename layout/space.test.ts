import { describe, expect, test } from 'vitest'
import { allEdges } from '../core/index.ts'
import {
  boxes,
  boxOf,
  column,
  edges,
  leaf,
  limits,
  own,
  plainBox,
  row,
  show,
  size,
  stack,
  text,
} from './tree.fixture.ts'

describe('sizes', () => {
  test('the page fills the window and leaves a smaller root at the top left', () => {
    const root = leaf(50, 20)
    expect(boxOf(show(root))).toEqual([0, 0, 400, 800])
    expect(boxOf(root)).toEqual([0, 0, 50, 20])
  })

  test('a set size is not clamped by the parent, a wrapped one is', () => {
    expect(own(leaf(500, 900))).toEqual([0, 0, 500, 900])
    expect(own(column({}, leaf(500, 900)))).toEqual([0, 0, 400, 800])
  })

  test("a percentage is of the parent's content box", () => {
    const parent = column({ ...size(200, 100), padding: edges(8), borderWidth: allEdges(2) }, leaf('50%', '25%'))
    expect(boxes(parent)).toEqual([[55, 10, 90, 20]])
  })

  test('under an unsized parent it is of the nearest sized ancestor, less what lies between', () => {
    const inner = leaf('50%', '50%')
    show(column(size(200, 100), column({ margin: edges(5), padding: edges(10) }, inner)))
    expect(boxOf(inner)).toEqual([10, 10, 85, 35])
  })

  test('a size that comes from a weight counts as set', () => {
    const inner = leaf('50%', 10)
    show(row(size(300), leaf(100, 10), stack({ layoutWeight: 1 }, inner)))
    expect(boxOf(inner)[2]).toBe(100)
  })

  test('a minimum is not handed down', () => {
    expect(boxes(stack(limits({ minWidth: 100, minHeight: 50 }), text(20)))).toEqual([[40, 20, 20, 10]])
  })
})

describe('margin, padding and border', () => {
  test("percentages use the base's width on all sides, and padding takes the margin off it first", () => {
    const child = text(10, 10, { margin: edges('10%'), padding: edges('10%') })
    expect(boxes(row({ ...size(200, 700), alignItems: 'Start' }, child))).toEqual([[20, 20, 42, 42]])
  })

  test('a set size grows to hold padding and border', () => {
    expect(own(leaf(10, 50, { padding: edges(8), borderWidth: allEdges(2) }))).toEqual([0, 0, 20, 50])
  })

  test("a margin makes '100%' overflow, and a maximum of '100%' cures that", () => {
    const margin = edges(10)
    expect(own(leaf('100%', 10, { margin }))).toEqual([10, 10, 400, 10])
    expect(own(leaf('100%', 10, { margin, ...limits({ maxWidth: '100%' }) }))).toEqual([10, 10, 380, 10])
  })

  test('a margin shrinks the maximum on offer', () => {
    expect(own(text(500, 10, { margin: edges(50) }))).toEqual([50, 50, 300, 20])
  })

  test('they are floored to whole pixels, but a border keeps one', () => {
    const node = text(10, 10, { margin: edges(1.5), padding: edges(4.5), borderWidth: allEdges(0.5) })
    expect(own(node)).toEqual([1, 1, 20, 20])
    expect(node.box.insets).toEqual(allEdges(5))
  })
})

describe('constraintSize', () => {
  test.each([
    [{ maxWidth: 60 }, 60],
    [{ minWidth: 150 }, 150],
    [{ minWidth: 80, maxWidth: 60 }, 80],
    [{ minWidth: 20, maxWidth: 200 }, 100],
  ])('%o makes %d of a width of 100, set or wrapped', (given, width) => {
    expect(own(leaf(100, 10, limits(given)))[2]).toBe(width)
    expect(own(text(100, 10, limits(given)))[2]).toBe(width)
    expect(own(row(limits(given), leaf(100, 10)))[2]).toBe(width)
  })

  test('beats an imposed size', () => {
    expect(boxes(row(size(300), leaf(10, 10, { layoutWeight: 1, ...limits({ maxWidth: 70 }) })))[0]?.[2]).toBe(70)
  })
})

describe('aspectRatio', () => {
  test('derives the other extent, and ignores the height when both are set', () => {
    expect(own(leaf(100, undefined, { aspectRatio: 2 }))).toEqual([0, 0, 100, 50])
    expect(own(leaf(undefined, 100, { aspectRatio: 2 }))).toEqual([0, 0, 200, 100])
    expect(own(leaf(100, 7, { aspectRatio: 2 }))).toEqual([0, 0, 100, 50])
  })

  test('scales down to what is on offer for the given extent, and lets the derived one overflow', () => {
    expect(boxes(stack(size(60, 100), leaf(100, undefined, { aspectRatio: 2 })))).toEqual([[0, 35, 60, 30]])
    expect(boxes(stack(size(100, 30), leaf(undefined, 50, { aspectRatio: 2 })))).toEqual([[20, 0, 60, 30]])
    expect(boxes(stack(size(100, 30), leaf(100, undefined, { aspectRatio: 2 })))).toEqual([[0, -10, 100, 50]])
    expect(own(leaf(undefined, 300, { aspectRatio: 2 }))).toEqual([0, 0, 600, 300])
  })

  test('follows a wrapped width, and the children are aligned in the result', () => {
    const node = stack({ aspectRatio: 1 }, leaf(40, 10))
    expect(boxes(node)).toEqual([[0, 15, 40, 10]])
    expect(boxOf(node)).toEqual([0, 0, 40, 40])
  })
})

describe('Stack and the plain box', () => {
  test('wrap the largest margin box and centre the rest', () => {
    const node = stack({ padding: edges(5) }, leaf(40, 10, { margin: edges(10) }), leaf(20, 50))
    expect(boxes(node)).toEqual([
      [15, 25, 40, 10],
      [25, 5, 20, 50],
    ])
    expect(boxOf(node)).toEqual([0, 0, 70, 60])
  })

  test.each([
    ['TopStart', 0, 0],
    ['Top', 40, 0],
    ['TopEnd', 80, 0],
    ['Start', 0, 20],
    ['Center', 40, 20],
    ['End', 80, 20],
    ['BottomStart', 0, 40],
    ['Bottom', 40, 40],
    ['BottomEnd', 80, 40],
  ] as const)('align %s', (align, x, y) => {
    expect(boxes(stack({ ...size(100, 50), align }, leaf(20, 10)))).toEqual([[x, y, 20, 10]])
  })

  test('a child that is too large overhangs a Stack, and starts at the corner of a box', () => {
    expect(boxes(stack(size(100, 50), leaf(120, 10)))).toEqual([[-10, 20, 120, 10]])
    expect(boxes(plainBox(size(100, 50), leaf(120, 10)))).toEqual([[0, 20, 120, 10]])
  })
})
