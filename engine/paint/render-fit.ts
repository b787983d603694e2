/** `renderFit`: where content, laid out for its final size, is shown while the box is still on its way there. */
import { EMPTY_RECT, type enums, isEmpty, type Matrix, mapRect, type Rect, union } from '../../core/index.ts'
import type { Node } from '../tree/node.ts'
import { type Canvas2D, concat } from './backend/index.ts'

type Fit = keyof typeof enums.RenderFit

const shareOf = (fit: Fit, near: string, far: string): number => (fit.includes(near) ? 0 : fit.includes(far) ? 1 : 0.5)

function matrixOf({ props: { renderFit: fit }, frame, box: { rect } }: Node): Matrix | undefined {
  if (!fit || isEmpty(rect) || (frame.width === rect.width && frame.height === rect.height)) return undefined
  let [x, y] = fit.startsWith('RESIZE') ? [frame.width / rect.width, frame.height / rect.height] : [1, 1]
  if (fit.includes('CONTAIN')) x = y = Math.min(x, y)
  if (fit.includes('COVER')) x = y = Math.max(x, y)
  const left = (frame.width - rect.width * x) * shareOf(fit, 'LEFT', 'RIGHT')
  const top = (frame.height - rect.height * y) * shareOf(fit, 'TOP', 'BOTTOM')
  return [x, 0, left, 0, y, top, 0, 0, 1]
}

/** Painters take their size from the frame, so it is the final one while they run. */
function atFinalSize<T>(node: Node, run: () => T): T {
  const { frame } = node
  node.frame = node.box.rect
  try {
    return run()
  } finally {
    node.frame = frame
  }
}

export function paintOwnContent(canvas: Canvas2D, node: Node): void {
  const matrix = matrixOf(node)
  if (!matrix) {
    node.component.paint?.(node, canvas)
    return
  }
  canvas.save()
  concat(canvas, matrix)
  atFinalSize(node, () => node.component.paint?.(node, canvas))
  canvas.restore()
}

/** What the component may touch beyond the frame. */
export function contentBounds(node: Node): Rect {
  const ink = (): Rect => node.component.inkBounds?.(node) ?? EMPTY_RECT
  const matrix = matrixOf(node)
  if (!matrix) return ink()
  return union(ink(), mapRect(matrix, union({ ...node.box.rect, x: 0, y: 0 }, atFinalSize(node, ink))))
}
