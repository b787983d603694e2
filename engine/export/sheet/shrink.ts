import type { Bitmap, Size } from '../../../core/index.ts'
import { drawableOf, rasterize } from '../../paint/backend/index.ts'

/** Scales down by at most half at a time, so that every pixel counts and thin lines survive. */
export function shrink(bitmap: Bitmap, size: Size): Bitmap {
  if (bitmap.width <= size.width && bitmap.height <= size.height) return bitmap
  const width = Math.max(size.width, Math.ceil(bitmap.width / 2))
  const height = Math.max(size.height, Math.ceil(bitmap.height / 2))
  const smaller = rasterize({ width, height }, (canvas) => canvas.drawImage(drawableOf(bitmap), 0, 0, width, height))
  return shrink(smaller, size)
}
