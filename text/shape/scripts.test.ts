import { describe, expect, it, vi } from 'vitest'
import { FontSet, type GlyphRun, layoutText } from '../index.ts'
import { lay, linesOf, prepare, type Setup, STYLE } from '../text.fixture.ts'
import { runHarfBuzz } from './harfbuzz.ts'

vi.mock('./harfbuzz.ts', { spy: true })

const runsOf = (text: string, setup?: Setup): GlyphRun[] => lay(text, setup).lines.flatMap((line) => line.runs)
const glyphsOf = (text: string, setup?: Setup): number[] =>
  runsOf(text, setup).flatMap((run) => run.glyphs.map(({ id }) => id))
const runEach = (text: string): Setup => ({
  runs: [{ end: 1, style: STYLE }, ...[...text.slice(1)].map((_, index) => ({ end: index + 2, style: STYLE }))],
})

describe('coverage', () => {
  const samples = ['Łódź Việt ʃ', 'κόσμε ἀρχῇ', 'Қазақ', '汉語', 'ひらカタ', 'سلام پ', 'שָׁלוֹם', 'น้ำ', 'क्षत्रिय', '★✓⌘→∀ℝ']

  it.each(samples)('has %s in regular and in bold', (text) => {
    const outlines = [400, 700].map((weight) => {
      expect(prepare(text, { style: { weight } }).missing).toEqual([])
      return runsOf(text, { style: { weight } }).map(({ face, glyphs }) => glyphs.map(({ id }) => face.outline(id)))
    })
    expect(outlines[0]).not.toEqual(outlines[1])
  })

  it('takes Chinese from the traditional font in a traditional locale', () => {
    const faceIn = (locale: string): unknown => runsOf('骨', { fonts: new FontSet(locale) })[0]?.face
    const named = (family: string): unknown => runsOf('骨', { style: { families: [family] } })[0]?.face
    for (const locale of ['zh-TW', 'zh-Hant', 'zh-HK']) expect(faceIn(locale)).toBe(named('HarmonyOS Sans TC'))
    for (const locale of ['en-US', 'zh-Hans-HK']) expect(faceIn(locale)).toBe(named('HarmonyOS Sans SC'))
    expect(prepare('汉', { fonts: new FontSet('zh-TW') }).missing).toEqual([])
  })

  it.each([
    ['Hello, 123', 1],
    ['น้ำ', 2],
    ['中文，好。', 2],
    ['😀', 2],
    ['\u{13000}', 1],
  ])('reads no font that %s does not need', async (text, count) => {
    vi.resetModules()
    const fresh = await import('../text.fixture.ts')
    // Faces are numbered as they are made.
    fresh.lay(text)
    expect(fresh.lay('0', { style: { weight: 900 } }).lines[0]?.runs[0]?.face.id).toBe(count)
  })
})

describe('emoji', () => {
  const qualified = ['😀', '👍🏽', '☝🏿', '👨‍👩‍👧', '🧑🏿‍🚀', '🇫🇷', '🏴󠁧󠁢󠁳󠁣󠁴󠁿', '1\ufe0f\u20e3', '©\ufe0f', '🏳\ufe0f‍🌈']

  it.each([...qualified, '#\u20e3', '🏳\u200d🌈', '🏃\u200d♀', '❤'])('draws %s as one colour glyph', (emoji) => {
    const [run, ...others] = runsOf(emoji)
    expect([others.length, run?.glyphs.length, run?.width]).toEqual([0, 1, 100])
    expect(run?.face.layers(run.glyphs[0]?.id ?? 0)[0]?.color).toBeDefined()
  })

  it.each(['1', '#', '1\ufe0f', '©', '❤\ufe0e', '☀\ufe0e', '⌚\ufe0e'])('draws %s as text', (text) => {
    expect(runsOf(text).map(({ face }) => face.hasColor)).toEqual([false])
    expect(prepare(text).missing).toEqual([])
  })

  it('makes no line taller', () => {
    expect(lay('a😀').height).toBe(117)
  })
})

describe('a change of run inside a word', () => {
  it('keeps Arabic letters joined', () => {
    const word = 'مكتبة'
    expect(glyphsOf(word, runEach(word))).toEqual(glyphsOf(word))
    expect(glyphsOf(word)).not.toEqual([...word].reverse().flatMap((letter) => glyphsOf(letter)))
  })

  it('shares a ligature between its runs', () => {
    const half = (lay('fi').lines[0]?.width ?? 0) / 2
    expect(runsOf('fi', runEach('fi')).map(({ run, clip }) => [run, clip?.left, clip?.right])).toEqual([
      [0, Number.NEGATIVE_INFINITY, half],
      [1, half, Number.POSITIVE_INFINITY],
    ])
  })
})

describe('breaking', () => {
  it('breaks Thai between words, however long the text', () => {
    const words = ['แมว', 'กิน', 'ปลา']
    const setup: Setup = { maxWidth: 1, paragraph: { wordBreak: 'normal' } }
    expect(linesOf(words.join('').repeat(200), setup)).toEqual(new Array(200).fill(words).flat())
  })

  it('takes a ligature apart only if it is wider than the line', () => {
    expect([linesOf('fi', { maxWidth: 40 }), linesOf('fi', { maxWidth: 70 })]).toEqual([['f', 'i'], ['fi']])
  })

  it('shapes nothing for a new width', () => {
    const prepared = prepare('office 中文 שלום مرحبا 😀 '.repeat(20))
    expect(runHarfBuzz).toHaveBeenCalled()
    vi.mocked(runHarfBuzz).mockClear()
    const counts = [300, 900, 5000].map(
      (maxWidth) =>
        layoutText(prepared, { maxWidth, maxLines: 50, ellipsis: 'end' }).lines.flatMap((line) => line.runs).length,
    )
    expect(Math.min(...counts)).toBeGreaterThan(0)
    expect(runHarfBuzz).not.toHaveBeenCalled()
  })
})

it.each(['AVATAR office ', 'السلام', 'क्षत्रिय'])('shapes %s the same all through a long paragraph', (word) => {
  const widthOf = (count: number): number => lay(word.repeat(count)).lines[0]?.width ?? 0
  expect(widthOf(1000)).toBeCloseTo(widthOf(2) + 998 * (widthOf(3) - widthOf(2)), 3)
})
