/** How a figure is painted: what the `drawing` kit's brush and pen and the 2D context's styles come down to. */
import { type Argb, alphaOf, BLACK, cssColor, inflate, isAffine, type Rect, type Size } from '../../../core/index.ts'
import { drawPicture, type Picture, type PixelFilter } from '../../images/index.ts'
import { matrixOf } from '../../paint/backend/transform.ts'
import { type Canvas2D, type Path2D, paintAliased } from '../../paint/index.ts'
import { boundsOf, type FillRule, rectPath } from './geometry.ts'

/** Makes a gradient or a pattern when it is painted. */
export type Shader = (canvas: Canvas2D) => Canvas2D['fillStyle']

export interface Stroke {
  /** 0 is one pixel at any scale. */
  readonly width: number
  readonly cap: Canvas2D['lineCap']
  readonly join: Canvas2D['lineJoin']
  readonly miterLimit: number
  readonly dashes: readonly number[]
  readonly dashOffset: number
}

/** Unlike the web's, it turns and scales with the figure. */
export interface Shade {
  readonly color: Argb
  readonly x: number
  readonly y: number
  readonly sigma: number
}

export interface Ink {
  readonly source: Argb | Shader
  readonly opacity: number
  readonly operation: Canvas2D['globalCompositeOperation']
  readonly smooth: boolean
  /** Without one, the figure is filled. */
  readonly stroke?: Stroke | undefined
  readonly shade?: Shade | undefined
  /** CSS filters of colour. */
  readonly filter?: string | undefined
  /** The standard deviation of a blur. */
  readonly blur?: number | undefined
}

export interface Figure {
  /** Asked when the figure is painted. */
  path(): Path2D
  readonly rule?: FillRule
  /** Set when the figure is this rectangle. */
  readonly rect?: Rect
  /** A better way to fill it with one colour. */
  fill?(canvas: Canvas2D, color: Argb): void
}

export const PLAIN_INK: Ink = { source: BLACK, opacity: 1, operation: 'source-over', smooth: true }
/** Skia blurs no further than this. */
const MAX_SIGMA_PX = 532

export const rectFigure = (rect: Rect): Figure => ({ path: () => rectPath(rect), rect })

/** The path must not change afterwards. */
export const pathFigure = (path: Path2D, rule: FillRule = 'nonzero'): Figure => ({ path: () => path, rule })

function zoomOf(canvas: Canvas2D): number {
  const [a, b, , d, e] = matrixOf(canvas)
  return Math.sqrt(Math.abs(a * e - b * d)) || 1
}

function setEffects(canvas: Canvas2D, { opacity, operation, filter = '', blur = 0 }: Ink): void {
  if (opacity < 1) canvas.globalAlpha *= opacity
  if (operation !== 'source-over') canvas.globalCompositeOperation = operation
  const blurring = blur > 0 ? `blur(${Math.min(blur * zoomOf(canvas), MAX_SIGMA_PX).toFixed(3)}px)` : ''
  if (filter || blurring) canvas.filter = `${filter} ${blurring}`.trim()
}

function trace(canvas: Canvas2D, figure: Figure, { source, stroke, smooth }: Ink): void {
  if (!stroke && figure.fill && typeof source === 'number') {
    figure.fill(canvas, source)
    return
  }
  const style = typeof source === 'number' ? cssColor(source) : source(canvas)
  if (!stroke) {
    canvas.fillStyle = style
    if (figure.rect) canvas.fillRect(figure.rect.x, figure.rect.y, figure.rect.width, figure.rect.height)
    else canvas.fill(figure.path(), figure.rule ?? 'nonzero')
    return
  }
  canvas.strokeStyle = style
  canvas.lineWidth = smooth && stroke.width > 0 ? stroke.width : Math.max(stroke.width, 1 / zoomOf(canvas))
  canvas.lineCap = stroke.cap
  canvas.lineJoin = stroke.join
  canvas.miterLimit = stroke.miterLimit
  if (stroke.dashes.length > 0) {
    canvas.setLineDash([...stroke.dashes])
    canvas.lineDashOffset = stroke.dashOffset
  }
  canvas.stroke(figure.path())
}

/** All that the figure covers, before any blur or shadow. */
export function reachOf(figure: Figure, stroke: Stroke | undefined): Rect {
  const bounds = figure.rect ?? boundsOf(figure.path())
  if (!stroke) return bounds
  return inflate(bounds, 1 + (stroke.width / 2) * Math.max(2, stroke.join === 'miter' ? stroke.miterLimit : 0))
}

/** Fills the pixels whose centres the rectangle covers, unless it is turned. */
function fillSnapped(canvas: Canvas2D, { x, y, width, height }: Rect, color: Argb): boolean {
  const matrix = matrixOf(canvas)
  const [a, b, c, d, e, f] = matrix
  if (b !== 0 || d !== 0 || !isAffine(matrix)) return false
  const [left, top] = [Math.round(a * x + c), Math.round(e * y + f)]
  canvas.resetTransform()
  canvas.fillStyle = cssColor(color)
  canvas.fillRect(left, top, Math.round(a * (x + width) + c) - left, Math.round(e * (y + height) + f) - top)
  return true
}

function paintShade(canvas: Canvas2D, figure: Figure, ink: Ink): void {
  const { shade } = ink
  if (!shade || alphaOf(shade.color) === 0) return
  canvas.save()
  canvas.translate(shade.x, shade.y)
  const blur = Math.hypot(shade.sigma, ink.blur ?? 0)
  const { fill: _, ...outline } = figure
  paintFigure(canvas, outline, { ...ink, source: shade.color, smooth: true, shade: undefined, blur })
  canvas.restore()
}

/** Leaves the canvas state changed. */
export function paintFigure(canvas: Canvas2D, figure: Figure, ink: Ink): void {
  paintShade(canvas, figure, ink)
  setEffects(canvas, ink)
  const { source, stroke } = ink
  if (ink.smooth || ink.blur || typeof source !== 'number') trace(canvas, figure, ink)
  else if (stroke || !figure.rect || !fillSnapped(canvas, figure.rect, source)) {
    paintAliased(canvas, reachOf(figure, stroke), source, (mask) => trace(mask, figure, { ...ink, source: BLACK }))
  }
}

/** The part `from` of a picture, stretched over `to`. */
export interface Stamp {
  readonly picture: Picture
  readonly from: Rect
  readonly to: Rect
  readonly interpolation: 'None' | 'Low' | 'Medium' | 'High'
  readonly colorFilter?: PixelFilter | undefined
}

/** Leaves the canvas state changed. */
export function paintStamp(canvas: Canvas2D, { picture, to, ...options }: Stamp, ink: Ink): void {
  paintShade(canvas, rectFigure(to), ink)
  setEffects(canvas, ink)
  drawPicture(canvas, picture, to, options)
}

export const wholeOf = ({ width, height }: Size): Rect => ({ x: 0, y: 0, width, height })
