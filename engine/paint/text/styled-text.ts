import { intersection, isEmpty, mapRect, type Point, type Rect, union } from '../../../core/index.ts'
import type { TextLayout } from '../../../text/index.ts'
import { type Canvas2D, matrixOf } from '../backend/index.ts'
import { backgroundsOf } from './backgrounds.ts'
import { decorationsOf } from './decorations.ts'
import { textInkBounds } from './ink-bounds.ts'
import type { Look, Looks, Mark } from './look.ts'
import { paintText } from './paint-text.ts'
import { shadowsOf } from './shadows.ts'

/** What lies under the glyphs and what lies over them, lowest first. */
function marksOf({ lines }: TextLayout, looks: Looks): { under: Mark[]; over: Mark[] } {
  const all = (field: keyof Look, find: typeof backgroundsOf): Mark[] =>
    looks.some((look) => look[field]) ? lines.flatMap((line) => find(line, looks)) : []
  return {
    under: [...all('background', backgroundsOf), ...all('shadows', shadowsOf)],
    over: all('decoration', decorationsOf),
  }
}

function paintMarks(canvas: Canvas2D, marks: readonly Mark[], origin: Point): void {
  if (marks.length === 0) return
  canvas.save()
  canvas.translate(origin.x, origin.y)
  const matrix = matrixOf(canvas)
  const surface = { x: 0, y: 0, width: canvas.canvas.width, height: canvas.canvas.height }
  for (const mark of marks) {
    if (isEmpty(intersection(mapRect(matrix, mark.bounds), surface))) continue
    canvas.save()
    mark.paint(canvas)
    canvas.restore()
  }
  canvas.restore()
}

/** Paints a layout whose corner is at `origin`: backgrounds, shadows, glyphs, then decorations. */
export function paintStyledText(canvas: Canvas2D, layout: TextLayout, origin: Point, looks: Looks): void {
  const { under, over } = marksOf(layout, looks)
  paintMarks(canvas, under, origin)
  paintText(canvas, layout, origin, (run) => (looks[run] as Look).color, 'stamps')
  paintMarks(canvas, over, origin)
}

/** All that `paintStyledText` may touch. */
export function styledInkBounds(layout: TextLayout, origin: Point, looks: Looks): Rect {
  const { under, over } = marksOf(layout, looks)
  return [...under, ...over].reduce(
    (ink, { bounds }) => union(ink, { ...bounds, x: origin.x + bounds.x, y: origin.y + bounds.y }),
    textInkBounds(layout, origin),
  )
}
