import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { folderWith } from '../../../core/folder.fixture.ts'
import { type Bitmap, contains, type Rect, UsageError } from '../../../core/index.ts'
import { type Frame, planSink, type SinkOptions } from '../index.ts'
import { bitmap, pixelAt, play, psnr, type Rgba } from './gif.fixture.ts'

const WHITE: Rgba = [255, 255, 255, 255]
const BLUE: Rgba = [10, 89, 247, 255]
const CLEAR: Rgba = [0, 0, 0, 0]

let folder: string
let file: string
beforeEach(() => {
  folder = folderWith()
  file = join(folder, 'out.gif')
})
afterEach(() => {
  vi.restoreAllMocks()
})

async function encode(frames: Frame[], endMs: number, options: Partial<SinkOptions> = {}): Promise<Buffer> {
  const sink = planSink(file, { fps: 50, ...options })()
  for (const frame of frames) await sink.add(frame)
  await sink.finish(endMs)
  return readFileSync(file)
}

const whole = (pixels: Bitmap, timeMs: number): Frame => ({ timeMs, x: 0, y: 0, pixels })
const grey = (level: number): Rgba => [level, level, level, 255]
const dot = (level: number) => bitmap(1, 1, () => grey(level))
const plane = (x: number, y: number): Rgba => [x, y, 128, 255]
const same = (a?: Bitmap, b?: Bitmap) => a !== undefined && b !== undefined && Buffer.compare(a.data, b.data) === 0

/** The frames of `pictures` shown 20 ms apart. */
async function roundTrip(pictures: Bitmap[], options: Partial<SinkOptions> = {}) {
  const frames = pictures.map((picture, index) => whole(picture, index * 20))
  return play(await encode(frames, pictures.length * 20, options)).frames
}

describe('pictures', () => {
  test('any patches of few colours play back exactly, at their times', async () => {
    const complaints = vi.spyOn(console, 'log')
    const colors: Rgba[] = [CLEAR, WHITE, BLUE, [1, 2, 3, 128], [9, 9, 9, 127], [0, 0, 0, 255]]
    const seen = (color: Rgba): Rgba => (color[3] < 128 ? CLEAR : [color[0], color[1], color[2], 255])
    const patch = fc.record({
      x: fc.nat(7),
      y: fc.nat(5),
      width: fc.integer({ min: 1, max: 9 }),
      height: fc.integer({ min: 1, max: 7 }),
      fill: fc.array(fc.constantFrom(...colors), { minLength: 1, maxLength: 5 }),
    })
    const property = fc.asyncProperty(fc.constantFrom(...colors), fc.array(patch), async (background, patches) => {
      const pictures = [bitmap(16, 12, () => seen(background))]
      const frames = [
        whole(
          bitmap(16, 12, () => background),
          0,
        ),
      ]
      for (const { fill, ...rect } of patches) {
        const pixels = bitmap(rect.width, rect.height, (x, y) => fill[(x + y) % fill.length] as Rgba)
        const before = pictures.at(-1) as Bitmap
        frames.push({ timeMs: frames.length * 20, x: rect.x, y: rect.y, pixels })
        pictures.push(
          bitmap(16, 12, (x, y) =>
            contains(rect, { x, y }) ? seen(pixelAt(pixels, x - rect.x, y - rect.y)) : pixelAt(before, x, y),
          ),
        )
      }
      const played = play(await encode(frames, frames.length * 20)).frames
      const timeline = played.flatMap(({ picture, delayCs }) => Array<Bitmap>(delayCs / 2).fill(picture))
      expect(timeline.map((picture, index) => same(picture, pictures[index]))).toEqual(pictures.map(() => true))
      expect(played.length).toBe(pictures.filter((picture, index) => !same(picture, pictures[index - 1])).length)
    })
    await fc.assert(property, { seed: 1, numRuns: 150 })
    expect(complaints).not.toHaveBeenCalled()
  })

  test.each([2, 3, 5, 17, 256])('runs of %i colours survive a dictionary that fills many times', async (count) => {
    const complaints = vi.spyOn(console, 'log')
    const runs = fc.sample(fc.tuple(fc.nat(1e6), fc.constantFrom(1, 1, 1, 1, 2, 3, 7, 40)), {
      seed: 2,
      numRuns: 40_000,
    })
    const levels = runs.flatMap(([level, length]) => Array<number>(length).fill(level % count))
    const picture = bitmap(500, 500, (x, y) => grey(levels[y * 500 + x] ?? 0))
    expect(same((await roundTrip([picture]))[0]?.picture, picture)).toBe(true)
    expect(complaints).not.toHaveBeenCalled()
  })

  test('data of every length ends cleanly, wherever the codes widen or a block closes', async () => {
    const complaints = vi.spyOn(console, 'log')
    for (let width = 1; width < 270; width++) {
      const picture = bitmap(width, 1, (x) => grey(x % 256))
      expect(same((await roundTrip([picture]))[0]?.picture, picture)).toBe(true)
    }
    expect(complaints).not.toHaveBeenCalled()
  })

  test('a later image covers only the changed rectangle and draws only the changed pixels', async () => {
    const dots = bitmap(40, 30, (x, y) => ((x === 5 && y === 7) || (x === 20 && y === 9) ? BLUE : WHITE))
    const frames = await roundTrip([bitmap(40, 30, () => WHITE), dots])
    expect(frames[1]).toMatchObject({ rect: { x: 5, y: 7, width: 16, height: 3 }, drawnPixels: 2 })
  })

  test('a moving shape does not break up the runs of its background', async () => {
    const stripe = (left: number) => bitmap(40, 1, (x) => (x >= left && x < left + 2 ? BLUE : WHITE))
    expect((await roundTrip([stripe(5), stripe(20)]))[1]).toMatchObject({ rect: { x: 5, width: 17 }, drawnPixels: 17 })
  })

  test('256 colours stay exact around unchanged pixels', async () => {
    const pictures = [0, 1].map((shift) => bitmap(256, 3, (x, y) => grey(y === 1 ? 0 : (x + shift) % 256)))
    expect(same((await roundTrip(pictures))[1]?.picture, pictures[1])).toBe(true)
  })

  test('the caller may reuse its pixels, wherever they lie in their buffer', async () => {
    const data = new Uint8Array(5).subarray(1)
    const sink = planSink(file, { fps: 50 })()
    for (const [index, color] of [WHITE, BLUE].entries()) {
      data.set(color)
      await sink.add(whole({ width: 1, height: 1, data }, index * 20))
    }
    data.fill(0)
    await sink.finish(40)
    expect(play(readFileSync(file)).frames.map(({ picture }) => pixelAt(picture, 0, 0))).toEqual([WHITE, BLUE])
  })
})

describe('more colours than fit', () => {
  const box = (x: number): Rect => ({ x, y: 100, width: 6, height: 6 })
  const boxOnPlane = (left: number) => bitmap(256, 256, (x, y) => (contains(box(left), { x, y }) ? BLUE : plane(x, y)))

  test('a gradient of 65,536 colours reaches 35 dB, with the same bytes on every run', async () => {
    const frames = [whole(boxOnPlane(0), 0), whole(boxOnPlane(30), 20)]
    const bytes = await encode(frames, 40)
    for (const [index, { picture }] of play(bytes).frames.entries()) {
      expect(psnr(picture, (frames[index] as Frame).pixels)).toBeGreaterThan(35)
    }
    expect((await encode(frames, 40)).equals(bytes)).toBe(true)
  })

  test.each([false, true])('small flat areas stay exact among near colours (dither: %s)', async (dither) => {
    const swatch = (x: number): Rgba => [x - (x % 8), 60, 131, 255]
    const picture = bitmap(256, 256, (x, y) => (y < 8 ? swatch(x) : plane(x, y)))
    const shown = (await roundTrip([picture], { dither }))[0]?.picture as Bitmap
    expect(shown.data.subarray(0, 256 * 8 * 4)).toEqual(picture.data.subarray(0, 256 * 8 * 4))
  })

  test.each([false, true])('still pixels do not flicker (dither: %s)', async (dither) => {
    const [first, second] = await roundTrip([boxOnPlane(0), boxOnPlane(200)], { dither })
    const restored = bitmap(256, 256, (x, y) => {
      const moved = contains(box(0), { x, y }) || contains(box(200), { x, y })
      return pixelAt((moved ? first : second)?.picture as Bitmap, x, y)
    })
    expect(same(restored, first?.picture)).toBe(true)
  })

  test('dithering brings the average of an area closer', async () => {
    const picture = bitmap(256, 256, plane)
    const blurred = (source: Bitmap) =>
      bitmap(64, 64, (x, y) => {
        const block = Array.from({ length: 16 }, (_, at) => pixelAt(source, x * 4 + (at & 3), y * 4 + (at >> 2)))
        const mean = (channel: 0 | 1 | 2) => Math.round(block.reduce((sum, color) => sum + color[channel], 0) / 16)
        return [mean(0), mean(1), mean(2), 255]
      })
    const quality = async (dither: boolean) =>
      psnr(blurred((await roundTrip([picture], { dither }))[0]?.picture as Bitmap), blurred(picture))
    expect(await quality(true)).toBeGreaterThan((await quality(false)) + 3)
  })
})

describe('a transparent background', () => {
  const scene = (left: number) =>
    bitmap(128, 80, (x, y) => {
      if (y < 64) return [x, y * 2, 40, 255]
      return y > 70 && x >= left && x < left + 8 ? BLUE : CLEAR
    })

  test('leaves no trail, and what is erased with the trail comes back unchanged', async () => {
    const pictures = [0, 20, 40, 60].map(scene)
    const frames = await roundTrip(pictures)
    const split = 128 * 64 * 4
    expect(frames).toHaveLength(4)
    for (const [index, { picture }] of frames.entries()) {
      expect(picture.data.subarray(split)).toEqual(pictures[index]?.data.subarray(split))
      expect(picture.data.subarray(0, split)).toEqual(frames[0]?.picture.data.subarray(0, split))
    }
  })

  test('is bare again when the loop starts over', async () => {
    const { leftOnScreen } = play(await encode([whole(scene(0), 0), whole(scene(20), 20), whole(scene(40), 40)], 60))
    expect(leftOnScreen.every((level) => level === 0)).toBe(true)
  })

  test('leaves no trail between frames that come too fast to play', async () => {
    const { frames } = play(await encode([whole(scene(0), 0), whole(scene(4), 20), whole(scene(60), 20)], 100))
    expect(pixelAt(frames.at(-1)?.picture as Bitmap, 6, 75)).toEqual(CLEAR)
    expect(frames.map(({ delayCs }) => delayCs)).toEqual([2, 2, 6])
  })
})

describe('time', () => {
  const delays = (bytes: Buffer) => play(bytes).frames.map(({ delayCs }) => delayCs)

  test.each([1, 7, 24, 30, 48, 50])('three seconds at %i fps add up to 300 hundredths', async (fps) => {
    const frames = Array.from({ length: fps * 3 }, (_, index) => whole(dot(index), (index * 1000) / fps))
    const all = delays(await encode(frames, 3000, { fps }))
    expect(all).toHaveLength(fps * 3)
    expect(all.reduce((a, b) => a + b)).toBe(300)
    for (const delay of all) expect(Math.abs(delay - 100 / fps)).toBeLessThan(1)
  })

  test('equal and left-out frames lengthen the one before', async () => {
    const frames = [whole(dot(0), 0), whole(dot(0), 20), whole(dot(1), 100), whole(dot(1), 120)]
    expect(delays(await encode(frames, 500))).toEqual([10, 40])
  })

  test('of two frames at one time the later shows', async () => {
    const { frames } = play(await encode([whole(dot(0), 0), whole(dot(9), 0)], 100))
    expect(frames.map(({ picture, delayCs }) => [pixelAt(picture, 0, 0), delayCs])).toEqual([[grey(9), 10]])
  })

  test('a frame at the very end shows for one frame', async () => {
    expect(delays(await encode([whole(dot(0), 0), whole(dot(1), 200)], 200, { fps: 10 }))).toEqual([20, 10])
  })

  test('a pause longer than a delay can hold is kept', async () => {
    const all = delays(await encode([whole(dot(0), 0)], 1_500_000))
    expect(all.reduce((a, b) => a + b)).toBe(150_000)
  })

  test.each([
    [undefined, 0],
    [0, 0],
    [1, null],
    [3, 2],
  ])('loop %s is a repeat count of %s', async (loop, repeats) => {
    expect(play(await encode([whole(dot(0), 0)], 20, { loop })).repeats).toBe(repeats)
  })
})

describe('the file', () => {
  test('grows under another name, and an abort keeps the old one', async () => {
    writeFileSync(file, 'old')
    const sink = planSink(file, { fps: 50 })()
    for (const index of [0, 1, 2]) await sink.add(whole(dot(index), index * 20))
    const partial = readdirSync(folder).find((name) => name !== 'out.gif') as string
    expect(play(readFileSync(join(folder, partial))).frames).toHaveLength(2)
    sink.abort()
    expect(readdirSync(folder)).toEqual(['out.gif'])
    expect(readFileSync(file, 'utf8')).toBe('old')
  })

  test('outlives an abort after the finish', async () => {
    const sink = planSink(join(folder, 'new', 'A.GIF'), { fps: 50 })()
    await sink.add(whole(dot(0), 0))
    await sink.finish(20)
    sink.abort()
    expect(readdirSync(join(folder, 'new'))).toEqual(['A.GIF'])
  })

  test('is not left behind by a bad frame', async () => {
    await expect(encode([whole(dot(0), 0), { ...whole(dot(1), 20), x: 1 }], 40)).rejects.toThrow(/outside/)
    await expect(
      encode(
        [
          whole(
            bitmap(65_536, 1, () => WHITE),
            0,
          ),
        ],
        20,
      ),
    ).rejects.toThrow(UsageError)
    await expect(encode([], 20)).rejects.toThrow(/at least one frame/)
    expect(readdirSync(folder)).toEqual([])
  })

  test.each([
    ['a.bmp', { fps: 50 }, /must end in \.gif/],
    ['a.gif', { fps: 60 }, /hundredths.*APNG/],
    ['a.gif', { fps: 0 }, /above 0/],
    ['a.gif', { fps: Number.NaN }, /above 0/],
    ['a.gif', { fps: 50, loop: -1 }, /whole number/],
    ['a.gif', { fps: 50, loop: 70_000 }, /at most/],
  ])('%s with %o is a wrong call', (name, options, message) => {
    expect(() => planSink(join(folder, name), options)).toThrow(UsageError)
    expect(() => planSink(join(folder, name), options)).toThrow(message)
    expect(readdirSync(folder)).toEqual([])
  })
})
