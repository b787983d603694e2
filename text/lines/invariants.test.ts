/** What holds for any mix of scripts and emoji at any width. */
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { type Line, layoutText, type ParagraphStyle } from '../index.ts'
import { lay, prepare, type Setup, STYLE } from '../text.fixture.ts'

const PIECES = [
  ...['a', 'W', 'office', 'e\u0301', 'κόσμε', 'мир', '12', ' ', ' ', '-', '(', ')', '\n', '\u200b', '\u00a0'],
  ...['中', '文', '。', '，', '「', '」', 'かっ', 'שָׁלוֹם', 'السلام', 'لا', 'น้ำ', 'ภาษาไทย', 'क्षत्रिय', 'कि', '\u{13000}'],
  ...['😀', '👍🏽', '👨‍👩‍👧', '🇫🇷', '🇯', '1\ufe0f\u20e3', '❤\ufe0e', '\u200d', '\ufe0f', '\u0301', '\u202e', '\ud83d'],
]
const RUNS = { seed: 1, numRuns: 400 }

const segmenter = new Intl.Segmenter('en')
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 24 }).map((parts) => parts.join(''))
const widths = fc.oneof(fc.integer({ min: 0, max: 150 }), fc.integer({ min: 0, max: 1200 }))
const setups: fc.Arbitrary<Setup> = fc.record({
  runs: fc.tuple(fc.nat(20), fc.constantFrom(400, 700), fc.constantFrom(0, 8)).map(
    ([end, weight, letterSpacing]): NonNullable<Setup['runs']> => [
      { end, style: STYLE },
      { end: end + 1, style: { ...STYLE, weight, letterSpacing } },
    ],
  ),
  paragraph: fc.record({
    direction: fc.constantFrom<ParagraphStyle['direction']>('ltr', 'rtl'),
    wordBreak: fc.constantFrom<ParagraphStyle['wordBreak']>('break-word', 'break-all'),
  }),
})

const boundariesOf = (text: string): number[] => [
  ...[...segmenter.segment(text)].map(({ index }) => index),
  text.length,
]

/** The cells that take room, less the spaces that hang past the end. */
function inked(text: string, line: Line): Line['cells'] {
  const cells = line.cells.filter(({ width }) => width > 0).toSorted((a, b) => a.start - b.start)
  return cells.slice(0, cells.findLastIndex(({ start, end }) => text.slice(start, end) !== ' ') + 1)
}

it('rebuilds the text from lines that split no grapheme', () => {
  const property = fc.property(texts, widths, setups, (text, maxWidth, setup) => {
    const { lines } = layoutText(prepare(text, setup), { maxWidth })
    expect(lines.map((line) => line.text).join('')).toBe(text.replaceAll('\n', ''))
    const edges = lines.flatMap((line) => [line, ...line.cells].flatMap(({ start, end }) => [start, end]))
    expect(boundariesOf(text)).toEqual(expect.arrayContaining(edges))
  })
  fc.assert(property, RUNS)
})

it('has no line wider than its box, unless one grapheme is', () => {
  const property = fc.property(texts, widths, setups, (text, maxWidth, setup) => {
    for (const line of lay(text, { ...setup, maxWidth }).lines) {
      const cells = inked(text, line)
      if (cells.reduce((sum, { width }) => sum + width, 0) < maxWidth + 0.01) continue
      expect(cells.flatMap(({ start, end }) => [...segmenter.segment(text.slice(start, end))])).toHaveLength(1)
    }
  })
  fc.assert(property, RUNS)
})

it('splits no grapheme at an ellipsis', () => {
  const positions = fc.constantFrom('start' as const, 'middle' as const, 'end' as const)
  const property = fc.property(texts, widths, setups, positions, (text, maxWidth, setup, ellipsis) => {
    const [line] = lay(text, { ...setup, maxWidth, maxLines: 1, ellipsis }).lines
    const [head = '', tail] = line?.text.split('…') ?? []
    if (tail === undefined) return
    const paragraph = text.split('\n')[0] ?? ''
    expect([paragraph.startsWith(head), paragraph.endsWith(tail)]).toEqual([true, true])
    expect(boundariesOf(text)).toEqual(expect.arrayContaining([head.length, paragraph.length - tail.length]))
    expect(line?.width).toBeLessThan(maxWidth + 0.01)
  })
  fc.assert(property, RUNS)
})

it('starts no Chinese line with closing punctuation, and ends none with opening', () => {
  const phrases = fc.array(fc.constantFrom('中', '文字', '好，', '了。', '「对」', '（是）', '吗？', '一、'), {
    maxLength: 20,
  })
  const property = fc.property(phrases, fc.integer({ min: 300, max: 900 }), (parts, maxWidth) => {
    for (const line of lay(parts.join(''), { maxWidth }).lines) expect(line.text).not.toMatch(/^[，。」）？、]|[「（]$/)
  })
  fc.assert(property, RUNS)
})
