import fc from 'fast-check'
import { GifWriter } from 'omggif'
import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../core/index.ts'
import { encodeBitmap, rasterize } from '../paint/backend/index.ts'
import { ResourceError } from '../project/resources/index.ts'
import { pngOf } from './image.fixture.ts'
import { decodeImage, drawPicture, pictureOf } from './index.ts'

const decode = (bytes: Uint8Array, name: string) => decodeImage(bytes, name, DEFAULT_LIMITS)
const svg = (inside: string, root = 'width="2" height="1"') =>
  decode(Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" ${root}>${inside}</svg>`), 'x')

test('the same content is decoded once', () => {
  expect(decode(pngOf(3, 2, 0xff102030), 'a')).toBe(decode(pngOf(3, 2, 0xff102030), 'b'))
})

test('an image that is too large is refused by its header', () => {
  const png = pngOf(1, 1, 0)
  png.writeUInt32BE(60_000, 16)
  png.writeUInt32BE(60_000, 20)
  expect(() => decode(png, 'x')).toThrow(/60000 × 60000 px.* --limit imagePixels=3600000000/)
  expect(() => svg(`<image href="data:image/png;base64,${png.toString('base64')}"/>`)).toThrow(/over the limit/)
})

test.each(['png', 'jpeg'] as const)('a %s that is cut short says so', (format) => {
  const data = Uint8Array.from({ length: 40 * 40 * 4 }, (_, at) => (at * at) % 251)
  const file = encodeBitmap({ width: 40, height: 40, data }, format)
  expect(decode(file, 'x').omissions).toEqual([])
  expect(decode(file.subarray(0, -40), 'x').omissions).toEqual([expect.stringContaining('cut short')])
})

test('a GIF that is cut short says so, and one with bytes after its end does not', () => {
  const file = Buffer.alloc(4000)
  const indexes = Array.from({ length: 40 * 40 }, (_, at) => ((at * at) % 251) % 4)
  const writer = new GifWriter(file, 40, 40, { palette: [0, 255], loop: 0 })
  writer.addFrame(0, 0, 40, 40, indexes, { palette: [0, 1, 2, 3], delay: 1 })
  const length = writer.end()
  expect(decode(file, 'x').omissions).toEqual([])
  expect(decode(file.subarray(0, length - 40), 'x').omissions).toEqual([expect.stringContaining('cut short')])
})

test.each(['fill="#800000ff"', 'style="fill: #800F"'])('in an SVG, %s has its alpha first', (paint) => {
  const [red, green, blue, alpha] = svg(`<rect width="2" height="1" ${paint}/>`).picture.bitmap().data
  expect([red, green, blue, alpha]).toEqual([0, 0, 255, paint.includes('style') ? 0x88 : 0x80])
})

test('a mutated file gives a picture or a ResourceError', () => {
  const drawing =
    '<svg viewBox="0 0 4 4"><style>.a{fill:red}</style><g id="g"><path class="a" d="M0 0h4v4z"/></g></svg>'
  const files = fc.constantFrom(pngOf(4, 4, 0xff00ff00), Buffer.from(drawing))
  fc.assert(
    fc.property(files, fc.nat(), fc.integer({ min: 0, max: 127 }), (file, at, byte) => {
      const bytes = Buffer.from(file)
      bytes[at % bytes.length] = byte
      try {
        expect(decode(bytes, 'x').picture.bitmap().width).toBeGreaterThan(0)
      } catch (error) {
        expect(error).toBeInstanceOf(ResourceError)
      }
    }),
    { seed: 1, numRuns: 200 },
  )
})

test.each([
  ['width="30" height="20" viewBox="0 0 1 1"', 30, 20],
  ['viewBox="0 0 24 12" width="100%"', 24, 12],
  ['viewBox="0,0,24,12" height="6px"', 12, 6],
  ['width="72pt" height="1in"', 96, 96],
])('the size of <svg %s>', (root, width, height) => {
  expect(svg('', root).picture).toMatchObject({ width, height })
})

test('an SVG loses its text and outside files, and says so', () => {
  const { picture, omissions } = svg('<text y="1" font-size="9">H</text><image href="a.png" width="2" height="1"/>')
  expect(omissions).toEqual([expect.stringContaining('has text'), expect.stringContaining("'a.png'")])
  expect([...picture.bitmap().data]).toEqual(new Array(8).fill(0))
})

test.each([
  ['<image href="" xlink:href="a.png" width="2" height="1"/>', "'a.png'"],
  ['<use href="b.svg#shape"/>', "'b.svg#shape'"],
  ['<filter id="f"><feImage href="file:///c.png"/></filter>', "'file:///c.png'"],
  ['<g style="filter: url( \'d.svg#blur\' )"/>', "'d.svg#blur'"],
  ['<style>@import url("e.css");</style>', "'e.css'"],
  [`<image href="data:image/svg+xml;base64,${btoa('<svg width="1" height="1"/>')}"/>`, 'data:image/svg'],
  ['<style>@font-face { font-family: F; src: url(f.ttf) }</style><text font-family="F">H</text>', 'has text'],
  ['<foreignObject width="2" height="1"><p>H</p></foreignObject>', 'has text'],
])('an SVG with %s says what is left out', (inside, told) => {
  expect(svg(inside).omissions).toEqual([expect.stringContaining(told)])
})

test('a repeated id in an SVG means its first element', () => {
  const { picture } = svg('<defs><rect id="a" width="1" height="1" fill="#00f"/></defs><use href="#a"/><g id="a"/>')
  expect([...picture.bitmap().data]).toEqual([0, 0, 255, 255, 0, 0, 0, 0])
})

test('an SVG keeps an embedded image', () => {
  const url = `data:image/png;base64,${pngOf(2, 1, 0xff0000ff).toString('base64')}`
  const { picture, omissions } = svg(`<image href="${url}" width="2" height="1"/>`)
  expect(omissions).toEqual([])
  expect([...picture.bitmap().data]).toEqual([0, 0, 255, 255, 0, 0, 255, 255])
})

test('transparent pixels do not darken their neighbours, and stay transparent', () => {
  const stretched = (...data: number[]) =>
    rasterize({ width: 8, height: 1 }, (canvas) =>
      drawPicture(canvas, pictureOf({ width: 2, height: 1, data: new Uint8Array(data) }), {
        x: 0,
        y: 0,
        width: 8,
        height: 1,
      }),
    ).data
  expect([...stretched(255, 255, 255, 255, 0, 0, 0, 0).subarray(12, 16)]).toEqual([255, 255, 255, 159])
  expect([...stretched(0, 0, 0, 0, 0, 0, 0, 0)]).toEqual(new Array(32).fill(0))
})
