import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { type Bitmap, UsageError } from '../../core/index.ts'
import { pixelAt } from '../export/gif/gif.fixture.ts'
import { playApng } from '../export/png/apng.fixture.ts'
import { entry, openSource, show } from './page.fixture.ts'

const size = { width: 120, height: 60 }

/** On a click, a red bar grows from 10 to 110 vp in a second, and a label turns and fades. */
const growing = (options = {}) =>
  openSource(
    entry(
      `Column() {
        Row().id('bar').width(this.on ? 110 : 10).height(10).backgroundColor(Color.Red)
          .animation({ duration: 1000, curve: Curve.Linear })
        Text('Turn').margin({ top: 16 }).rotate({ angle: this.on ? 90 : 0 }).opacity(this.on ? 0.2 : 1).animation({ duration: 1000 })
        if (this.on) { Row().id('late').width(7).height(5) }
      }.id('page').size({ width: 120, height: 60 }).alignItems(HorizontalAlign.Start).onClick(() => { this.on = true })`,
      '@State on: boolean = false',
    ),
    { size, ...options },
  )
const steps = ['click #page']
const same = (a: Bitmap, b: Bitmap) => Buffer.compare(a.data, b.data) === 0
const isRed = (bitmap: Bitmap, x: number, y: number) => pixelAt(bitmap, x, y).join() === '255,0,0,255'
const redsInRow = (bitmap: Bitmap, y: number) =>
  Array.from({ length: bitmap.width }, (_, x) => x).filter((x) => isRed(bitmap, x, y))

async function all<T>(frames: AsyncIterable<T>): Promise<T[]> {
  const list: T[] = []
  for await (const frame of frames) list.push(frame)
  return list
}

test.each([
  [10, 'white'],
  [50, 'white'],
  [50, 'transparent'],
])('at %i fps on %s, the frame at 500 ms has the pixels of a still', async (fps, color) => {
  const options = { background: color === 'white' ? '#FFFFFF' : color }
  const page = await growing(options)
  await page.do(...steps, 'wait 500')
  const still = await page.pixels()
  expect(redsInRow(still, 5)).toHaveLength(60)

  const folder = folderWith()
  for (const name of ['a.apng', '%03d.png']) await (await growing(options)).record(join(folder, name), { steps, fps })
  const index = fps / 2
  const frame = (await all((await growing(options)).frames({ steps, fps })))[index]
  expect([frame.time, same(frame, still)]).toEqual([500, true])
  expect(same(playApng(readFileSync(join(folder, 'a.apng'))).frames[index].picture, still)).toBe(true)
  expect(same(PNG.sync.read(readFileSync(join(folder, `${String(index).padStart(3, '0')}.png`))), still)).toBe(true)
})

describe('frames', () => {
  test('come at every tick, moving or not, and time waits for the loop', async () => {
    const page = await growing()
    const seen = []
    for await (const frame of page.frames({ steps: ['wait 500', ...steps], fps: 4 })) {
      await new Promise((resolve) => setTimeout(resolve, 2))
      seen.push([frame.time, page.time, redsInRow(frame, 5).length])
    }
    expect(seen).toEqual([10, 10, 10, 35, 60, 85, 110].map((width, tick) => [tick * 250, tick * 250, width]))
  })

  test('leaving the loop stops the steps and frees the page', async () => {
    const page = await growing()
    const script = async () => {
      await page.wait(1000)
      await page.click('#page')
    }
    for await (const { time } of page.frames({ steps: script })) if (time === 100) break
    expect([page.time, page.world.damages.size]).toEqual([100, 0])
    const later = await all(page.frames({ duration: 2000, fps: 1 }))
    expect(later.map((frame) => redsInRow(frame, 5).length)).toEqual([10, 10])
  })

  test('a failing step ends the loop with its error', async () => {
    await expect(all((await growing()).frames({ steps: ['wait 40', 'click #no'] }))).rejects.toThrow(/id 'no'/)
  })

  test.each([{ loop: 1 }, { fps: 0 }, { steps: 'settle' }, { crop: 'bar' }])('%o is a wrong call', async (options) => {
    const page = await growing()
    expect(() => page.frames(options)).toThrow(UsageError)
  })
})

describe('crop', () => {
  const box = (attributes: string) =>
    show(
      `Stack() { Row().id('a').width(30).height(10).backgroundColor(Color.Red).${attributes} }.width(99).height(99)`,
      {
        density: 2,
      },
    )

  test.each([
    ['position({ x: 5, y: 7 })', 60, 20],
    ['position({ x: -10, y: 0 })', 40, 20],
    ['position({ x: 30, y: 30 }).rotate({ angle: 90 })', 20, 60],
  ])('a still of a box with %s is %i by %i px of it', async (attributes, width, height) => {
    const page = await box(attributes)
    for (const still of [await page.pixels({ crop: '#a' }), PNG.sync.read(await page.png({ crop: '#a' }))]) {
      expect([still.width, still.height]).toEqual([width, height])
      expect([isRed(still, 0, 0), isRed(still, width - 1, height - 1)]).toEqual([true, true])
    }
  })

  test('a component that is missing or out of sight is an error', async () => {
    await expect((await box('opacity(1)')).png({ crop: '#b' })).rejects.toThrow(/no visible component has the id 'b'/)
    await expect((await box('position({ x: 900, y: 0 })')).png({ crop: '#a' })).rejects.toThrow(/outside the window/)
  })

  test.each([
    ['#bar', '10x10'],
    ['#late', '7x5'],
  ])('a recording keeps the area that %s has in its first frame', async (crop, area) => {
    const frames = await all((await growing()).frames({ steps, crop, fps: 2 }))
    expect(frames.map(({ width, height }) => `${width}x${height}`)).toEqual([area, area, area])
  })
})

test('showTouches marks a finger in stills and recordings alike', async () => {
  const page = await growing()
  const [frame] = await all(page.frames({ steps: ['press 90,40'], showTouches: true, duration: 20 }))
  expect(pixelAt(frame, 90, 40)).not.toEqual([255, 255, 255, 255])
  expect(pixelAt(await page.pixels(), 90, 40)).toEqual([255, 255, 255, 255])
  expect(same(await page.pixels({ showTouches: true }), frame)).toBe(true)
})

test('a sheet shows evenly spaced frames from the first to the last', async () => {
  const file = join(folderWith(), 'sheet.png')
  await (await growing()).record(file, { steps, sheet: 3 })
  const sheet = PNG.sync.read(readFileSync(file))
  const bars = []
  for (let y = 0; y < sheet.height; y++) {
    const starts = redsInRow(sheet, y).filter((x) => !isRed(sheet, x - 1, y) && !isRed(sheet, x, y - 1))
    for (const x of starts) bars.push(Array.from({ length: 120 }).filter((_, at) => isRed(sheet, x + at, y)).length)
  }
  expect(bars).toEqual([10, 60, 110])
})

test.each([
  ['a.gif', 'a.gif', {}],
  ['a.apng', 'a.apng', {}],
  ['%d.png', '0.png', {}],
  ['a.png', 'a.png', { sheet: 2 }],
])('a failed recording to %s leaves only what was there', async (name, old, options) => {
  const folder = folderWith({ [old]: 'old' })
  const listeners = process.listenerCount('SIGINT')
  const recording = (await growing()).record(join(folder, name), { ...options, steps: ['wait 99', 'click #no'] })
  await expect(recording).rejects.toThrow(/id 'no'/)
  expect([readdirSync(folder), readFileSync(join(folder, old), 'utf8')]).toEqual([[old], 'old'])
  expect(process.listenerCount('SIGINT')).toBe(listeners)
})
