import type { FontSet } from '../fonts/font-set.ts'
import type { FontStack } from '../fonts/font-stack.ts'
import type { InlineBox, RunStyle, StyledRun, TextInput } from '../input.ts'
import type { Glyph } from '../output.ts'
import { graphemeStarts } from '../unicode/graphemes.ts'
import { breakOpportunities } from '../unicode/line-breaks.ts'

const OBJECT_REPLACEMENT = '\ufffc'
/** Control characters other than tabs and the mandatory breaks. */
const CONTROL = /(?![\t-\r\u0085])\p{Cc}/gu

/** The input, analysed once for all the stages. */
export class Source {
  readonly input: TextInput
  /** The input's text, unit for unit, as it is shaped: a box is U+FFFC, a tab a space, and a control invisible. */
  readonly text: string
  readonly boxes: ReadonlyMap<number, InlineBox>
  /** See `graphemeStarts`. A box is always a grapheme of its own. */
  readonly graphemes: Uint8Array
  /** See `breakOpportunities`. */
  readonly breaks: Uint8Array
  /** The graphemes that have been shaped to a box. */
  readonly missing: Set<string> = new Set()
  private readonly loneGlyphs = new Map<number, readonly Glyph[]>()
  private lastRun = 0
  private readonly fonts: FontSet
  private readonly stacks: FontStack[] = []

  constructor(input: TextInput, fonts: FontSet) {
    this.input = input
    this.fonts = fonts
    const boxes = (input.boxes ?? []).filter(({ offset }) => offset >= 0 && offset < input.text.length)
    this.boxes = new Map(boxes.map((box) => [box.offset, box]))
    let text = input.text.replaceAll('\t', ' ').replace(CONTROL, '\u200b')
    if (boxes.length > 0) {
      const units = text.split('')
      for (const { offset } of boxes) units[offset] = OBJECT_REPLACEMENT
      text = units.join('')
    }
    this.text = text
    this.graphemes = graphemeStarts(text)
    for (const { offset } of boxes) this.graphemes.fill(1, offset, offset + 2)
    this.breaks = breakOpportunities(text)
  }

  /** The index of the run that holds `offset`. */
  runAt(offset: number): number {
    const { runs } = this.input
    // Most calls go through the text in order.
    const last = this.lastRun
    if (offset < (runs[last] as StyledRun).end && (last === 0 || offset >= (runs[last - 1] as StyledRun).end))
      return last
    let low = 0
    for (let high = runs.length - 1; low < high; ) {
      const middle = (low + high) >> 1
      if (offset < (runs[middle] as StyledRun).end) high = middle
      else low = middle + 1
    }
    this.lastRun = low
    return low
  }

  styleOf(run: number): RunStyle {
    return (this.input.runs[run] as StyledRun).style
  }

  stackOf(run: number): FontStack {
    this.stacks[run] ??= this.fonts.stackFor(this.styleOf(run))
    return this.stacks[run]
  }

  /** An equal list that other clusters hold too. Most clusters are one glyph on the baseline, and need no list of their own. */
  shared(glyphs: readonly Glyph[]): readonly Glyph[] {
    const only = glyphs[0]
    if (!only || glyphs.length > 1 || only.y !== 0) return glyphs
    const known = this.loneGlyphs.get(only.id)
    if (known) return known[0]?.x === only.x ? known : glyphs
    // A copy: if some of a function's objects live long, V8 makes all of them in the old generation.
    const kept = [{ id: only.id, x: only.x, y: 0 }]
    this.loneGlyphs.set(only.id, kept)
    return kept
  }

  graphemeEnd(start: number): number {
    return this.graphemes.indexOf(1, start + 1)
  }
}
