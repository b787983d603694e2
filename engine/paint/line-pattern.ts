import { type Argb, cssColor } from '../../core/index.ts'
import type { LineStyle } from '../attributes/border.ts'
import type { Canvas2D } from './backend/index.ts'

/** One side of a border or an outline, in px. */
export interface Side {
  readonly width: number
  readonly color: Argb
  readonly style: LineStyle
  readonly dashWidth: number | undefined
  readonly dashGap: number | undefined
}

/** In line widths. */
const DASH = 3
const GAP = 1
const DOT_PITCH = 2

/**
 * The dash and gap that begin and end a line of `length` with a dash. A little spare length widens the gaps; more than
 * half a period of it buys another dash, and they all shorten.
 */
function fitDashes(width: number, length: number): [dash: number, gap: number] {
  const periods = (length / width + GAP) / (DASH + GAP)
  const count = Math.floor(periods)
  if (periods - count > 0.5) return [(length - count * GAP * width) / (count + 1), GAP * width]
  return [DASH * width, count > 1 ? (length - count * DASH * width) / (count - 1) : length]
}

/** The on and off lengths of a dashed or dotted side, fitted to `length` if there is one. A dot is a dash of length 0. */
function patternOf(side: Side, length?: number): [on: number, off: number] {
  const { width } = side
  if (side.style === 'Dotted') {
    const span = (length ?? 0) - width
    const count = Math.floor(span / (DOT_PITCH * width))
    return [0, count > 0 ? span / count : DOT_PITCH * width]
  }
  const [dash, gap] = length === undefined ? [DASH * width, GAP * width] : fitDashes(width, length)
  const on = side.dashWidth ?? dash
  // The canvas reads 0, 0 as a solid line, while the device draws nothing.
  return [on, on === 0 ? width : (side.dashGap ?? gap)]
}

/** Strokes the canvas's present path in the side's pattern. It changes the canvas's stroke state. */
export function strokePattern(canvas: Canvas2D, side: Side, length?: number, width: number = side.width): void {
  canvas.strokeStyle = cssColor(side.color)
  canvas.lineWidth = width
  canvas.lineCap = side.style === 'Dotted' ? 'round' : 'butt'
  canvas.setLineDash(patternOf(side, length))
  canvas.stroke()
}
