import { createRequire } from 'node:module'
import type { PNG } from 'pngjs'
import type { Bitmap } from '../../core/index.ts'

/** Loaded on first need: a run in which every golden passes decodes nothing. */
function codec(): typeof PNG.sync {
  return (createRequire(import.meta.url)('pngjs') as { PNG: typeof PNG }).PNG.sync
}

/** Throws when the bytes are not a whole PNG. */
export function decodePng(bytes: Uint8Array): Bitmap {
  const { width, height, data } = codec().read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength))
  return { width, height, data }
}

export function encodePng({ width, height, data }: Bitmap): Buffer {
  const image = { width, height, data: Buffer.from(data.buffer, data.byteOffset, data.byteLength) }
  return codec().write(image as PNG, { filterType: 2, deflateLevel: 6, deflateStrategy: 0 })
}
