import type { Size } from '../../core/index.ts'
import { ResourceError } from '../project/resources/index.ts'

/** 512 MB as RGBA; above the photos of a 108-megapixel camera. */
const DEFAULT_MAX_PIXELS = 128_000_000

/** Refuses an image that would take too much memory, before any is taken. */
export function checkImageSize({ width, height }: Size): void {
  const limit = Number(process.env.ARKSHOT_MAX_IMAGE_PIXELS) || DEFAULT_MAX_PIXELS
  if (Math.abs(width * height) <= limit) return
  const message = `An image of ${width} × ${height} px is over the limit of ${limit} pixels. Set ARKSHOT_MAX_IMAGE_PIXELS to raise it.`
  throw new ResourceError('image-too-large', message)
}
