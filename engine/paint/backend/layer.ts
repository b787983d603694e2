import { ImageData } from 'skia-canvas'
import {
  type Argb,
  alphaOf,
  type Bitmap,
  blueOf,
  greenOf,
  inflate,
  isEmpty,
  type Rect,
  redOf,
} from '../../../core/index.ts'
import { drawableOf, rasterize } from './image.ts'
import { type Canvas2D, Surface } from './surface.ts'
import { concat, matrixOf, visibleRect } from './transform.ts'

type Paint = (canvas: Canvas2D) => void

/** For the canvas of each layer that is being painted: the canvas under it, and where on that it lies. */
const beneath = new WeakMap<Canvas2D, { readonly canvas: Canvas2D; readonly area: Rect }>()

/** Skia's edge smoothing changes where a path is cut, so a layer leaves a margin. */
const layerArea = (canvas: Canvas2D, bounds: Rect): Rect => visibleRect(canvas, inflate(bounds, 1))

/** Runs `paint` on a blank surface that lies over `area` of the canvas's pixels, and lends the result to `use`. */
function offscreen(canvas: Canvas2D, area: Rect, paint: Paint, use: (surface: Surface) => void): void {
  if (isEmpty(area)) return
  const surface = new Surface(area.width, area.height)
  try {
    surface.canvas.translate(-area.x, -area.y)
    concat(surface.canvas, matrixOf(canvas))
    beneath.set(surface.canvas, { canvas, area })
    paint(surface.canvas)
    use(surface)
  } finally {
    surface.dispose()
  }
}

/** Paints a group on its own, and lays it on the canvas as one picture. `bounds` holds all that `paint` touches. */
export function paintLayer(canvas: Canvas2D, bounds: Rect, opacity: number, paint: Paint): void {
  const area = layerArea(canvas, bounds)
  offscreen(canvas, area, paint, (surface) => {
    canvas.save()
    canvas.resetTransform()
    canvas.globalAlpha *= opacity
    canvas.drawCanvas(surface.canvas, area.x, area.y)
    canvas.restore()
  })
}

/** A copy of what shows so far in `area` of the canvas's pixels. A layer is seen together with what lies under it. */
export function readPainted(canvas: Canvas2D, area: Rect): Bitmap {
  const { x, y, width, height } = area
  const { data } = canvas.getImageData(x, y, width, height)
  const own = { width, height, data: new Uint8Array(data.buffer, data.byteOffset, data.length) }
  const under = beneath.get(canvas)
  if (!under) return own
  const behind = readPainted(under.canvas, { ...area, x: x + under.area.x, y: y + under.area.y })
  return rasterize(area, (both) => {
    for (const bitmap of [behind, own]) both.drawImage(drawableOf(bitmap), 0, 0)
  })
}

/** Paints `color` over `area` of the canvas's pixels. `coverage` gives each pixel's share, 0 to 1, row after row. */
export function paintMask(canvas: Canvas2D, area: Rect, color: Argb, coverage: (index: number) => number): void {
  const image = new ImageData(area.width, area.height)
  const { data } = image
  for (let at = 0; at < data.length; at += 4) {
    data[at] = redOf(color)
    data[at + 1] = greenOf(color)
    data[at + 2] = blueOf(color)
    data[at + 3] = alphaOf(color) * coverage(at / 4)
  }
  canvas.save()
  canvas.resetTransform()
  canvas.imageSmoothingEnabled = false
  canvas.drawImage(image, area.x, area.y)
  canvas.restore()
}

/**
 * Paints with hard edges, for which Canvas 2D has no switch. `paint` draws in any opaque colour, and each pixel that
 * it covers by half or more takes `color`.
 */
export function paintAliased(canvas: Canvas2D, bounds: Rect, color: Argb, paint: Paint): void {
  const area = layerArea(canvas, bounds)
  offscreen(canvas, area, paint, (surface) => {
    const { data } = surface.pixels()
    paintMask(canvas, area, color, (index) => ((data[index * 4 + 3] ?? 0) >= 128 ? 1 : 0))
  })
}
