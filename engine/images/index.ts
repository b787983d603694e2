/** Images: from what a page names to a `Picture`, and from that to the canvas. */
export {
  BlendMode,
  ColorFilter,
  DrawingColorFilter,
  filterBitmap,
  filterColor,
  type PixelFilter,
  parseColorFilter,
} from './color-filter.ts'
export { decodeImage } from './decode.ts'
export { fitImage, type ImageFit } from './fit.ts'
export { type ImageSource, loadImage } from './load.ts'
export { drawPicture, type ImageStyle, paintImage } from './paint.ts'
export { type Picture, pictureOf } from './picture.ts'
export { PixelMap } from './pixel-map.ts'
