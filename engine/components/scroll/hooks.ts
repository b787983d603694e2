import type { Point, Rect } from '../../../core/index.ts'
import type { Gesture } from '../../input/gestures/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { dragGestures } from './drag.ts'
import { paintGlow } from './glow.ts'
import type { Scrolling } from './scrolling.ts'

interface ScrollingHooks<N> {
  paintOver(node: N, canvas: Canvas2D): void
  gestures(node: N, point: Point): Gesture[]
  reveal(node: N, rect: Rect): void
  dispose(node: N): void
}

/** What every scrolling container does alike: it shows a glow and a bar, is dragged, and brings the focus into view. */
export function scrollingHooks<N>(scrollingOf: (node: N) => Scrolling): ScrollingHooks<N> {
  return {
    paintOver(node, canvas) {
      const scrolling = scrollingOf(node)
      paintGlow(scrolling, canvas)
      scrolling.bar.paint(canvas)
    },
    gestures: (node, point) => dragGestures(scrollingOf(node), point),
    reveal: (node, rect) => scrollingOf(node).reveal(rect),
    dispose: (node) => scrollingOf(node).dispose(),
  }
}
