import {
  EVERYWHERE,
  IDENTITY,
  intersection,
  invert,
  isEmpty,
  type Matrix,
  mapRect,
  multiply,
  type Rect,
  type Size,
} from '../../../core/index.ts'
import { paintLayer } from '../../paint/backend/layer.ts'
import { type Clip, type Mark, paintMarks } from '../../paint/backend/sheet.ts'
import type { Canvas2D, Path2D } from '../../paint/index.ts'
import { boundsOf, type FillRule, mapPath } from './geometry.ts'
import { type Figure, type Ink, PLAIN_INK, paintFigure, paintStamp, reachOf, type Stamp } from './ink.ts'
import { usable } from './numbers.ts'

/** Where marks go. */
export interface Target {
  readonly size: Size
  add(mark: Mark): void
  /** Forgets every mark, if the target can. */
  reset?(): void
}

interface Saved {
  readonly matrix: Matrix
  readonly clip: Clip | undefined
  readonly layer: Mark[] | undefined
  /** How the layer that this save began is laid down. */
  readonly blend: Pick<Ink, 'opacity' | 'operation'> | undefined
}

/** The transform, clip and layers of a canvas. They are kept here, so that nothing a page does unbalances a real one. */
export class Stage {
  readonly target: Target
  matrix: Matrix = IDENTITY
  private clip: Clip | undefined
  private layer: Mark[] | undefined
  private readonly saved: Saved[] = []

  constructor(target: Target) {
    this.target = target
  }

  get depth(): number {
    return this.saved.length
  }

  /** With `blend`, what is drawn until the matching `restore` is one picture. */
  save(blend?: Saved['blend']): void {
    this.saved.push({ matrix: this.matrix, clip: this.clip, layer: this.layer, blend })
    if (blend) this.layer = []
  }

  restore(): void {
    const saved = this.saved.pop()
    if (!saved) return
    const { blend } = saved
    const marks = this.layer ?? []
    this.matrix = saved.matrix
    this.clip = saved.clip
    this.layer = saved.layer
    if (!blend) return
    const bytes = marks.reduce((sum, mark) => sum + mark.bytes, this.bytesOf(EVERYWHERE))
    const paint = (canvas: Canvas2D): void => {
      canvas.globalCompositeOperation = blend.operation
      paintLayer(canvas, EVERYWHERE, blend.opacity, (layer) => paintMarks(layer, marks))
    }
    this.draw(paint, bytes, IDENTITY)
  }

  /** Back to no transform, no clip and no saves. */
  reset(): void {
    this.saved.length = 0
    this.matrix = IDENTITY
    this.clip = undefined
    this.layer = undefined
  }

  concat(matrix: Matrix): void {
    this.matrix = multiply(this.matrix, matrix)
  }

  clipTo(path: Path2D, rule: FillRule): void {
    const step = { outer: this.clip, path: mapPath(path, this.matrix), rule }
    // A page that clips on every frame, and never restores, adds nothing after the first.
    if (this.clip?.rule !== rule || this.clip.path.d !== step.path.d) this.clip = step
  }

  /** The box around the clip, in the target's pixels. */
  clipBounds(): Rect {
    let bounds: Rect = { x: 0, y: 0, ...this.target.size }
    for (let step = this.clip; step; step = step.outer) bounds = intersection(bounds, boundsOf(step.path))
    return bounds
  }

  draw(paint: Mark['paint'], bytes = 0, matrix: Matrix = this.matrix): void {
    if (!usable(...matrix) || !invert(matrix)) return
    const mark = { matrix, clip: this.clip, bytes, paint }
    if (this.layer) this.layer.push(mark)
    else this.target.add(mark)
  }

  drawFigure(figure: Figure, ink: Ink): void {
    const masked = !ink.smooth && (ink.stroke || !figure.rect)
    const bytes = masked ? this.bytesOf(mapRect(this.matrix, reachOf(figure, ink.stroke))) : 0
    this.draw((canvas) => paintFigure(canvas, figure, ink), bytes)
  }

  drawStamp(stamp: Stamp, ink: Ink = PLAIN_INK): void {
    this.draw((canvas) => paintStamp(canvas, stamp, ink), stamp.picture.width * stamp.picture.height * 4)
  }

  /** Makes a rectangle transparent. */
  erase(rect: Rect, matrix: Matrix = this.matrix): void {
    const [, b, , d] = matrix
    const { x, y, width, height } = mapRect(matrix, rect)
    const { size } = this.target
    // Sizes that have been through vp and back are a little off.
    const slack = 1e-3
    const whole = x <= slack && y <= slack && x + width >= size.width - slack && y + height >= size.height - slack
    if (whole && b === 0 && d === 0 && !this.clip && !this.layer && !isEmpty(size) && this.target.reset) {
      this.target.reset()
    } else this.draw((canvas) => canvas.clearRect(rect.x, rect.y, rect.width, rect.height), 0, matrix)
  }

  private bytesOf(area: Rect): number {
    const { width, height } = intersection(area, { x: 0, y: 0, ...this.target.size })
    return width * height * 4
  }
}
