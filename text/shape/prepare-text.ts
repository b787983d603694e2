import type { FontSet } from '../fonts/font-set.ts'
import type { ParagraphStyle, TextInput } from '../input.ts'
import { paragraphSpans, type Span } from '../unicode/line-breaks.ts'
import { ClusterList } from './cluster-list.ts'
import { itemize } from './itemize.ts'
import { shapeItem } from './shape-item.ts'
import { Source } from './source.ts'

export interface Paragraph extends Span {
  readonly style: ParagraphStyle
  readonly clusters: ClusterList
}

/** Shaped text, which can be laid out at any number of widths. */
export interface PreparedText {
  readonly source: Source
  readonly paragraphs: readonly Paragraph[]
  /** The distinct graphemes that no font has, and that are drawn as boxes. */
  readonly missing: readonly string[]
}

/**
 * Itemises and shapes: all the work that does not depend on the width. It is linear in the length of the text, and
 * holds until `fonts.revision` changes.
 */
export function prepareText(input: TextInput, fonts: FontSet): PreparedText {
  fonts.shapings++
  const source = new Source(input, fonts)
  const paragraphs = paragraphSpans(source.text).map((span): Paragraph => {
    const style = input.paragraphStyle(span.start)
    const clusters = new ClusterList(source, span)
    for (const item of itemize(source, span, style.direction)) shapeItem(source, item, clusters)
    return { start: span.start, end: span.end, style, clusters }
  })
  return { source, paragraphs, missing: [...source.missing] }
}
