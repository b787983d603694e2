import { allEdges, type Edges, EMPTY_RECT, type Rect, type Size } from '../core/index.ts'
import type { Axis } from './axis.ts'
import type { Constraint, LayoutNode, Space } from './node.ts'

export const NO_EDGES: Edges<number> = allEdges(0)

/** What one constraint makes of a node: an entry of its measure cache. */
export interface Fit {
  readonly constraint: Constraint
  readonly space: Space
  /** The border-box extents that are known without running the node's algorithm. */
  width: number | undefined
  height: number | undefined
  /** The extents that the algorithm has given when asked for one alone. */
  probed: Partial<Size> | undefined
  /** The border-box size, once the algorithm has run in full. */
  size: Size | undefined
  /** Once the parent has asked for it. */
  baseline: number | undefined
}

/** A node's layout results, and what layout remembers of it between passes. All in px. */
export class LayoutBox {
  /** The pixel-rounded border box, from the parent's corner. Empty unless the node and its ancestors are active. */
  rect: Rect = EMPTY_RECT
  /** Padding plus border. */
  insets: Edges<number> = NO_EDGES
  margin: Edges<number> = NO_EDGES
  /** From the top of the border box to the first baseline. A text algorithm sets it each time it runs. */
  baseline: number | undefined
  /** False for a node that is `Visibility.None` or that its parent left out. It and its subtree are not shown. */
  active = false
  /** Set by a parent's algorithm: although it is not active, it has an empty rectangle where it was placed. */
  keepsPlace = false
  /** The node runs from right to left. Its owner sets this, and marks the node dirty when it changes. */
  rtl = false

  // The rest is private to layout/.

  /** The corner of the margin box, as the parent placed it. */
  x = 0
  y = 0
  /** A RelativeContainer has placed it by its rules, which beat a `position`. */
  anchored = false
  /** The parent's latest offer. */
  constraint: Constraint | undefined
  /** The cache, most recently offered first. */
  fits: Fit[] = []
  /** The fit for which the algorithm last ran, and so the one that the children's offers and places reflect. */
  arranged: Fit | undefined
  /** While the algorithm runs: the only axis whose extent is wanted, if just one is. */
  only: Axis | undefined
  /** The latest run answered for that axis alone, and placed nothing. */
  partial = false
  /** The parent has read a size or a baseline that depends on the node's content. */
  contentRead = false
  /** The algorithm has run since the children's rectangles were worked out. */
  childrenMoved = false
  /** This node, or one below it, is dirty. */
  pending = true
  /** `rect` is the result of a layout. */
  hasRect = false
}

/**
 * Says that the node's layout attributes, content or list of children have changed. Its parent is arranged anew, and
 * so is each further ancestor, up to the first whose size did not depend on its content. Costs the node's depth.
 */
export function markDirty(node: LayoutNode): void {
  let affected = true
  for (let at: LayoutNode | undefined = node; at; at = at.parent) {
    const { box } = at
    box.pending = true
    if (!affected) continue
    affected = at === node || box.contentRead
    box.contentRead = false
    box.arranged = undefined
    box.fits.length = 0
  }
}
