import { type Bitmap, DEFAULT_LIMITS, fields, isEmpty, type Limits, type Size } from '../../core/index.ts'
import { businessError, promiseOrCallback } from '../kits/define.ts'
import { missingApi } from '../kits/inert.ts'
import type { World } from '../page/world.ts'
import { encodeBitmap } from '../paint/backend/index.ts'
import { cropBitmap, pasteBitmap, regionIn, rotateBitmap, scaleBitmap } from './edit-bitmap.ts'
import { type Picture, pictureOf } from './picture.ts'
import { bytesOf, bytesPerPixel, PixelMapFormat, packPixels, unpackPixels } from './pixel-formats.ts'

interface ImageInfo {
  readonly size: Size
  readonly density: number
  readonly stride: number
  readonly pixelFormat: number
  readonly alphaType: number
  readonly mimeType: string
  readonly isHdr: boolean
}

/** `AlphaType.UNPREMUL`. */
export const UNPREMULTIPLIED = 3
const NOT_EDITABLE = 62980248

export function imageInfo({ width, height }: Size, pixelFormat: number, mimeType: string): ImageInfo {
  const stride = width * bytesPerPixel(pixelFormat)
  return {
    size: { width, height },
    density: 0,
    stride,
    pixelFormat,
    alphaType: UNPREMULTIPLIED,
    mimeType,
    isHdr: false,
  }
}

/** Each has a method `…Sync`, from which its promise and callback forms are made. */
const ASYNCHRONOUS = [
  ...['getImageInfo', 'readPixelsToBuffer', 'writeBufferToPixels', 'readPixels', 'writePixels', 'release'],
  ...['scale', 'rotate', 'flip', 'crop', 'opacity', 'clone', 'createScaledPixelMap'],
]

const MISSING = [
  ...['translate', 'translateSync', 'createAlphaPixelmap', 'createAlphaPixelmapSync', 'convertPixelFormat', 'toSdr'],
  ...[
    'getColorSpace',
    'setColorSpace',
    'applyColorSpace',
    'getMetadata',
    'setMetadata',
    'marshalling',
    'unmarshalling',
  ],
]

/** `image.PixelMap`. An edit replaces its bitmap, so whatever already shows it keeps the pixels that it had. */
export class PixelMap {
  readonly #world: World | undefined
  readonly #format: number
  readonly #editable: boolean
  /** A function while drawing waits to be merged in. */
  #pixels: Bitmap | (() => Bitmap)
  #picture: Picture | undefined

  /**
   * It keeps `bitmap`, which must not change afterwards. `world` is the page that gets its promises and warnings, and
   * `format` is that of the buffers which it reads and writes.
   */
  constructor(bitmap: Bitmap, world?: World, format: number = PixelMapFormat.RGBA_8888, editable = true) {
    this.#pixels = bitmap
    this.#world = world
    this.#format = format
    this.#editable = editable
  }

  get #limits(): Limits {
    return this.#world?.options.limits ?? DEFAULT_LIMITS
  }

  /** Accessors, so that its JSON is `{}` as on the device. */
  get isEditable(): boolean {
    return this.#editable
  }

  get isStrideAlignment(): boolean {
    return false
  }

  static {
    const define = (name: string, value: (this: PixelMap, ...args: unknown[]) => unknown): void => {
      Object.defineProperty(PixelMap.prototype, name, { value })
    }
    for (const name of ASYNCHRONOUS) {
      define(name, function (...args) {
        const call = (...rest: unknown[]): unknown => {
          if (name.startsWith('write') && this.#refusesWriting())
            throw businessError(NOT_EDITABLE, 'The PixelMap is not editable.')
          return Reflect.apply(Reflect.get(this, `${name}Sync`), this, rest)
        }
        return promiseOrCallback(this.#world ?? { Promise }, call)(...args)
      })
    }
    for (const name of MISSING) {
      define(name, function () {
        return this.#world && (missingApi(this.#world, `PixelMap.${name}`) as () => unknown)()
      })
    }
  }

  get #bitmap(): Bitmap {
    if (typeof this.#pixels === 'function') this.#pixels = this.#pixels()
    return this.#pixels
  }

  /** For a canvas that draws on it: `merge` gives the new pixels when they are next needed. */
  redraw(merge: () => Bitmap): void {
    this.#replace(merge)
  }

  get bitmap(): Bitmap {
    return this.#bitmap
  }

  get width(): number {
    return this.#bitmap.width
  }

  get height(): number {
    return this.#bitmap.height
  }

  /** The present pixels; undefined if there are none. */
  get picture(): Picture | undefined {
    if (!isEmpty(this.#bitmap)) this.#picture ??= pictureOf(this.#bitmap)
    return this.#picture
  }

  /** The pixels as a PNG in a `data:` URL. */
  toDataUrl(): string {
    return `data:image/png;base64,${this.picture ? encodeBitmap(this.#bitmap, 'png').toString('base64') : ''}`
  }

  getImageInfoSync(): ImageInfo {
    return imageInfo(this.#bitmap, this.#format, '')
  }

  getBytesNumberPerRow(): number {
    return this.width * bytesPerPixel(this.#format)
  }

  getPixelBytesNumber(): number {
    return this.height * this.getBytesNumberPerRow()
  }

  getDensity(): number {
    return 0
  }

  readPixelsToBufferSync(buffer: ArrayBuffer): void {
    bytesOf(buffer, this.getPixelBytesNumber()).set(packPixels(this.#bitmap, this.#format))
  }

  writeBufferToPixelsSync(buffer: ArrayBuffer): void {
    if (this.#refusesWriting()) return
    this.#replace(unpackPixels(bytesOf(buffer, this.getPixelBytesNumber()), this.#bitmap, this.#format))
  }

  /** An area's bytes are BGRA, whatever the format. */
  readPixelsSync(area: unknown): void {
    const { region, rows } = this.#rowsOf(area)
    const packed = packPixels(cropBitmap(this.#bitmap, region), PixelMapFormat.BGRA_8888)
    for (const [at, row] of rows.entries()) row.set(packed.subarray(at * row.length, (at + 1) * row.length))
  }

  writePixelsSync(area: unknown): void {
    if (this.#refusesWriting()) return
    const { region, rows } = this.#rowsOf(area)
    const part = unpackPixels(Buffer.concat(rows), region, PixelMapFormat.BGRA_8888)
    this.#replace(pasteBitmap(this.#bitmap, part, region.x, region.y))
  }

  scaleSync(x: number, y: number): void {
    this.#replace(scaleBitmap(this.#bitmap, x, y, this.#limits))
  }

  rotateSync(degrees: number): void {
    this.#replace(rotateBitmap(this.#bitmap, degrees, this.#limits))
  }

  flipSync(horizontal: boolean, vertical: boolean): void {
    this.scaleSync(horizontal ? -1 : 1, vertical ? -1 : 1)
  }

  cropSync(region: unknown): void {
    this.#replace(cropBitmap(this.#bitmap, regionIn(this.#bitmap, region)))
  }

  /** Sets the alpha of every pixel, as against scaling it. */
  opacitySync(rate: number): void {
    if (!(rate > 0 && rate <= 1)) throw businessError(401, 'Parameter error. The rate must be above 0 and at most 1.')
    const data = new Uint8Array(this.#bitmap.data)
    for (let at = 3; at < data.length; at += 4) data[at] = Math.round(rate * 255)
    this.#replace({ width: this.width, height: this.height, data })
  }

  cloneSync(): PixelMap {
    return new PixelMap(this.#bitmap, this.#world, this.#format, this.#editable)
  }

  createScaledPixelMapSync(x: number, y: number): PixelMap {
    return new PixelMap(scaleBitmap(this.#bitmap, x, y, this.#limits), this.#world, this.#format, this.#editable)
  }

  /** The pixels stay for whatever still shows them, and go with the object. */
  releaseSync(): void {}

  setMemoryNameSync(): void {}

  setTransferDetached(): void {}

  /** On the device a synchronous write then only logs, so the warning is all that tells why nothing changed. */
  #refusesWriting(): boolean {
    if (!this.#editable)
      this.#world?.reporter.warn('not-editable', 'A PixelMap made without `editable: true` cannot be written to.')
    return !this.#editable
  }

  #replace(pixels: Bitmap | (() => Bitmap)): void {
    this.#pixels = pixels
    this.#picture = undefined
  }

  /** The region of a `PositionArea`, and the part of its buffer for each row. */
  #rowsOf(area: unknown) {
    const { pixels, offset, stride, region: raw } = fields(area)
    const region = regionIn(this.#bitmap, raw)
    const rowBytes = region.width * 4
    const start = (row: number): number =>
      Math.max(0, Number(offset) || 0) + row * Math.max(rowBytes, Number(stride) || 0)
    const bytes = bytesOf(pixels, start(region.height - 1) + rowBytes)
    const rows = Array.from({ length: region.height }, (_, row) => bytes.subarray(start(row), start(row) + rowBytes))
    return { region, rows }
  }
}
