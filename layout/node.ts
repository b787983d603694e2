import type { Edges, Length, Rect, Size } from '../core/index.ts'
import type { LayoutBox } from './box.ts'

/** What layout reads of a node. Lengths are in px; undefined means "not set". */
export interface LayoutStyle {
  readonly width: Length | 'auto' | undefined
  readonly height: Length | 'auto' | undefined
  readonly margin: Edges<Length>
  readonly padding: Edges<Length>
  readonly borderWidth: Edges<number>
  readonly visibility: 'Visible' | 'Hidden' | 'None'
}

/** All that layout knows of the tree: one node and its children. */
export interface LayoutNode {
  readonly props: LayoutStyle
  readonly parent: LayoutNode | undefined
  readonly children: readonly LayoutNode[]
  readonly box: LayoutBox
  /**
   * Runs the node's algorithm: measures and places the children, and returns the node's border-box size.
   * Called by `measure` only. It may run several times in a pass, the last time for the space that holds.
   */
  arrange(space: Space): Size
  /** Called once a pass is over, if `box.rect` has changed. `before` is undefined after the node's first layout. */
  moved(before: Rect | undefined): void
}

/** What a parent offers a child, in px. */
export interface Constraint {
  readonly minWidth: number
  readonly minHeight: number
  /** May be infinite. */
  readonly maxWidth: number
  readonly maxHeight: number
  /** The size on this axis is settled, by the parent or by the node's own attributes. */
  readonly width: number | undefined
  readonly height: number | undefined
  /** The base of percentages. */
  readonly percentWidth: number
  readonly percentHeight: number
}

/** What a node's algorithm works with, once the node's own size, margin, padding and border are applied. */
export interface Space {
  /** For the border box. */
  readonly outer: Constraint
  /** For the content box. */
  readonly content: Constraint
  /** Padding plus border. */
  readonly insets: Edges<number>
  /** What children are offered by default. */
  readonly child: Constraint
}
