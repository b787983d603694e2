/** From content and a block's style to shaped text. */
import { clamp, resolveLength, sameValue } from '../../../core/index.ts'
import {
  directionOf,
  type InlineBox,
  type ParagraphStyle,
  type PreparedText,
  prepareText,
  type RunStyle,
  type StyledRun,
} from '../../../text/index.ts'
import type { Node } from '../../tree/node.ts'
import type { TextCase } from './attributes.ts'
import {
  type BlockStyle,
  type Content,
  endsOf,
  type InlineRoom,
  type OwnParagraphStyle,
  type PieceStyle,
  pieceAt,
} from './content.ts'
import { warnOfMissingFamilies, warnOfMissingGlyphs } from './missing-fonts.ts'

/** All that shaping depends on, as data that `sameValue` can compare. A piece, its run and its box share an index. */
interface Draft {
  readonly text: string
  readonly direction: ParagraphStyle['direction']
  readonly runs: readonly StyledRun[]
  readonly boxes: readonly InlineBox[]
  readonly paragraphs: readonly (OwnParagraphStyle | undefined)[]
  readonly base: Pick<ParagraphStyle, 'align' | 'wordBreak' | 'indent' | 'ellipsis'>
  readonly ellipsisMode: ParagraphStyle['ellipsis']
}

/** What `minFontScale` and `maxFontScale` leave of lengths that were parsed with the page's font scale. */
export function scaleOf({ world }: Node, { minFontScale, maxFontScale }: BlockStyle): number {
  const { fontScale } = world.options
  return clamp(fontScale, minFontScale ?? 0, maxFontScale ?? Number.POSITIVE_INFINITY) / fontScale
}

/** Like the device, it maps one character to one, so that offsets hold: ß stays as it is. */
function inCase(text: string, textCase: TextCase | undefined): string {
  if (!textCase || textCase === 'Normal') return text
  return text.replace(/\p{Cased}/gu, (letter) => {
    const mapped = textCase === 'UpperCase' ? letter.toUpperCase() : letter.toLowerCase()
    return mapped.length === letter.length ? mapped : letter
  })
}

/** `fontSize` stands for the block's, which fitting may change. An animation may carry a size or a weight past its ends. */
function runStyleOf(own: PieceStyle, block: BlockStyle, fontSize: number, scale: number): RunStyle {
  const size = Math.max(0, own.fontSize ?? fontSize)
  const lineHeight = own.lineHeight ?? block.lineHeight
  const height = lineHeight ? resolveLength(lineHeight, size) : 0
  const spacing = block.lineSpacing ? resolveLength(block.lineSpacing, size) : 0
  // On the device, spacing adds to the line height or else to the font size, not to the font's own line height.
  const total = spacing > 0 ? (height > 0 ? height : size) + spacing : height
  return {
    families: own.fontFamily ?? block.fontFamily,
    weight: clamp(Math.round((own.fontWeight ?? block.fontWeight) / 100), 1, 9) * 100,
    italic: (own.fontStyle ?? block.fontStyle) === 'Italic',
    size: size * scale,
    letterSpacing: (own.letterSpacing ?? block.letterSpacing ?? 0) * scale,
    lineHeight: total > 0 ? total * scale : undefined,
    features: block.fontFeature,
    halfLeading: block.halfLeading,
    baselineShift: (own.baselineOffset ?? 0) * scale,
  }
}

/** Measures the inline objects, once, and gives the draft for any font size. */
export function drafter(content: Content, style: BlockStyle, room: InlineRoom): (fontSize: number) => Draft {
  const scale = scaleOf(room.node, style)
  const ends = endsOf(content)
  const ellipsisMode = style.ellipsisMode ?? 'end'
  const indent = style.textIndent && resolveLength(style.textIndent, Number.isFinite(room.maxWidth) ? room.maxWidth : 0)
  const text = content.map((piece) => inCase(piece.text, piece.style.textCase ?? style.textCase)).join('')
  const ofNode = room.node.box.rtl ? 'rtl' : 'ltr'
  // A `direction` that is set beats the first letter's, which beats the language's.
  const direction = room.node.props.direction === 'Auto' ? directionOf(text, ofNode) : ofNode
  const shared = {
    text,
    direction: style.leftToRight ? 'ltr' : direction,
    boxes: content.flatMap(({ inline }, id) =>
      inline ? [{ ...inline.measure(room), id, offset: (ends[id] as number) - 1 }] : [],
    ),
    paragraphs: content.map((piece) => piece.paragraph),
    base: {
      align: style.textAlign ?? 'start',
      wordBreak: style.wordBreak ?? 'break-word',
      indent: Math.max(0, indent ?? 0),
      ellipsis: style.textOverflow === 'Ellipsis' ? ellipsisMode : undefined,
    },
    ellipsisMode,
  }
  return (fontSize) => ({
    ...shared,
    runs: content.map((piece, index) => ({
      end: ends[index] as number,
      style: runStyleOf(piece.style, style, fontSize, scale),
    })),
  })
}

/**
 * A paragraph has the style of its first character. The device lays out neighbours of one style as a single text, and
 * so the block's indent goes to the first of them alone.
 */
function paragraphStyler({
  text,
  direction,
  runs,
  paragraphs,
  base,
  ellipsisMode,
}: Draft): (offset: number) => ParagraphStyle {
  const ends = runs.map((run) => run.end)
  let previous: OwnParagraphStyle | undefined
  return (offset) => {
    const own = offset < text.length ? paragraphs[pieceAt(ends, offset)] : undefined
    const opens = offset === 0 || own !== previous
    previous = own
    return {
      direction,
      align: own?.align ?? base.align,
      wordBreak: own?.wordBreak ?? base.wordBreak,
      indent: own?.indent ?? (opens ? base.indent : 0),
      leadingMargin: own?.margin?.width,
      spacing: own?.spacing,
      maxLines: own?.maxLines,
      ellipsis: own?.overflow === undefined ? base.ellipsis : own.overflow === 'Ellipsis' ? ellipsisMode : undefined,
    }
  }
}

/** Keeps the latest text that it shaped. */
export class Shaper {
  private latest: { readonly key: unknown; readonly prepared: PreparedText } | undefined

  shape(node: Node, draft: Draft): PreparedText {
    const { fonts, options } = node.world
    const key = { draft, fonts: fonts.revision }
    if (this.latest && sameValue(this.latest.key, key)) return this.latest.prepared
    const { text, boxes } = draft
    const runs = draft.runs as [StyledRun, ...StyledRun[]]
    const prepared = prepareText(
      { text, runs, boxes, paragraphStyle: paragraphStyler(draft), locale: options.locale },
      fonts,
    )
    this.latest = { key, prepared }
    warnOfMissingFamilies(node, runs)
    warnOfMissingGlyphs(node, prepared.missing)
    return prepared
  }
}
