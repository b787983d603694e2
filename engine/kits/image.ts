import { type Bitmap, fields, type Limits, type Size } from '../../core/index.ts'
import {
  bytesOf,
  bytesPerPixel,
  ColorFilter,
  cropBitmap,
  type Decoded,
  decodeImage,
  imageInfo,
  isSupportedFormat,
  PixelMap,
  PixelMapFormat,
  regionIn,
  rotateBitmap,
  scaleBitmap,
  UNPREMULTIPLIED,
  unpackPixels,
  wholeSize,
} from '../images/index.ts'
import type { World } from '../page/world.ts'
import { encodeBitmap } from '../paint/backend/index.ts'
import { ResourceError, resourcesOf } from '../project/resources/index.ts'
import { businessError, type Kit, promiseOrCallback } from './define.ts'
import { withMissingMembers } from './inert.ts'

const DECODE_FAILED = 62980116

const enumeration = (first: number, ...names: string[]): Record<string, number> =>
  Object.fromEntries(names.map((name, at) => [name, first + at]))

function formatOf(world: World, raw: unknown, fallback: number): number {
  if (isSupportedFormat(raw)) return raw
  const name = Object.entries(PixelMapFormat).find(([, value]) => value === raw)?.[0]
  if (name && raw !== PixelMapFormat.UNKNOWN) world.parsing.unsupported(`PixelMapFormat.${name}`)
  return fallback
}

/** Applies `DecodingOptions`: the region, then the size, then the turn. */
function adjust(
  whole: Bitmap,
  { desiredRegion, desiredSize, sampleSize, rotate }: Readonly<Record<string, unknown>>,
  limits: Limits,
): Bitmap {
  const isSet = (size: unknown): boolean => Number(fields(size).width) > 0 && Number(fields(size).height) > 0
  let bitmap = isSet(fields(desiredRegion).size) ? cropBitmap(whole, regionIn(whole, desiredRegion)) : whole
  if (isSet(desiredSize)) {
    const { width, height } = desiredSize as Size
    bitmap = scaleBitmap(bitmap, width / bitmap.width, height / bitmap.height, limits)
  } else if (Number(sampleSize) > 1) bitmap = scaleBitmap(bitmap, 1 / Number(sampleSize), 1 / Number(sampleSize))
  return Number(rotate) ? rotateBitmap(bitmap, Number(rotate), limits) : bitmap
}

/** An `ImageSource` over its own copy of `bytes`. They are decoded on first need. */
function imageSourceOf(world: World, bytes: Uint8Array): object {
  let decoded: Decoded | undefined
  const decode = (): Decoded => {
    try {
      decoded ??= decodeImage(bytes, 'given to createImageSource', world.options.limits)
    } catch (error) {
      if (!(error instanceof ResourceError)) throw error
      world.reporter.warn(error.code, error.message)
      throw businessError(DECODE_FAILED, error.message)
    }
    for (const omission of decoded.omissions) {
      world.reporter.warn('partial-image', `The image given to createImageSource ${omission}.`)
    }
    return decoded
  }
  const createPixelMapSync = (raw?: unknown): PixelMap => {
    const options = fields(raw)
    const format = formatOf(world, options.desiredPixelFormat, PixelMapFormat.RGBA_8888)
    return new PixelMap(
      adjust(decode().picture.bitmap(), options, world.options.limits),
      world,
      format,
      options.editable === true,
    )
  }
  const getImageInfoSync = (): object => {
    const { picture, mimeType } = decode()
    const size = { width: Math.ceil(picture.width), height: Math.ceil(picture.height) }
    return imageInfo(size, PixelMapFormat.RGBA_8888, mimeType)
  }
  return withMissingMembers(world, 'ImageSource', {
    createPixelMapSync,
    createPixelMap: promiseOrCallback(world, createPixelMapSync),
    getImageInfoSync,
    getImageInfo: promiseOrCallback(world, getImageInfoSync),
    release: promiseOrCallback(world, () => {}),
  })
}

const isOpaque = ({ data }: Bitmap): boolean => data.every((byte, at) => at % 4 < 3 || byte === 255)

/**
 * Takes `(buffer, options)`, or only options for a transparent one. The device's source makes it editable unless it is
 * told otherwise, although the reference gives the default as false.
 */
function createPixelMap(world: World, first: unknown, second?: unknown): PixelMap {
  const options = fields(second ?? first)
  const size = wholeSize(options.size, world.options.limits)
  const format = formatOf(world, options.pixelFormat, PixelMapFormat.RGBA_8888)
  const editable = options.editable !== false
  if (second === undefined)
    return new PixelMap({ ...size, data: new Uint8Array(size.width * size.height * 4) }, world, format, editable)
  const source = formatOf(world, options.srcPixelFormat, PixelMapFormat.BGRA_8888)
  const bytes = bytesOf(first, size.width * size.height * bytesPerPixel(source))
  const bitmap = unpackPixels(bytes, size, source)
  if (options.alphaType && options.alphaType !== UNPREMULTIPLIED && !isOpaque(bitmap)) {
    world.parsing.unsupported('An alphaType other than UNPREMUL, for pixels that are not opaque,')
  }
  return new PixelMap(bitmap, world, format, editable)
}

function imagePackerOf(world: World): object {
  const pack = promiseOrCallback(world, (source: unknown, options: unknown) => {
    const { format: mimeType, quality } = fields(options)
    const format = (['png', 'jpeg', 'webp'] as const).find((each) => mimeType === `image/${each}`)
    const { createPixelMapSync } = source instanceof PixelMap ? {} : fields(source)
    const map: unknown = typeof createPixelMapSync === 'function' ? createPixelMapSync() : source
    if (!format || !(map instanceof PixelMap)) {
      throw businessError(401, 'Parameter error. Expected a PixelMap or an ImageSource, and image/png, jpeg or webp.')
    }
    const share = typeof quality === 'number' && quality >= 0 && quality <= 100 ? quality / 100 : undefined
    return new world.Uint8Array(encodeBitmap(map.bitmap, format, share)).buffer
  })
  return withMissingMembers(world, 'ImagePacker', {
    packing: pack,
    packToData: pack,
    release: promiseOrCallback(world, () => {}),
  })
}

function members(world: World): object {
  const createPixelMapSync = (first: unknown, second?: unknown): PixelMap => createPixelMap(world, first, second)
  return {
    /** Like the device, it gives undefined for a source that it cannot open. */
    createImageSource(source: unknown): object | undefined {
      if (typeof source === 'number') world.parsing.unsupported('An image source from a file descriptor')
      if (typeof source === 'number' || source === undefined || source === null) return undefined
      const bytes = typeof source === 'string' ? resourcesOf(world).bytes(source) : new Uint8Array(bytesOf(source))
      return bytes && imageSourceOf(world, bytes)
    },
    createPixelMapSync,
    createPixelMap: promiseOrCallback(world, createPixelMapSync),
    createImagePacker: () => imagePackerOf(world),
    PixelMapFormat,
    AlphaType: enumeration(0, 'UNKNOWN', 'OPAQUE', 'PREMUL', 'UNPREMUL'),
    AntiAliasingLevel: enumeration(0, 'NONE', 'LOW', 'MEDIUM', 'HIGH'),
    DecodingDynamicRange: enumeration(0, 'AUTO', 'SDR', 'HDR'),
    ResolutionQuality: enumeration(1, 'LOW', 'MEDIUM', 'HIGH'),
    ScaleMode: enumeration(0, 'FIT_TARGET_SIZE', 'CENTER_CROP'),
  }
}

/** The image kit, and the global `ColorFilter`. */
export const image: Kit = {
  globals: { ColorFilter: () => ColorFilter },
  modules: [{ specifiers: ['@ohos.multimedia.image'], kit: '@kit.ImageKit', name: 'image', members }],
}
