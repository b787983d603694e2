import { Canvas, type CanvasRenderingContext2D } from 'skia-canvas'
import type { Bitmap, Rect } from '../../../core/index.ts'

export type Canvas2D = CanvasRenderingContext2D

/** zlib effort, from 0 to 1. PNG is lossless at any value; this one takes half the default's time for a fifth more bytes. */
const PNG_EFFORT = 0.5

/** A transparent picture of whole pixels, rasterised on the CPU so that it is the same on every machine. */
export class Surface {
  readonly width: number
  readonly height: number
  readonly canvas: Canvas2D
  private readonly store: Canvas

  constructor(width: number, height: number) {
    this.width = width
    this.height = height
    this.store = new Canvas(width, height, { gpu: false })
    this.canvas = this.store.getContext('2d')
  }

  /** All of them, or those of `area`, which lies on whole pixels. */
  pixels(area?: Rect): Bitmap {
    if (area && (area.width < this.width || area.height < this.height)) {
      const { data } = this.canvas.getImageData(area.x, area.y, area.width, area.height)
      return { width: area.width, height: area.height, data: new Uint8Array(data.buffer, data.byteOffset, data.length) }
    }
    return { width: this.width, height: this.height, data: this.store.toBufferSync('raw') }
  }

  png(): Buffer {
    return this.store.toBufferSync('png', { quality: PNG_EFFORT })
  }

  /** Frees the native memory at once. The surface cannot be used afterwards. */
  dispose(): void {
    this.store.dispose()
  }
}
