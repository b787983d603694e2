import { describe, expect, it } from 'vitest'
import { directionOf } from '../index.ts'
import { lay, prepare, type Setup, STYLE } from '../text.fixture.ts'

const widthOf = (text: string, setup?: Setup): number => lay(text, setup).lines[0]?.width ?? Number.NaN
const order = (text: string, setup?: Setup): number[] | undefined =>
  lay(text, setup).lines[0]?.cells.map((cell) => cell.start)

describe('shaping', () => {
  it('kerns across runs that share a font, and still tells them apart', () => {
    const runs: Setup['runs'] = [
      { end: 1, style: STYLE },
      { end: 2, style: { ...STYLE } },
    ]
    // A is 664 units and V 658; the font kerns the pair by 85.
    expect(widthOf('AV', { runs })).toBeCloseTo(123.7)
    expect(lay('AV', { runs }).lines[0]?.runs.map(({ run }) => run)).toEqual([0, 1])
  })

  it('puts half the letter spacing on either side, and forms no ligature then', () => {
    const style = { letterSpacing: 10 }
    expect(widthOf('00', { style })).toBeCloseTo(134)
    expect(lay('00', { style }).lines[0]?.runs[0]?.glyphs.map(({ x }) => x)).toEqual([5, expect.closeTo(72)])
    expect([order('fi'), order('fi', { style })]).toEqual([[0], [0, 1]])
  })

  it('falls back to the Chinese font, and leans it for italics', () => {
    const runs = lay('a中', { style: { italic: true } }).lines[0]?.runs
    expect(runs?.map(({ slant }) => slant)).toEqual([0, 0.25])
    expect(runs?.[1]?.width).toBeCloseTo(100)
    expect(lay('a', { style: { italic: true } }).height).toBe(117)
  })

  it('reports the characters that no font has, but not invisible ones', () => {
    expect(prepare('a\u{13000}\u{13000}\t\u200d\ufe0f\u2003\u0007').missing).toEqual(['\u{13000}'])
    expect(widthOf('0\u200b\u00070')).toBeCloseTo(114)
  })
})

describe('bidi', () => {
  it('reverses right-to-left stretches, and keeps numbers in them forward', () => {
    expect(order('a אב 12 ג')).toEqual([0, 1, 8, 7, 5, 6, 4, 3, 2])
    expect(order('ab אב', { paragraph: { direction: 'rtl' } })).toEqual([4, 3, 2, 0, 1])
  })

  it('takes an emoji as neutral', () => {
    expect(order('א😀ב')).toEqual([3, 1, 0])
  })

  it('hangs the space at a wrap on the far side of the line', () => {
    expect(order('אב גד', { maxWidth: 180 })).toEqual([1, 0, 2])
  })

  it('finds the direction from the first letter', () => {
    expect([directionOf('12 אב a', 'ltr'), directionOf('a אב', 'rtl'), directionOf('12', 'rtl')]).toEqual([
      'rtl',
      'ltr',
      'rtl',
    ])
  })
})
