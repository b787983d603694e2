import * as hb from 'harfbuzzjs'
import { MISSING_GLYPH } from '../fonts/face.ts'
import type { Glyph } from '../output.ts'
import type { ClusterList } from './cluster-list.ts'
import { runHarfBuzz, type Shaped } from './harfbuzz.ts'
import type { Item } from './itemize.ts'
import type { Source } from './source.ts'

/** A long item is shaped a window at a time, so that HarfBuzz's results die young. */
const WINDOW_UNITS = 1024
/** The end of a window is shaped again with the next, since what follows it may change it. */
const OVERLAP_UNITS = 32

/** Adds the clusters of an item to `clusters`, in logical order. They cover it without a gap, and none splits a grapheme. */
export function shapeItem(source: Source, item: Item, clusters: ClusterList): void {
  if (item.box) clusters.push(item, item.end, item.box.width, [])
  else {
    for (let start = item.start, span = WINDOW_UNITS; start < item.end; ) {
      const end = start + span < item.end ? source.graphemeEnd(start + span) : item.end
      const shaped = runHarfBuzz(source, item, start, end)
      const stop = end === item.end ? end : lastSafeOffset(source, shaped, start, end - OVERLAP_UNITS)
      addClusters(source, item, shaped, start, stop, clusters)
      span = stop === start ? span * 2 : WINDOW_UNITS
      start = stop
    }
  }
}

/** The last offset up to `limit` at which the two sides can be shaped apart with the same result; else `start`. */
function lastSafeOffset(source: Source, { infos, origin }: Shaped, start: number, limit: number): number {
  let safe = start
  for (const { cluster, flags } of infos) {
    const offset = origin + cluster
    if (offset > safe && offset <= limit && source.graphemes[offset] && !(flags & hb.GlyphFlag.UNSAFE_TO_BREAK)) {
      safe = offset
    }
  }
  return safe
}

function addClusters(
  source: Source,
  item: Item,
  shaped: Shaped,
  from: number,
  to: number,
  clusters: ClusterList,
): void {
  const { infos, positions, origin } = shaped
  const { face } = item.font
  const scale = item.size / face.unitsPerEm
  const rtl = item.level % 2 === 1
  const count = infos.length
  const offsetOf = (logical: number): number =>
    logical < count ? origin + (infos[rtl ? count - 1 - logical : logical] as hb.GlyphInfo).cluster : to

  for (let first = 0, last = 0, start = from; start < to; first = last) {
    do last++
    while (last < count && (offsetOf(last) === offsetOf(last - 1) || !source.graphemes[offsetOf(last)]))
    const spacing = source.styleOf(source.runAt(start)).letterSpacing ?? 0
    const leftmost = rtl ? count - last : first
    // Sized exactly: an array that grows reserves many times the one glyph that most clusters have.
    const glyphs = new Array<Glyph>(Math.min(last, count) - first)
    const end = offsetOf(last)
    let pen = 0
    for (let index = 0; index < glyphs.length; index++) {
      const id = (infos[leftmost + index] as hb.GlyphInfo).codepoint
      const { xOffset, yOffset, xAdvance } = positions[leftmost + index] as hb.GlyphPosition
      glyphs[index] = { id, x: spacing / 2 + (pen + xOffset) * scale, y: -yOffset * scale }
      pen += id === MISSING_GLYPH ? face.advance(id) : xAdvance
      if (id === MISSING_GLYPH) source.missing.add(source.input.text.slice(start, end))
    }
    clusters.push(item, end, pen === 0 ? 0 : pen * scale + spacing, source.shared(glyphs))
    start = end
  }
}
