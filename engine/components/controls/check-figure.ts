import { type Argb, alphaOf, clamp, type Rect, withOpacity } from '../../../core/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import type { Node } from '../../tree/node.ts'
import { centredIn, fillBox, outlineBox, squareOf, stroke } from '../indicators/figures.ts'
import { themed } from '../indicators/palette.ts'
import { mix, paintHalo } from './checkable.ts'

const CORNER_VP = 4

/** The lines of each sign, in parts of its box. */
const SIGNS = {
  tick: [
    [0.26, 0.51],
    [0.43, 0.68],
    [0.75, 0.34],
  ],
  dash: [
    [0.25, 0.5],
    [0.75, 0.5],
  ],
} as const

/** Lengths are in px. */
export interface CheckFigure {
  readonly onness: number
  readonly round: boolean
  readonly sign: keyof typeof SIGNS | 'dot' | undefined
  readonly selectedColor: Argb
  readonly outlineColor?: Argb | undefined
  readonly signColor?: Argb | undefined
  readonly signSize?: number | undefined
  readonly signWidth?: number | undefined
}

function paintSign(canvas: Canvas2D, box: Rect, ink: Argb, sign: CheckFigure['sign'], width: number): void {
  if (sign === 'dot') fillBox(canvas, ink, centredIn(box, { width: box.width / 2, height: box.height / 2 }))
  else if (sign) {
    stroke(canvas, ink, width, () => {
      for (const [x, y] of SIGNS[sign]) canvas.lineTo(box.x + x * box.width, box.y + y * box.height)
    })
  }
}

/** An outline while it is off; filled, with a sign, while it is on. */
export function paintCheck(node: Node, canvas: Canvas2D, figure: CheckFigure): void {
  const { theme, units } = node.world
  const box = squareOf(node)
  if (box.width <= 0) return
  const onness = clamp(figure.onness, 0, 1)
  const radius = figure.round ? undefined : CORNER_VP * units.vp
  const faded = (color: Argb, by: number): Argb => withOpacity(color, (alphaOf(color) / 255) * by)
  paintHalo(node, canvas, box, radius)
  fillBox(canvas, mix(themed(theme, 'unchecked'), figure.selectedColor, onness), box, radius)
  if (onness < 1)
    outlineBox(canvas, faded(figure.outlineColor ?? themed(theme, 'outline'), 1 - onness), units.vp, box, radius)
  if (onness === 0) return
  const side = Math.min(figure.signSize ?? box.width, box.width)
  const ink = faded(figure.signColor ?? theme.textOnPrimary, onness)
  paintSign(canvas, centredIn(box, { width: side, height: side }), ink, figure.sign, figure.signWidth ?? 2 * units.vp)
}
