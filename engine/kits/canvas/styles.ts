/** What `fillStyle` and `strokeStyle` take besides a colour. */
import { cssColor, IDENTITY, invert, type Matrix, TRANSPARENT } from '../../../core/index.ts'
import { color } from '../../attributes/values.ts'
import { type Picture, pictureOf } from '../../images/index.ts'
import type { World } from '../../page/world.ts'
import { rasterize } from '../../paint/backend/index.ts'
import { type GradientShape, gradientShader, type Stop } from '../drawing/gradient.ts'
import type { Shader } from '../drawing/ink.ts'
import { isUsable, usable } from '../drawing/numbers.ts'
import { SystemObject } from '../drawing/system-object.ts'
import { Matrix2D } from './matrix-2d.ts'

export class CanvasGradient extends SystemObject {
  readonly #shape: GradientShape
  #stops: readonly Stop[] = []

  constructor(world: World, shape: GradientShape) {
    super(world, 'CanvasGradient')
    this.#shape = shape
  }

  /** As it is now. */
  static shaderOf(gradient: CanvasGradient): Shader {
    return gradientShader(gradient.#shape, gradient.#stops)
  }

  addColorStop(offset: unknown, raw: unknown): void {
    const value = color(raw, this.world.parsing)
    if (!isUsable(offset) || offset < 0 || offset > 1 || value === undefined) return
    this.#stops = [...this.#stops, { offset, color: value }]
  }
}

/** The picture and its three reflections, as one tile. */
function mirrored(picture: Picture): Picture {
  const { width, height } = picture
  const tile = rasterize({ width: 2 * width, height: 2 * height }, (canvas) => {
    for (const across of [1, -1]) {
      for (const down of [1, -1]) {
        canvas.setTransform(across, 0, 0, down, width, height)
        canvas.drawImage(picture.drawable(), -width, -height, width, height)
      }
    }
  })
  return pictureOf(tile)
}

const REPETITIONS = ['repeat', 'repeat-x', 'repeat-y', 'no-repeat'] as const

/** One pixel of the image covers one px. */
export class CanvasPattern extends SystemObject {
  readonly #picture: Picture
  readonly #repetition: (typeof REPETITIONS)[number]
  #matrix: Matrix = IDENTITY

  constructor(world: World, picture: Picture, repetition: unknown) {
    super(world, 'CanvasPattern')
    if (repetition === 'clamp') this.unsupported("A pattern with 'clamp'")
    this.#picture = repetition === 'mirror' ? mirrored(picture) : picture
    this.#repetition =
      repetition === 'clamp' ? 'no-repeat' : (REPETITIONS.find((name) => name === repetition) ?? 'repeat')
  }

  /** As it is now. */
  static shaderOf(from: CanvasPattern): Shader {
    const matrix = from.#matrix
    const [a, b, x, d, e, y] = matrix
    return (canvas) => {
      const picture = from.#picture.vector ? pictureOf(from.#picture.bitmap()) : from.#picture
      const pattern = usable(...matrix) && invert(matrix) && canvas.createPattern(picture.drawable(), from.#repetition)
      if (!pattern) return cssColor(TRANSPARENT)
      pattern.setTransform(a, d, b, e, x, y)
      return pattern
    }
  }

  setTransform(transform?: unknown): void {
    this.#matrix = Matrix2D.read(transform) ?? this.#matrix
  }
}
