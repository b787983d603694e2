/** Matrices of space, and the parts into which the device takes one in order to show and to animate it. */
import { type Blend, blendFields, blendNumber } from '../../anim/index.ts'
import type { Point } from '../../core/index.ts'

/** Sixteen numbers, column by column, as `matrix4.init` takes them. */
export type Matrix4 = readonly number[]
type Vector3 = readonly [x: number, y: number, z: number]
/** Of length 1. */
type Quaternion = readonly [x: number, y: number, z: number, w: number]

const NO_TURN: Quaternion = [0, 0, 0, 1]

const AXES = [0, 1, 2, 3]
/** Below this, a matrix has flattened space but for rounding errors. */
const FLAT = 1e-8

export function matrix4Of(entry: (row: number, column: number) => number): Matrix4 {
  return AXES.flatMap((column) => AXES.map((row) => entry(row, column)))
}

export const IDENTITY_4: Matrix4 = matrix4Of((row, column) => Number(row === column))

export const entryOf = (matrix: Matrix4, row: number, column: number): number => matrix[column * 4 + row] ?? 0

/** The map that applies `inner` first and `outer` second. */
export function multiply4(outer: Matrix4, inner: Matrix4): Matrix4 {
  return matrix4Of((row, column) =>
    AXES.reduce((sum, k) => sum + entryOf(outer, row, k) * entryOf(inner, k, column), 0),
  )
}

const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
const times = ([x, y, z]: Vector3, by: number): Vector3 => [x * by, y * by, z * by]
const cross = ([a, b, c]: Vector3, [x, y, z]: Vector3): Vector3 => [b * z - c * y, c * x - a * z, a * y - b * x]

function cofactor(matrix: Matrix4, row: number, column: number): number {
  const [a, b, c] = AXES.filter((at) => at !== column).map((at) =>
    AXES.filter((down) => down !== row).map((down) => entryOf(matrix, down, at)),
  ) as unknown as [Vector3, Vector3, Vector3]
  return (-1) ** (row + column) * dot(a, cross(b, c))
}

/** Undefined for a matrix that flattens space. */
export function invert4(matrix: Matrix4): Matrix4 | undefined {
  const determinant = AXES.reduce((sum, row) => sum + entryOf(matrix, row, 0) * cofactor(matrix, row, 0), 0)
  const inverse = matrix4Of((row, column) => cofactor(matrix, column, row) / determinant + 0)
  return inverse.every(Number.isFinite) ? inverse : undefined
}

/** The turn by `radians` about an axis of any length. */
export function turnAbout(axis: Vector3, radians: number): Quaternion {
  const length = Math.hypot(...axis)
  return length > 0 ? [...times(axis, Math.sin(radians / 2) / length), Math.cos(radians / 2)] : NO_TURN
}

function compose([a, b, c, d]: Quaternion, [x, y, z, w]: Quaternion): Quaternion {
  const [i, j, k] = cross([a, b, c], [x, y, z])
  return [d * x + a * w + i, d * y + b * w + j, d * z + c * w + k, d * w - dot([a, b, c], [x, y, z])]
}

const reverse = ([x, y, z, w]: Quaternion): Quaternion => [-x, -y, -z, w]

/** Its entries are rounded a little, so that quarter turns keep edges on whole pixels. */
export function matrixOfTurn(turn: Quaternion): Matrix4 {
  const images = AXES.map((axis) => {
    const [x, y, z, w] = AXES.map((at) => Number(at === axis)) as unknown as Quaternion
    return compose(compose(turn, [x, y, z, w]), reverse(turn))
  })
  return images.flat().map((entry) => Math.round(entry * 1e14) / 1e14 + 0)
}

/** The turn that takes the x and y axes to `x` and `y`, which are of length 1 and at right angles. */
function turnOnto(x: Vector3, y: Vector3): Quaternion {
  const z = cross(x, y)
  // Each row is the quaternion times one of its own terms; the largest loses the least precision.
  const rows: Quaternion[] = [
    [1 + x[0] - y[1] - z[2], x[1] + y[0], x[2] + z[0], y[2] - z[1]],
    [x[1] + y[0], 1 - x[0] + y[1] - z[2], y[2] + z[1], z[0] - x[2]],
    [x[2] + z[0], y[2] + z[1], 1 - x[0] - y[1] + z[2], x[1] - y[0]],
    [y[2] - z[1], z[0] - x[2], x[1] - y[0], 1 + x[0] + y[1] + z[2]],
  ]
  const lengths = rows.map((row) => Math.hypot(...row))
  const length = Math.max(...lengths)
  const best = rows[lengths.indexOf(length)] ?? NO_TURN
  return [best[0] / length, best[1] / length, best[2] / length, best[3] / length]
}

/** A matrix as steps, in the order in which they apply. What cannot be seen on a flat node is dropped. */
export interface Decomposed {
  readonly scale: Point
  /** How far x shifts for each unit of y. */
  readonly skew: number
  readonly turn: Quaternion
  /** In px. */
  readonly shift: Point
  /** What each px of x and of y adds to the divisor. */
  readonly perspective: Point
}

const ORIGIN: Point = { x: 0, y: 0 }
export const UNTRANSFORMED: Decomposed = {
  scale: { x: 1, y: 1 },
  skew: 0,
  turn: NO_TURN,
  shift: ORIGIN,
  perspective: ORIGIN,
}

/** As on the device, a matrix that flattens any axis keeps only its shift and shows nothing. */
export function decompose(matrix: Matrix4): Decomposed {
  const whole = matrix.map((entry) => entry / entryOf(matrix, 3, 3))
  const [x, y, z, shift] = AXES.map((axis) => whole.slice(axis * 4, axis * 4 + 3)) as unknown as [
    Vector3,
    Vector3,
    Vector3,
    Vector3,
  ]
  const volume = dot(x, cross(y, z))
  if (!(Math.abs(volume) > FLAT && Number.isFinite(volume)))
    return { ...UNTRANSFORMED, scale: ORIGIN, shift: { x: entryOf(matrix, 0, 3), y: entryOf(matrix, 1, 3) } }

  // A mirror image is a turn with every scale negative.
  const sign = Math.sign(volume)
  const scaleX = sign * Math.hypot(...x)
  const across = times(x, 1 / scaleX)
  const upright = cross(cross(across, y), across)
  const scaleY = sign * Math.hypot(...upright)
  const divisors: Vector3 = [entryOf(whole, 3, 0), entryOf(whole, 3, 1), entryOf(whole, 3, 2)]
  const perspectiveOn = (axis: 0 | 1): number =>
    dot(divisors, [cross(y, z)[axis], cross(z, x)[axis], cross(x, y)[axis]]) / volume + 0
  return {
    scale: { x: scaleX, y: scaleY },
    skew: dot(across, y) / scaleY,
    turn: turnOnto(across, times(upright, 1 / scaleY)),
    shift: { x: shift[0], y: shift[1] },
    perspective: { x: perspectiveOn(0), y: perspectiveOn(1) },
  }
}

export function isTurned([x, y, z]: Quaternion): boolean {
  return Math.hypot(x, y, z) > FLAT
}

/** The shorter way round, at an even speed. */
const blendTurn: Blend<Quaternion> = (base, from, to, amount) => {
  const [x, y, z, w] = compose(reverse(from), to)
  const radians = 2 * Math.atan2(Math.hypot(x, y, z), Math.abs(w))
  return compose(base, turnAbout([x, y, z], (w < 0 ? -radians : radians) * amount))
}

const blendPoint = blendFields<Point>({ x: blendNumber, y: blendNumber })

export const blendDecomposed: Blend<Decomposed> = blendFields<Decomposed>({
  scale: blendPoint,
  skew: blendNumber,
  turn: blendTurn,
  shift: blendPoint,
  perspective: blendPoint,
})
