import type { Argb, Bitmap } from '../../core/index.ts'
import { type Drawable, decodePixels, drawableOf } from '../paint/backend/index.ts'

let made = 0

/** A decoded image. It never changes, and so pages may share it. Its size is in px, and above 0. */
export abstract class Picture {
  /** No other picture in the process has it. */
  readonly id: number = made++
  abstract readonly width: number
  abstract readonly height: number
  /** True for an SVG, which is sharp at any size. */
  readonly vector: boolean = false
  /** The EXIF orientation, 1 to 8, by which the stored pixels have already been turned. */
  readonly exifOrientation: number = 1

  /** Roughly the memory that it holds. */
  abstract readonly bytes: number

  /** `fill` replaces the fill colours of an SVG. */
  abstract drawable(fill?: Argb): Drawable

  /** The pixels at the picture's own size. They must not be written to. */
  abstract bitmap(): Bitmap
}

/** It starts with one of its two forms, and makes the other on first need. */
class RasterPicture extends Picture {
  readonly width: number
  readonly height: number
  override readonly exifOrientation: number
  readonly bytes: number
  #bitmap: Bitmap | undefined
  #drawable: Drawable | undefined

  constructor(source: Bitmap | Drawable, exifOrientation: number) {
    super()
    this.width = source.width
    this.height = source.height
    this.exifOrientation = exifOrientation
    this.bytes = 1024 + source.width * source.height * 4
    if ('data' in source) this.#bitmap = source
    else this.#drawable = source
  }

  drawable(): Drawable {
    this.#drawable ??= drawableOf(this.bitmap())
    return this.#drawable
  }

  bitmap(): Bitmap {
    const { width, height } = this
    this.#bitmap ??= decodePixels(this.drawable()) ?? { width, height, data: new Uint8Array(width * height * 4) }
    return this.#bitmap
  }
}

/** It keeps `source`, which must not be empty and must not change afterwards. */
export function pictureOf(source: Bitmap | Drawable, exifOrientation = 1): Picture {
  return new RasterPicture(source, exifOrientation)
}
