import { describe, expect, test } from 'vitest'
import { allEdges } from '../core/index.ts'
import {
  boxes,
  column,
  edges,
  leaf,
  len,
  own,
  row,
  type Style,
  sides,
  size,
  stack,
  widths,
  xs,
  ys,
} from './tree.fixture.ts'

/** Where a 20 × 10 child lands in a 200 × 100 parent whose content box is 180 × 80. */
function corner(style: Style): number[] | undefined {
  const parent = { ...size(200, 100), padding: edges(8), borderWidth: allEdges(2) }
  return boxes(stack(parent, leaf(20, 10, style)))[0]?.slice(0, 2)
}

describe('position, offset and markAnchor', () => {
  test("position is of the margin box, from the parent's content box", () => {
    expect(corner({ position: sides({ left: 5, top: 7 }) })).toEqual([15, 17])
    expect(corner({ position: sides({ left: 5 }), margin: edges(3) })).toEqual([18, 13])
    expect(corner({ position: sides({ left: '50%', top: '50%' }) })).toEqual([100, 50])
  })

  test('the far sides count only where the near ones are not given', () => {
    expect(corner({ position: sides({ right: 5, bottom: 7 }), margin: edges(3) })).toEqual([162, 70])
    expect(corner({ position: sides({ left: 1, right: 5, top: 2, bottom: 7 }) })).toEqual([11, 12])
  })

  test('offset shifts the node from its place, unless it has a position', () => {
    expect(corner({ offset: sides({ left: 5, top: '10%' }) })).toEqual([95, 53])
    expect(corner({ offset: sides({ right: 5, bottom: 7 }) })).toEqual([85, 38])
    expect(corner({ offset: sides({ left: 5 }), position: sides({ left: 0 }) })).toEqual([10, 10])
  })

  test("markAnchor is subtracted, and its percentages are of the node's size", () => {
    const markAnchor = { x: len('50%'), y: len(4) }
    expect(corner({ markAnchor })).toEqual([80, 41])
    expect(corner({ markAnchor, position: sides({ left: 30, top: 30 }) })).toEqual([30, 36])
  })

  test('an offset leaves the siblings alone', () => {
    expect(ys(column({}, leaf(10, 10, { offset: sides({ top: 50 }) }), leaf(10, 10)))).toEqual([50, 10])
  })

  test('a positioned child takes no room in a Column, but does in a Stack', () => {
    const placed = () => leaf(90, 90, { position: sides({ left: 0 }) })
    expect(own(column({ gap: 5 }, placed(), leaf(10, 10)))).toEqual([0, 0, 10, 10])
    expect(own(stack({}, placed(), leaf(10, 10)))).toEqual([0, 0, 90, 90])
  })
})

describe('pixel rounding', () => {
  const thirds = () => row(size(100), ...[1, 2, 3].map(() => leaf(0, 10, { layoutWeight: 1 })))

  test('each edge goes to the nearest pixel, so equal sizes can differ', () => {
    expect(xs(thirds())).toEqual([0, 33, 67])
    expect(widths(thirds())).toEqual([33, 34, 33])
  })

  test('a half goes up, and no size ends below its own rounded value', () => {
    const halves = () => row({}, leaf(10.5, 10), leaf(10.5, 10))
    expect(xs(halves())).toEqual([0, 11])
    expect(widths(halves())).toEqual([11, 11])
    expect(own(leaf(10, 10, { offset: sides({ left: -0.5, top: -0.6 }) }))).toEqual([0, -1, 10, 10])
  })

  test.each([
    ['ceil', [1, 1, 11, 11]],
    ['floor', [0, 0, 11, 11]],
    ['none', [0.25, 0.25, 10.5, 10.5]],
  ] as const)('the policy %s', (policy, box) => {
    expect(own(leaf(10.5, 10.5, { offset: sides({ left: 0.25, top: 0.25 }), pixelRound: allEdges(policy) }))).toEqual(
      box,
    )
  })
})
