import { Image, ImageData } from 'skia-canvas'
import { type Argb, type Bitmap, blueOf, greenOf, redOf, type Size, wordsOf } from '../../../core/index.ts'
import { type Canvas2D, Surface } from './surface.ts'

/** What `drawImage` and `createPattern` take. */
export type Drawable = Image

/**
 * Opens an encoded image, turned as its EXIF data says; undefined if it is damaged. An SVG stays a vector drawing.
 * Nothing is checked here: the caller limits the size, and takes text and outside files out of an SVG.
 */
export function openImage(bytes: Uint8Array): Drawable | undefined {
  try {
    return new Image(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength))
  } catch {
    return undefined
  }
}

/** The file header and a BITMAPV4HEADER. */
const BMP_HEADER_BYTES = 14 + 108

/**
 * A copy of a bitmap that is not empty. It goes through a BMP, since Skia scales an `ImageData` before it premultiplies
 * it, and that gives transparent edges a dark fringe.
 */
export function drawableOf({ data, width, height }: Bitmap): Drawable {
  const file = Buffer.allocUnsafe(BMP_HEADER_BYTES + data.length).fill(0, 0, BMP_HEADER_BYTES)
  file.write('BM')
  const onePlaneOf32Bits = 1 | (32 << 16)
  const bitFields = 3
  const rgbaMasks = [0xff, 0xff00, 0xff0000, 0xff000000]
  // A negative height puts the top row first.
  const fields = [file.length, 0, BMP_HEADER_BYTES, 108, width, -height, onePlaneOf32Bits, bitFields, 0, 0, 0, 0, 0]
  file.set(new Uint8Array(Int32Array.from([...fields, ...rgbaMasks]).buffer), 2)
  file.set(data, BMP_HEADER_BYTES)
  return new Image(file)
}

/**
 * An image of a bitmap that is black with any alpha, in the red, green and blue of `color`. Painting it in that colour
 * would round one alpha in several ways, and a plain page would no longer fit a palette. The bitmap is overwritten.
 */
export function tinted(black: Bitmap, color: Argb): Drawable {
  const words = wordsOf(black.data)
  const tint = redOf(color) | (greenOf(color) << 8) | (blueOf(color) << 16)
  if (tint !== 0) for (let at = 0; at < words.length; at++) words[at] = (words[at] as number) | tint
  return drawableOf(black)
}

/** The pixels that `paint` leaves on a blank surface. */
export function rasterize({ width, height }: Size, paint: (canvas: Canvas2D) => void): Bitmap {
  const surface = new Surface(width, height)
  try {
    paint(surface.canvas)
    return surface.pixels()
  } finally {
    surface.dispose()
  }
}

/** The pixels of an opened raster image; undefined if it is damaged. */
export function decodePixels(image: Drawable): Bitmap | undefined {
  try {
    const { width, height, data } = new ImageData(image)
    return { width, height, data: new Uint8Array(data.buffer, data.byteOffset, data.byteLength) }
  } catch {
    return undefined
  }
}

/** `quality` is from 0 to 1, and matters to JPEG and WebP. */
export function encodeBitmap(bitmap: Bitmap, format: 'png' | 'jpeg' | 'webp', quality = 0.92): Buffer {
  const surface = new Surface(bitmap.width, bitmap.height)
  try {
    surface.canvas.drawImage(drawableOf(bitmap), 0, 0)
    return surface.canvas.canvas.toBufferSync(format, { quality })
  } finally {
    surface.dispose()
  }
}
