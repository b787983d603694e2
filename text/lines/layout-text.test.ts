import { describe, expect, it } from 'vitest'
import { lay, linesOf, PARAGRAPH, type Setup, STYLE } from '../text.fixture.ts'

const near = (values: number[]): unknown[] => values.map((value) => expect.closeTo(value, 5))
const lefts = (text: string, setup: Setup): number[] => lay(text, setup).lines.map((line) => line.x)

describe('size', () => {
  it('rounds each line and its baseline to whole pixels', () => {
    const { lines, height } = lay('0\n0\n0', { style: { size: 16 } })
    // 18.752 and 14.848.
    expect(lines.map((line) => line.baseline)).toEqual([15, 34, 53])
    expect(height).toBe(57)
  })

  it('scales ascent and descent to a line height, or shares the leading', () => {
    expect(lay('0', { style: { lineHeight: 200 } }).lines[0]).toMatchObject({ height: 200, baseline: 158 })
    expect(lay('0', { style: { lineHeight: 200, halfLeading: true } }).lines[0]?.baseline).toBe(134)
  })

  it('rounds the width up, and counts trailing spaces', () => {
    expect(lay('00', { style: { size: 16 } }).width).toBe(19)
    expect(lay('00 ').width).toBe(141)
    expect(lay('000 00', { maxWidth: 250 }).width).toBe(198)
    expect(lay('000 00', { maxWidth: 180 }).width).toBe(180)
  })

  it('gives a single clipped line all the width that its text would take', () => {
    expect(lay('000 00', { maxWidth: 250, maxLines: 1 }).width).toBe(250)
  })

  it('gives empty paragraphs a line each', () => {
    expect(linesOf('\n0\r\n')).toEqual(['', '0', ''])
    expect(lay('\n0\r\n').height).toBe(351)
  })

  it('makes room for the largest ascent and descent on a line', () => {
    const raised = { ...STYLE, baselineShift: 20 }
    const layout = lay('00', {
      runs: [
        { end: 1, style: STYLE },
        { end: 2, style: raised },
      ],
    })
    expect(layout.height).toBe(137)
    expect(layout.lines[0]?.runs.map((run) => run.baseline)).toEqual([113, 93])
  })
})

describe('breaking', () => {
  it('fits a word exactly, and lets spaces hang', () => {
    expect(linesOf('00 00   00', { maxWidth: 255 })).toEqual(['00 00   ', '00'])
    expect(linesOf('00 00   00', { maxWidth: 254 })).toEqual(['00 ', '00   ', '00'])
  })

  it('follows wordBreak', () => {
    const broken = (wordBreak: 'normal' | 'break-word' | 'break-all'): string[] =>
      linesOf('0 00000 0', { maxWidth: 200, paragraph: { wordBreak } })
    expect(broken('break-word')).toEqual(['0 ', '000', '00 0'])
    expect(broken('break-all')).toEqual(['0 00', '000 ', '0'])
    expect(broken('normal')).toEqual(['0 ', '00000 ', '0'])
    expect(lay('00000', { maxWidth: 200, paragraph: { wordBreak: 'normal' } }).overflows).toBe(true)
  })

  it('starts no Chinese line with closing punctuation', () => {
    expect(linesOf('你好世界，再见', { maxWidth: 400 })).toEqual(['你好世', '界，再见'])
  })

  it('does not break at a no-break space', () => {
    expect(linesOf('0 0\u00a00', { maxWidth: 200 })).toEqual(['0 ', '0\u00a00'])
  })
})

describe('alignment', () => {
  const box = { minWidth: 300, maxWidth: 300 }

  it('places each line in the box', () => {
    expect(lefts('00\n0', { ...box, paragraph: { align: 'center' } })).toEqual(near([93, 121.5]))
    expect(lefts('00\n0', { ...box, paragraph: { align: 'end' } })).toEqual(near([186, 243]))
    expect(lefts('00\n0', { paragraph: { align: 'end' } })).toEqual(near([0, 57]))
  })

  it('mirrors start and end, but not left, in a right-to-left paragraph', () => {
    const left = (align: 'start' | 'end' | 'left'): number[] =>
      lefts('0', { ...box, paragraph: { align, direction: 'rtl' } })
    expect([left('start'), left('end'), left('left')].flat()).toEqual(near([243, 0, 0]))
  })

  it('justifies all but the last line', () => {
    const { lines } = lay('0 0 0 000 0', { ...box, paragraph: { align: 'justify' } })
    expect([0, 2, 4].map((index) => lines[0]?.cells[index]?.x)).toEqual(near([0, 121.5, 243]))
    expect(lines[1]?.cells[4]?.x).toBeCloseTo(198)
  })

  it('indents and spaces paragraphs by their own styles', () => {
    const first = { ...PARAGRAPH, indent: 100, leadingMargin: 10, spacing: 30 }
    const { lines } = lay('00 00\n0', { ...box, paragraphStyle: (offset) => (offset === 0 ? first : PARAGRAPH) })
    expect(lines.map(({ x, y }) => [x, y])).toEqual([
      [110, 0],
      [10, 117],
      [0, 264],
    ])
  })
})

describe('limits', () => {
  it('drops the lines past maxLines', () => {
    expect(lay('0 0 0', { maxWidth: 60, maxLines: 2 })).toMatchObject({ height: 234, truncated: true })
    expect(lay('0', { maxLines: 0 })).toMatchObject({ height: 0, lines: [] })
    expect(lay('0 0', { maxWidth: 60, maxLines: 2, ellipsis: 'end' }).truncated).toBe(false)
  })

  it('puts the ellipsis after a whole word, unless there is only one', () => {
    const limit: Setup = { maxWidth: 400, maxLines: 1, ellipsis: 'end' }
    expect(linesOf('12 345678', limit)).toEqual(['12 …'])
    expect(linesOf('12 345678', { ...limit, paragraph: { wordBreak: 'break-all' } })).toEqual(['12 34…'])
    expect(linesOf('12345678', limit)).toEqual(['12345…'])
    expect(linesOf('你好世界再见', limit)).toEqual(['你好世…'])
    expect(linesOf('12\n34', limit)).toEqual(['12…'])
    expect(linesOf('12345678', { ...limit, maxWidth: 90 })).toEqual([''])
  })

  it('puts the ellipsis at the start or in the middle of a single line', () => {
    expect(linesOf('12345678', { maxWidth: 400, maxLines: 1, ellipsis: 'start' })).toEqual(['…45678'])
    expect(linesOf('12345678', { maxWidth: 400, maxLines: 1, ellipsis: 'middle' })).toEqual(['123…78'])
  })

  it.each(['start', 'middle'] as const)('marks no gap at the %s of a line that is whole', (ellipsis) => {
    expect(linesOf('12\n345', { maxWidth: 400, maxLines: 1, ellipsis })).toEqual(['12…'])
  })

  it('limits a paragraph and goes on with the next', () => {
    const paragraph = { maxLines: 1, ellipsis: 'end' } as const
    expect(linesOf('12345678\n9', { maxWidth: 400, paragraph })).toEqual(['12345…', '9'])
  })
})

describe('inline boxes', () => {
  it.each([
    ['baseline', 200, 0, 224],
    ['top', 40, 0, 117],
    ['center', 40, 38.6, 117],
    ['bottom', 40, 77.2, 117],
  ] as const)('aligns a box by its %s', (align, height, top, lineHeight) => {
    const layout = lay('0 0', { boxes: [{ id: 7, offset: 1, width: 80, height, align }] })
    expect(layout).toMatchObject({ width: 194, height: lineHeight })
    const [x, y] = near([57, top])
    expect(layout.lines[0]?.boxes).toEqual([{ id: 7, rect: { x, y, width: 80, height } }])
  })

  it('wraps a box like a word', () => {
    const { lines } = lay('00 ', {
      maxWidth: 150,
      boxes: [{ id: 0, offset: 2, width: 80, height: 10, align: 'baseline' }],
    })
    expect(lines.map((line) => line.boxes.length)).toEqual([0, 1])
  })
})
