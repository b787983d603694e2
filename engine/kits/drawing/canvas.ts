import {
  EMPTY_RECT,
  IDENTITY,
  inflate,
  intersection,
  invert,
  isEmpty,
  mapRect,
  type Rect,
} from '../../../core/index.ts'
import { PixelMap } from '../../images/index.ts'
import type { World } from '../../page/world.ts'
import { Path2D } from '../../paint/index.ts'
import { drawBlended, operationOf } from './blend.ts'
import { type Attached, Brush, Paint, Pen } from './brush.ts'
import { BLEND_MODES } from './enums.ts'
import { Font, type Piece, TextBlob } from './font.ts'
import { boundsOf, type FillRule, linesPath, ovalPath, rectPath, traceArc } from './geometry.ts'
import { type Figure, type Ink, PLAIN_INK, pathFigure, rectFigure, wholeOf } from './ink.ts'
import { DrawingMatrix, readMatrix, scaled, shifted, turned } from './matrix.ts'
import {
  checked,
  instance,
  member,
  radians,
  readColor,
  readPoints,
  readRect,
  rectBetween,
  type Sides,
  sidesOf,
} from './numbers.ts'
import { Path } from './path.ts'
import { RoundRect } from './round-rect.ts'
import type { Stage } from './stage.ts'
import { SystemObject } from './system-object.ts'

/** Wider than any picture, and small enough for Skia's path operations to stay exact. */
const FAR: Rect = inflate(EMPTY_RECT, 1 << 15)

export class SamplingOptions {
  readonly linear: boolean

  constructor(filterMode = 0) {
    this.linear = member([false, true], filterMode)
  }
}

/** All that the path leaves out, under the even-odd rule. */
function outsideOf(path: Path2D, rule: FillRule): Path2D {
  const outside = rectPath(FAR)
  outside.addPath(path.simplify(rule))
  return outside
}

/** `drawing.Canvas`, in px. A figure is filled with the attached brush, then stroked with the attached pen. */
export class DrawingCanvas extends SystemObject {
  readonly #stage: Stage
  #brush: Attached | undefined
  #pen: Attached | undefined

  constructor(world: World, stage: Stage) {
    super(world, 'drawing.Canvas')
    this.#stage = stage
  }

  attachBrush(brush: unknown): void {
    this.#brush = Paint.attach(instance(brush, Brush, 'Brush'))
  }

  attachPen(pen: unknown): void {
    this.#pen = Paint.attach(instance(pen, Pen, 'Pen'))
  }

  detachBrush(): void {
    this.#brush = undefined
  }

  detachPen(): void {
    this.#pen = undefined
  }

  #paint(figure: Figure, ink: Ink, blend: string): void {
    if (!drawBlended(this.#stage, figure, ink, blend)) this.unsupported(`A pen with BlendMode.${blend}`)
  }

  #draw(figure: Figure, paints = [this.#brush, this.#pen]): void {
    for (const paint of paints) if (paint) this.#paint(figure, paint.ink, paint.blend)
  }

  /** Covers all that the clip leaves. */
  #flood(ink: Ink, blend: string): void {
    const stage = this.#stage
    const inverse = invert(stage.matrix)
    const whole = wholeOf(stage.target.size)
    if (blend === 'SRC') stage.erase(whole, IDENTITY)
    if (inverse) this.#paint(rectFigure(mapRect(inverse, whole)), ink, blend === 'SRC' ? 'SRC_OVER' : blend)
  }

  drawColor(...args: unknown[]): void {
    const mode = args[args.length < 4 ? 1 : 4] ?? BLEND_MODES.indexOf('SRC_OVER')
    this.#flood({ ...PLAIN_INK, source: readColor(...args) }, member(BLEND_MODES, mode))
  }

  clear(color: unknown): void {
    this.#flood({ ...PLAIN_INK, source: readColor(color) }, 'SRC')
  }

  drawBackground(brush: unknown): void {
    const { ink, blend } = Paint.attach(instance(brush, Brush, 'Brush'))
    this.#flood(ink, blend)
  }

  drawRect(...args: unknown[]): void {
    const [left, top, right, bottom] = args
    const rect = readRect(args.length < 4 ? left : { left, top, right, bottom })
    if (rect) this.#draw(rectFigure(rect))
  }

  drawRoundRect(shape: unknown): void {
    this.#draw(pathFigure(RoundRect.pathOf(shape)))
  }

  drawNestedRoundRect(outer: unknown, inner: unknown): void {
    const path = RoundRect.pathOf(outer)
    path.addPath(RoundRect.pathOf(inner))
    this.#draw(pathFigure(path, 'evenodd'))
  }

  drawCircle(x: number, y: number, radius: number): void {
    if (!checked(x, y, radius) || radius <= 0) return
    this.#draw(pathFigure(ovalPath(rectBetween(x - radius, y - radius, x + radius, y + radius))))
  }

  drawOval(rect: unknown): void {
    const oval = readRect(rect)
    if (oval) this.#draw(pathFigure(ovalPath(oval)))
  }

  drawArc(rect: unknown, start: number, sweep: number): void {
    this.drawArcWithCenter(rect, start, sweep, false)
  }

  drawArcWithCenter(rect: unknown, start: number, sweep: number, useCenter: boolean): void {
    const oval = readRect(rect)
    if (!checked(start, sweep) || !oval || isEmpty(oval) || sweep === 0) return
    const path = new Path2D()
    if (useCenter) path.moveTo(oval.x + oval.width / 2, oval.y + oval.height / 2)
    traceArc(path, oval, radians(start), radians(Math.max(-360, Math.min(360, sweep))))
    if (useCenter) path.closePath()
    this.#draw(pathFigure(path))
  }

  drawLine(x0: number, y0: number, x1: number, y1: number): void {
    if (checked(x0, y0, x1, y1)) this.#draw(pathFigure(linesPath([x0, y0, x1, y1])), [this.#pen])
  }

  /** A square as wide as the pen, or a disc if its cap is round. */
  drawPoint(x: number, y: number): void {
    if (!checked(x, y) || !this.#pen?.ink.stroke) return
    const { stroke, ...ink } = this.#pen.ink
    const dot = inflate({ ...EMPTY_RECT, x, y }, Math.max(1, stroke.width) / 2)
    this.#paint(stroke.cap === 'round' ? pathFigure(ovalPath(dot)) : rectFigure(dot), ink, this.#pen.blend)
  }

  drawPoints(raw: unknown, mode = 0): void {
    const step = member([0, 2, 1], mode)
    const points = readPoints(raw)
    for (const [at, { x, y }] of points.entries()) {
      const next = points[at + 1]
      if (step === 0) this.drawPoint(x, y)
      else if (next && at % step === 0) this.drawLine(x, y, next.x, next.y)
    }
  }

  drawPath(raw: unknown): void {
    const { path, rule, inverse } = Path.outlineOf(raw)
    this.#draw(inverse ? pathFigure(outsideOf(path, rule), 'evenodd') : pathFigure(path, rule), [this.#brush])
    this.#draw(pathFigure(path), [this.#pen])
  }

  #write(pieces: readonly Piece[], x: number, y: number): void {
    if (!checked(x, y)) return
    for (const { lettering, matrix } of pieces) {
      this.#stage.save()
      this.translate(x, y)
      for (const paint of [this.#brush, this.#pen]) {
        if (!paint) continue
        const ink = { ...paint.ink, smooth: true, shade: paint.textShade }
        this.#paint(lettering.placed(matrix), ink, paint.blend)
      }
      this.#stage.restore()
    }
  }

  drawTextBlob(blob: unknown, x: number, y: number): void {
    this.#write(instance(blob, TextBlob, 'TextBlob').pieces, x, y)
  }

  drawSingleCharacter(text: unknown, font: unknown, x: number, y: number): void {
    this.#write([Font.pieceOf(font, text)], x, y)
  }

  #picture(pixelMap: unknown, sampling: unknown, place: (whole: Rect) => [Rect | undefined, Rect | undefined]): void {
    const { picture } = instance(pixelMap, PixelMap, 'PixelMap')
    if (!picture) return
    const [from, to] = place(wholeOf(picture))
    if (!from || !to) return
    const { opacity = 1, blend = 'SRC_OVER', colorFilter, ink } = this.#brush ?? {}
    const linear = sampling instanceof SamplingOptions && sampling.linear
    this.#stage.save()
    if (blend !== 'SRC_OVER') this.#stage.clipTo(rectPath(to), 'nonzero')
    const effects = { ...PLAIN_INK, opacity, operation: operationOf(blend), blur: ink?.blur }
    this.#stage.drawStamp({ picture, from, to, interpolation: linear ? 'Low' : 'None', colorFilter }, effects)
    this.#stage.restore()
  }

  drawImage(pixelMap: unknown, x: number, y: number, sampling?: unknown): void {
    if (checked(x, y)) this.#picture(pixelMap, sampling, (whole) => [whole, { ...whole, x, y }])
  }

  drawImageRect(pixelMap: unknown, to: unknown, sampling?: unknown): void {
    this.#picture(pixelMap, sampling, (whole) => [whole, readRect(to)])
  }

  drawImageRectWithSrc(pixelMap: unknown, from: unknown, to: unknown, sampling?: unknown): void {
    this.#picture(pixelMap, sampling, () => [readRect(from), readRect(to)])
  }

  /** Returns the count before the save. */
  save(): number {
    this.#stage.save()
    return this.#stage.depth
  }

  saveLayer(rect?: unknown, brush?: unknown): number {
    const attached = brush ? Paint.attach(instance(brush, Brush, 'Brush')) : undefined
    if (attached?.colorFilter) this.unsupported('A layer with a colour filter')
    const bounds = rect ? readRect(rect) : undefined
    this.#stage.save({ opacity: attached?.opacity ?? 1, operation: operationOf(attached?.blend ?? 'SRC_OVER') })
    if (bounds) this.#stage.clipTo(rectPath(bounds), 'nonzero')
    return this.#stage.depth
  }

  restore(): void {
    this.#stage.restore()
  }

  restoreToCount(count: number): void {
    if (checked(count)) while (this.getSaveCount() > Math.max(1, count)) this.restore()
  }

  getSaveCount(): number {
    return this.#stage.depth + 1
  }

  getWidth(): number {
    return this.#stage.target.size.width
  }

  getHeight(): number {
    return this.#stage.target.size.height
  }

  translate(dx: number, dy: number): void {
    this.#stage.concat(shifted(dx, dy))
  }

  scale(sx: number, sy: number): void {
    this.#stage.concat(scaled(sx, sy, 0, 0))
  }

  rotate(degrees: number, x: number, y: number): void {
    this.#stage.concat(turned(degrees, x, y))
  }

  skew(sx: number, sy: number): void {
    if (checked(sx, sy)) this.#stage.concat([1, sx, 0, sy, 1, 0, 0, 0, 1])
  }

  concatMatrix(matrix: unknown): void {
    this.#stage.concat(readMatrix(matrix))
  }

  setMatrix(matrix: unknown): void {
    this.#stage.matrix = readMatrix(matrix)
  }

  resetMatrix(): void {
    this.#stage.matrix = IDENTITY
  }

  getTotalMatrix(): DrawingMatrix {
    return Object.assign(new DrawingMatrix(this.world), { value: this.#stage.matrix })
  }

  #clip(path: Path2D, operation = 1, rule: FillRule = 'nonzero', inverse = false): void {
    if (member([true, false], operation) === inverse) this.#stage.clipTo(path, rule)
    else this.#stage.clipTo(outsideOf(path, rule), 'evenodd')
  }

  clipRect(raw: unknown, operation?: number): void {
    const rect = readRect(raw)
    if (rect) this.#clip(rectPath(rect), operation)
  }

  clipRoundRect(shape: unknown, operation?: number): void {
    this.#clip(RoundRect.pathOf(shape), operation)
  }

  clipPath(raw: unknown, operation?: number): void {
    const { path, rule, inverse } = Path.outlineOf(raw)
    this.#clip(path, operation, rule, inverse)
  }

  isClipEmpty(): boolean {
    return isEmpty(this.#stage.clipBounds())
  }

  getLocalClipBounds(): Sides {
    const inverse = invert(this.#stage.matrix)
    return sidesOf(inverse ? mapRect(inverse, this.#stage.clipBounds()) : EMPTY_RECT)
  }

  quickRejectRect(rect: unknown): boolean {
    return isEmpty(intersection(mapRect(this.#stage.matrix, readRect(rect) ?? EMPTY_RECT), this.#stage.clipBounds()))
  }

  quickRejectPath(path: unknown): boolean {
    return this.quickRejectRect(sidesOf(boundsOf(Path.outlineOf(path).path)))
  }
}
