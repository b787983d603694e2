import {
  type Argb,
  allCorners,
  BoundedCache,
  type Corners,
  clamp,
  type enums,
  intersection,
  isEmpty,
  type Rect,
} from '../../core/index.ts'
import { type Canvas2D, type Drawable, drawableOf, matrixOf, rasterize } from '../paint/backend/index.ts'
import { roundRect, setPath } from '../paint/round-rect.ts'
import { filterBitmap, type PixelFilter } from './color-filter.ts'
import { fitImage, type ImageFit } from './fit.ts'
import type { Picture } from './picture.ts'

/** How a picture's pixels reach the canvas. */
interface Sampling {
  readonly colorFilter?: PixelFilter | undefined
  /** `Low` by default. */
  readonly interpolation?: keyof typeof enums.ImageInterpolation | undefined
  /** Replaces the fill colours of an SVG. */
  readonly fillColor?: Argb | undefined
}

interface ImageStyle extends Sampling {
  /** A rule, or the very place of the whole image. */
  readonly fit: ImageFit | Rect
  /** In px. As on the device, they round the part of the box that the image covers. */
  readonly radii?: Corners<number> | undefined
  readonly repeat?: keyof typeof enums.ImageRepeat | undefined
}

const QUALITY = { None: 'low', Low: 'low', Medium: 'medium', High: 'high' } as const
const REPETITION = { X: 'repeat-x', Y: 'repeat-y', XY: 'repeat' } as const

/** A filtered picture is made at the size at which it is shown, up to this many px a side. */
const MAX_FILTERED_SIDE = 4096

const FILTERED_BYTES = 96 * 2 ** 20
/** By the picture's id and all that is done to it. */
const filtered = new BoundedCache<string, Drawable>(FILTERED_BYTES, ({ width, height }) => 1024 + width * height * 8)

function setSampling(canvas: Canvas2D, { interpolation = 'Low' }: Sampling): void {
  canvas.imageSmoothingEnabled = interpolation !== 'None'
  canvas.imageSmoothingQuality = QUALITY[interpolation]
}

/** What to draw for a picture that will cover `to`. Like Skia, it filters colours after it has scaled them. */
function drawableFor(canvas: Canvas2D, picture: Picture, to: Rect, sampling: Sampling): Drawable {
  const { colorFilter, fillColor, interpolation } = sampling
  const plain = picture.drawable(fillColor)
  if (!colorFilter) return plain
  const [a, b, , d, e] = matrixOf(canvas)
  const side = (px: number): number => clamp(Math.round(px) || 1, 1, MAX_FILTERED_SIDE)
  const size = { width: side(to.width * Math.hypot(a, d)), height: side(to.height * Math.hypot(b, e)) }
  return filtered.get(JSON.stringify([picture.id, size, colorFilter, fillColor, interpolation]), () => {
    const scaled = rasterize(size, (layer) => {
      setSampling(layer, sampling)
      layer.drawImage(plain, 0, 0, size.width, size.height)
    })
    return drawableOf(filterBitmap(colorFilter, scaled))
  })
}

/** Stretches the part `from` of a picture, in its px, over `to`. Without `from`, all of it. */
export function drawPicture(
  canvas: Canvas2D,
  picture: Picture,
  to: Rect,
  options: Sampling & { from?: Rect } = {},
): void {
  const { from } = options
  if (isEmpty(to) || (from && isEmpty(from))) return
  canvas.save()
  setSampling(canvas, options)
  if (from) {
    const whole = {
      ...to,
      width: (to.width * picture.width) / from.width,
      height: (to.height * picture.height) / from.height,
    }
    const image = drawableFor(canvas, picture, whole, options)
    const across = image.width / picture.width
    const down = image.height / picture.height
    canvas.drawImage(
      image,
      from.x * across,
      from.y * down,
      from.width * across,
      from.height * down,
      to.x,
      to.y,
      to.width,
      to.height,
    )
  } else canvas.drawImage(drawableFor(canvas, picture, to, options), to.x, to.y, to.width, to.height)
  canvas.restore()
}

/** Fits a picture into `box`, and paints nothing outside it. */
export function paintImage(canvas: Canvas2D, picture: Picture, box: Rect, style: ImageStyle): void {
  const { fit, radii = allCorners(0), repeat = 'NoRepeat' } = style
  const tile = typeof fit === 'string' ? fitImage(picture, box, fit) : fit
  if (isEmpty(box) || isEmpty(tile)) return
  const repeats = repeat !== 'NoRepeat' && !picture.vector
  canvas.save()
  setPath(canvas, roundRect(repeats ? box : intersection(tile, box), radii))
  if (repeats) {
    setSampling(canvas, style)
    const image = drawableFor(canvas, picture, tile, style)
    const pattern = canvas.createPattern(image, REPETITION[repeat])
    pattern?.setTransform(tile.width / image.width, 0, 0, tile.height / image.height, tile.x, tile.y)
    if (pattern) canvas.fillStyle = pattern
    canvas.fill()
  } else {
    canvas.clip()
    drawPicture(canvas, picture, tile, style)
  }
  canvas.restore()
}
