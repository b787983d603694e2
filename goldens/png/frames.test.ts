import { deflateSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { uint32s } from '../../engine/export/png/chunks.ts'
import { PNG_SIGNATURE, pngChunk } from '../../engine/index.ts'
import { Unreadable } from './chunks.ts'
import { readFrames } from './frames.ts'

const [NONE, BACKGROUND, PREVIOUS] = [0, 1, 2]
const [SOURCE, OVER] = [0, 1]

/** A palette of clear, red, blue and 20 % white. */
const HEAD = [
  PNG_SIGNATURE,
  pngChunk('IHDR', uint32s(2, 1), Uint8Array.of(8, 3, 0, 0, 0)),
  pngChunk('acTL', uint32s(4, 0)),
  pngChunk('PLTE', Uint8Array.of(0, 0, 0, 255, 0, 0, 0, 0, 255, 255, 255, 255)),
  pngChunk('tRNS', Uint8Array.of(0, 255, 255, 51)),
]

const row = (...indexes: number[]) => deflateSync(Uint8Array.of(0, ...indexes))

/** A frame of 3/100 s, written with the denominator 0. */
function frame(at: number, x: number, indexes: number[], dispose: number, blend: number): Buffer[] {
  const control = [uint32s(at * 2, indexes.length, 1, x, 0), Uint8Array.of(0, 3, 0, 0, dispose, blend)]
  return [pngChunk('fcTL', ...control), pngChunk('fdAT', uint32s(at * 2 + 1), row(...indexes))]
}

const CHUNKS = [
  ...HEAD,
  pngChunk('IDAT', row(2, 2)),
  ...frame(0, 0, [1, 1], NONE, SOURCE),
  ...frame(1, 0, [0, 3], PREVIOUS, OVER),
  ...frame(2, 0, [2], BACKGROUND, SOURCE),
  ...frame(3, 1, [0], NONE, OVER),
  pngChunk('IEND'),
]

test('plays what an optimiser may write: a palette, a hidden first image, blending and disposal', () => {
  const frames = Array.from(readFrames(Buffer.concat(CHUNKS)), ({ timeMs, pixels }) => [timeMs, ...pixels.data])
  expect(frames).toEqual([
    [0, 255, 0, 0, 255, 255, 0, 0, 255],
    [30, 255, 0, 0, 255, 255, 51, 51, 255],
    [60, 0, 0, 255, 255, 255, 0, 0, 255],
    [90, 0, 0, 0, 0, 255, 0, 0, 255],
  ])
})

test('a lost frame, or any changed byte, makes it unreadable and nothing worse', () => {
  expect(() => [...readFrames(Buffer.concat(CHUNKS.toSpliced(-3, 2)))]).toThrow('3 of its 4 frames')
  const whole = Buffer.concat(CHUNKS)
  fc.assert(
    fc.property(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 }), (at, flip) => {
      const spoilt = Buffer.from(whole)
      spoilt[at] = (spoilt[at] as number) ^ flip
      expect(() => [...readFrames(spoilt)]).toThrow(Unreadable)
    }),
    { seed: 1, numRuns: 500 },
  )
})
