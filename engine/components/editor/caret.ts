/** How a text field shows its caret and its selection. */
import { type Argb, allCorners, alphaOf, cssColor, type Rect, withOpacity } from '../../../core/index.ts'
import { caretAt, rectsOf } from '../../../text/index.ts'
import { attribute, type ParseContext } from '../../attributes/declare.ts'
import { color, refine } from '../../attributes/values.ts'
import { type Canvas2D, roundRect, traceRoundRect } from '../../paint/index.ts'
import type { TextBlock } from '../text/index.ts'
import type { TextRange } from './editing.ts'

export const CARET_WIDTH_VP = 2
const SELECTION_OPACITY = 0.2

const highlight = refine(color, (value) => (alphaOf(value) === 255 ? withOpacity(value, SELECTION_OPACITY) : value))

export const caretAttributes = {
  caretColor: attribute({ parse: color, initial: 0, dirties: 'paint' }),
  /** An opaque colour is shown at 20%. */
  selectedBackgroundColor: attribute({ parse: highlight, initial: 0, dirties: 'paint' }),
}

export function caretDefaults({ theme }: ParseContext): Record<keyof typeof caretAttributes, Argb> {
  return { caretColor: theme.emphasize, selectedBackgroundColor: theme.dark ? 0x66006cde : 0x33007dff }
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

export function paintSelection(canvas: Canvas2D, { layout, origin }: TextBlock, range: TextRange, tint: Argb): void {
  canvas.fillStyle = cssColor(tint)
  canvas.beginPath()
  for (const { x, y, width, height } of rectsOf(layout, range.start, range.end)) {
    canvas.rect(origin.x + x, origin.y + y, width, height)
  }
  canvas.fill()
}
