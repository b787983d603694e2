import type { LineLimit } from '../input.ts'
import { type Cluster, widthOf } from '../shape/cluster.ts'
import type { Paragraph, PreparedText } from '../shape/prepare-text.ts'
import { ellipsize } from './ellipsize.ts'
import { lineEnd } from './wrap.ts'

/** What is on a line, before it has a place. */
export interface BrokenLine {
  readonly paragraph: Paragraph
  /** In logical order, with trailing spaces and any ellipsis. */
  readonly clusters: readonly Cluster[]
  readonly start: number
  readonly end: number
  /** The margin and indent before it, in px. */
  readonly inset: number
  /** The width of all its clusters. */
  readonly width: number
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
  for (const paragraph of paragraphs) {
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
      const clusters = position ? ellipsize(source, paragraph, first, room, position) : all.slice(first, next)
      const start = all[first]?.start ?? paragraph.start
      const end = clusters.at(-1)?.end ?? start
      lines.push({ paragraph, clusters, start, end, inset, width: widthOf(clusters), wrapped: wrapped && !position })
      first = next
    }
  }
  return { lines, truncated }
}

function positionFor({ ellipsis, maxLines }: LineLimit): LineLimit['ellipsis'] {
  return ellipsis === 'end' || maxLines === 1 ? ellipsis : undefined
}
