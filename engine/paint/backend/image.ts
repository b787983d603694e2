import { Image, ImageData } from 'skia-canvas'
import type { Bitmap, Size } from '../../../core/index.ts'
import { type Canvas2D, Surface } from './surface.ts'

/** What `drawImage` and `createPattern` take. */
export type Drawable = Image | ImageData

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

/** It shares the bitmap's bytes. The bitmap must not be empty. */
export function drawableOf({ data, width, height }: Bitmap): Drawable {
  return new ImageData(new Uint8ClampedArray(data.buffer, data.byteOffset, data.byteLength), width, height)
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

/** The pixels of an opened raster image, exact even where they are nearly transparent; undefined if it is damaged. */
export function decodePixels(image: Drawable): Bitmap | undefined {
  try {
    const { width, height, data } = image instanceof Image ? new ImageData(image) : image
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
    return format === 'png' ? surface.png() : surface.canvas.canvas.toBufferSync(format, { quality })
  } finally {
    surface.dispose()
  }
}
