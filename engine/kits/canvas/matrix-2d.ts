import { about, IDENTITY, invert, type Matrix, multiply, scaling, translation } from '../../../core/index.ts'
import type { World } from '../../page/world.ts'
import { rotation } from '../drawing/numbers.ts'
import { SystemObject } from '../drawing/system-object.ts'
import { pxPerUnit } from './unit.ts'

/** Each method changes the matrix and returns it. */
export class Matrix2D extends SystemObject {
  scaleX = 1
  scaleY = 1
  /** How much y adds to x. */
  rotateX = 0
  /** How much x adds to y. */
  rotateY = 0
  translateX = 0
  translateY = 0
  readonly #scale: number

  constructor(world: World, unit?: unknown) {
    super(world, 'Matrix2D')
    this.#scale = pxPerUnit(world, unit)
  }

  /** In px; undefined for what is no Matrix2D. */
  static read(raw: unknown): Matrix | undefined {
    if (!(raw instanceof Matrix2D)) return undefined
    const [a, b, x, d, e, y] = raw.#terms()
    return [a, b, x * raw.#scale, d, e, y * raw.#scale, 0, 0, 1]
  }

  static of(world: World, unit: unknown, [a, b, x, d, e, y]: Matrix): Matrix2D {
    const made = new Matrix2D(world, unit)
    return made.#take([a, b, x / made.#scale, d, e, y / made.#scale, 0, 0, 1])
  }

  #terms(): Matrix {
    const { scaleX = 1, scaleY = 1, rotateX = 0, rotateY = 0, translateX = 0, translateY = 0 } = this
    return [scaleX, rotateX, translateX, rotateY, scaleY, translateY, 0, 0, 1]
  }

  #take([scaleX, rotateX, translateX, rotateY, scaleY, translateY]: Matrix): this {
    return Object.assign(this, { scaleX, rotateX, translateX, rotateY, scaleY, translateY })
  }

  identity(): this {
    return this.#take(IDENTITY)
  }

  invert(): this {
    return this.#take(invert(this.#terms()) ?? this.#terms())
  }

  /** In radians. It applies before the matrix. */
  rotate(angle = 0, x = 0, y = 0): this {
    return this.#take(multiply(this.#terms(), about({ x, y }, rotation(angle))))
  }

  /** It applies after the matrix. */
  translate(x = 0, y = 0): this {
    return this.#take(multiply(translation(x, y), this.#terms()))
  }

  /** It applies before the matrix. */
  scale(x = 1, y = 1): this {
    return this.#take(multiply(this.#terms(), scaling(x, y)))
  }
}
