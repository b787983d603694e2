/**
 * The shadow of a rounded rectangle, in nine patches. Away from the corners every row or column of it is the same, so
 * only a shape with its middle taken out is blurred, and that serves every shadow with the same corners.
 */
import { type Argb, BLACK, BoundedCache, cssColor, isShift } from '../../core/index.ts'
import { type Canvas2D, type Drawable, matrixOf, rasterize, tinted } from './backend/index.ts'
import { type RoundRect, setPath } from './round-rect.ts'

const MAX_PIXELS = 1 << 20
/** Skia keeps an image both encoded and decoded. */
const images = new BoundedCache<string, Drawable>(32 << 20, ({ width, height }) => 1024 + 8 * width * height)

/** One axis of the image. */
interface Axis {
  /** Where it begins on the canvas. */
  readonly origin: number
  readonly size: number
  /** The shortened shape, within it. */
  readonly start: number
  readonly length: number
  /** The pixel that is repeated, and how many times more. */
  readonly middle: number
  readonly stretch: number
}

/** `near` and `far` are the largest corners at either end, and `reach` is that of the blur. */
function axisOf(from: number, length: number, near: number, far: number, reach: number): Axis {
  const origin = Math.floor(from) - reach
  const start = from - origin
  const middle = Math.ceil(start + near) + reach
  const stretch = Math.max(0, Math.floor(start + length - far) - reach - middle - 1)
  return { origin, start, length: length - stretch, middle, stretch, size: Math.ceil(start + length - stretch) + reach }
}

/** As `[start in the image, length there, start on the canvas, length there]`. */
function partsOf({ origin, size, middle, stretch }: Axis): [number, number, number, number][] {
  if (stretch === 0) return [[0, size, origin, size]]
  const rest = size - middle - 1
  return [
    [0, middle, origin, middle],
    [middle, 1, origin + middle, 1 + stretch],
    [middle + 1, rest, origin + middle + 1 + stretch, rest],
  ]
}

/** It paints nothing, and gives false, on a canvas that is scaled or turned, or if the image would be very large. */
export function paintBlurredShape(canvas: Canvas2D, { rect, radii }: RoundRect, sigma: number, color: Argb): boolean {
  const matrix = matrixOf(canvas)
  if (!isShift(matrix)) return false
  const { topLeft, topRight, bottomRight, bottomLeft } = radii
  const reach = Math.ceil(3 * sigma) + 1
  const [left, right] = [Math.max(topLeft.x, bottomLeft.x), Math.max(topRight.x, bottomRight.x)]
  const [top, bottom] = [Math.max(topLeft.y, topRight.y), Math.max(bottomLeft.y, bottomRight.y)]
  const across = axisOf(matrix[2] + rect.x, rect.width, left, right, reach)
  const down = axisOf(matrix[5] + rect.y, rect.height, top, bottom, reach)
  if (!(across.size * down.size <= MAX_PIXELS)) return false
  const shape = { radii, rect: { x: across.start, y: down.start, width: across.length, height: down.length } }
  const image = images.get(JSON.stringify([shape, sigma, color]), () => {
    const coverage = rasterize({ width: across.size, height: down.size }, (layer) => {
      layer.filter = `blur(${sigma.toFixed(3)}px)`
      layer.fillStyle = cssColor((color & BLACK) >>> 0)
      setPath(layer, shape)
      layer.fill()
    })
    return tinted(coverage, color)
  })
  canvas.save()
  canvas.resetTransform()
  canvas.imageSmoothingEnabled = false
  for (const [fromY, fromHeight, y, height] of partsOf(down)) {
    for (const [fromX, fromWidth, x, width] of partsOf(across)) {
      canvas.drawImage(image, fromX, fromY, fromWidth, fromHeight, x, y, width, height)
    }
  }
  canvas.restore()
  return true
}
