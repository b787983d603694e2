/** Between a `Bitmap` and the bytes that a page reads and writes. */
import type { Bitmap, Size } from '../../core/index.ts'
import { businessError } from '../kits/define.ts'

export const PixelMapFormat = Object.freeze({
  UNKNOWN: 0,
  ARGB_8888: 1,
  RGB_565: 2,
  RGBA_8888: 3,
  BGRA_8888: 4,
  RGB_888: 5,
  ALPHA_8: 6,
  RGBA_F16: 7,
  NV21: 8,
  NV12: 9,
  RGBA_1010102: 10,
  YCBCR_P010: 11,
  YCRCB_P010: 12,
  ASTC_4x4: 102,
})

/** For each format of whole bytes, the channel of a bitmap that each byte holds. */
const CHANNELS = new Map<unknown, readonly number[]>([
  [PixelMapFormat.ARGB_8888, [3, 0, 1, 2]],
  [PixelMapFormat.RGBA_8888, [0, 1, 2, 3]],
  [PixelMapFormat.BGRA_8888, [2, 1, 0, 3]],
  [PixelMapFormat.RGB_888, [0, 1, 2]],
  [PixelMapFormat.ALPHA_8, [3]],
])

export function isSupportedFormat(format: unknown): format is number {
  return CHANNELS.has(format)
}

function channelsOf(format: number): readonly number[] {
  return CHANNELS.get(format) ?? []
}

export function bytesPerPixel(format: number): number {
  return channelsOf(format).length
}

/** A view of an `ArrayBuffer` or a typed array from any realm. */
export function bytesOf(raw: unknown, leastLength = 0): Uint8Array {
  const isBuffer = Object.prototype.toString.call(raw).endsWith('ArrayBuffer]')
  const view = ArrayBuffer.isView(raw) ? new Uint8Array(raw.buffer, raw.byteOffset, raw.byteLength) : undefined
  const bytes = view ?? (isBuffer ? new Uint8Array(raw as ArrayBuffer) : undefined)
  if (bytes && bytes.length >= leastLength) return bytes
  throw businessError(401, `Parameter error. Expected an ArrayBuffer of at least ${leastLength} bytes.`)
}

export function packPixels({ data }: Bitmap, format: number): Uint8Array {
  const channels = channelsOf(format)
  const bytes = new Uint8Array((data.length / 4) * channels.length)
  for (let from = 0, to = 0; from < data.length; from += 4) {
    for (const channel of channels) bytes[to++] = data[from + channel] ?? 0
  }
  return bytes
}

export function unpackPixels(bytes: Uint8Array, { width, height }: Size, format: number): Bitmap {
  const channels = channelsOf(format)
  const data = new Uint8Array(width * height * 4)
  for (let from = 0, to = 0; to < data.length; to += 4) {
    data[to + 3] = 255
    for (const channel of channels) data[to + channel] = bytes[from++] ?? 0
  }
  return { width, height, data }
}
