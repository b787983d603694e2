/** Images: from what a page names to a `Picture`, and from that to the canvas. */
export {
  BlendMode,
  ColorFilter,
  DrawingColorFilter,
  filterColor,
  type PixelFilter,
  parseColorFilter,
} from './color-filter.ts'
export { type Decoded, decodeImage } from './decode.ts'
export { cropBitmap, regionIn, rotateBitmap, scaleBitmap, wholeSize } from './edit-bitmap.ts'
export { fitImage } from './fit.ts'
export { type ImageSource, loadImage } from './load.ts'
export { orientPicture } from './orientation.ts'
export { drawPicture, paintImage } from './paint.ts'
export { type Picture, pictureOf } from './picture.ts'
export { bytesOf, bytesPerPixel, isSupportedFormat, PixelMapFormat, unpackPixels } from './pixel-formats.ts'
export { imageInfo, PixelMap, UNPREMULTIPLIED } from './pixel-map.ts'
