import { type Argb, BLACK, centerOf, EMPTY_RECT, type Point, type Rect, type Size, union } from '../../../core/index.ts'
import { alignIn, contentSizeOf, type Space } from '../../../layout/index.ts'
import { cellAt, type Line, layoutText, rectsOf, type TextLayout } from '../../../text/index.ts'
import { type Gesture, longPress, tap } from '../../input/gestures/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { type Look, paintStyledText, styledInkBounds } from '../../paint/text/index.ts'
import type { Node } from '../../tree/node.ts'
import type { TextContent } from '../define.ts'
import { type BlockLook, type BlockStyle, type Content, endsOf, type Piece, pieceAt, textOf } from './content.ts'
import { fitText, type Room } from './fit.ts'
import { drafter, Shaper, scaleOf } from './shaping.ts'

const NO_TEXT: TextLayout = { width: 0, height: 0, lines: [], truncated: false, overflows: false }
const URL_COLOR: Argb = 0xff0a59f7

/** Something other than text that the block paints, and where. */
interface Figure {
  readonly rect: Rect
  paint(canvas: Canvas2D): void
}

function lookOf({ style, container, url }: Piece, block: BlockLook): Look {
  const own = style.decoration
  return {
    color: style.fontColor ?? (url === undefined ? block.fontColor : URL_COLOR),
    decoration: own ? { ...own, color: own.color ?? block.decoration?.color ?? BLACK } : block.decoration,
    shadows: style.textShadow ?? block.textShadow,
    background: style.textBackgroundStyle ?? container?.textBackgroundStyle,
  }
}

/**
 * The text inside a node: shaped when it or its style changes, broken when its room does, and painted in any colour.
 * A component calls `measure` and then `place` from its `layout`, and passes its other hooks on. One whose content may
 * hold a custom span calls `dispose` too.
 */
export class TextBlock {
  /** The latest layout. Its offsets are those of the content's text. */
  layout: TextLayout = NO_TEXT
  /** The layout's corner, in px from the node's. `place` sets it, and a component may move it. */
  origin: Point = { x: 0, y: 0 }
  private readonly shaper = new Shaper()
  private readonly keepsEmptyLine: boolean
  private node: Node | undefined
  private pieces: Content = []
  private baselineOffset = 0
  /** The width to which a marquee is cut. */
  private shownWidth: number | undefined
  private unwatch: (() => void)[] = []

  /** As on the device, empty text has no size at all, unless `keepsEmptyLine` leaves a line for a caret. */
  constructor({ keepsEmptyLine = false } = {}) {
    this.keepsEmptyLine = keepsEmptyLine
  }

  /** Gives the size that the content takes in `room`. */
  measure(node: Node, content: Content, style: BlockStyle, room: Room): Size {
    this.show(node, content)
    const scale = scaleOf(node, style)
    const blank = content.length === 0 || (!this.keepsEmptyLine && content.every((piece) => piece.text === ''))
    this.layout = NO_TEXT
    if (!blank && room.maxWidth > 0) {
      const draftAt = drafter(content, style, { ...room, node, fontSize: style.fontSize * scale })
      this.layout = fitText((size, options) => layoutText(this.shaper.shape(node, draftAt(size)), options), style, room)
    }
    this.baselineOffset = blank ? 0 : (style.baselineOffset ?? 0) * scale
    this.shownWidth = style.textOverflow === 'MARQUEE' && this.layout.width > room.maxWidth ? room.maxWidth : undefined
    if (this.shownWidth !== undefined)
      node.warn('unsupported-value', 'A marquee does not scroll yet, and shows its start.')
    return { width: this.shownWidth ?? this.layout.width, height: Math.min(this.height, room.maxHeight) }
  }

  /** Aligns the measured text in a border box of `size`. Text that is too tall starts at the top and spills out below. */
  place(node: Node, size: Size, { insets }: Space): void {
    const taken = { width: this.layout.width, height: this.height }
    const { x, y } = alignIn(contentSizeOf(size, insets), taken, node.props.align ?? 'Center')
    this.origin = { x: insets.left + x, y: insets.top + y - Math.min(0, this.baselineOffset) }
    // Other components align with the baseline from which the text was offset.
    node.box.baseline = this.origin.y + this.baselineOffset + (this.layout.lines[0]?.baseline ?? 0)
  }

  paint(canvas: Canvas2D, look: BlockLook): void {
    if (this.layout.lines.length === 0) return
    const { shownWidth, origin } = this
    if (shownWidth !== undefined) {
      canvas.save()
      canvas.beginPath()
      canvas.rect(origin.x, origin.y, shownWidth, this.layout.height)
      canvas.clip()
    }
    paintStyledText(canvas, this.layout, origin, this.looks(look))
    for (const figure of this.figures()) figure.paint(canvas)
    if (shownWidth !== undefined) canvas.restore()
  }

  inkBounds(look: BlockLook): Rect {
    if (this.layout.lines.length === 0) return EMPTY_RECT
    const text = styledInkBounds(this.layout, this.origin, this.looks(look))
    return this.figures().reduce((ink, { rect }) => union(ink, rect), text)
  }

  /** `text` is what the node holds now; it has no lines if it has not been laid out. */
  content(text: string = textOf(this.pieces)): TextContent {
    const layout = text === textOf(this.pieces) ? this.layout : NO_TEXT
    return {
      text,
      lines: layout.lines.map((line) => line.text),
      pointOf: (start, end) => {
        const [rect] = rectsOf(layout, start, end)
        return rect && centerOf(this.inNode(rect))
      },
    }
  }

  /** The gestures of the character that is drawn at a point of the node. A link has nothing to open, so it is logged. */
  gestures(point: Point): Gesture[] {
    const cell = cellAt(this.layout, { x: point.x - this.origin.x, y: point.y - this.origin.y })
    if (!cell || cell.start === cell.end) return []
    const { handlers, url } = this.pieces[pieceAt(endsOf(this.pieces), cell.start)] as Piece
    const { onClick, onLongPress } = handlers ?? {}
    const click = tap({
      onAction: (event) => {
        onClick?.(event)
        if (url !== undefined) this.node?.world.reporter.console({ level: 'info', text: `Link opened: ${url}` })
      },
    })
    return [
      ...(onClick || url !== undefined ? [click] : []),
      ...(onLongPress ? [longPress({ onAction: onLongPress })] : []),
    ]
  }

  /** The boxes in the node that cover what is shown of a range. */
  rectsOf(start: number, end: number): Rect[] {
    return rectsOf(this.layout, start, end).map((rect) => this.inNode(rect))
  }

  /** For each piece that is shown, its boxes in the node: one for each of its stretches on a line. */
  rectsOfPieces(): (Rect[] | undefined)[] {
    const rects = new Array<Rect[] | undefined>(this.pieces.length)
    const add = (index: number, rect: Rect): void => {
      rects[index] ??= []
      rects[index].push(this.inNode(rect))
    }
    for (const { runs, boxes, y, height } of this.layout.lines) {
      for (const { run, x, width } of runs) add(run, { x, y, width: Math.max(0, width), height })
      for (const { id, rect } of boxes) add(id, rect)
    }
    return rects
  }

  dispose(): void {
    for (const stop of this.unwatch) stop()
    this.unwatch = []
  }

  private get height(): number {
    return this.layout.height + Math.abs(this.baselineOffset)
  }

  private show(node: Node, content: Content): void {
    if (content === this.pieces) return
    this.dispose()
    this.node = node
    this.pieces = content
    this.unwatch = content.flatMap(({ inline }) => inline?.watch?.(() => node.invalidate('layout')) ?? [])
  }

  private looks(block: BlockLook): Look[] {
    return this.pieces.map((piece) => lookOf(piece, block))
  }

  private inNode(rect: Rect): Rect {
    return { ...rect, x: this.origin.x + rect.x, y: this.origin.y + rect.y }
  }

  private figures(): Figure[] {
    const { pieces, layout } = this
    if (!pieces.some(({ inline, paragraph }) => inline?.paint || paragraph?.margin?.paint)) return []
    const [text, ends] = [textOf(pieces), endsOf(pieces)]
    return layout.lines.flatMap((line) => {
      const opens = line.start < text.length && (line.start === 0 || text[line.start - 1] === '\n')
      const first = opens ? pieces[pieceAt(ends, line.start)] : undefined
      return [...this.marginBeside(line, first), ...this.inlinesOn(line)]
    })
  }

  /** A paragraph's placeholder stands next to its first line, centred on it. */
  private marginBeside(line: Line, first: Piece | undefined): Figure[] {
    const margin = first?.paragraph?.margin
    if (!margin?.paint) return []
    const { width, height } = margin
    const x = line.direction === 'rtl' ? line.x + line.width : Math.max(0, line.x - width)
    const rect = this.inNode({ x, y: line.y + Math.max(0, line.height - height) / 2, width, height })
    return [{ rect, paint: (canvas) => margin.paint?.(canvas, rect) }]
  }

  private inlinesOn({ boxes, y, height, baseline }: Line): Figure[] {
    const top = this.origin.y
    const line = { node: this.node as Node, lineTop: top + y, lineBottom: top + y + height, baseline: top + baseline }
    return boxes.map((box) => {
      const rect = this.inNode(box.rect)
      return { rect, paint: (canvas) => this.pieces[box.id]?.inline?.paint?.(canvas, { ...line, rect }) }
    })
  }
}
