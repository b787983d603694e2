import type { World } from '../../page/world.ts'
import { Path2D as Outline } from '../../paint/index.ts'
import { mapPath, svgPath, traceArc } from '../drawing/geometry.ts'
import { rectBetween, usable } from '../drawing/numbers.ts'
import { SystemObject } from '../drawing/system-object.ts'
import { Matrix2D } from './matrix-2d.ts'
import { pxPerUnit } from './unit.ts'

const TURN = 2 * Math.PI

/** An arc that must go round to reach its end takes the rest of a turn, and all of one if the ends meet. */
function sweepOf(start: number, end: number, anticlockwise: unknown): number {
  const sweep = end - start
  if (anticlockwise) return sweep > 0 ? (sweep % TURN) - TURN : sweep
  return sweep < 0 ? (sweep % TURN) + TURN : sweep
}

/**
 * What a context and a Path2D share. A call with a bad number does nothing. Unlike on the web, points are not
 * transformed as they are added: the transform at the time of the fill or stroke applies to the whole path.
 */
export class CanvasPath extends SystemObject {
  /** In px. */
  protected outline = new Outline()
  protected readonly unit: unknown
  /** The px in a unit. */
  protected readonly unitPx: number

  constructor(world: World, name: string, unit: unknown) {
    super(world, name)
    this.unit = unit
    this.unitPx = pxPerUnit(world, unit)
  }

  /** A copy. */
  static outlineOf(path: CanvasPath): Outline {
    return new Outline(path.outline)
  }

  /** Undefined if any of the lengths is bad. */
  protected px<T extends number[]>(...lengths: T): T | undefined {
    return usable(...lengths) ? (lengths.map((length) => length * this.unitPx) as T) : undefined
  }

  moveTo(x: number, y: number): void {
    const px = this.px(x, y)
    if (px) this.outline.moveTo(...px)
  }

  lineTo(x: number, y: number): void {
    const px = this.px(x, y)
    if (px) this.outline.lineTo(...px)
  }

  quadraticCurveTo(cx: number, cy: number, x: number, y: number): void {
    const px = this.px(cx, cy, x, y)
    if (px) this.outline.quadraticCurveTo(...px)
  }

  bezierCurveTo(cx1: number, cy1: number, cx2: number, cy2: number, x: number, y: number): void {
    const px = this.px(cx1, cy1, cx2, cy2, x, y)
    if (px) this.outline.bezierCurveTo(...px)
  }

  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    const px = this.px(x1, y1, x2, y2, radius)
    if (px && radius >= 0) this.outline.arcTo(...px)
  }

  arc(x: number, y: number, radius: number, start: number, end: number, anticlockwise?: boolean): void {
    this.ellipse(x, y, radius, radius, 0, start, end, anticlockwise)
  }

  ellipse(
    x: number,
    y: number,
    rx: number,
    ry: number,
    tilt: number,
    start: number,
    end: number,
    back?: boolean,
  ): void {
    const px = usable(x, y, rx, ry, tilt, start, end) && this.px(x - rx, y - ry, x + rx, y + ry)
    if (px && rx >= 0 && ry >= 0) traceArc(this.outline, rectBetween(...px), start, sweepOf(start, end, back), tilt)
  }

  rect(x: number, y: number, width: number, height: number): void {
    const px = this.px(x, y, width, height)
    if (px) this.outline.rect(...px)
  }

  roundRect(x: number, y: number, width: number, height: number, radii: number | number[] = 0): void {
    const px = this.px(x, y, width, height)
    const corners = this.px(...[radii].flat())
    if (!px || !corners || corners.length < 1 || corners.length > 4 || corners.some((radius) => radius < 0)) return
    this.outline.roundRect(...px, corners)
  }

  closePath(): void {
    this.outline.closePath()
  }
}

export class Path2D extends CanvasPath {
  /** SVG path data is in px, whatever the unit. */
  constructor(world: World, source?: unknown, unit?: unknown) {
    super(world, 'Path2D', typeof source === 'number' ? source : unit)
    if (typeof source === 'string') this.outline = svgPath(source)
    else if (source instanceof Path2D) this.outline = CanvasPath.outlineOf(source)
  }

  addPath(path: unknown, transform?: unknown): void {
    if (!(path instanceof Path2D)) return
    const matrix = Matrix2D.read(transform)
    this.outline.addPath(matrix ? mapPath(path.outline, matrix) : CanvasPath.outlineOf(path))
  }
}
