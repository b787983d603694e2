/** What the pipeline takes. Offsets count UTF-16 units, and lengths are in px. */
import type { FontRequest } from './fonts/font-set.ts'

/**
 * All that decides which glyphs are drawn and where. What only colours them is the painter's business: it finds its own
 * data by the index of the run, so such a change needs no new layout.
 */
export interface RunStyle extends FontRequest {
  readonly size: number
  /** Added to each cluster, half on either side. */
  readonly letterSpacing?: number | undefined
  /** Replaces the font's own line height, scaling its ascent and descent in proportion. */
  readonly lineHeight?: number | undefined
  /** Shares the room that `lineHeight` adds equally above and below instead. */
  readonly halfLeading?: boolean | undefined
  /** OpenType features, by their four-letter tags: 0 is off. */
  readonly features?: Readonly<Record<string, number>> | undefined
  /** Positive raises the glyphs. */
  readonly baselineShift?: number | undefined
}

/** A stretch of text that begins where the run before it ends. A grapheme takes the run of its first unit. */
export interface StyledRun {
  readonly end: number
  readonly style: RunStyle
}

/** Room kept for an object, in place of the one unit at `offset`. */
export interface InlineBox {
  readonly id: number
  readonly offset: number
  readonly width: number
  readonly height: number
  /** Against the text of its line. `baseline` stands it on the baseline. */
  readonly align: 'baseline' | 'top' | 'center' | 'bottom'
  /** Raises a box that stands on the baseline. */
  readonly baselineShift?: number | undefined
}

export type TextDirection = 'ltr' | 'rtl'

/** `start` and `middle` apply to a single line; with more lines there is then no ellipsis. */
export type EllipsisPosition = 'start' | 'middle' | 'end'

export interface LineLimit {
  readonly maxLines?: number | undefined
  /** Marks the text that `maxLines` cuts off. */
  readonly ellipsis?: EllipsisPosition | undefined
}

export interface ParagraphStyle extends LineLimit {
  readonly direction: TextDirection
  readonly align: 'start' | 'center' | 'end' | 'left' | 'right' | 'justify'
  /** `break-word` splits only a word too long for a line of its own, `normal` none, and `break-all` any. */
  readonly wordBreak: 'normal' | 'break-word' | 'break-all'
  /** Before the first line. */
  readonly indent?: number | undefined
  /** Before every line. */
  readonly leadingMargin?: number | undefined
  /** Below the paragraph, unless it is the last. */
  readonly spacing?: number | undefined
}

export interface TextInput {
  readonly text: string
  /** At least one, in order. The last also covers any text past its end. */
  readonly runs: readonly [StyledRun, ...StyledRun[]]
  readonly boxes?: readonly InlineBox[] | undefined
  /** The style of the paragraph that begins at `offset`. It is asked once for each paragraph, in order. */
  paragraphStyle(offset: number): ParagraphStyle
  /** A BCP 47 tag, which selects a font's localised forms. */
  readonly locale?: string | undefined
}
