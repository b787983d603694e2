import { MISSING_GLYPH } from '../fonts/face.ts'
import type { EllipsisPosition } from '../input.ts'
import { type Cluster, widthOf } from '../shape/cluster.ts'
import type { Paragraph } from '../shape/prepare-text.ts'
import type { Source } from '../shape/source.ts'
import { fits } from './wrap.ts'

export const ELLIPSIS = '\u2026'

/** An ellipsis at `offset`, in the style of the text at `styleOffset`. A lone glyph needs no shaping. */
function ellipsisAt(source: Source, paragraph: Paragraph, offset: number, styleOffset: number): Cluster {
  const run = source.runAt(styleOffset)
  const font = source.stackOf(run).fontFor(ELLIPSIS)
  const id = font.face.font.nominalGlyph(ELLIPSIS.charCodeAt(0)) ?? MISSING_GLYPH
  const width = (font.face.advance(id) * source.styleOf(run).size) / font.face.unitsPerEm
  const level = paragraph.style.direction === 'rtl' ? 1 : 0
  const glyphs = [{ id, x: 0, y: 0 }]
  return { start: offset, end: offset, run, font, level, width, glyphs, box: undefined, space: false, breakAfter: true }
}

/**
 * The last line that is shown, made of the paragraph's clusters from `start` on and an ellipsis. It is empty if even the
 * ellipsis does not fit.
 */
export function ellipsize(
  source: Source,
  paragraph: Paragraph,
  start: number,
  room: number,
  position: EllipsisPosition,
): Cluster[] {
  const rest = paragraph.clusters.slice(start)
  const offset = rest[0]?.start ?? paragraph.start
  const markAfter = (count: number): Cluster => {
    const before = rest[count - 1]
    return ellipsisAt(source, paragraph, before?.end ?? offset, before?.start ?? offset)
  }
  const [head, tail] =
    position === 'end'
      ? [keptBeforeMark(rest, room, paragraph.style.wordBreak !== 'break-all', markAfter), 0]
      : keptAroundMark(rest, room, position, markAfter)
  const line = [...rest.slice(0, head), markAfter(head), ...rest.slice(rest.length - tail)]
  return fits(widthOf(line), room) ? line : []
}

type MarkAfter = (count: number) => Cluster

/** The device drops a word that would be cut short, unless it is the first on the line. */
function keptBeforeMark(clusters: readonly Cluster[], room: number, wholeWords: boolean, markAfter: MarkAfter): number {
  let count = 0
  let width = 0
  for (const cluster of clusters) {
    if (!fits(width + cluster.width, room)) break
    width += cluster.width
    count++
  }
  while (count > 0 && !fits(width + markAfter(count).width, room)) width -= clusters[--count]?.width ?? 0
  const next = clusters[count]
  if (!wholeWords || !next || next.space || next.breakAfter) return count
  const wordsEnd = clusters.slice(0, count).findLastIndex((cluster) => cluster.breakAfter) + 1
  return wordsEnd > 0 ? wordsEnd : count
}

/** How many clusters stay at the head and at the tail. In the middle, the narrower side grows next. */
function keptAroundMark(
  clusters: readonly Cluster[],
  room: number,
  position: 'start' | 'middle',
  markAfter: MarkAfter,
): [head: number, tail: number] {
  let [head, tail, headWidth, tailWidth] = [0, 0, 0, 0]
  while (head + tail < clusters.length) {
    const atHead = position === 'middle' && headWidth <= tailWidth
    const { width } = clusters[atHead ? head : clusters.length - 1 - tail] as Cluster
    if (!fits(headWidth + tailWidth + width + markAfter(atHead ? head + 1 : head).width, room)) break
    if (atHead) [head, headWidth] = [head + 1, headWidth + width]
    else [tail, tailWidth] = [tail + 1, tailWidth + width]
  }
  return [head, tail]
}
