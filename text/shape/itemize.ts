import type { Font } from '../fonts/font-stack.ts'
import type { InlineBox, RunStyle, TextDirection } from '../input.ts'
import { embeddingLevels } from '../unicode/bidi.ts'
import type { Span } from '../unicode/line-breaks.ts'
import { scriptOf } from '../unicode/script.ts'
import type { Source } from './source.ts'

/** A stretch that is shaped in one go, or one inline box. It may cross runs that differ only in other ways. */
export interface Item {
  readonly start: number
  end: number
  readonly level: number
  /** Undefined if it has only characters that all scripts share. */
  script: string | undefined
  readonly font: Font
  readonly size: number
  /** Spaced-out letters do not form ligatures. */
  readonly ligatures: boolean
  readonly features?: RunStyle['features']
  readonly box: InlineBox | undefined
}

/** Splits a paragraph, at grapheme boundaries, wherever the bidi level, the script or the font changes. */
export function itemize(source: Source, paragraph: Span, direction: TextDirection): Item[] {
  const { text } = source
  const levels = embeddingLevels(text.slice(paragraph.start, paragraph.end), direction)
  const items: Item[] = []
  let item: Item | undefined
  for (let start = paragraph.start, end = start; start < paragraph.end; start = end) {
    end = source.graphemeEnd(start)
    const run = source.runAt(start)
    const { size, letterSpacing = 0, features } = source.styleOf(run)
    const box = source.boxes.get(start)
    const font = box ? source.stackOf(run).primary : source.stackOf(run).fontFor(text.slice(start, end))
    const level = levels?.[start - paragraph.start] ?? 0
    const script = scriptOf(text.codePointAt(start) ?? 0) ?? item?.script
    const ligatures = letterSpacing <= 0
    if (
      item &&
      !item.box &&
      !box &&
      item.level === level &&
      item.font.face === font.face &&
      item.font.slant === font.slant &&
      item.size === size &&
      item.ligatures === ligatures &&
      item.features === features &&
      (item.script ?? script) === script
    ) {
      item.end = end
      item.script = script
    } else {
      item = { start, end, level, script, font, size, ligatures, features, box }
      items.push(item)
    }
  }
  return items
}
