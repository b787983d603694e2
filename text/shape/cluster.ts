import type { Font } from '../fonts/font-stack.ts'
import type { InlineBox } from '../input.ts'
import type { Glyph } from '../output.ts'

/** The unit of line breaking and placing: one grapheme, several that the font joins, an inline box or an ellipsis. */
export interface Cluster {
  readonly start: number
  readonly end: number
  /** The index in `TextInput.runs`. */
  readonly run: number
  readonly font: Font
  /** The bidi embedding level. */
  readonly level: number
  /** In px, letter spacing included. */
  readonly width: number
  /** In px from the cluster's left edge on the baseline. */
  readonly glyphs: readonly Glyph[]
  readonly box: InlineBox | undefined
  /** A space that may hang past the end of a line. */
  readonly space: boolean
  /** A line may end after it. */
  readonly breakAfter: boolean
}

export function widthOf(clusters: readonly Cluster[]): number {
  return clusters.reduce((width, cluster) => width + cluster.width, 0)
}

/** The number of clusters that come before the trailing spaces. */
export function trimmedLength(clusters: readonly Cluster[]): number {
  return clusters.findLastIndex((cluster) => !cluster.space) + 1
}
