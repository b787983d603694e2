/**
 * Blur and the colour effects. As on the device, they rework whatever has been painted inside the node's shape so far,
 * what shows through from behind included, and touch nothing outside it.
 */
import { alphaOf, type Bitmap, cssColor, isEmpty, type Rect } from '../../core/index.ts'
import { type Glass, isClear } from '../attributes/blur.ts'
import type { Node } from '../tree/node.ts'
import { type Canvas2D, drawableOf, readPainted, visibleRect } from './backend/index.ts'
import { blurred } from './blur.ts'
import { hasColorEffect, recolor, recoloringOf, recoloringOfGlass } from './recolor.ts'
import { type RoundRect, setPath } from './round-rect.ts'

export function hasEffect({ props }: Node): boolean {
  return !isClear(props.backGlass) || !isClear(props.frontGlass) || hasColorEffect(props)
}

/** Whether a pixel of the node depends on its neighbours. */
export function blurs({ props }: Node): boolean {
  return props.backGlass.sigma > 0 || props.frontGlass.sigma > 0
}

type Rework = (painted: Bitmap, area: Rect) => { bitmap: Bitmap; over: Rect }

function rework(canvas: Canvas2D, node: Node, shape: RoundRect, change: Rework): void {
  const area = visibleRect(canvas, shape.rect)
  if (isEmpty(area)) return
  const { bitmap, over } = change(readPainted(canvas, area), area)
  canvas.save()
  setPath(canvas, shape)
  canvas.clip()
  canvas.resetTransform()
  // Pixels that are not opaque must take the place of the old ones, not lie over them.
  if (alphaOf(node.world.options.background) < 255) {
    canvas.globalCompositeOperation = 'destination-out'
    canvas.fillStyle = 'black'
    canvas.fillRect(area.x, area.y, area.width, area.height)
    canvas.globalCompositeOperation = 'lighter'
  }
  canvas.imageSmoothingEnabled = over.width !== bitmap.width
  canvas.imageSmoothingQuality = 'low'
  canvas.drawImage(drawableOf(bitmap), over.x, over.y, over.width, over.height)
  canvas.restore()
}

/** The blur is in pixels of the window, whatever the node's scale. */
export function paintGlass(canvas: Canvas2D, node: Node, shape: RoundRect, glass: Glass): void {
  const recolors = glass.brightness !== 1 || glass.saturation !== 1
  if (glass.sigma > 0 || recolors) {
    rework(canvas, node, shape, (painted, area) => {
      const result = glass.sigma > 0 ? blurred(painted, area, glass.sigma) : { bitmap: painted, over: area }
      if (recolors) recolor(result.bitmap, recoloringOfGlass(glass))
      return result
    })
  }
  if (alphaOf(glass.tint) === 0) return
  setPath(canvas, shape)
  canvas.fillStyle = cssColor(glass.tint)
  canvas.fill()
}

export function paintColorEffects(canvas: Canvas2D, node: Node, shape: RoundRect): void {
  if (!hasColorEffect(node.props)) return
  rework(canvas, node, shape, (bitmap, over) => {
    recolor(bitmap, recoloringOf(node.props))
    return { bitmap, over }
  })
}
