import fc from 'fast-check'
import { expect, test } from 'vitest'
import { type Argb, argb, cssColor, formatColor } from '../../core/index.ts'
import { rasterize } from '../paint/backend/index.ts'
import { filterBitmap } from './color-filter.ts'
import { BlendMode, ColorFilter, DrawingColorFilter, filterColor, parseColorFilter } from './index.ts'

const SWAP = [0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0]
const apply = (filter: unknown, color: Argb): string => formatColor(filterColor(parseColorFilter(filter) ?? [], color))
const blend = DrawingColorFilter.createBlendModeColorFilter

test('a matrix has three spellings, and its fifth column is from 0 to 1', () => {
  for (const filter of [SWAP, new ColorFilter(SWAP), DrawingColorFilter.createMatrixColorFilter(SWAP)]) {
    expect(apply(filter, 0x80102030)).toBe('#80302010')
  }
  expect(apply([1, 0, 0, 0, 0.2, ...SWAP.slice(5)], 0xff000000)).toBe('#FF330000')
})

test('a bad matrix is no filter, or error 401 in the drawing kit', () => {
  for (const raw of [[1], new ColorFilter([]), SWAP.map(() => Number.NaN), 'x', undefined]) {
    expect(parseColorFilter(raw)).toBeUndefined()
  }
  expect(() => DrawingColorFilter.createMatrixColorFilter([1])).toThrow(expect.objectContaining({ code: 401 }))
  expect(() => blend(0, 29)).toThrow(expect.objectContaining({ code: 401 }))
})

test('compose, luma, lighting and gamma', () => {
  const red = blend({ alpha: 255, red: 255, green: 0, blue: 0 }, BlendMode.SRC_IN)
  const swap = DrawingColorFilter.createMatrixColorFilter(SWAP)
  expect(apply(DrawingColorFilter.createComposeColorFilter(swap, red), 0x4000ff00)).toBe('#400000FF')
  expect(apply(DrawingColorFilter.createLumaColorFilter(), 0xff00ff00)).toBe('#B6000000')
  expect(apply(DrawingColorFilter.createLightingColorFilter(0xff0000, 0x000010), 0xff808080)).toBe('#FF800010')
  expect(apply(DrawingColorFilter.createSRGBGammaToLinear(), 0xff808080)).toBe('#FF373737')
  expect(apply(DrawingColorFilter.createLinearToSRGBGamma(), 0xff373737)).toBe('#FF808080')
})

const CANVAS_NAMES: Record<string, string> = { SRC: 'copy', DST: 'destination', PLUS: 'lighter' }
/** Thirds premultiply exactly. The dividing modes would magnify any rounding. */
const byte = fc.integer({ min: 0, max: 85 }).map((third) => third * 3)
const color = fc.tuple(fc.constantFrom(85, 170, 255), byte, byte, byte).map((channels) => argb(...channels))
const premultiplied = ([r = 0, g = 0, b = 0, a = 0]: Uint8Array): number[] => [r, g, b, 255].map((c) => (c * a) / 255)

test.each(Object.entries(BlendMode).filter(([name]) => name !== 'MODULATE'))('%s agrees with Skia', (name, mode) => {
  const operation =
    CANVAS_NAMES[name] ?? name.toLowerCase().replace('src', 'source').replace('dst', 'destination').replace('_', '-')
  fc.assert(
    fc.property(color, color, (source, backdrop) => {
      const paint = (...layers: (readonly [Argb, string])[]) =>
        rasterize({ width: 1, height: 1 }, (canvas) => {
          for (const [fill, globalCompositeOperation] of layers) {
            Object.assign(canvas, { fillStyle: cssColor(fill), globalCompositeOperation }).fillRect(0, 0, 1, 1)
          }
        })
      const expected = premultiplied(paint([backdrop, 'source-over'], [source, operation]).data)
      const filter = parseColorFilter(blend(source, mode)) ?? []
      const actual = premultiplied(filterBitmap(filter, paint([backdrop, 'source-over'])).data)
      for (const [at, value] of actual.entries()) expect(Math.abs(value - (expected[at] ?? 0))).toBeLessThan(3)
    }),
    { seed: 1, numRuns: 10 },
  )
})

test('MODULATE multiplies all four channels', () => {
  expect(apply(blend(0x80ff8000, BlendMode.MODULATE), 0xff80ffff)).toBe('#80808000')
})
