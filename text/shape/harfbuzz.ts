import * as hb from 'harfbuzzjs'
import { fullyQualified } from '../unicode/emoji.ts'
import { OTHER_SCRIPT } from '../unicode/script.ts'
import type { Item } from './itemize.ts'
import type { Source } from './source.ts'

/** HarfBuzz looks at five characters on either side of an item, to join letters across its ends. */
const CONTEXT_UNITS = 10
const NO_LIGATURES = [new hb.Feature('liga', 0), new hb.Feature('clig', 0)]
const LANGUAGE_TAG = /^[a-z\d-]+$/i

let buffer: hb.Buffer | undefined

/** Glyphs from left to right, in font units, with the text offset that each comes from. */
export interface Shaped {
  readonly infos: readonly hb.GlyphInfo[]
  readonly positions: readonly hb.GlyphPosition[]
  /** Added to a glyph's `cluster`, it gives an offset in the text. */
  readonly origin: number
}

/** Shapes the part of an item between two grapheme boundaries. */
export function runHarfBuzz(source: Source, item: Item, start: number, end: number): Shaped {
  const { text, input } = source
  const { face } = item.font
  const origin = Math.max(0, start - CONTEXT_UNITS)
  buffer ??= new hb.Buffer()
  buffer.clearContents()
  if (face.hasColor) addEmoji(buffer, source, start, end, origin)
  else buffer.addText(text.slice(origin, end + CONTEXT_UNITS), start - origin, end - start)
  buffer.setDirection(item.level % 2 === 1 ? hb.Direction.RTL : hb.Direction.LTR)
  buffer.setLanguage(input.locale && LANGUAGE_TAG.test(input.locale) ? input.locale : 'en')
  if (item.script === OTHER_SCRIPT) buffer.guessSegmentProperties()
  else buffer.setScript(item.script ?? 'Latn')
  const features = Object.entries(item.features ?? {}).map(([tag, value]) => new hb.Feature(tag, value))
  hb.shape(face.font, buffer, item.ligatures ? features : [...NO_LIGATURES, ...features])
  return { infos: buffer.getGlyphInfos(), positions: buffer.getGlyphPositions(), origin }
}

function addEmoji(target: hb.Buffer, source: Source, start: number, end: number, origin: number): void {
  // Adding no text tells the buffer that it holds characters.
  target.addText('')
  for (let from = start, to = start; from < end; from = to) {
    to = source.graphemeEnd(from)
    for (const char of fullyQualified(source.text.slice(from, to))) target.add(char.codePointAt(0) ?? 0, from - origin)
  }
}
