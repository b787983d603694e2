import { fields, IDENTITY, invert, type Matrix, multiply, type Point, translation } from '../../core/index.ts'
import { items } from '../attributes/coordinates.ts'
import {
  entryOf,
  IDENTITY_4,
  invert4,
  type Matrix4,
  matrix4Of,
  matrixOfTurn,
  multiply4,
  turnAbout,
} from '../attributes/matrix-3d.ts'
import { matrix4In } from '../attributes/transform.ts'
import { Observable } from '../state/observable.ts'
import type { Kit } from './define.ts'

interface Axes {
  x?: number
  y?: number
  z?: number
}

/** From the node's own centre of transforms. */
interface Centered extends Axes {
  centerX?: number
  centerY?: number
}

interface PolyToPolyOptions {
  src: readonly Point[]
  srcIndex?: number
  dst: readonly Point[]
  dstIndex?: number
  pointCount?: number
}

const finite = (raw: unknown, fallback = 0): number => (Number.isFinite(raw) ? (raw as number) : fallback)

function axesOf(options: unknown, fallback = 0): [number, number, number] {
  const { x, y, z } = fields(options)
  return [finite(x, fallback), finite(y, fallback), finite(z, fallback)]
}

const shifting = (by: readonly number[]): Matrix4 => [...IDENTITY_4.slice(0, 12), ...by, 1]

function centered(options: unknown, step: Matrix4): Matrix4 {
  const [x, y] = [finite(fields(options).centerX), finite(fields(options).centerY)]
  return multiply4(shifting([x, y, 0]), multiply4(step, shifting([-x, -y, 0])))
}

/** A map that takes fixed points of the plane to `points`, with as much freedom as their number gives it. */
function frameOf([a, b, c, d]: readonly Point[]): Matrix | undefined {
  if (!a) return IDENTITY
  if (!b) return translation(a.x, a.y)
  const third = c ?? { x: a.x - (b.y - a.y), y: a.y + (b.x - a.x) }
  const triangle: Matrix = [a.x, b.x, third.x, a.y, b.y, third.y, 1, 1, 1]
  if (!d) return triangle
  const inverse = invert(triangle)
  if (!inverse) return undefined
  const [u, , , v, , , w] = multiply(inverse, [d.x, 0, 0, d.y, 0, 0, 1, 0, 0])
  return multiply(triangle, [u, 0, 0, 0, v, 0, 0, 0, w])
}

/** A matrix for `transform`, in px. Each step changes it in place, and applies after the steps before. */
export class Matrix4Transit extends Observable {
  /** Column by column. */
  matrix4x4: readonly number[] = [...IDENTITY_4]

  copy(): Matrix4Transit {
    return matrix4.init(this.matrix4x4)
  }

  /** A matrix that has no inverse becomes the identity. */
  invert(): this {
    this.matrix4x4 = invert4(this.matrix4x4) ?? [...IDENTITY_4]
    return this
  }

  combine(other: Matrix4Transit): this {
    return followedBy(this, matrix4In(other) ?? IDENTITY_4)
  }

  translate(options: Axes): this {
    return followedBy(this, shifting(axesOf(options)))
  }

  scale(options: Centered): this {
    const factors = axesOf(options, 1)
    const step = matrix4Of((row, column) => (row === column ? (factors[row] ?? 1) : 0))
    return followedBy(this, centered(options, step))
  }

  /** `angle` is in degrees. With no axis it does nothing. */
  rotate(options: Centered & { angle?: number }): this {
    const turn = turnAbout(axesOf(options), (finite(fields(options).angle) * Math.PI) / 180)
    return followedBy(this, centered(options, matrixOfTurn(turn)))
  }

  /** Factors, not angles. */
  skew(x: number, y: number): this {
    return followedBy(this, IDENTITY_4.with(4, finite(x)).with(1, finite(y)))
  }

  /** Takes up to four points to as many others. Points that give no such map change nothing. */
  setPolyToPoly(options: PolyToPolyOptions): this {
    const { src, srcIndex, dst, dstIndex, pointCount } = fields(options)
    const count = Math.trunc(finite(pointCount, items(src).length / 2))
    if (count > 4) return this
    const frame = (list: unknown, first: unknown): Matrix | undefined => {
      const points = Array.from({ length: count }, (_, at) => items(list)[finite(first) + at])
      if (points.includes(undefined)) return undefined
      return frameOf(points.map((point) => ({ x: finite(fields(point).x), y: finite(fields(point).y) })))
    }
    const [from, to] = [frame(src, srcIndex), frame(dst, dstIndex)]
    const back = from && invert(from)
    if (!back || !to) return this
    const [a, b, c, d, e, f, g, h, i] = multiply(to, back)
    const step = [a, d, 0, g, b, e, 0, h, 0, 0, i, 0, c, f, 0, i].map((entry) => entry / i)
    return step.every(Number.isFinite) ? followedBy(this, step) : this
  }

  /** As on the device, the result is not divided for perspective. */
  transformPoint(point: readonly [number, number]): [number, number] {
    const [x, y] = [finite(items(point)[0]), finite(items(point)[1])]
    const at = (row: number): number =>
      entryOf(this.matrix4x4, row, 0) * x + entryOf(this.matrix4x4, row, 1) * y + entryOf(this.matrix4x4, row, 3)
    return [at(0), at(1)]
  }
}

function followedBy<T extends Matrix4Transit>(matrix: T, step: Matrix4): T {
  matrix.matrix4x4 = multiply4(step, matrix.matrix4x4)
  return matrix
}

/** `@ohos.matrix4`. */
export const matrix4 = Object.freeze({
  identity: (): Matrix4Transit => new Matrix4Transit(),
  /** Sixteen numbers, column by column. */
  init: (entries: readonly number[]): Matrix4Transit =>
    followedBy(new Matrix4Transit(), matrix4In({ matrix4x4: entries }) ?? IDENTITY_4),
})

/** The forms before API 10, which start from the identity. */
const shortcuts = Object.fromEntries(
  (['copy', 'invert', 'combine', 'translate', 'scale', 'rotate', 'transformPoint'] as const).map((name) => [
    name,
    (options: never) => new Matrix4Transit()[name](options),
  ]),
)

export const matrices: Kit = {
  modules: [
    {
      specifiers: ['@ohos.matrix4'],
      kit: '@kit.ArkUI',
      name: 'matrix4',
      members: () => ({ ...shortcuts, ...matrix4 }),
    },
  ],
}
