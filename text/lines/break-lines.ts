import type { LineLimit } from '../input.ts'
import { type Cluster, trimmedLength, widthOf } from '../shape/cluster.ts'
import { ClusterList } from '../shape/cluster-list.ts'
import { isLigature, takenApart } from '../shape/ligatures.ts'
import type { Paragraph, PreparedText } from '../shape/prepare-text.ts'
import type { Source } from '../shape/source.ts'
import { ellipsize } from './ellipsize.ts'
import { fits, lineEnd } from './wrap.ts'

/** What is on a line, before it has a place. */
export interface BrokenLine {
  readonly paragraph: Paragraph
  /** In logical order, with trailing spaces and any ellipsis. They are not kept: see `ClusterList`. */
  clusters(): readonly Cluster[]
  readonly start: number
  readonly end: number
  /** The margin and indent before it, in px. */
  readonly inset: number
  /** The width of all its clusters. */
  readonly width: number
  /** It is wider than its room, its trailing spaces aside. */
  readonly overflows: boolean
  /** It ends only because the room did, so it may be justified. */
  readonly wrapped: boolean
}

export interface BrokenText {
  readonly lines: readonly BrokenLine[]
  readonly truncated: boolean
}

/** Breaks every paragraph, within its own limit on lines and the `limit` of the whole text. */
export function breakLines({ source, paragraphs }: PreparedText, maxWidth: number, limit: LineLimit): BrokenText {
  const lines: BrokenLine[] = []
  const maxLines = limit.maxLines ?? Number.POSITIVE_INFINITY
  let truncated = false
  for (const whole of paragraphs) {
    const paragraph = withoutWideLigatures(source, whole, maxWidth)
    const { style, clusters: all } = paragraph
    const ownMaxLines = style.maxLines ?? Number.POSITIVE_INFINITY
    for (let first = 0, count = 0; count === 0 || first < all.length; count++) {
      if (lines.length >= maxLines) return { lines, truncated: true }
      if (count >= ownMaxLines) {
        truncated = true
        break
      }
      const inset = (style.leadingMargin ?? 0) + (count === 0 ? (style.indent ?? 0) : 0)
      const room = maxWidth - inset
      const next = lineEnd(all, first, room, style.wordBreak)
      const wrapped = next < all.length
      const endsText = lines.length + 1 >= maxLines && (wrapped || paragraph.end < source.text.length)
      const endsParagraph = count + 1 >= ownMaxLines && wrapped
      const position = endsText ? positionFor(limit) : endsParagraph ? positionFor(style) : undefined
      const from = first
      // Where the paragraph fits, all that is left out comes after it.
      const shortened = position && ellipsize(source, paragraph, first, room, wrapped ? position : 'end')
      const clusters = (): readonly Cluster[] => shortened ?? all.slice(from, next)
      const shown = clusters()
      const start = all.startOf(first)
      const end = shown.at(-1)?.end ?? start
      const width = widthOf(shown)
      const overflows = !fits(width - widthOf(shown.slice(trimmedLength(shown))), room)
      lines.push({ paragraph, clusters, start, end, inset, width, overflows, wrapped: wrapped && !position })
      first = next
    }
  }
  return { lines, truncated }
}

/** Only a single grapheme may be wider than a line. */
function withoutWideLigatures(source: Source, paragraph: Paragraph, maxWidth: number): Paragraph {
  const { style, clusters } = paragraph
  const room = maxWidth - (style.leadingMargin ?? 0) - Math.max(0, style.indent ?? 0)
  if (style.wordBreak === 'normal' || !clusters.widerThan(room)) return paragraph
  const narrow = new ClusterList(source, paragraph)
  for (const cluster of clusters.slice()) {
    const tooWide = !fits(cluster.width, room) && isLigature(source, cluster)
    for (const part of tooWide ? takenApart(source, cluster) : [cluster])
      narrow.push(part, part.end, part.width, part.glyphs)
  }
  return { ...paragraph, clusters: narrow }
}

function positionFor({ ellipsis, maxLines }: LineLimit): LineLimit['ellipsis'] {
  return ellipsis === 'end' || maxLines === 1 ? ellipsis : undefined
}
