import { expect, it } from 'vitest'
import { BLACK, type Point, roundOut } from '../../../core/index.ts'
import type { TextLayout } from '../../../text/index.ts'
import { lay } from '../../../text/text.fixture.ts'
import { type Canvas2D, Surface } from '../backend/index.ts'
import { paintText } from './index.ts'
import { textInkBounds } from './ink-bounds.ts'

const SIDE = 400
const ORIGIN: Point = { x: 100, y: 100 }

/** The pixels that the text touches, with their alpha. */
function inkOf(
  layout: TextLayout,
  origin = ORIGIN,
  transform?: (canvas: Canvas2D) => void,
): (Point & { alpha: number })[] {
  const surface = new Surface(SIDE, SIDE)
  transform?.(surface.canvas)
  paintText(surface.canvas, layout, origin, () => BLACK)
  const { data } = surface.pixels()
  const ink = []
  for (let at = 0; at < SIDE * SIDE; at++) {
    const alpha = data[at * 4 + 3] ?? 0
    if (alpha > 0) ink.push({ x: at % SIDE, y: Math.floor(at / SIDE), alpha })
  }
  surface.dispose()
  return ink
}

it('stands glyphs on a whole-pixel baseline', () => {
  const ink = inkOf(lay('H'), { x: 100, y: 100.4 })
  expect(ink.at(-1)?.y).toBe(192)
  expect(ink.some(({ y, alpha }) => y === 192 && alpha === 255)).toBe(true)
})

it('follows the transform of the canvas', () => {
  expect(inkOf(lay('H'), ORIGIN, (canvas) => canvas.scale(2, 2)).at(-1)?.y).toBe(385)
})

it('draws a hollow box for a missing character', () => {
  const ink = inkOf(lay('\u{13000}'))
  const inked = (x: number, y: number): boolean => ink.some((pixel) => pixel.x === x && pixel.y === y)
  expect([inked(115, 155), inked(150, 155), inked(185, 155)]).toEqual([true, false, true])
})

it('paints an emoji in its own colours, faded as one picture, or as a silhouette', () => {
  const centre = (color: number, manner?: 'silhouette'): number[] => {
    const surface = new Surface(SIDE, SIDE)
    paintText(surface.canvas, lay('🇯🇵'), ORIGIN, () => color, manner)
    const at = (155 * SIDE + 150) * 4
    const pixel = [...surface.pixels().data.subarray(at, at + 4)]
    surface.dispose()
    return pixel
  }
  // Twemoji's disc is #ED1B2F, on top of the field.
  expect(centre(BLACK)).toEqual([0xed, 0x1b, 0x2f, 255])
  expect(centre(0x80000000)[3]).toBe(128)
  expect(centre(0xff0000ff, 'silhouette')).toEqual([0, 0, 255, 255])
})

it('stays within its ink bounds, which follow glyphs out of their line', () => {
  const layout = lay('jÅ中', { style: { italic: true, lineHeight: 20 } })
  const { x, y, width, height } = roundOut(textInkBounds(layout, ORIGIN))
  const ink = inkOf(layout)
  expect(ink[0]?.y).toBeLessThan(ORIGIN.y)
  expect(ink.filter((pixel) => pixel.x < x || pixel.y < y || pixel.x >= x + width || pixel.y >= y + height)).toEqual([])
})

function pixelsOf(text: string, color: number, manner: 'outlines' | 'stamps', x = 10): Uint8Array {
  const surface = new Surface(SIDE, SIDE)
  surface.canvas.fillStyle = '#F0E0A0'
  surface.canvas.fillRect(0, 0, SIDE, SIDE)
  paintText(surface.canvas, lay(text), { x, y: 20 }, () => color, manner)
  const { data } = surface.pixels()
  surface.dispose()
  return data
}

it.each([
  ['Wajf', 0xff182431, 10],
  ['字体', 0x80ff0000, 10.25],
  ['ʃ́Ж', 0xff0a59f7, 10.8],
])('stamps %s as it fills the outlines, but for rounding', (text, color, x) => {
  const filled = pixelsOf(text, color, 'outlines', x)
  const stamped = pixelsOf(text, color, 'stamps', x)
  expect(filled.some((level, at) => at % 4 === 1 && level < 0xa0)).toBe(true)
  expect(filled.reduce((worst, level, at) => Math.max(worst, Math.abs(level - stamped[at])), 0)).toBeLessThanOrEqual(3)
})

it('stamps a glyph the same after so many others that it has been forgotten', () => {
  const first = pixelsOf('Rag', BLACK, 'stamps')
  // Each colour of these takes over 200 kB.
  for (let blue = 1; blue < 200; blue++) pixelsOf('龍龜鬱', (BLACK | blue) >>> 0, 'stamps')
  expect(Buffer.compare(pixelsOf('Rag', BLACK, 'stamps'), first)).toBe(0)
})
