import * as hb from 'harfbuzzjs'
import type { Glyph } from '../output.ts'
import { isHangingSpace } from '../unicode/line-breaks.ts'
import { OTHER_SCRIPT } from '../unicode/script.ts'
import type { Cluster } from './cluster.ts'
import type { Item } from './itemize.ts'
import type { Source } from './source.ts'

/** HarfBuzz looks at five characters on either side of an item, to join letters across its ends. */
const CONTEXT_UNITS = 10
const NO_LIGATURES = [new hb.Feature('liga', 0), new hb.Feature('clig', 0)]
const LANGUAGE_TAG = /^[a-z\d-]+$/i

let buffer: hb.Buffer | undefined

/** Glyphs from left to right, in font units, with the text offset that each comes from. */
interface Shaped {
  readonly infos: readonly hb.GlyphInfo[]
  readonly positions: readonly hb.GlyphPosition[]
  /** Added to a glyph's `cluster`, it gives an offset in the text. */
  readonly origin: number
}

function runHarfBuzz({ text, input }: Source, item: Item): Shaped {
  const origin = Math.max(0, item.start - CONTEXT_UNITS)
  buffer ??= new hb.Buffer()
  buffer.clearContents()
  buffer.addText(text.slice(origin, item.end + CONTEXT_UNITS), item.start - origin, item.end - item.start)
  buffer.setDirection(item.level % 2 === 1 ? hb.Direction.RTL : hb.Direction.LTR)
  buffer.setLanguage(input.locale && LANGUAGE_TAG.test(input.locale) ? input.locale : 'en')
  if (item.script === OTHER_SCRIPT) buffer.guessSegmentProperties()
  else buffer.setScript(item.script ?? 'Latn')
  hb.shape(item.font.face.font, buffer, item.ligatures ? undefined : NO_LIGATURES)
  return { infos: buffer.getGlyphInfos(), positions: buffer.getGlyphPositions(), origin }
}

/** The clusters of an item, in logical order. They cover it without a gap, and none splits a grapheme. */
export function shapeItem(source: Source, item: Item): Cluster[] {
  const { font, level, box } = item
  const cluster = (start: number, end: number, run: number, width: number, glyphs: readonly Glyph[]): Cluster => {
    const space = end - start === 1 && isHangingSpace(source.text.charCodeAt(start))
    return { start, end, run, font, level, width, glyphs, box, space, breakAfter: source.breaks[end] === 1 }
  }
  if (box) return [cluster(item.start, item.end, source.runAt(item.start), box.width, [])]

  const { infos, positions, origin } = runHarfBuzz(source, item)
  const scale = item.size / font.face.unitsPerEm
  const rtl = level % 2 === 1
  const count = infos.length
  const offsetOf = (logical: number): number =>
    logical < count ? origin + (infos[rtl ? count - 1 - logical : logical] as hb.GlyphInfo).cluster : item.end

  const clusters: Cluster[] = []
  for (let first = 0, last = 0, start = item.start; start < item.end; first = last) {
    do last++
    while (last < count && (offsetOf(last) === offsetOf(last - 1) || !source.graphemes[offsetOf(last)]))
    const run = source.runAt(start)
    const spacing = source.styleOf(run).letterSpacing ?? 0
    const leftmost = rtl ? count - last : first
    // Sized exactly: an array that grows reserves many times the one glyph that most clusters have.
    const glyphs = new Array<Glyph>(Math.min(last, count) - first)
    let pen = 0
    for (let index = 0; index < glyphs.length; index++) {
      const id = (infos[leftmost + index] as hb.GlyphInfo).codepoint
      const { xOffset, yOffset, xAdvance } = positions[leftmost + index] as hb.GlyphPosition
      const x = spacing / 2 + (pen + xOffset) * scale
      glyphs[index] = { id, x, y: -yOffset * scale }
      pen += xAdvance
    }
    const end = offsetOf(last)
    clusters.push(cluster(start, end, run, pen === 0 ? 0 : pen * scale + spacing, glyphs))
    start = end
  }
  return clusters
}
