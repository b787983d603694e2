import { MessageChannel, type MessagePort } from 'node:worker_threads'
import { Canvas, type CanvasRenderingContext2D } from 'skia-canvas'
import { type Banded, type Bitmap, bitmapOf, type Rect } from '../../../core/index.ts'

export type Canvas2D = CanvasRenderingContext2D

/** Small enough for the allocator to hand out the same memory again, and for that to stay in the CPU's cache. */
const BAND_BYTES = 1 << 18

/** skia-canvas keeps no raster of more than 128 MB, and paints such a surface again for each read. So its bands are few. */
const KEPT_BYTES = 120 << 20
const UNKEPT_BAND_BYTES = 256 << 20

const TRANSLUCENT = { colorSpace: 'srgb', colorType: 'rgba' } as const
/** The same four bytes, with the last set to 255. */
const OPAQUE = { colorSpace: 'srgb', colorType: 'rgb' } as const

let closedPort: MessagePort | undefined

/** Frees a buffer now, not when it is collected. A transfer to a closed port is the only way to in Node.js 20. */
function release(buffer: ArrayBufferLike): void {
  if (!closedPort) {
    closedPort = new MessageChannel().port1
    closedPort.close()
  }
  closedPort.postMessage(undefined, [buffer as ArrayBuffer])
}

/** A transparent picture of whole pixels, rasterised on the CPU so that it is the same on every machine. */
export class Surface {
  readonly width: number
  readonly height: number
  readonly canvas: Canvas2D
  private readonly store: Canvas
  private readonly format: typeof OPAQUE | typeof TRANSLUCENT

  /** With `opaque`, the painter promises to cover all that is read, which is then read faster. */
  constructor(width: number, height: number, opaque = false) {
    this.format = opaque ? OPAQUE : TRANSLUCENT
    this.width = width
    this.height = height
    this.store = new Canvas(width, height, { gpu: false })
    this.canvas = this.store.getContext('2d')
  }

  /** The whole surface, or `area` of it, which lies on whole pixels. */
  banded({ x, y, width, height }: Rect = { x: 0, y: 0, width: this.width, height: this.height }): Banded {
    const { canvas, format } = this
    const bandBytes = 4 * this.width * this.height > KEPT_BYTES ? UNKEPT_BAND_BYTES : BAND_BYTES
    const rows = Math.ceil(bandBytes / (4 * width))
    function* bands(): Generator<Uint8Array> {
      for (let top = 0; top < height; top += rows) {
        const { data } = canvas.getImageData(x, y + top, width, Math.min(rows, height - top), format)
        yield new Uint8Array(data.buffer, data.byteOffset, data.length)
        release(data.buffer)
      }
    }
    return { width, height, bands }
  }

  pixels(area: Rect = { x: 0, y: 0, width: this.width, height: this.height }): Bitmap {
    const { x, y, width, height } = area
    if (width * height * 4 > BAND_BYTES) return bitmapOf(this.banded(area))
    const { data } = this.canvas.getImageData(x, y, width, height, this.format)
    return { width, height, data: new Uint8Array(data.buffer, data.byteOffset, data.length) }
  }

  /** Frees the native memory at once. The surface cannot be used afterwards. */
  dispose(): void {
    this.store.dispose()
  }
}
