import { inflateSync } from 'node:zlib'
import fc from 'fast-check'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { type Bitmap, seededRandom } from '../../../core/index.ts'
import { bitmap, type Rgba } from '../gif/gif.fixture.ts'
import { encodePng } from './encode-png.ts'

const [RGB, INDEXED, RGBA] = [2, 3, 6]

/** The colour type, once pngjs has read the same pixels back and zlib has accepted the stream with its checksum. */
function roundTrip(picture: Bitmap, png = encodePng(picture)): number {
  const at = png.indexOf('IDAT')
  inflateSync(png.subarray(at + 4, at + 4 + png.readUInt32BE(at - 4)))
  const read = PNG.sync.read(png)
  expect(read.data.equals(picture.data)).toBe(true)
  return read.colorType
}

test.each([
  [1, true, INDEXED],
  [256, true, INDEXED],
  [256, false, INDEXED],
  [257, true, RGBA],
  [257, false, RGB],
])('%i colours (translucent: %s) have colour type %i', (count, translucent, colorType) => {
  const colorOf = (index: number): Rgba => [
    index & 255,
    index >> 8,
    9,
    translucent && index % 7 === 3 ? index & 255 : 255,
  ]
  expect(roundTrip(bitmap(33, 20, (x, y) => colorOf((y * 33 + x) % count)))).toBe(colorType)
})

test('one translucent pixel at the very end of a photograph keeps its alpha', () => {
  const random = seededRandom(1)
  const picture = bitmap(400, 300, (x, y) => [x & 255, y & 255, Math.floor(random() * 9), x + y === 698 ? 254 : 255])
  expect(roundTrip(picture)).toBe(RGBA)
})

test('any mixture of runs, repeats, shading and noise is lossless, whole or in bands', () => {
  const kinds = fc.array(fc.constantFrom('flat', 'above', 'stripes', 'shade', 'noise'), { minLength: 1, maxLength: 6 })
  const sides = fc.tuple(
    fc.oneof(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 250, max: 700 })),
    fc.integer({ min: 1, max: 60 }),
  )
  fc.assert(
    fc.property(
      sides,
      kinds,
      fc.constantFrom(2, 40, 2 ** 24),
      fc.boolean(),
      fc.nat(),
      ([width, height], parts, colors, clear, seed) => {
        const random = seededRandom(seed)
        const any = () => Math.floor(random() * colors) | (clear && random() < 0.1 ? 0 : 0xff000000)
        const words = new Int32Array(width * height)
        for (let at = 0; at < words.length; ) {
          const kind = parts[Math.floor(random() * parts.length)]
          const [color, other, period] = [any(), any(), 1 + Math.floor(random() * 5)]
          for (const end = Math.min(words.length, at + 1 + Math.floor(random() ** 3 * 900)); at < end; at++) {
            if (kind === 'above' && at >= width) words[at] = words[at - width]
            else if (kind === 'stripes') words[at] = Math.floor(at / period) % 2 ? color : other
            else if (kind === 'shade') words[at] = color ^ ((at % 64) * 0x010101)
            else words[at] = kind === 'noise' ? any() : color
          }
        }
        const picture = { width, height, data: new Uint8Array(words.buffer) }
        const whole = encodePng(picture)
        expect(roundTrip(picture, whole) === INDEXED).toBe(new Set(words).size <= 256)
        const bands = () =>
          Array.from({ length: Math.ceil(height / 7) }, (_, band) =>
            picture.data.subarray(band * 28 * width, (band + 1) * 28 * width),
          )
        expect(encodePng({ width, height, bands }).equals(whole)).toBe(true)
      },
    ),
    { seed: 8, numRuns: 300 },
  )
})

test.each([
  ['very wide', 70_000, 3, 2 ** 24],
  ['very high', 1, 70_000, 2 ** 24],
  ['noisy, with few colours', 600, 400, 200],
])('a picture that is %s is lossless', (_, width, height, colors) => {
  const random = seededRandom(2)
  const words = Int32Array.from({ length: width * height }, (_, at) =>
    at < 66_000 ? -1 : Math.floor(random() * colors) | 0xff000000,
  )
  expect(roundTrip({ width, height, data: new Uint8Array(words.buffer) })).toBe(colors > 256 ? RGB : INDEXED)
})

test('a blank phone screen takes under five bytes a row', () => {
  expect(encodePng({ width: 1080, height: 2340, data: new Uint8Array(1080 * 2340 * 4).fill(255) }).length).toBeLessThan(
    5 * 2340,
  )
})
