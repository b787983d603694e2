import type { Edges, Length, Rect, Size } from '../core/index.ts'
import type { LayoutBox } from './box.ts'

/** What layout reads of a node. Lengths are in px; undefined means "not set". */
export interface LayoutStyle {
  readonly width: Length | 'auto' | undefined
  readonly height: Length | 'auto' | undefined
  readonly constraintSize: SizeLimits | undefined
  /** Width over height; above 0. */
  readonly aspectRatio: number | undefined
  readonly margin: Edges<Length>
  readonly padding: Edges<Length>
  readonly borderWidth: Edges<number>
  readonly visibility: 'Visible' | 'Hidden' | 'None'
  /** Where the node puts its own content or children. */
  readonly align: Alignment | undefined

  readonly layoutWeight: number
  readonly flexGrow: number
  /** The default depends on the parent. */
  readonly flexShrink: number | undefined
  readonly flexBasis: number | undefined
  readonly alignSelf: ItemAlign
  /** A whole number; 1 by default. */
  readonly displayPriority?: number | undefined

  readonly position: Displacement | undefined
  readonly offset: Displacement | undefined
  readonly markAnchor: Anchor | undefined
  readonly pixelRound: Edges<EdgeRounding> | undefined

  /** Even a size of its own stops at the room on offer, as a Scroll's does. Percentages inside are still of that size. */
  readonly confined?: boolean | undefined
  /** Margins, padding and borders keep their fractions of a pixel, as in an app that targets API 11 or earlier. */
  readonly fractionalEdges?: boolean | undefined
  /** Only a Blank has it: the least it takes on its parent's main axis. */
  readonly blankMin?: number | undefined
  /** Only a single-line Flex has it: the dimension on which it takes all that is offered. */
  readonly fills?: 'width' | 'height' | undefined
}

export type Alignment =
  'TopStart' | 'Top' | 'TopEnd' | 'Start' | 'Center' | 'End' | 'BottomStart' | 'Bottom' | 'BottomEnd'

/** How children, or lines of them, share the free space along an axis. */
export type FlexAlign = 'Start' | 'Center' | 'End' | 'SpaceBetween' | 'SpaceAround' | 'SpaceEvenly'

/** Where a child goes across its line. */
export type ItemAlign = 'Auto' | 'Start' | 'Center' | 'End' | 'Baseline' | 'Stretch'

export type SizeLimits = Readonly<Record<'minWidth' | 'maxWidth' | 'minHeight' | 'maxHeight', Length | undefined>>

/** Distances inward from each side. `left` beats `right`, and `top` beats `bottom`. */
export type Displacement = Edges<Length | undefined>

/** A point of the node. Percentages are of the node's own size. */
export interface Anchor {
  readonly x: Length
  readonly y: Length
}

export type EdgeRounding = 'nearest' | 'ceil' | 'floor' | 'none'

/** All that layout knows of the tree: one node and its children. */
export interface LayoutNode {
  readonly props: LayoutStyle
  readonly parent: LayoutNode | undefined
  readonly children: readonly LayoutNode[]
  readonly box: LayoutBox
  /**
   * Runs the node's algorithm: measures and places the children, and returns the node's border-box size.
   * Called by layout only. It may run several times in a pass, the last time for the space that holds.
   * A child that it does not measure is not shown. A node that has children cannot depart from a settled size.
   */
  arrange(space: Space): Size
  /**
   * Called once a pass is over, if `box.rect` has changed.
   * `before` is undefined after the node's first layout, and when it leaves the layout or comes back.
   */
  moved(before: Rect | undefined): void
}

/** What a parent offers a child's margin box, in px. */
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
  readonly margin: Edges<number>
  /** Padding plus border. */
  readonly insets: Edges<number>
  /** What children are offered by default. */
  readonly child: Constraint
}
