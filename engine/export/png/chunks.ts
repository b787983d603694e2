/** The byte layout of PNG. */
import zlib from 'node:zlib'
import crc32 from 'crc-32'
import type { Size } from '../../../core/index.ts'

export const SIGNATURE: Uint8Array = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a)

export const RGB = 2
export const INDEXED = 3
export const RGBA = 6

export function uint32s(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4)
  for (const [at, value] of values.entries()) bytes.writeUInt32BE(value, at * 4)
  return bytes
}

/** That of zlib is ten times as fast, but came with Node.js 20.15. */
export function checksumOf(bytes: Uint8Array): number {
  return zlib.crc32?.(bytes) ?? crc32.buf(bytes) >>> 0
}

export function chunk(type: string, ...parts: Uint8Array[]): Buffer {
  const length = parts.reduce((sum, part) => sum + part.length, 0)
  const bytes = Buffer.concat([uint32s(length), Buffer.from(type, 'latin1'), ...parts], length + 12)
  bytes.writeUInt32BE(checksumOf(bytes.subarray(4, -4)), length + 8)
  return bytes
}

/** Eight bits a sample, not interlaced. */
export function headerChunk({ width, height }: Size, colorType: typeof RGB | typeof INDEXED | typeof RGBA): Buffer {
  return chunk('IHDR', uint32s(width, height), Uint8Array.of(8, colorType, 0, 0, 0))
}
