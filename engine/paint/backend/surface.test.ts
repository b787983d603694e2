/** What the back end takes from skia-canvas beyond its manual. An upgrade that breaks one of these must be looked at. */
import { expect, test } from 'vitest'
import type { Matrix } from '../../../core/index.ts'
import { concat, drawableOf, matrixOf, rasterize, Surface } from './index.ts'

test('the transform is read as nine numbers, row by row, with those that are still queued', () => {
  const surface = new Surface(4, 4)
  const matrix: Matrix = [1, 2, 3, 4, 5, 6, 0.25, 0.5, 1]
  concat(surface.canvas, matrix)
  expect(matrixOf(surface.canvas)).toEqual(matrix)
  surface.canvas.resetTransform()
  surface.canvas.translate(7, 9)
  expect(matrixOf(surface.canvas)).toEqual([1, 0, 7, 0, 1, 9, 0, 0, 1])
  surface.dispose()
})

test.each([
  [true, '#102030', [0x10, 0x20, 0x30, 255]],
  [false, '#ff000080', [255, 0, 0, 0x80]],
])('pixels are R, G, B, A and not premultiplied (opaque: %s)', (opaque, color, pixel) => {
  const surface = new Surface(1, 1, opaque)
  surface.canvas.fillStyle = color
  surface.canvas.fillRect(0, 0, 1, 1)
  expect([...surface.pixels().data]).toEqual(pixel)
  surface.dispose()
})

test('bands cover an area in order, and each is freed when the next is read', () => {
  const surface = new Surface(1000, 300)
  for (let y = 0; y < 256; y++) {
    surface.canvas.fillStyle = `rgb(${y} 0 0)`
    surface.canvas.fillRect(0, y, 1000, 1)
  }
  const bands: Uint8Array[] = []
  const reds: number[] = []
  for (const band of surface.banded({ x: 5, y: 10, width: 900, height: 200 }).bands()) {
    bands.push(band)
    for (let at = 0; at < band.length; at += 900 * 4) reds.push(band[at])
  }
  surface.dispose()
  expect(reds).toEqual(Array.from({ length: 200 }, (_, row) => row + 10))
  expect(bands.length).toBeGreaterThan(1)
  expect(bands.map((band) => band.length)).toEqual(bands.map(() => 0))
})

test('an image laid on whole pixels is copied, not resampled', () => {
  const data = Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255, 0, 0, 0, 0)
  const shown = rasterize({ width: 4, height: 1 }, (canvas) =>
    canvas.drawImage(drawableOf({ width: 3, height: 1, data }), 1, 0),
  )
  expect([...shown.data]).toEqual([0, 0, 0, 0, ...data])
})
