import type { Argb, Bitmap } from '../../core/index.ts'
import { type Drawable, drawableOf } from '../paint/backend/index.ts'

/** A decoded image. It never changes, and so pages may share it. Its size is in px, and above 0. */
export abstract class Picture {
  abstract readonly width: number
  abstract readonly height: number
  /** True for an SVG, which is sharp at any size. */
  readonly vector: boolean = false

  /** `fill` replaces the fill colours of an SVG. */
  abstract drawable(fill?: Argb): Drawable

  /** The pixels at the picture's own size. They must not be written to. */
  abstract bitmap(): Bitmap
}

class RasterPicture extends Picture {
  readonly width: number
  readonly height: number
  readonly #bitmap: Bitmap
  readonly #drawable: Drawable

  constructor(bitmap: Bitmap) {
    super()
    this.width = bitmap.width
    this.height = bitmap.height
    this.#bitmap = bitmap
    this.#drawable = drawableOf(bitmap)
  }

  drawable(): Drawable {
    return this.#drawable
  }

  bitmap(): Bitmap {
    return this.#bitmap
  }
}

/** It keeps the bitmap, which must not be empty and must not change afterwards. */
export function pictureOf(bitmap: Bitmap): Picture {
  return new RasterPicture(bitmap)
}
