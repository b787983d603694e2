import { expect } from 'vitest'
import { show } from '../page/page.fixture.ts'

export type Rgb = [red: number, green: number, blue: number]

export const WHITE: Rgb = [255, 255, 255]
export const BLACK: Rgb = [0, 0, 0]
export const RED: Rgb = [255, 0, 0]
export const BLUE: Rgb = [0, 0, 255]

export interface Picture {
  at(x: number, y: number): Rgb
  /** Asserts the colour of a pixel, within `tolerance` on each channel. */
  has(x: number, y: number, color: Rgb, tolerance?: number): void
  /** The first x and the length of each run of dark pixels in a row. */
  runs(y: number): [start: number, length: number][]
}

export async function pictureOfPage(page: Awaited<ReturnType<typeof show>>): Promise<Picture> {
  const { width, data } = await page.pixels()
  const at = (x: number, y: number) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)] as Rgb
  return {
    at,
    has(x, y, color, tolerance = 0) {
      const error = Math.max(...at(x, y).map((channel, index) => Math.abs(channel - (color[index] ?? 0))))
      expect(error, `(${x}, ${y}) is ${at(x, y)}, not ${color}`).toBeLessThanOrEqual(tolerance)
    },
    runs(y) {
      const row = Array.from({ length: width }, (_, x) => (at(x, y)[0] < 128 ? '#' : ' ')).join('')
      return [...row.matchAll(/#+/g)].map((run) => [run.index, run[0].length])
    },
  }
}

/** The pixels of a 240 x 240 vp page on white. */
export async function pictureOf(ui: string, density = 1): Promise<Picture> {
  return pictureOfPage(await show(ui, { size: { width: 240, height: 240 }, density }))
}
