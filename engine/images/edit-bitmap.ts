/** Each of these gives a new bitmap. An edit that may make it larger is given the page's `limits`. */
import { type Bitmap, fields, type Limits, type Rect, type Size } from '../../core/index.ts'
import { businessError } from '../kits/define.ts'
import { type Canvas2D, drawableOf, rasterize } from '../paint/backend/index.ts'
import { checkImageSize } from './limits.ts'

/** The nearest size in whole pixels. It throws if that is empty, or over `limits`. */
export function wholeSize(raw: unknown, limits?: Limits): Size {
  const size = { width: Math.round(Number(fields(raw).width)), height: Math.round(Number(fields(raw).height)) }
  if (!(size.width > 0 && size.height > 0)) throw businessError(401, 'Parameter error. The size must be above 0.')
  if (limits) checkImageSize(size, limits, 'A PixelMap')
  return size
}

/** Reads an `image.Region`, which must lie within `bounds`. */
export function regionIn(bounds: Size, raw: unknown): Rect {
  const size = wholeSize(fields(raw).size)
  const x = Math.trunc(Number(fields(raw).x))
  const y = Math.trunc(Number(fields(raw).y))
  if (x >= 0 && y >= 0 && x + size.width <= bounds.width && y + size.height <= bounds.height) return { x, y, ...size }
  throw businessError(401, 'Parameter error. The region must lie within the image.')
}

/** Draws the bitmap about the centre of a new one, through `transform`. */
function redraw(bitmap: Bitmap, size: Size, transform: (canvas: Canvas2D) => void): Bitmap {
  return rasterize(size, (canvas) => {
    canvas.imageSmoothingQuality = 'medium'
    canvas.translate(size.width / 2, size.height / 2)
    transform(canvas)
    canvas.drawImage(drawableOf(bitmap), -bitmap.width / 2, -bitmap.height / 2)
  })
}

/** A negative factor mirrors. */
export function scaleBitmap(bitmap: Bitmap, x: number, y: number, limits?: Limits): Bitmap {
  const { width, height } = bitmap
  const size = wholeSize({ width: Math.abs(width * x), height: Math.abs(height * y) }, limits)
  return redraw(bitmap, size, (canvas) =>
    canvas.scale((Math.sign(x) * size.width) / width, (Math.sign(y) * size.height) / height),
  )
}

/** Clockwise. The result is large enough for all of it. */
export function rotateBitmap(bitmap: Bitmap, degrees: number, limits?: Limits): Bitmap {
  const { width, height } = bitmap
  const angle = (degrees * Math.PI) / 180
  const cos = Math.abs(Math.cos(angle))
  const sin = Math.abs(Math.sin(angle))
  const size = wholeSize({ width: width * cos + height * sin, height: width * sin + height * cos }, limits)
  return redraw(bitmap, size, (canvas) => canvas.rotate(angle))
}

export function cropBitmap(bitmap: Bitmap, { x, y, width, height }: Rect): Bitmap {
  const data = new Uint8Array(width * height * 4)
  for (let row = 0; row < height; row++) {
    const start = ((y + row) * bitmap.width + x) * 4
    data.set(bitmap.data.subarray(start, start + width * 4), row * width * 4)
  }
  return { width, height, data }
}

/** `part` must fit within `bitmap` at x, y. */
export function pasteBitmap(bitmap: Bitmap, part: Bitmap, x: number, y: number): Bitmap {
  const data = new Uint8Array(bitmap.data)
  const rowBytes = part.width * 4
  for (let row = 0; row < part.height; row++) {
    data.set(part.data.subarray(row * rowBytes, (row + 1) * rowBytes), ((y + row) * bitmap.width + x) * 4)
  }
  return { width: bitmap.width, height: bitmap.height, data }
}
