import { clamp, EMPTY_RECT, type Point, type Rect, type Size } from '../../../core/index.ts'
import { alignIn, contentSizeOf, fitContent, type Space, withAspectRatio } from '../../../layout/index.ts'
import { caretAt, offsetAt } from '../../../text/index.ts'
import { type Gesture, tap } from '../../input/gestures/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import type { TextContent } from '../define.ts'
import { baseFont } from '../editor/attributes.ts'
import { caretRectOf, paintCaret } from '../editor/caret.ts'
import { dragGestures } from '../scroll/drag.ts'
import { Scrolling } from '../scroll/scrolling.ts'
import { type BlockStyle, paintSelection, plainContent, TextBlock } from '../text/index.ts'
import type { FieldModel } from './model.ts'
import { type Part, partsOf } from './parts.ts'

/** The least height of the content box. */
const CONTENT_HEIGHT_VP = { input: 24, area: 0, search: 40 }
const ENDLESS = Number.POSITIVE_INFINITY

const spanOf = (parts: readonly Part[]): number =>
  parts.reduce((sum, { outside, width, inside }) => sum + outside + width + inside, 0)

/** Lays out and paints a field, and finds what a touch is on. One line scrolls sideways, and a TextArea up and down. */
export class FieldView {
  readonly block: TextBlock = new TextBlock({ keepsEmptyLine: true })
  readonly scrolling: Scrolling
  private readonly model: FieldModel
  private readonly hint = new TextBlock()
  private parts: readonly Part[] = []
  /** Where text may show. */
  private window: Rect = EMPTY_RECT
  /** The top of the text before it is scrolled. */
  private top = 0
  private scrolledX = 0

  constructor(model: FieldModel) {
    this.model = model
    this.scrolling = new Scrolling(model.node, {})
  }

  /** From the node's corner, scrolling included. */
  get caretRect(): Rect | undefined {
    const { node, editing } = this.model
    return caretRectOf(this.scrolled(), editing.caret, node.props.caretWidth, this.window.x + this.window.width)
  }

  layout(space: Space): Size {
    const { node, variant } = this.model
    const { props } = node
    const { insets } = space
    const { leading, trailing } = partsOf(this.model, space)
    this.parts = [...leading, ...trailing]
    const beside = spanOf(this.parts)
    const offered = space.content.width ?? space.child.maxWidth
    const fills = space.content.width !== undefined || (Number.isFinite(offered) && props.width !== 'auto')
    const text = this.measureText(Math.max(0, offered - beside), fills)
    const hinted = this.measureHint(Math.max(0, offered - beside), fills) ?? text
    const lastShown = variant === 'area' && props.maxLines ? this.block.layout.lines[props.maxLines - 1] : undefined
    const lines = Math.max(
      lastShown ? lastShown.y + lastShown.height : text.height,
      hinted === text ? 0 : hinted.height,
    )
    const height = Math.max(lines, CONTENT_HEIGHT_VP[variant] * node.world.units.vp)
    const size = withAspectRatio(props, fitContent(space, { width: fills ? offered : hinted.width + beside, height }))

    const content = contentSizeOf(size, insets)
    const [left, right] = node.box.rtl ? [trailing, leading] : [leading, trailing]
    const middle = (insets.top + size.height - insets.bottom) / 2
    this.placeParts(left, insets.left, 1, middle)
    this.placeParts(right, size.width - insets.right, -1, middle)
    const x = insets.left + spanOf(left)
    const width = Math.max(0, content.width - beside)
    const topOf = (taken: Size): number => {
      if (variant !== 'area' && (taken.height > content.height || !props.align)) return middle - taken.height / 2
      return insets.top + Math.max(0, alignIn(content, taken, props.align ?? 'Top').y)
    }
    this.top = topOf(text)
    this.hint.origin = { x, y: topOf(hinted) }
    // A line that is taller than the content box is cut only by the field's edge.
    this.window =
      variant === 'area' ? { x, y: insets.top, width, height: content.height } : { x, y: 0, width, height: size.height }
    node.box.baseline = this.top + (this.block.layout.lines[0]?.baseline ?? 0)
    if (variant === 'area') this.scrolling.measured(content.height, text.height)
    this.followCaret()
    return size
  }

  paint(canvas: Canvas2D): void {
    const { node, editing, focused } = this.model
    const { props } = node
    const { x, y, width, height } = this.window
    const block = this.scrolled()
    canvas.save()
    for (const part of this.parts) if (part.at) part.paint?.(canvas, part.at)
    canvas.beginPath()
    // One pixel of slack, since the box is rounded and the text is not.
    canvas.rect(x - 1, y - 1, width + 2, height + 2)
    canvas.clip()
    if (this.placeholder) this.hint.paint(canvas, { fontColor: props.placeholderColor })
    else block.paint(canvas, props)
    const caret = focused && this.caretRect
    if (focused && editing.selects) paintSelection(canvas, block, editing.selection, props.selectedBackgroundColor)
    else if (caret) paintCaret(canvas, caret, props.caretColor)
    canvas.restore()
    if (this.model.variant === 'area') this.scrolling.bar.paint(canvas)
  }

  /** An empty field gives its placeholder, and a button's label is a line of its own, so that steps can aim at them. */
  text(): TextContent {
    const { placeholder } = this
    const own = placeholder ? this.hint.content(placeholder) : this.scrolled().content(this.model.shown)
    const label = this.parts.find((part) => part.label)?.label?.content()
    if (!label) return own
    const from = own.text.length + 1
    return {
      text: `${own.text}\n${label.text}`,
      lines: [...own.lines, ...label.lines],
      pointOf: (start, end) => (start < from ? own.pointOf(start, end) : label.pointOf(start - from, end - from)),
    }
  }

  gestures(point: Point): Gesture[] {
    const { node, editing, variant } = this.model
    const part = this.parts.find(({ at, width, inside, press }) => {
      return press && at && point.x >= at.x - inside && point.x <= at.x + width + inside
    })
    if (part) return [tap({ onAction: () => part.press?.() })]
    const { layout, origin } = this.scrolled()
    const offset = offsetAt(layout, { x: point.x - origin.x, y: point.y - origin.y })
    const placeCaret = tap({
      onAction: (event) => {
        const selectsAll = node.props.selectAll && !this.model.focused
        if (node.props.focusable !== false) node.world.focus.moveTo(node.base)
        if (!selectsAll) editing.select(offset)
        // This tap has won over the page's, and the device delivers both.
        node.props.onClick?.(event)
      },
    })
    return [placeCaret, ...(variant === 'area' ? dragGestures(this.scrolling, point) : [])]
  }

  /** The block, with its origin where the scrolling has it now. */
  scrolled(): TextBlock {
    this.block.origin = { x: this.window.x - this.scrolledX, y: this.top + this.scrolling.shift.y }
    return this.block
  }

  private get placeholder(): string | undefined {
    return this.model.value === '' ? this.model.node.props.placeholder : undefined
  }

  private measureText(width: number, fills: boolean): Size {
    const { node, variant, shown, focused } = this.model
    const { props } = node
    const measure = (style: Partial<BlockStyle>, maxWidth: number): Size => {
      const room = { minWidth: fills ? width : 0, maxWidth, maxHeight: ENDLESS }
      // Props inherit their defaults, which a spread would lose.
      const whole: BlockStyle = Object.setPrototypeOf({ textOverflow: 'Clip', ...style }, props)
      return this.block.measure(node.base, plainContent(shown), whole, room)
    }
    const cut = props.textOverflow === 'Ellipsis'
    if (variant === 'area') return measure(cut ? { textOverflow: 'Ellipsis' } : { maxLines: undefined }, width)
    if (cut && !focused) return measure({ maxLines: 1, textOverflow: 'Ellipsis' }, width)
    if (props.minFontSize === undefined || props.maxFontSize === undefined) return measure({ maxLines: 1 }, ENDLESS)
    const fitted = measure({ maxLines: 1 }, width)
    return this.block.layout.truncated ? measure({ maxLines: 1, maxFontSize: props.minFontSize }, ENDLESS) : fitted
  }

  /** Without a font of its own, a placeholder has the theme's, whatever the size of the text. */
  private measureHint(width: number, fills: boolean): Size | undefined {
    const { node, variant } = this.model
    const { placeholderFont, placeholderColor, fontFamily, textAlign } = node.props
    if (!this.placeholder) return undefined
    const style: BlockStyle = {
      ...(placeholderFont ?? { ...baseFont(node.world.parsing), fontFamily }),
      fontColor: placeholderColor,
      textAlign,
      maxLines: variant === 'area' ? node.props.maxLines : 1,
      textOverflow: 'Ellipsis',
    }
    const room = { minWidth: fills ? width : 0, maxWidth: width, maxHeight: ENDLESS }
    return this.hint.measure(node.base, plainContent(this.placeholder), style, room)
  }

  private placeParts(parts: readonly Part[], edge: number, direction: 1 | -1, middle: number): void {
    let x = edge
    for (const part of parts) {
      x += direction * part.outside
      part.at = { x: direction > 0 ? x : x - part.width, y: middle - part.height / 2 }
      part.placed?.(part.at)
      x += direction * (part.width + part.inside)
    }
  }

  private followCaret(): void {
    const { model, block, window } = this
    const { node } = model
    const caret = model.caretMoved && model.focused ? caretAt(block.layout, model.editing.caret) : undefined
    model.caretMoved = false
    if (model.variant !== 'area') {
      const wanted = caret ? clamp(this.scrolledX, caret.x - window.width, caret.x) : this.scrolledX
      this.scrolledX = clamp(wanted, 0, Math.max(0, block.layout.width - window.width))
    } else if (caret) {
      node.world.scheduler.post(() => {
        const rect = this.caretRect
        const { top, bottom } = node.box.insets
        if (rect) this.scrolling.reveal({ ...rect, y: rect.y - top, height: rect.height + top + bottom })
      }, node.site)
    }
  }
}
