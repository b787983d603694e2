import { createRequire } from 'node:module'
import type { PNG } from 'pngjs'
import type { Bitmap } from '../../core/index.ts'

/** Throws when the bytes are not a whole PNG. */
export function decodePng(bytes: Buffer): Bitmap {
  // Loaded on first need: a run in which every golden passes decodes nothing.
  const { sync } = (createRequire(import.meta.url)('pngjs') as { PNG: typeof PNG }).PNG
  const { width, height, data } = sync.read(bytes)
  return { width, height, data }
}
