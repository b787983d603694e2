import {
  about,
  IDENTITY,
  invert,
  isEmpty,
  type Matrix,
  mapPoint,
  mapRect,
  multiply,
  type Point,
  scaling,
  translation,
} from '../../../core/index.ts'
import type { World } from '../../page/world.ts'
import {
  checked,
  instance,
  member,
  radians,
  readPoints,
  readRect,
  rotation,
  sidesOf,
  wrongParameter,
} from './numbers.ts'
import { SystemObject } from './system-object.ts'

export function turned(degrees: number, x: number, y: number): Matrix {
  checked(degrees, x, y)
  return about({ x, y }, rotation(radians(degrees)))
}

export function scaled(sx: number, sy: number, x: number, y: number): Matrix {
  checked(sx, sy, x, y)
  return about({ x, y }, scaling(sx, sy))
}

export function shifted(dx: number, dy: number): Matrix {
  checked(dx, dy)
  return translation(dx, dy)
}

export const readMatrix = (raw: unknown): Matrix => instance(raw, DrawingMatrix, 'Matrix').value

/** `drawing.Matrix`. A `pre` change applies before the matrix, and a `post` change after it. */
export class DrawingMatrix extends SystemObject {
  value: Matrix

  constructor(world: World, other?: unknown) {
    super(world, 'drawing.Matrix')
    this.value = other === undefined ? IDENTITY : readMatrix(other)
  }

  reset(): void {
    this.value = IDENTITY
  }

  setMatrix(values: unknown): void {
    if (!Array.isArray(values)) this.value = readMatrix(values)
    else if (values.length !== 9) throw wrongParameter('9 numbers')
    else if (checked(...values)) this.value = [...values] as unknown as Matrix
  }

  setRotation(degrees: number, x: number, y: number): void {
    this.value = turned(degrees, x, y)
  }

  setScale(sx: number, sy: number, x: number, y: number): void {
    this.value = scaled(sx, sy, x, y)
  }

  setTranslation(dx: number, dy: number): void {
    this.value = shifted(dx, dy)
  }

  preConcat(other: unknown): void {
    this.value = multiply(this.value, readMatrix(other))
  }

  preRotate(degrees: number, x: number, y: number): void {
    this.value = multiply(this.value, turned(degrees, x, y))
  }

  preScale(sx: number, sy: number, x: number, y: number): void {
    this.value = multiply(this.value, scaled(sx, sy, x, y))
  }

  preTranslate(dx: number, dy: number): void {
    this.value = multiply(this.value, shifted(dx, dy))
  }

  postRotate(degrees: number, x: number, y: number): void {
    this.value = multiply(turned(degrees, x, y), this.value)
  }

  postScale(sx: number, sy: number, x: number, y: number): void {
    this.value = multiply(scaled(sx, sy, x, y), this.value)
  }

  postTranslate(dx: number, dy: number): void {
    this.value = multiply(shifted(dx, dy), this.value)
  }

  isEqual(other: unknown): boolean {
    return readMatrix(other).every((term, at) => term === this.value[at])
  }

  isIdentity(): boolean {
    return IDENTITY.every((term, at) => term === this.value[at])
  }

  /** Writes the inverse into `result`. */
  invert(result: unknown): boolean {
    const target = instance(result, DrawingMatrix, 'Matrix')
    const inverse = invert(this.value)
    if (inverse) target.value = inverse
    return inverse !== undefined
  }

  getValue(index: number): number {
    return member(this.value, index)
  }

  getAll(): number[] {
    return [...this.value]
  }

  mapPoints(points: unknown): Point[] {
    return readPoints(points).map((point) => mapPoint(this.value, point))
  }

  /** Returns whether the image of `source` is itself a rectangle. */
  mapRect(result: object, source: unknown): boolean {
    const rect = readRect(source)
    if (rect) Object.assign(result, sidesOf(mapRect(this.value, rect)))
    const [a, b, , d, e] = this.value
    return (b === 0 && d === 0) || (a === 0 && e === 0)
  }

  setRectToRect(source: unknown, target: unknown, fit: number): boolean {
    const [from, to] = [readRect(source), readRect(target)]
    const share = member([0, 0, 0.5, 1], fit)
    this.reset()
    if (!from || !to || isEmpty(from)) return false
    const [across, down] = [to.width / from.width, to.height / from.height]
    const [sx, sy] = fit === 0 ? [across, down] : [Math.min(across, down), Math.min(across, down)]
    const x = to.x - from.x * sx + (to.width - from.width * sx) * share
    const y = to.y - from.y * sy + (to.height - from.height * sy) * share
    this.value = [sx, 0, x, 0, sy, y, 0, 0, 1]
    return true
  }
}
