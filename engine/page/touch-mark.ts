import { cssColor, EMPTY_RECT, inflate, type Point, type Rect, roundOut, WHITE, withOpacity } from '../../core/index.ts'
import type { Canvas2D } from '../paint/index.ts'
import type { World } from './world.ts'

const RADIUS_VP = 18
const RIM_VP = 1.5
const INK = 0xff202020
/** A click takes no time, so its mark stays to fade. */
const FADE_MS = 300

/** The disc that shows a viewer where the finger is. */
export interface TouchMark extends Point {
  readonly opacity: number
}

export function touchMarkOf({ pointer: { latest }, clock }: World): TouchMark | undefined {
  if (!latest) return undefined
  const opacity = 1 - (clock.nowMs - (latest.liftedAtMs ?? clock.nowMs)) / FADE_MS
  return opacity > 0 ? { ...latest.point, opacity } : undefined
}

export function touchMarkBounds(world: World, mark: TouchMark | undefined): Rect {
  return mark
    ? roundOut(inflate({ x: mark.x, y: mark.y, width: 0, height: 0 }, (RADIUS_VP + RIM_VP) * world.units.vp + 1))
    : EMPTY_RECT
}

export function paintTouchMark(canvas: Canvas2D, world: World, { x, y, opacity }: TouchMark): void {
  canvas.save()
  canvas.beginPath()
  canvas.arc(x, y, RADIUS_VP * world.units.vp, 0, 2 * Math.PI)
  canvas.fillStyle = cssColor(withOpacity(INK, 0.35 * opacity))
  canvas.fill()
  canvas.strokeStyle = cssColor(withOpacity(WHITE, 0.9 * opacity))
  canvas.lineWidth = RIM_VP * world.units.vp
  canvas.stroke()
  canvas.restore()
}
