import { isEmpty, type Point, translation } from '../../../core/index.ts'
import type { World } from '../../page/world.ts'
import { Path2D } from '../../paint/index.ts'
import { boundsOf, type FillRule, mapPath, ovalPath, rectPath, reversed, svgPath, traceArc } from './geometry.ts'
import { readMatrix } from './matrix.ts'
import {
  checked,
  instance,
  member,
  radians,
  readPoints,
  readRect,
  rectBetween,
  type Sides,
  sidesOf,
} from './numbers.ts'
import { RoundRect } from './round-rect.ts'
import { SystemObject } from './system-object.ts'

const OPERATIONS = ['difference', 'intersect', 'union', 'xor', 'complement'] as const
const RULES: readonly FillRule[] = ['nonzero', 'evenodd', 'nonzero', 'evenodd']

/** What a canvas needs of a path. */
interface Outline {
  /** A copy. */
  readonly path: Path2D
  readonly rule: FillRule
  /** The outside is what is filled. */
  readonly inverse: boolean
}

/** `drawing.Path`. Angles are in degrees, and a path that does not begin with a move begins at the origin. */
export class Path extends SystemObject {
  #path = new Path2D()
  #fillType = 0
  #begun = false

  constructor(world: World, other?: unknown) {
    super(world, 'drawing.Path')
    if (other !== undefined) this.set(other)
  }

  static outlineOf(raw: unknown): Outline {
    const from = instance(raw, Path, 'Path')
    return { path: new Path2D(from.#path), rule: member(RULES, from.#fillType), inverse: from.#fillType > 1 }
  }

  static from(world: World, path: Path2D): Path {
    const made = new Path(world)
    made.#add(path)
    return made
  }

  #open(): Path2D {
    if (!this.#begun) this.moveTo(0, 0)
    return this.#path
  }

  #add(path: Path2D, direction = 0): void {
    this.#path.addPath(member([false, true], direction) ? reversed(path) : path)
    this.#begun ||= path.edges.length > 0
  }

  /** Pairs of offsets from the present point, as coordinates. */
  #absolute<T extends number[]>(...offsets: T): T {
    checked(...offsets)
    const { x, y } = this.#presentPoint()
    return offsets.map((offset, at) => offset + (at % 2 ? y : x)) as T
  }

  #presentPoint(): Point {
    const { edges } = this.#path
    const last = edges.at(-1)
    const [verb, ...terms] = (last?.[0] === 'closePath' ? edges.findLast(([name]) => name === 'moveTo') : last) ?? ['']
    const [x = 0, y = 0] = verb === 'conicCurveTo' ? terms.slice(2) : terms.slice(-2)
    return { x, y }
  }

  set(other: unknown): void {
    const from = instance(other, Path, 'Path')
    this.#path = new Path2D(from.#path)
    this.#fillType = from.#fillType
    this.#begun = from.#begun
  }

  reset(): void {
    this.set(new Path(this.world))
  }

  moveTo(x: number, y: number): void {
    if (!checked(x, y)) return
    this.#path.moveTo(x, y)
    this.#begun = true
  }

  lineTo(x: number, y: number): void {
    if (checked(x, y)) this.#open().lineTo(x, y)
  }

  quadTo(cx: number, cy: number, x: number, y: number): void {
    if (checked(cx, cy, x, y)) this.#open().quadraticCurveTo(cx, cy, x, y)
  }

  conicTo(cx: number, cy: number, x: number, y: number, weight: number): void {
    if (!checked(cx, cy, x, y, weight)) return
    if (weight > 0) this.#open().conicCurveTo(cx, cy, x, y, weight)
    else this.lineTo(x, y)
  }

  cubicTo(cx1: number, cy1: number, cx2: number, cy2: number, x: number, y: number): void {
    if (checked(cx1, cy1, cx2, cy2, x, y)) this.#open().bezierCurveTo(cx1, cy1, cx2, cy2, x, y)
  }

  rMoveTo(dx: number, dy: number): void {
    this.moveTo(...this.#absolute(dx, dy))
  }

  rLineTo(dx: number, dy: number): void {
    this.lineTo(...this.#absolute(dx, dy))
  }

  rQuadTo(cx: number, cy: number, dx: number, dy: number): void {
    this.quadTo(...this.#absolute(cx, cy, dx, dy))
  }

  rConicTo(cx: number, cy: number, dx: number, dy: number, weight: number): void {
    this.conicTo(...this.#absolute(cx, cy, dx, dy), weight)
  }

  rCubicTo(cx1: number, cy1: number, cx2: number, cy2: number, dx: number, dy: number): void {
    this.cubicTo(...this.#absolute(cx1, cy1, cx2, cy2, dx, dy))
  }

  arcTo(x1: number, y1: number, x2: number, y2: number, start: number, sweep: number): void {
    if (!checked(x1, y1, x2, y2, start, sweep)) return
    traceArc(this.#path, rectBetween(x1, y1, x2, y2), radians(start), radians(sweep % 360))
    this.#begun = true
  }

  close(): void {
    this.#path.closePath()
  }

  addArc(rect: unknown, start: number, sweep: number): void {
    const oval = readRect(rect)
    if (!checked(start, sweep) || !oval || isEmpty(oval) || sweep === 0) return
    const arc = new Path2D()
    traceArc(arc, oval, radians(start), radians(Math.max(-360, Math.min(360, sweep))))
    this.#add(arc)
  }

  addCircle(x: number, y: number, radius: number, direction?: number): void {
    if (!checked(x, y, radius) || radius <= 0) return
    this.#add(ovalPath(rectBetween(x - radius, y - radius, x + radius, y + radius)), direction)
  }

  /** `start` counts quarters clockwise from the top. */
  addOval(rect: unknown, start: number, direction?: number): void {
    const oval = readRect(rect)
    if (checked(start) && oval) this.#add(ovalPath(oval, radians(90 * (Math.trunc(start) - 1))), direction)
  }

  addRect(rect: unknown, direction?: number): void {
    const box = readRect(rect)
    if (box) this.#add(rectPath(box), direction)
  }

  addRoundRect(shape: unknown, direction?: number): void {
    this.#add(RoundRect.pathOf(shape), direction)
  }

  addPolygon(points: unknown, close: boolean): void {
    for (const [at, { x, y }] of readPoints(points).entries()) this[at === 0 ? 'moveTo' : 'lineTo'](x, y)
    if (close) this.close()
  }

  addPath(other: unknown, matrix?: unknown): void {
    const { path } = Path.outlineOf(other)
    this.#add(matrix ? mapPath(path, readMatrix(matrix)) : path)
  }

  buildFromSvgString(commands: string): boolean {
    const path = svgPath(String(commands))
    if (path.edges.length === 0 && commands !== '') return false
    this.reset()
    this.#add(path)
    return true
  }

  op(other: unknown, operation: number): boolean {
    const plain = ({ path, rule }: Outline): Path2D => (rule === 'evenodd' ? path.simplify(rule).unwind() : path)
    this.#path = plain(Path.outlineOf(this))[member(OPERATIONS, operation)](plain(Path.outlineOf(other)))
    this.#fillType = RULES.indexOf('evenodd')
    this.#begun = !this.isEmpty()
    return true
  }

  transform(matrix: unknown): void {
    this.#path = mapPath(this.#path, readMatrix(matrix))
  }

  /** Gives a new path, and leaves this one alone. */
  offset(dx: number, dy: number): Path {
    const moved = new Path(this.world, this)
    if (checked(dx, dy)) moved.#path = mapPath(this.#path, translation(dx, dy))
    return moved
  }

  setFillType(type: number): void {
    member(RULES, type)
    this.#fillType = type
  }

  getFillType(): number {
    return this.#fillType
  }

  contains(x: number, y: number): boolean {
    if (!checked(x, y)) return false
    const { path, rule, inverse } = Path.outlineOf(this)
    return (rule === 'evenodd' ? path.simplify(rule).unwind() : path).contains(x, y) !== inverse
  }

  getBounds(): Sides {
    return sidesOf(boundsOf(this.#path))
  }

  isEmpty(): boolean {
    return this.#path.edges.length === 0
  }

  isClosed(): boolean {
    return this.#measured(false).edges.at(-1)?.[0] === 'closePath'
  }

  /** The device measures the first contour only. */
  #measured(forceClosed: boolean): Path2D {
    const contour = new Path2D(this.#path.contours[0] ?? new Path2D())
    if (forceClosed) contour.closePath()
    return contour
  }

  getLength(forceClosed: boolean): number {
    return this.#measured(forceClosed).length
  }

  getPositionAndTangent(forceClosed: boolean, distance: number, position: object, tangent: object): boolean {
    const contour = this.#measured(forceClosed)
    if (!checked(distance) || contour.length === 0) return false
    const along = Math.max(0, Math.min(contour.length, distance))
    const angle = contour.tangentAt(along) ?? 0
    Object.assign(position, contour.positionAt(along))
    Object.assign(tangent, { x: Math.cos(angle), y: Math.sin(angle) })
    return true
  }
}
