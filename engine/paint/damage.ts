import {
  EMPTY_RECT,
  IDENTITY,
  inflate,
  intersection,
  isEmpty,
  type Matrix,
  mapRect,
  multiply,
  type Rect,
  roundOut,
  sameValue,
  union,
} from '../../core/index.ts'
import type { Node } from '../tree/node.ts'
import { type Extents, SMOOTHING_PX } from './extent.ts'
import { paintOrder } from './order.ts'

/** Where a node was painted, in pixels of the window. */
interface Mark {
  readonly matrix: Matrix
  /** The node itself, and with its subtree; both within the clips above. */
  readonly own: Rect
  readonly whole: Rect
}

const pixelsOf = (rect: Rect): Rect => (isEmpty(rect) ? EMPTY_RECT : roundOut(inflate(rect, SMOOTHING_PX)))

/** Finds the region in which one frame can differ from the one before, by comparing where each node is painted. */
export class Damage {
  private readonly touched = new Map<Node, 'self' | 'subtree'>()
  private marks = new Map<Node, Mark>()

  touch(node: Node, reach: 'self' | 'subtree'): void {
    if (reach === 'subtree' || !this.touched.has(node)) this.touched.set(node, reach)
  }

  /** The damage since the last call. `also` is a region that has changed for reasons outside the tree. */
  collect(root: Node, extents: Extents, window: Rect, also: Rect): Rect {
    const before = this.marks
    const { marks, backdrops } = survey(root, extents, window)
    let changed = also
    const add = (rect: Rect = EMPTY_RECT): void => {
      changed = union(changed, pixelsOf(rect))
    }
    for (const [node, mark] of marks) {
      const old = before.get(node)
      const reach = old && sameValue(old.matrix, mark.matrix) ? this.touched.get(node) : 'subtree'
      if (!reach) continue
      const part = reach === 'self' ? 'own' : 'whole'
      add(old?.[part])
      add(mark[part])
    }
    for (const [node, old] of before) if (!marks.has(node)) add(old.whole)
    this.marks = marks
    this.touched.clear()
    return withBackdrops(intersection(changed, window), backdrops, window)
  }
}

/** A node that reads what is behind it changes with that, and needs all of it painted; so may the next one. */
function withBackdrops(damaged: Rect, backdrops: readonly Rect[], window: Rect): Rect {
  let changed = damaged
  const waiting = new Set(backdrops)
  for (let grew = true; grew; ) {
    grew = false
    for (const backdrop of waiting) {
      if (isEmpty(intersection(backdrop, changed))) continue
      changed = union(changed, backdrop)
      grew = waiting.delete(backdrop)
    }
  }
  return intersection(changed, window)
}

function survey(root: Node, extents: Extents, window: Rect): { marks: Map<Node, Mark>; backdrops: Rect[] } {
  const marks = new Map<Node, Mark>()
  const backdrops: Rect[] = []
  const visit = (node: Node, outer: Matrix, clip: Rect): void => {
    const extent = extents.of(node)
    if (!extent) return
    const matrix = multiply(outer, extent.placement)
    const whole = intersection(mapRect(matrix, extent.bounds), clip)
    if (isEmpty(whole)) return
    marks.set(node, { matrix, whole, own: intersection(mapRect(matrix, extent.ownBounds), clip) })
    if (extent.backdrop) backdrops.push(pixelsOf(union(mapRect(matrix, extent.backdrop), whole)))
    const inner = node.props.clip ? intersection(clip, inflate(mapRect(matrix, extent.ownBounds), 1)) : clip
    for (const child of paintOrder(node)) visit(child, matrix, inner)
  }
  visit(root, IDENTITY, inflate(window, SMOOTHING_PX))
  return { marks, backdrops }
}
