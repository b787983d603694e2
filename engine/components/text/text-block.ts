import {
  type Argb,
  centerOf,
  clamp,
  EMPTY_RECT,
  type Point,
  type Rect,
  type Size,
  sameValue,
} from '../../../core/index.ts'
import { alignIn, contentSizeOf, type Space } from '../../../layout/index.ts'
import {
  directionOf,
  layoutText,
  type ParagraphStyle,
  type PreparedText,
  prepareText,
  type RunStyle,
  rectsOf,
  type TextLayout,
} from '../../../text/index.ts'
import type { FontProps } from '../../attributes/font.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { paintText, textInkBounds } from '../../paint/text/index.ts'
import type { Node } from '../../tree/node.ts'
import type { TextContent } from '../define.ts'
import { type Fitting, fitText, type Room } from './fit.ts'

/** Text in one style. */
export interface PlainText {
  readonly text: string
  /** The style at a font size, which fitting may change. */
  styleAt(fontSize: number): RunStyle
  readonly paragraph: Omit<ParagraphStyle, 'direction'>
}

const NO_TEXT: TextLayout = { width: 0, height: 0, lines: [], truncated: false, overflows: false }
const MISSING_NAMED = 5

/** An animation may carry the size and the weight past their ends. */
export function runStyleOf(props: Pick<FontProps, 'fontFamily' | 'fontWeight' | 'fontStyle'>, size: number): RunStyle {
  return {
    families: props.fontFamily,
    weight: clamp(Math.round(props.fontWeight / 100), 1, 9) * 100,
    italic: props.fontStyle === 'Italic',
    size: Math.max(0, size),
  }
}

/** The text inside a node: shaped when it or its style changes, broken when its room does, and painted in any colour. */
export class TextBlock {
  private text = ''
  private shaped: { readonly key: unknown; readonly prepared: PreparedText } | undefined
  private layout: TextLayout = NO_TEXT
  /** The layout's corner, from the node's. */
  private origin: Point = { x: 0, y: 0 }

  /** Gives the size that the text takes in `room`. As on the device, empty text has no size at all. */
  measure(node: Node, content: PlainText, fitting: Fitting, room: Room): Size {
    this.text = content.text
    this.layout =
      content.text === '' || room.maxWidth <= 0
        ? NO_TEXT
        : fitText((size, options) => layoutText(this.prepare(node, content, size), options), fitting, room)
    return { width: this.layout.width, height: Math.min(this.layout.height, room.maxHeight) }
  }

  /** Aligns the measured text in a border box of `size`. Text that is too tall starts at the top and spills out below. */
  place(node: Node, size: Size, { insets }: Space): void {
    const { x, y } = alignIn(contentSizeOf(size, insets), this.layout, node.props.align ?? 'Center')
    this.origin = { x: insets.left + x, y: insets.top + y }
    node.box.baseline = this.origin.y + (this.layout.lines[0]?.baseline ?? 0)
  }

  paint(canvas: Canvas2D, color: Argb): void {
    if (this.layout.lines.length > 0) paintText(canvas, this.layout, this.origin, () => color)
  }

  get inkBounds(): Rect {
    return this.layout === NO_TEXT ? EMPTY_RECT : textInkBounds(this.layout, this.origin)
  }

  /** `text` is what the node holds now; it has no lines if it has not been laid out. */
  content(text: string): TextContent {
    const { origin } = this
    const layout = text === this.text ? this.layout : NO_TEXT
    return {
      text,
      lines: layout.lines.map((line) => line.text),
      pointOf(start, end) {
        const [rect] = rectsOf(layout, start, end)
        return rect && centerOf({ ...rect, x: origin.x + rect.x, y: origin.y + rect.y })
      },
    }
  }

  private prepare(node: Node, { text, styleAt, paragraph }: PlainText, fontSize: number): PreparedText {
    const style = styleAt(fontSize)
    const key = { text, style, paragraph }
    if (this.shaped && sameValue(this.shaped.key, key)) return this.shaped.prepared
    const { fonts, options } = node.world
    const paragraphStyle = { ...paragraph, direction: directionOf(text, 'ltr') }
    const prepared = prepareText(
      { text, runs: [{ end: text.length, style }], paragraphStyle: () => paragraphStyle, locale: options.locale },
      fonts,
    )
    this.shaped = { key, prepared }
    warnOfMissingFonts(node, style.families, prepared.missing)
    return prepared
  }
}

function warnOfMissingFonts(node: Node, families: readonly string[], missing: readonly string[]): void {
  if (families.length > 0 && !families.some((name) => node.world.fonts.has(name))) {
    node.warn('unknown-font', `There is no font '${families.join(', ')}', so the text is drawn in HarmonyOS Sans.`)
  }
  if (missing.length === 0) return
  const named = missing.slice(0, MISSING_NAMED).map((grapheme) => {
    const code = (grapheme.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')
    return `'${grapheme}' (U+${code})`
  })
  const rest = missing.length > named.length ? ` and ${missing.length - named.length} more` : ''
  node.warn('missing-glyph', `No font has ${named.join(', ')}${rest}; a box is drawn instead.`)
}
