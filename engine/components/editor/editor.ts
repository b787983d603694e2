import { deflate, enums, inflate, type Point, type Rect, type Size } from '../../../core/index.ts'
import { contentSizeOf, fitContent, type Space, withAspectRatio } from '../../../layout/index.ts'
import { offsetAt, type StyledString, snapshotOf } from '../../../text/index.ts'
import { type Gesture, tap } from '../../input/gestures/index.ts'
import type { Key } from '../../input/keyboard.ts'
import type { Canvas2D } from '../../paint/index.ts'
import type { TextContent } from '../define.ts'
import { dragGestures } from '../scroll/drag.ts'
import { Scrolling } from '../scroll/scrolling.ts'
import { type Content, paintSelection, plainContent, styledContent, TextBlock } from '../text/index.ts'
import { baseFont, type EditorNode } from './attributes.ts'
import { CARET_WIDTH_VP, caretRectOf, paintCaret } from './caret.ts'
import { Editing } from './editing.ts'
import { characterOf, pressEditingKey } from './keys.ts'
import { StyledDocument } from './styled-document.ts'

/** One RichEditor: it joins a document, its caret, the text as it is laid out, and the scrolling of what does not fit. */
export class Editor {
  readonly node: EditorNode
  readonly document: StyledDocument
  readonly editing: Editing
  disposed = false
  readonly block: TextBlock = new TextBlock({ keepsEmptyLine: true })
  private readonly scrolling: Scrolling
  private readonly hint = new TextBlock()
  private content: Content | undefined
  /** The corner of the content box. */
  private corner: Point = { x: 0, y: 0 }

  constructor(node: EditorNode) {
    this.node = node
    this.document = new StyledDocument(node.world)
    this.scrolling = new Scrolling(node, {})
    this.editing = new Editing({
      text: () => this.document.value.getString(),
      replace: (range, text) => this.document.edit(range, text, ({ end }) => this.changed(end)),
      selectionChanged: () => {
        this.showCaret()
        if (this.focused) node.props.onSelectionChange?.({ ...this.editing.selection })
      },
    })
    node.world.scheduler.post(() => this.disposed || node.props.onReady?.(), node.site)
  }

  focusChanged(focused: boolean): void {
    if (!focused) this.editing.select(this.editing.caret)
    this.node.invalidate('paint')
    this.node.props.onEditingChange?.(focused)
  }

  get focused(): boolean {
    return this.node.world.focus.holder === this.node.base
  }

  /** From the node's corner, scrolling included. */
  get caretRect(): Rect | undefined {
    const { frame, box, world } = this.node
    const width = CARET_WIDTH_VP * world.units.vp
    return caretRectOf(this.scrolled(), this.editing.caret, width, frame.width - box.insets.right)
  }

  load(source: StyledString): void {
    this.document.load(source, this.node.props.maxLength)
    this.changed(this.document.value.length)
  }

  /** The document, or the style in which an empty one shows its caret, has changed. */
  changed(caret?: number): void {
    this.content = undefined
    this.node.invalidate('layout')
    if (caret === undefined) return
    this.showCaret()
    this.editing.select(caret)
  }

  stopEditing(): void {
    if (this.focused) this.node.world.focus.moveTo(undefined)
  }

  type(text: string): void {
    this.editing.insert(text, this.node.props.maxLength)
  }

  key(key: Key): boolean {
    const character = characterOf(key)
    if (character !== undefined) this.type(character)
    else if (key.name === 'Enter') this.enter()
    else return pressEditingKey(this.editing, this.block.layout, key)
    return true
  }

  gestures(point: Point): Gesture[] {
    const { node } = this
    const block = this.scrolled()
    const offset = offsetAt(block.layout, { x: point.x - block.origin.x, y: point.y - block.origin.y })
    const placeCaret = tap({
      onAction: (event) => {
        if (node.props.focusable !== false) node.world.focus.moveTo(node.base)
        this.editing.select(offset)
        // This tap has won over the page's, and the device delivers both.
        node.props.onClick?.(event)
      },
    })
    return [...block.gestures(point), placeCaret, ...dragGestures(this.scrolling, point)]
  }

  /** It takes all the width on offer, and the height of its text or its placeholder. */
  layout(space: Space): Size {
    const { node, block, hint } = this
    const { maxWidth } = space.child
    const room = { minWidth: Number.isFinite(maxWidth) ? maxWidth : 0, maxWidth, maxHeight: Number.POSITIVE_INFINITY }
    this.content ??= this.currentContent()
    const text = block.measure(node.base, this.content, baseFont(node.world.parsing), room)
    const placeholder = this.placeholder
    const hinted = placeholder ? hint.measure(node.base, plainContent(placeholder.text), placeholder.font, room) : text
    const lastShown = node.props.maxLines && (placeholder ? hint : block).layout.lines[node.props.maxLines - 1]
    const height = lastShown ? lastShown.y + lastShown.height : hinted.height
    const size = withAspectRatio(
      node.props,
      fitContent(space, { width: Math.max(room.minWidth, hinted.width), height }),
    )
    this.corner = { x: space.insets.left, y: space.insets.top }
    hint.origin = this.corner
    this.scrolling.measured(contentSizeOf(size, space.insets).height, placeholder ? 0 : text.height)
    return size
  }

  paint(canvas: Canvas2D): void {
    const { node, editing, placeholder } = this
    const block = this.scrolled()
    // One pixel of slack, since the content box is rounded and the text is not.
    const { y, height } = inflate(deflate({ ...node.frame, x: 0, y: 0 }, node.box.insets), 1)
    canvas.save()
    canvas.beginPath()
    canvas.rect(0, y, node.frame.width, height)
    canvas.clip()
    if (placeholder) this.hint.paint(canvas, placeholder.font)
    else block.paint(canvas, baseFont(node.world.parsing))
    const caret = this.focused && this.caretRect
    if (this.focused && editing.selects)
      paintSelection(canvas, block, editing.selection, node.props.selectedBackgroundColor)
    else if (caret) paintCaret(canvas, caret, node.props.caretColor)
    canvas.restore()
    this.scrolling.bar.paint(canvas)
  }

  /** An empty editor gives its placeholder, so that a step can aim at that. */
  text(): TextContent {
    const { placeholder } = this
    return placeholder ? this.hint.content(placeholder.text) : this.scrolled().content(this.document.value.getString())
  }

  dispose(): void {
    this.disposed = true
    this.block.dispose()
    this.scrolling.dispose()
  }

  private get placeholder(): EditorNode['props']['hint'] {
    return this.document.value.length === 0 ? this.node.props.hint : undefined
  }

  /** The block, with its origin where the scrolling has it now. */
  private scrolled(): TextBlock {
    this.block.origin = { x: this.corner.x, y: this.corner.y + this.scrolling.shift.y }
    return this.block
  }

  /** An empty document has one empty line, as high as typed text would be. */
  private currentContent(): Content {
    const { value } = this.document
    const shown = value.length > 0 ? value : this.document.styled(' ', { start: 0, end: 0 })
    const content = styledContent(this.node.base, snapshotOf(shown))
    return value.length > 0 ? content : content.map((piece) => ({ ...piece, text: '' }))
  }

  private enter(): void {
    const { enterKeyType, onSubmit } = this.node.props
    let keep = enterKeyType === 'NEW_LINE'
    if (keep) this.type('\n')
    const keepEditableState = (): void => {
      keep = true
    }
    onSubmit?.(enums.EnterKeyType[enterKeyType], { text: this.document.value.getString(), keepEditableState })
    if (!keep) this.stopEditing()
  }

  /** Scrolls to the caret once the text has been laid out. */
  private showCaret(): void {
    const { node } = this
    node.invalidate('paint')
    node.world.scheduler.post(() => {
      const caret = this.caretRect
      const { top, bottom } = node.box.insets
      if (caret) this.scrolling.reveal({ ...caret, y: caret.y - top, height: caret.height + top + bottom })
    }, node.site)
  }
}
