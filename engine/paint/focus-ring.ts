import { cssColor, EMPTY_RECT, inflate, mapCorners, type Rect } from '../../core/index.ts'
import type { Node } from '../tree/node.ts'
import type { Canvas2D } from './backend/index.ts'
import { type RoundRect, roundRect, setPath } from './round-rect.ts'

/** From OpenHarmony's default theme. */
const GAP_VP = 2
const WIDTH_VP = 2

/** A `focused` style replaces the ring. */
export function hasFocusRing(node: Node): boolean {
  return node.states.has('focused') && !node.styledStates.has('focused') && !node.component.focusChanged
}

export function focusRingBounds(node: Node, box: Rect): Rect {
  return hasFocusRing(node) ? inflate(box, (GAP_VP + WIDTH_VP) * node.world.units.vp) : EMPTY_RECT
}

export function paintFocusRing(canvas: Canvas2D, node: Node, { rect, radii }: RoundRect): void {
  const { units, theme } = node.world
  const width = WIDTH_VP * units.vp
  const gap = GAP_VP * units.vp
  const grown = mapCorners(radii, ({ x }) => x + gap + width)
  setPath(canvas, roundRect(inflate(rect, gap + width / 2), grown))
  canvas.strokeStyle = cssColor(theme.focusedOutline)
  canvas.lineWidth = width
  canvas.stroke()
}
