import { cssColor, type Rect, union } from '../../../core/index.ts'
import type { Line } from '../../../text/index.ts'
import { roundRect, setPath } from '../round-rect.ts'
import { type Looks, lookOf, type Mark, stretchesOf } from './look.ts'

/** One box behind each stretch of a line that shares a background, as high as the tallest thing in it. */
export function backgroundsOf({ runs, boxes }: Line, looks: Looks): Mark[] {
  const parts = [
    ...runs.map((run) => ({
      rect: { x: run.x, y: run.baseline - run.ascent, width: run.width, height: run.ascent + run.descent },
      background: lookOf(looks, run).background,
    })),
    ...boxes.map(({ id, rect }) => ({ rect, background: looks[id]?.background })),
  ].sort((a, b) => a.rect.x - b.rect.x)
  return stretchesOf(parts, (part) => part.background).map(([{ color, radii }, stretch]) => {
    const bounds: Rect = stretch.map((part) => part.rect).reduce(union)
    return {
      bounds,
      paint(canvas) {
        canvas.fillStyle = cssColor(color)
        setPath(canvas, roundRect(bounds, radii))
        canvas.fill()
      },
    }
  })
}
