import { GifReader } from 'omggif'
import type { Bitmap } from '../../../core/index.ts'

export type Rgba = readonly [number, number, number, number]

export function bitmap(width: number, height: number, colorAt: (x: number, y: number) => Rgba): Bitmap {
  const data = new Uint8Array(width * height * 4)
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) data.set(colorAt(x, y), (y * width + x) * 4)
  return { width, height, data }
}

export function pixelAt({ width, data }: Bitmap, x: number, y: number): Rgba {
  return [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)] as unknown as Rgba
}

/** What a viewer shows for each image of a GIF, by an independent decoder. */
export function play(bytes: Uint8Array) {
  const reader = new GifReader(bytes)
  const { width, height } = reader
  const screen = new Uint8Array(width * height * 4)
  const frames = Array.from({ length: reader.numFrames() }, (_, index) => {
    const info = reader.frameInfo(index)
    const alone = new Uint8Array(screen.length)
    reader.decodeAndBlitFrameRGBA(index, alone)
    reader.decodeAndBlitFrameRGBA(index, screen)
    const picture: Bitmap = { width, height, data: screen.slice() }
    for (let y = info.y; info.disposal === 2 && y < info.y + info.height; y++) {
      screen.fill(0, (y * width + info.x) * 4, (y * width + info.x + info.width) * 4)
    }
    const rect = { x: info.x, y: info.y, width: info.width, height: info.height }
    const drawnPixels = alone.filter((alpha, at) => at % 4 === 3 && alpha > 0).length
    return { picture, rect, delayCs: info.delay, drawnPixels }
  })
  return { frames, repeats: reader.loopCount(), leftOnScreen: screen }
}

/** Peak signal-to-noise ratio of the colour channels, in dB. */
export function psnr(a: Bitmap, b: Bitmap): number {
  const error = a.data.reduce((sum, level, at) => (at % 4 === 3 ? sum : sum + (level - (b.data[at] ?? 0)) ** 2), 0)
  return 10 * Math.log10(255 ** 2 / (error / (a.width * a.height * 3)))
}
