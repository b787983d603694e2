import { expect, test } from 'vitest'
import { entry, openSource, type TestPage } from '../page/page.fixture.ts'
import { pngOf } from './image.fixture.ts'

/** Each is 16 × 8 px, with LEFT beside RIGHT, as ImageMagick wrote it. */
const FILES = {
  '16-bit PNG':
    'iVBORw0KGgoAAAANSUhEUgAAABAAAAAIEAIAAAAvhDSDAAAAJklEQVQoz2M8ccLISESEgWgQFubmduIE8eqZiFdKHhi1YNQCygEAWaQE9G47dBQAAAAASUVORK5CYII=',
  'palette PNG':
    'iVBORw0KGgoAAAANSUhEUgAAABAAAAAICAMAAADHqI+lAAAABlBMVEXIMhQeeNwife1DAAAAEUlEQVQI12NggAJGKGAYGAEAEIgAQd31AYwAAAAASUVORK5CYII=',
  'interlaced PNG':
    'iVBORw0KGgoAAAANSUhEUgAAABAAAAAICAIAAAEIE9hWAAAAP0lEQVQY02M4YSQiV3GHAUIxnjASYWBgCHM7wcDAgMJhYkACUBkIgMhDAIoqynSQLoFiBzJAto8ok0i2mmoaAI7gEVA9Lz/LAAAAAElFTkSuQmCC',
  'CMYK JPEG':
    '/9j/7gAOQWRvYmUAZAAAAAAC/9sAQwACAQEBAQECAQEBAgICAgIEAwICAgIFBAQDBAYFBgYGBQYGBgcJCAYHCQcGBggLCAkKCgoKCgYICwwLCgwJCgoK/9sAQwECAgICAgIFAwMFCgcGBwoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoK/8AAFAgACAAQBAERAAIRAQMRAQQRAP/EABcAAAMBAAAAAAAAAAAAAAAAAAUGBwn/xAAUEAEAAAAAAAAAAAAAAAAAAAAA/8QAFgEBAQEAAAAAAAAAAAAAAAAACggJ/8QAFBEBAAAAAAAAAAAAAAAAAAAAAP/aAA4EAQACEQMRBAAAPwBoWgxzaQB4/wCUAqD/2Q==',
  'progressive JPEG':
    '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAIBAQEBAQIBAQECAgICAgQDAgICAgUEBAMEBgUGBgYFBgYGBwkIBgcJBwYGCAsICQoKCgoKBggLDAsKDAkKCgr/2wBDAQICAgICAgUDAwUKBwYHCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgr/wgARCAAIABADAREAAhEBAxEB/8QAFQABAQAAAAAAAAAAAAAAAAAABQf/xAAWAQEBAQAAAAAAAAAAAAAAAAAIBwn/2gAMAwEAAhADEAAAAZrL0000s+//xAAUEAEAAAAAAAAAAAAAAAAAAAAQ/9oACAEBAAEFAj//xAAUEQEAAAAAAAAAAAAAAAAAAAAQ/9oACAEDAQE/AT//xAAUEQEAAAAAAAAAAAAAAAAAAAAQ/9oACAECAQE/AT//xAAUEAEAAAAAAAAAAAAAAAAAAAAQ/9oACAEBAAY/Aj//xAAUEAEAAAAAAAAAAAAAAAAAAAAQ/9oACAEBAAE/IT//2gAMAwEAAgADAAAAEAP/xAAUEQEAAAAAAAAAAAAAAAAAAAAQ/9oACAEDAQE/ED//xAAUEQEAAAAAAAAAAAAAAAAAAAAQ/9oACAECAQE/ED//xAAUEAEAAAAAAAAAAAAAAAAAAAAQ/9oACAEBAAE/ED//2Q==',
  'lossless WebP': 'UklGRigAAABXRUJQVlA4TBwAAAAvD8ABAA9wGaNbIZ8Cef5DC2LBZP7SnSlE9D90',
}
const LEFT = [0xc8, 0x32, 0x14]
const RIGHT = [0x1e, 0x78, 0xdc]

const bytesOf = (name: keyof typeof FILES): Buffer => Buffer.from(FILES[name], 'base64')

function showImage(file: Buffer, attributes = ''): Promise<TestPage> {
  const ui = `Image($r('app.media.photo')).objectFit(ImageFit.Fill)${attributes}`
  const options = { size: { width: 16, height: 16 }, strict: true }
  return openSource(entry(ui), options, { 'resources/base/media/photo.GIF': file })
}

/** `L` or `R` for each corner, row by row. JPEG may be off by a little. */
async function cornersOf(page: TestPage): Promise<string> {
  const { data } = await page.pixels()
  const is = (color: number[], at: number): boolean =>
    color.every((value, channel) => Math.abs((data[at * 4 + channel] ?? 0) - value) <= 3)
  const corners = [2 * 16 + 2, 2 * 16 + 13, 13 * 16 + 2, 13 * 16 + 13]
  return corners.map((at) => (is(LEFT, at) ? 'L' : is(RIGHT, at) ? 'R' : '?')).join('')
}

test.each(Object.keys(FILES) as (keyof typeof FILES)[])('a %s is drawn, whatever its extension', async (name) => {
  expect(await cornersOf(await showImage(bytesOf(name)))).toBe('LRLR')
})

/** A big-endian TIFF directory of one entry, 26 bytes long. */
const exif = (orientation: number): string => `4d4d002a0000000800010112000300000001000${orientation}000000000000`

function jpegWith(orientation: number): Buffer {
  const segment = Buffer.from(`ffd8ffe10022457869660000${exif(orientation)}`, 'hex')
  return Buffer.concat([segment, bytesOf('progressive JPEG').subarray(2)])
}

function webpWith(orientation: number): Buffer {
  // An extended header that announces EXIF and gives each side less one, the pixels, and the EXIF chunk.
  const file = Buffer.concat([
    Buffer.from('RIFF....WEBPVP8X'),
    Buffer.from('0a000000080000000f0000070000', 'hex'),
    bytesOf('lossless WebP').subarray(12),
    Buffer.from(`455849461a000000${exif(orientation)}`, 'hex'),
  ])
  file.writeUInt32LE(file.length - 8, 4)
  return file
}

test.each([
  [2, 'RLRL'],
  [3, 'RLRL'],
  [5, 'LLRR'],
  [6, 'LLRR'],
  [8, 'RRLL'],
])('EXIF orientation %i turns a JPEG and a WebP, unless another is set', async (orientation, corners) => {
  for (const file of [jpegWith(orientation), webpWith(orientation)]) {
    expect(await cornersOf(await showImage(file))).toBe(corners)
    expect(await cornersOf(await showImage(file, '.orientation(ImageRotateOrientation.UP)'))).toBe('LRLR')
  }
})

const SMALL = 'image.createPixelMapSync({ size: { width: 10, height: 10 } })'

test.each([
  "new ImageBitmap('a.png')",
  "new ImageBitmap('a.svg')",
  "new ImageBitmap('holder.svg')",
  "image.createImageSource('a.png').createPixelMapSync()",
  "image.createImageSource('small.png').createPixelMapSync({ desiredSize: { width: 11, height: 10 } })",
  'image.createPixelMapSync({ size: { width: 11, height: 10 } })',
  `${SMALL}.scaleSync(1.1, 1)`,
  `${SMALL}.createScaledPixelMapSync(1.1, 1)`,
  `${SMALL}.rotateSync(45)`,
  'new OffscreenCanvas(11, 10)',
  'new ImageData(11, 10)',
])('%s keeps to imagePixels, even after a page that had more', async (code) => {
  const png = pngOf(11, 10, 0xff000000)
  const files = {
    'a.png': png,
    'small.png': pngOf(1, 1, 0),
    'a.svg': '<svg width="11" height="10"/>',
    'holder.svg': `<svg width="1" height="1"><image href="data:image/png;base64,${png.toString('base64')}"/></svg>`,
  }
  const source = `import image from '@ohos.multimedia.image'\n${code}\n${entry('Row()')}`
  await openSource(source, { strict: true }, files)
  const limited = openSource(source, { strict: true, limits: { imagePixels: 100 } }, files)
  await expect(limited).rejects.toThrow(/--limit imagePixels=(110|196)/)
})
