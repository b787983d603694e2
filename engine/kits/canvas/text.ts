/** Where a context puts text, and how it measures it. */
import type { Matrix } from '../../../core/index.ts'
import type { Lettering } from '../drawing/lettering.ts'
import type { State } from './context-state.ts'

const HANGING_SHARE = 0.8

/** How much of the text's width lies left of its point. */
function shareBefore({ align, direction }: State): number {
  if (align === 'center') return 0.5
  return align === 'right' || align === (direction === 'ltr' ? 'end' : 'start') ? 1 : 0
}

/** How far below the top of the text its point lies. The device goes by the line's box, not by the em square. */
function depthOf({ baseline, layout: { height } }: Lettering, state: State): number {
  const hanging = HANGING_SHARE * (height - baseline)
  return { alphabetic: baseline, top: 0, hanging, middle: height / 2, ideographic: height, bottom: height }[
    state.baseline
  ]
}

/** Text that is wider than `maxWidth` is squeezed. */
export function placeText(text: Lettering, state: State, x: number, y: number, maxWidth: number): Matrix {
  const width = Math.min(text.width, maxWidth)
  const squeeze = width < text.width ? width / text.width : 1
  return [squeeze, 0, x - width * shareBefore(state), 0, 1, y - depthOf(text, state), 0, 0, 1]
}

/** `TextMetrics`, in units of `scale` px. */
export function textMetrics(text: Lettering, state: State, scale: number): Record<string, number> {
  const { width, baseline } = text
  const { height } = text.layout
  const ink = text.inkBox()
  const [left, depth] = [width * shareBefore(state), depthOf(text, state)]
  const metrics = {
    width,
    height,
    actualBoundingBoxLeft: left - ink.x,
    actualBoundingBoxRight: ink.x + ink.width - left,
    actualBoundingBoxAscent: depth - ink.y,
    actualBoundingBoxDescent: ink.y + ink.height - depth,
    fontBoundingBoxAscent: depth,
    fontBoundingBoxDescent: height - depth,
    emHeightAscent: depth,
    emHeightDescent: height - depth,
    alphabeticBaseline: depth - baseline,
    hangingBaseline: depth - baseline * (1 - HANGING_SHARE),
    ideographicBaseline: depth - height,
  }
  return Object.fromEntries(Object.entries(metrics).map(([name, px]) => [name, px / scale]))
}
