import fc from 'fast-check'
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { contains } from '../../../core/index.ts'
import { bitmap, pixelAt } from '../gif/gif.fixture.ts'
import { ApngSink, type Frame } from '../index.ts'
import type { Output } from '../output.ts'
import { chunksOf, playApng } from './apng.fixture.ts'

/** Keeps an encoded file in memory. */
class MemoryOutput implements Output {
  private pieces: Buffer[] = []

  write(bytes: Uint8Array): void {
    this.pieces.push(Buffer.from(bytes))
  }

  overwrite(position: number, bytes: Uint8Array): void {
    this.bytes().set(bytes, position)
  }

  commit(): void {}

  discard(): void {}

  /** All that has been written. */
  bytes(): Buffer {
    if (this.pieces.length !== 1) this.pieces = [Buffer.concat(this.pieces)]
    return this.pieces[0] as Buffer
  }
}

function encode(frames: Frame[], endMs: number, options = {}): Buffer {
  const output = new MemoryOutput()
  const sink = new ApngSink(output, { fps: 50, ...options })
  for (const frame of frames) sink.add(frame)
  sink.finish(endMs)
  return output.bytes()
}

const dot = (level: number, timeMs: number): Frame => ({
  timeMs,
  x: 0,
  y: 0,
  pixels: bitmap(1, 1, () => [level, 0, 0, 255]),
})
const delays = (file: Buffer) => playApng(file).frames.map(({ delay }) => delay.join('/'))

describe('APNG', () => {
  test('any patches play back exactly, alpha too, at their times', () => {
    const color = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255), fc.constantFrom(0, 1, 128, 255))
    const fill = fc.array(color, { minLength: 1, maxLength: 5 })
    const patch = fc.record({ x: fc.nat(7), y: fc.nat(5), width: fc.nat(9), height: fc.nat(7), fill })
    const property = fc.property(color, fc.array(patch), (background, patches) => {
      const pictures = [bitmap(16, 12, () => background)]
      const frames = [{ timeMs: 0, x: 0, y: 0, pixels: pictures[0] }]
      for (const { fill, ...rect } of patches) {
        const pixels = bitmap(rect.width, rect.height, (x, y) => fill[(x + (y >> 1)) % fill.length])
        const before = pictures.at(-1)
        frames.push({ timeMs: frames.length * 20, x: rect.x, y: rect.y, pixels })
        pictures.push(
          bitmap(16, 12, (x, y) =>
            contains(rect, { x, y }) ? pixelAt(pixels, x - rect.x, y - rect.y) : pixelAt(before, x, y),
          ),
        )
      }
      const played = playApng(encode(frames, frames.length * 20))
      const ticks = played.frames.flatMap(({ picture, delay }) => Array((delay[0] * 50) / delay[1]).fill(picture))
      expect(ticks.map(({ data }) => data.join())).toEqual(pictures.map(({ data }) => data.join()))
      expect(played.declared).toBe(played.frames.length)
    })
    fc.assert(property, { seed: 1, numRuns: 100 })
  })

  test('a later image is only the changed rectangle', () => {
    const picture = (mark: number) =>
      bitmap(40, 30, (x, y) => [(x === 5 && y === 7) || (x === 20 && y === 9) ? mark : 0, 0, 0, 255])
    const frames = [0, 1].map((mark) => ({ timeMs: mark * 20, x: 0, y: 0, pixels: picture(mark) }))
    expect(playApng(encode(frames, 40)).frames[1].rect).toEqual({ x: 5, y: 7, width: 16, height: 3 })
  })

  test.each([
    [60, '1/60'],
    [144, '1/144'],
    [29.97, '100/2997'],
    [0.5, '2/1'],
  ])('at %d fps every delay is %s s, an hour in too', (fps, delay) => {
    const frames = [0, 1, 2].map((index) => dot(index, 3_600_000 + (index * 1000) / fps))
    expect(delays(encode(frames, 3_600_000 + 3000 / fps, { fps }))).toEqual([delay, delay, delay])
  })

  test('equal frames merge, and of two at one time the later shows', () => {
    const file = encode([dot(0, 0), dot(0, 20), dot(1, 100), dot(2, 100), dot(2, 120)], 500)
    expect(delays(file)).toEqual(['1/10', '2/5'])
    expect(playApng(file).frames[1].picture.data[0]).toBe(2)
  })

  test('a pause too long for one fraction stays exact', () => {
    expect(delays(encode([dot(0, 0)], 70_001))).toEqual(['70/1', '1/1000'])
    expect(delays(encode([dot(0, 0)], 70_000_000))).toEqual(['65535/1', '4465/1'])
  })

  test('the number of plays comes before the first image, which any PNG reader shows', () => {
    const file = encode([dot(7, 0), dot(8, 20)], 40, { loop: 3 })
    const chunks = chunksOf(file)
    expect(chunks.map(({ type }) => type).join(' ')).toBe('IHDR acTL fcTL IDAT fcTL fdAT IEND')
    expect([2, 4, 5].map((at) => chunks[at].data.readUInt32BE(0))).toEqual([0, 1, 2])
    expect([playApng(file).plays, ...PNG.sync.read(file).data]).toEqual([3, 7, 0, 0, 255])
  })
})
