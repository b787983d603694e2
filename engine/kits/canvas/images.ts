import { types } from 'node:util'
import { type Bitmap, fields, type Limits, type Size } from '../../../core/index.ts'
import { loadImage, type Picture, PixelMap } from '../../images/index.ts'
import type { World } from '../../page/world.ts'
import { isUsable, sizeProblem } from '../drawing/numbers.ts'
import { SystemObject } from '../drawing/system-object.ts'
import { pxPerUnit, wholePx } from './unit.ts'

/** A size in whole px, from one in units of `scale` px. A bad length is 0, and a size past the limit throws. */
export function pixelSize(what: string, width: unknown, height: unknown, scale: number, limits?: Limits): Size {
  const side = (length: unknown): number => (isUsable(length) ? Math.abs(wholePx(length * scale)) : 0)
  const size = { width: side(width), height: side(height) }
  const problem = sizeProblem(what, size, limits)
  if (problem) throw new RangeError(problem)
  return size
}

export class ImageBitmap extends SystemObject {
  #picture: Picture | undefined
  readonly #scale: number

  constructor(world: World, source?: unknown, unit?: unknown) {
    super(world, 'ImageBitmap')
    this.#picture = loadImage(world, source)
    this.#scale = pxPerUnit(world, unit)
  }

  /** Of an ImageBitmap or a PixelMap. */
  static pictureOf(raw: unknown): Picture | undefined {
    if (raw instanceof PixelMap) return raw.picture
    return raw instanceof ImageBitmap ? raw.#picture : undefined
  }

  get width(): number {
    return (this.#picture?.width ?? 0) / this.#scale
  }

  get height(): number {
    return (this.#picture?.height ?? 0) / this.#scale
  }

  close(): void {
    this.#picture = undefined
  }
}

/** It is made with a size in vp, and reports it in px. */
export class ImageData {
  readonly width: number
  readonly height: number
  readonly data: Uint8ClampedArray

  constructor(world: World, width: unknown, height: unknown, data?: unknown, unit?: unknown) {
    const size = pixelSize('An ImageData', width, height, pxPerUnit(world, unit), world.options.limits)
    this.width = size.width
    this.height = size.height
    this.data = types.isUint8ClampedArray(data) ? data : new Uint8ClampedArray(size.width * size.height * 4)
  }
}

/** A copy of the pixels of an ImageData, or of an object like one. Bytes that it lacks are 0. */
export function bitmapOf(imageData: unknown): Bitmap | undefined {
  const { width, height, data: source } = fields(imageData)
  if (!types.isTypedArray(source) && !Array.isArray(source)) return undefined
  const size = pixelSize('An ImageData', width, height, 1)
  const data = new Uint8Array(size.width * size.height * 4)
  data.set((source.length > data.length ? source.slice(0, data.length) : source) as ArrayLike<number>)
  return { ...size, data }
}
