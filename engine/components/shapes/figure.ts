import {
  type Argb,
  alphaOf,
  BLACK,
  cssColor,
  inflate,
  type Point,
  type Rect,
  withOpacity,
} from '../../../core/index.ts'
import { type Canvas2D, fillDense, isDense, type Path2D, paintAliased, strokeDense } from '../../paint/index.ts'
import type { ShapeStyle } from './style.ts'

/** What a shape draws, in px from the corner of its border box. */
export interface Figure {
  /** Around the outline, without its stroke. */
  readonly bounds: Rect
  path(): Path2D
  /** The corners, if the outline is one run of straight lines. A closed one repeats its first two at the end. */
  readonly points?: readonly Point[]
  /** `fillOpacity` and `strokeOpacity` multiply the colour's alpha, as on a Path; otherwise they replace it. */
  readonly multipliesOpacity?: boolean
}

const CAPS = { Butt: 'butt', Round: 'round', Square: 'square' } as const
const JOINS = { Miter: 'miter', Round: 'round', Bevel: 'bevel' } as const

/** All that the figure and its stroke touch. */
export function inkOf({ bounds }: Figure, style: ShapeStyle): Rect {
  const mitre = style.strokeLineJoin === 'Miter' ? style.strokeMiterLimit : 1
  const reach = (style.strokeWidth / 2) * Math.max(Math.SQRT2, mitre)
  return inflate(bounds, reach)
}

/** The fill, then the stroke over it. An open outline is filled as if it were closed. */
export function paintFigure(canvas: Canvas2D, figure: Figure, style: ShapeStyle): void {
  const ink = inkOf(figure, style)
  const dense = figure.points && isDense(figure.points, figure.bounds) ? figure.points : undefined
  const path = dense ?? figure.path()

  const draw = (color: Argb, opacity: number | undefined, paint: (on: Canvas2D, color: Argb) => void): void => {
    const base = figure.multipliesOpacity ? alphaOf(color) / 255 : 1
    const shown = opacity === undefined ? color : withOpacity(color, base * opacity)
    if (alphaOf(shown) === 0) return
    if (style.antiAlias) paint(canvas, shown)
    else paintAliased(canvas, ink, shown, (layer) => paint(layer, BLACK))
  }

  canvas.save()
  draw(style.fill, style.fillOpacity, (on, color) => {
    on.fillStyle = cssColor(color)
    if ('bounds' in path) on.fill(path)
    else fillDense(on, path, ink, color)
  })
  if (style.strokeWidth > 0) {
    draw(style.stroke, style.strokeOpacity, (on, color) => {
      on.strokeStyle = cssColor(color)
      setPen(on, style)
      if ('bounds' in path) on.stroke(path)
      else strokeDense(on, path, ink, color, (layer) => setPen(layer, style))
    })
  }
  canvas.restore()
}

function setPen(canvas: Canvas2D, style: ShapeStyle): void {
  canvas.lineWidth = style.strokeWidth
  canvas.lineCap = CAPS[style.strokeLineCap]
  canvas.lineJoin = JOINS[style.strokeLineJoin]
  canvas.miterLimit = style.strokeMiterLimit
  canvas.setLineDash(style.strokeDashArray)
  canvas.lineDashOffset = style.strokeDashOffset
}
