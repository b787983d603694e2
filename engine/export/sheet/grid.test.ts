import fc from 'fast-check'
import { expect, test } from 'vitest'
import { intersection, isEmpty } from '../../../core/index.ts'
import { gridFor, LABEL_HEIGHT } from './grid.ts'

test('frames and labels fit the sheet without overlap, and are never enlarged', () => {
  const side = fc.integer({ min: 1, max: 9000 })
  const property = fc.property(side, side, fc.integer({ min: 1, max: 100 }), (width, height, count) => {
    const grid = gridFor({ width, height }, count)
    const boxes = grid.cells.map((cell) => ({ ...cell, height: cell.height + LABEL_HEIGHT }))
    expect([boxes.length, grid.width <= 2000, grid.height <= 1500]).toEqual([count, true, true])
    expect(grid.cells.every((cell) => cell.width <= width && cell.height <= height)).toBe(true)
    expect(boxes.every((box) => box.x + box.width < grid.width && box.y + box.height < grid.height)).toBe(true)
    expect(boxes.some((a, at) => boxes.slice(0, at).some((b) => !isEmpty(intersection(a, b))))).toBe(false)
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})
