/** From a styled string to content. */
import { enums, pixels } from '../../../core/index.ts'
import type { SnapshotRun, StyledDecoration, StyledFont, StyledParagraph, StyledSnapshot } from '../../../text/index.ts'
import type { ParseContext } from '../../attributes/declare.ts'
import { fontFamilies, fontSize, textLength } from '../../attributes/font.ts'
import { color } from '../../attributes/values.ts'
import type { Node } from '../../tree/node.ts'
import { attachmentOf, leadingMarginOf } from './attachment.ts'
import type { Content, OwnParagraphStyle, Piece, PieceStyle } from './content.ts'
import { customInline } from './custom-span.ts'
import { textAlign, textBackground, textShadows, wordBreak } from './parsers.ts'

/** Converts each value once, so that the runs which share a value share the result. */
function shared<From, To>(convert: (value: From) => To): (value: From | undefined) => To | undefined {
  const known = new Map<From, To>()
  return (value) => {
    if (value === undefined) return undefined
    if (!known.has(value)) known.set(value, convert(value))
    return known.get(value)
  }
}

function fontOf(font: StyledFont, context: ParseContext): PieceStyle {
  return {
    fontColor: color(font.color, context),
    fontFamily: fontFamilies(font.family, context),
    fontSize: fontSize(font.size, context),
    fontWeight: font.weight,
    fontStyle: font.style,
  }
}

function decorationOf(own: StyledDecoration, context: ParseContext): PieceStyle['decoration'] {
  return { type: own.type, style: own.style ?? 'SOLID', color: color(own.color, context) }
}

function paragraphOf(node: Node, own: StyledParagraph, context: ParseContext): OwnParagraphStyle {
  const extent = (raw: unknown): number | undefined => (raw ? Math.max(0, textLength(raw, context) ?? 0) : undefined)
  return {
    align: own.textAlign && textAlign(enums.TextAlign[own.textAlign], context),
    wordBreak: own.wordBreak && wordBreak(enums.WordBreak[own.wordBreak], context),
    maxLines: own.maxLines,
    overflow: own.overflow,
    indent: extent(own.textIndent),
    spacing: extent(own.paragraphSpacing),
    margin: own.leadingMargin && leadingMarginOf(node, own.leadingMargin, context),
  }
}

/** Resolves units and resources, and loads the images. Keep the result for as long as the snapshot is shown. */
export function styledContent(node: Node, { text, runs }: StyledSnapshot): Content {
  const unsupported = (what: string): void => node.warn('unsupported-value', `${what} is not supported yet.`)
  const context: ParseContext = { ...node.world.parsing, unsupported }
  const font = shared((own: StyledFont) => fontOf(own, context))
  const paragraph = shared((own: StyledParagraph) => paragraphOf(node, own, context))
  const shadows = shared((own: unknown) => textShadows(own, context))
  const background = shared((own: unknown) => textBackground(own, context))
  const length = (raw: unknown): number | undefined => (raw ? textLength(raw, context) : undefined)

  const pieceOf = (run: SnapshotRun): Piece => {
    const lineHeight = length(run.lineHeight)
    const inline = run.image ? attachmentOf(node, run.image, context) : run.customSpan && customInline(run.customSpan)
    return {
      text: text.slice(run.start, run.end),
      style: {
        letterSpacing: length(run.letterSpacing),
        baselineOffset: length(run.baselineOffset),
        lineHeight: lineHeight === undefined ? undefined : pixels(lineHeight),
        decoration: run.decoration && decorationOf(run.decoration, context),
        textShadow: shadows(run.textShadow),
        textBackgroundStyle: background(run.background),
        // Last, since V8 gives each object a shape of its own if fields follow a leading spread.
        ...font(run.font),
      },
      inline,
      // On the device, a paragraph that begins with an inline object has no style of its own.
      paragraph: inline ? undefined : paragraph(run.paragraph),
      handlers: run.gesture,
      url: run.url,
    }
  }
  return runs.length > 0 ? runs.map(pieceOf) : [{ text: '', style: {} }]
}
