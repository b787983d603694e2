import type { Size } from '../../../core/index.ts'
import type { Constraint } from '../../../layout/index.ts'

/**
 * The size that an image asks for within `offer`. One side that is set gives the other by the image's proportions. With
 * neither, the image takes all that is on offer, and keeps its proportions only along a side that has no limit.
 */
export function wantedSize(image: Size, offer: Constraint, original: boolean, windowWidth: number): Size {
  const ratio = image.width / image.height
  const byWidth = (width: number): Size => ({ width, height: width / ratio })
  const byHeight = (height: number): Size => ({ width: height * ratio, height })
  const { width, height, maxWidth, maxHeight } = offer
  if (width !== undefined) return byWidth(width)
  if (height !== undefined) return byHeight(height)
  if (original) return image
  if (!Number.isFinite(maxHeight)) return byWidth(Number.isFinite(maxWidth) ? maxWidth : windowWidth)
  return Number.isFinite(maxWidth) ? { width: maxWidth, height: maxHeight } : byHeight(maxHeight)
}
