/** The layout pass. */
import { EMPTY_RECT, type Rect, type Size, sameRect } from '../core/index.ts'
import { arrange, offer } from './measure.ts'
import type { LayoutNode } from './node.ts'
import { positionedRect } from './position.ts'
import { roundRect } from './rounding.ts'

interface Move {
  readonly node: LayoutNode
  readonly before: Rect | undefined
}

/**
 * Brings every `box.rect` in the tree up to date for a window of the given size in px, and then calls `moved` on the
 * nodes whose rectangle has changed, parents first. It enters no subtree that is clean and keeps its offer.
 */
export function layoutRoot(root: LayoutNode, window: Size): void {
  offer(root, {
    minWidth: 0,
    minHeight: 0,
    maxWidth: window.width,
    maxHeight: window.height,
    width: undefined,
    height: undefined,
    percentWidth: window.width,
    percentHeight: window.height,
  })
  const moves: Move[] = []
  finish(root, window, moves)
  for (const { node, before } of moves) node.moved(before)
}

/** Runs the algorithms that measuring put off or last ran for another offer, and works out the rectangles. */
function finish(node: LayoutNode, parentSize: Size, moves: Move[]): void {
  const { box } = node
  if (!box.active) {
    clear(node, moves)
    const spot = box.keepsPlace ? roundRect({ ...EMPTY_RECT, x: box.x, y: box.y }) : EMPTY_RECT
    if (!sameRect(spot, box.rect)) moves.push({ node, before: undefined })
    box.rect = spot
    return
  }
  const { pending, hasRect } = box
  box.pending = false
  const size = arrange(node)
  const rect = roundRect(positionedRect(node, size, parentSize), node.props.pixelRound)
  if (!hasRect || !sameRect(rect, box.rect)) {
    moves.push({ node, before: hasRect ? box.rect : undefined })
    box.rect = rect
    box.hasRect = true
  }

  const allChildren = box.childrenMoved || !hasRect
  box.childrenMoved = false
  if (!allChildren && !pending) return
  for (const child of node.children) if (allChildren || child.box.pending) finish(child, size, moves)
}

function clear(node: LayoutNode, moves: Move[]): void {
  const { box } = node
  if (!box.hasRect) return
  box.hasRect = false
  box.rect = EMPTY_RECT
  moves.push({ node, before: undefined })
  for (const child of node.children) clear(child, moves)
}
