import { ImageData } from 'skia-canvas'
import { type Argb, alphaOf, blueOf, greenOf, inflate, isEmpty, type Rect, redOf } from '../../../core/index.ts'
import { type Canvas2D, Surface } from './surface.ts'
import { concat, matrixOf, visibleRect } from './transform.ts'

type Paint = (canvas: Canvas2D) => void

/** Runs `paint` on a blank surface whose pixels line up with the canvas's, then `merge` with its corner as origin. */
function offscreen(canvas: Canvas2D, bounds: Rect, paint: Paint, merge: (surface: Surface) => void): void {
  // Skia's edge smoothing changes where a path is cut, so the layer leaves a margin.
  const area = visibleRect(canvas, inflate(bounds, 1))
  if (isEmpty(area)) return
  const surface = new Surface(area.width, area.height)
  canvas.save()
  try {
    surface.canvas.translate(-area.x, -area.y)
    concat(surface.canvas, matrixOf(canvas))
    paint(surface.canvas)
    canvas.setTransform(1, 0, 0, 1, area.x, area.y)
    merge(surface)
  } finally {
    canvas.restore()
    surface.dispose()
  }
}

/** Paints a group on its own, and lays it on the canvas as one picture. `bounds` holds all that `paint` touches. */
export function paintLayer(canvas: Canvas2D, bounds: Rect, opacity: number, paint: Paint): void {
  offscreen(canvas, bounds, paint, (surface) => {
    canvas.globalAlpha *= opacity
    canvas.drawCanvas(surface.canvas, 0, 0)
  })
}

/**
 * Paints with hard edges, for which Canvas 2D has no switch. `paint` draws in any opaque colour, and each pixel that
 * it covers by half or more takes `color`.
 */
export function paintAliased(canvas: Canvas2D, bounds: Rect, color: Argb, paint: Paint): void {
  offscreen(canvas, bounds, paint, (surface) => {
    const coverage = surface.pixels().data
    const image = new ImageData(surface.width, surface.height)
    const rgba = [redOf(color), greenOf(color), blueOf(color), alphaOf(color)]
    for (let at = 0; at < coverage.length; at += 4) if ((coverage[at + 3] ?? 0) >= 128) image.data.set(rgba, at)
    canvas.imageSmoothingEnabled = false
    canvas.drawImage(image, 0, 0)
  })
}
