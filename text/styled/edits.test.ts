import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LengthMetrics } from '../../core/index.ts'
import { ImageAttachment, LetterSpacingStyle, MutableStyledString, snapshotOf, UrlStyle } from './index.ts'
import { bold, Key, red, span } from './styled.fixture.ts'

/** The model: each character with its own values by key. */
interface Cell {
  readonly character: string
  readonly values: Map<number, object>
}

const STYLES: [number, object][] = [
  [Key.FONT, red],
  [Key.FONT, bold],
  [Key.LETTER_SPACING, new LetterSpacingStyle(LengthMetrics.vp(1))],
  [Key.URL, new UrlStyle('a')],
  [Key.URL, new UrlStyle('b')],
]
const KEYS = [Key.FONT, Key.LETTER_SPACING, Key.URL, Key.IMAGE]
const image = new ImageAttachment({ resourceValue: 'a.png' })

const stylesOf = (cell?: Cell) => [...(cell?.values ?? [])].filter(([key]) => key !== Key.IMAGE)
const cellsOf = (text: string, values: Iterable<[number, object]>): Cell[] =>
  text.split('').map((character) => ({ character, values: new Map(values) }))

function spansOf(cells: readonly Cell[]) {
  return KEYS.flatMap((key) => {
    const spans: ReturnType<typeof span>[] = []
    for (const [index, { values }] of cells.entries()) {
      const value = values.get(key)
      const last = spans.at(-1)
      if (!value) continue
      if (last && key !== Key.IMAGE && cells[index - 1]?.values.get(key) === value) last.length++
      else spans.push(span(index, 1, key, value))
    }
    return spans
  })
}

interface Edit {
  readonly subject: MutableStyledString
  readonly cells: Cell[]
  readonly start: number
  readonly length: number
  readonly text: string
  readonly style: [number, object]
}

function removeKeys({ cells, start, length }: Edit, keys: readonly number[]): void {
  const kept = cells
    .slice(start, start + length)
    .filter(({ values }) => !keys.includes(Key.IMAGE) || !values.has(Key.IMAGE))
  for (const { values } of kept) for (const key of keys) values.delete(key)
  cells.splice(start, length, ...kept)
}

const EDITS: Record<string, (edit: Edit) => void> = {
  insertString({ subject, cells, start, text }) {
    subject.insertString(start, text)
    const before = stylesOf(cells[start - 1])
    cells.splice(start, 0, ...cellsOf(text, before.length > 0 ? before : stylesOf(cells[start])))
  },
  replaceString({ subject, cells, start, length, text }) {
    subject.replaceString(start, length, text)
    cells.splice(start, length, ...cellsOf(text, stylesOf(cells[start] ?? cells.at(-1))))
  },
  removeString({ subject, cells, start, length }) {
    subject.removeString(start, length)
    cells.splice(start, length)
  },
  setStyle({ subject, cells, start, length, style }) {
    subject.setStyle(span(start, length, ...style))
    for (const { values } of cells.slice(start, start + length)) values.set(...style)
  },
  replaceStyle(edit) {
    edit.subject.replaceStyle(span(edit.start, edit.length, ...edit.style))
    removeKeys(edit, KEYS.slice(0, -1))
    for (const { values } of edit.cells.slice(edit.start, edit.start + edit.length)) values.set(...edit.style)
  },
  removeStyle(edit) {
    edit.subject.removeStyle(edit.start, edit.length, edit.style[0] as 0)
    removeKeys(edit, [edit.style[0]])
  },
  removeStyles(edit) {
    edit.subject.removeStyles(edit.start, edit.length)
    removeKeys(edit, KEYS)
  },
  insertImage({ subject, cells, start }) {
    subject.insertStyledString(start, new MutableStyledString(image))
    cells.splice(start, 0, ...cellsOf(' ', [[Key.IMAGE, image]]))
  },
  replaceStyledString({ subject, cells, start, length, text, style }) {
    subject.replaceStyledString(start, length, new MutableStyledString(text, [span(0, text.length, ...style)]))
    cells.splice(start, length, ...cellsOf(text, [style]))
  },
  appendPart({ subject, cells, start, length }) {
    subject.appendStyledString(subject.subStyledString(start, length))
    cells.push(...cells.slice(start, start + length).flatMap(({ character, values }) => cellsOf(character, values)))
  },
}

const steps = fc.array(
  fc.record({
    name: fc.constantFrom(...Object.keys(EDITS)),
    at: fc.nat(2000),
    size: fc.oneof({ weight: 4, arbitrary: fc.nat(5) }, { weight: 1, arbitrary: fc.nat(2000) }),
    text: fc.constantFrom('', 'x', 'y\n', '😀z'),
    style: fc.constantFrom(...STYLES),
  }),
  { maxLength: 25, size: 'max' },
)

test.each([
  ['short text', 4, 200],
  ['text with hundreds of spans', 250, 25],
])('random edits of %s agree with a model of single characters', (_name, count, numRuns) => {
  const property = fc.property(steps, (list) => {
    const cells = Array.from({ length: count }, (_, index) => cellsOf('a', [STYLES[index % 2]])).flat()
    const subject = new MutableStyledString('a'.repeat(count), spansOf(cells).reverse())
    for (const { name, at, size, text, style } of list) {
      const start = at % (cells.length + 1)
      EDITS[name]({ subject, cells, start, length: size % (cells.length - start + 1), text, style })
      expect(subject.getString()).toBe(cells.map((cell) => cell.character).join(''))
      const flat = (spans: ReturnType<typeof span>[]) =>
        spans
          .toSorted((a, b) => a.styledKey - b.styledKey)
          .map((each) => [each.start, each.length, STYLES.findIndex(([, value]) => value === each.styledValue)])
          .join(' ')
      expect(flat(subject.getStyles(0, subject.length))).toBe(flat(spansOf(cells)))
    }
    const urls = snapshotOf(subject).runs.flatMap((run) => Array(run.end - run.start).fill(run.url))
    expect(urls).toEqual(cells.map(({ values }) => (values.get(Key.URL) as UrlStyle | undefined)?.url))
    expect(subject.equals(subject.subStyledString(0))).toBe(true)
  })
  fc.assert(property, { seed: 7, numRuns })
})
