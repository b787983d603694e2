/** What a block of text shows. Plain text, spans and styled strings all come to this. Lengths are in px. */
import type { Argb, Length, Rect, Size } from '../../../core/index.ts'
import type { InlineBox, ParagraphStyle } from '../../../text/index.ts'
import type { FontProps } from '../../attributes/font.ts'
import type { Handler } from '../../input/gestures/recognizer.ts'
import type { Canvas2D } from '../../paint/index.ts'
import type { Decoration, TextBackground, TextShadow } from '../../paint/text/index.ts'
import type { Node } from '../../tree/node.ts'
import type { BlockProps, TextCase, TextProps } from './attributes.ts'

/** Each field may be missing or undefined. */
type Unset<T> = { readonly [Name in keyof T]?: T[Name] | undefined }

/** The style of a whole block. The props of a Text are one. */
export type BlockStyle = FontProps &
  Unset<BlockProps & TextProps> & {
    /** Whatever the node's direction and the text's letters. */
    readonly leftToRight?: boolean
  }

/** The part of a block's style that needs no new layout. */
export type BlockLook = Pick<BlockStyle, 'fontColor' | 'decoration' | 'textShadow'>

/** What a piece sets for itself. The props of a Span are one, so its colours are read when it is painted. */
export interface PieceStyle extends Unset<FontProps> {
  readonly letterSpacing?: number | undefined
  readonly lineHeight?: Length | undefined
  readonly baselineOffset?: number | undefined
  readonly textCase?: TextCase | undefined
  readonly decoration?: (Omit<Decoration, 'color'> & { readonly color: Argb | undefined }) | undefined
  readonly textShadow?: readonly TextShadow[] | undefined
  readonly textBackgroundStyle?: TextBackground | undefined
}

/** What an inline object may depend on. */
export interface InlineRoom {
  readonly node: Node
  /** The block's own. */
  readonly fontSize: number
  readonly maxWidth: number
  readonly maxHeight: number
}

/** Where an inline object has come to be, from the corner of the node. */
interface InlinePlace {
  readonly node: Node
  readonly rect: Rect
  readonly lineTop: number
  readonly lineBottom: number
  readonly baseline: number
}

/** Far beyond any screen; it keeps the sums of a layout finite. */
export const MAX_INLINE_PX = 1e6

/** An image or a custom span, which stands for one character. */
export interface Inline {
  measure(room: InlineRoom): Omit<InlineBox, 'id' | 'offset'>
  /** It leaves the canvas state as it found it. Without it, a child node paints there. */
  paint?(canvas: Canvas2D, place: InlinePlace): void
  /** Calls `changed` whenever the object must be measured again, until the function returned is called. */
  watch?(changed: () => void): () => void
}

/** Room before each line of a paragraph, with something to show in it beside the first. */
export interface LeadingMargin extends Size {
  paint?(canvas: Canvas2D, rect: Rect): void
}

export interface OwnParagraphStyle
  extends Unset<Pick<ParagraphStyle, 'align' | 'wordBreak' | 'maxLines' | 'indent' | 'spacing'>> {
  readonly overflow?: BlockProps['textOverflow'] | undefined
  readonly margin?: LeadingMargin | undefined
}

interface Handlers {
  readonly onClick?: Handler
  readonly onLongPress?: Handler
}

/** A stretch of text in one style. */
export interface Piece {
  readonly text: string
  readonly style: PieceStyle
  /** The style of the ContainerSpan around it. */
  readonly container?: Pick<PieceStyle, 'textBackgroundStyle'> | undefined
  /** With it, `text` is one space. */
  readonly inline?: Inline | undefined
  /** For a paragraph that begins in the piece. */
  readonly paragraph?: OwnParagraphStyle | undefined
  readonly handlers?: Handlers | undefined
  readonly url?: string | undefined
}

export type Content = readonly Piece[]

const INHERITED: PieceStyle = {}

export function plainContent(text: string): Content {
  return [{ text, style: INHERITED }]
}

export function textOf(content: Content): string {
  return content.map((piece) => piece.text).join('')
}

/** The offset at which each piece ends. */
export function endsOf(content: Content): number[] {
  let end = 0
  return content.map(({ text }) => {
    end += text.length
    return end
  })
}

/** The index of the piece that holds `offset`; past the end, the last. */
export function pieceAt(ends: readonly number[], offset: number): number {
  let low = 0
  for (let high = ends.length - 1; low < high; ) {
    const middle = (low + high) >> 1
    if (offset < (ends[middle] as number)) high = middle
    else low = middle + 1
  }
  return low
}
