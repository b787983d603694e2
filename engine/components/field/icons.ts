import { type Argb, cssColor, type Rect } from '../../../core/index.ts'
import { type Canvas2D, parsePath } from '../../paint/index.ts'

const GRID = 24
const EYE = 'M2 12Q6 5.5 12 5.5T22 12Q18 18.5 12 18.5T2 12ZM8.5 12a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0Z'

/** Strokes on a square of `GRID` units. */
const ICONS = {
  magnifier: { path: 'M2.5 10.5a8 8 0 1 0 16 0a8 8 0 1 0-16 0ZM16.3 16.3L22 22', width: 2 },
  cross: { path: 'M4.5 4.5L19.5 19.5M19.5 4.5L4.5 19.5', width: 2 },
  eye: { path: EYE, width: 1.5 },
  struckEye: { path: `${EYE}M3 3L21 21`, width: 1.5 },
}

export type IconName = keyof typeof ICONS

export function paintIcon(canvas: Canvas2D, name: IconName, rect: Rect, tint: Argb): void {
  if (rect.width <= 0) return
  canvas.save()
  canvas.translate(rect.x, rect.y)
  canvas.scale(rect.width / GRID, rect.height / GRID)
  canvas.strokeStyle = cssColor(tint)
  canvas.lineWidth = ICONS[name].width
  canvas.lineCap = 'round'
  canvas.lineJoin = 'round'
  canvas.stroke(parsePath(ICONS[name].path))
  canvas.restore()
}
