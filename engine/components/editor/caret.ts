/** How a text field shows its caret and its selection. */
import { type Argb, allCorners, cssColor, type Rect } from '../../../core/index.ts'
import { caretAt } from '../../../text/index.ts'
import { attribute, type ParseContext } from '../../attributes/declare.ts'
import { color } from '../../attributes/values.ts'
import { type Canvas2D, roundRect, traceRoundRect } from '../../paint/index.ts'
import { selectedBackgroundColor, selectionColorOf, type TextBlock } from '../text/index.ts'

export const CARET_WIDTH_VP = 2

export const caretAttributes = {
  caretColor: attribute({ parse: color, initial: 0, dirties: 'paint' }),
  selectedBackgroundColor,
}

export function caretDefaults(context: ParseContext): Record<keyof typeof caretAttributes, Argb> {
  return { caretColor: context.theme.emphasize, selectedBackgroundColor: selectionColorOf(context) }
}

/** The caret before `offset`, from the node's corner. It stays left of `right`. */
export function caretRectOf(
  { layout, origin }: TextBlock,
  offset: number,
  width: number,
  right: number,
): Rect | undefined {
  const edge = caretAt(layout, offset)
  return edge && { x: Math.min(origin.x + edge.x, right - width), y: origin.y + edge.y, width, height: edge.height }
}

/** It does not blink, so that a still always shows it. */
export function paintCaret(canvas: Canvas2D, rect: Rect, tint: Argb): void {
  canvas.fillStyle = cssColor(tint)
  canvas.beginPath()
  traceRoundRect(canvas, roundRect(rect, allCorners(rect.width / 2)))
  canvas.fill()
}
