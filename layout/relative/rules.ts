/** What a RelativeContainer and its children say about places. Each axis has its own rules. */
import type { Length } from '../../core/index.ts'
import type { Axis } from '../axis.ts'
import type { LayoutNode } from '../node.ts'

/** The anchor that stands for the container's content box. */
export const CONTAINER = '__container__'

/** A place across a box: its near edge, its middle or its far edge. */
export type Share = 0 | 0.5 | 1

/** Puts the place `own` of a child's margin box on the place `at` of the anchor. */
export interface Tie {
  readonly own: Share
  readonly anchor: string
  readonly at: Share
}

export interface AxisRules {
  /** From near to far. Only the first two that name an anchor count. */
  readonly ties: readonly Tie[]
  /** The share of the free space between two ties that lies before the child. */
  readonly bias: number
}

export type ByAxis<T> = Readonly<Record<Axis['size'], T>>

export type ChainStyle = 'SPREAD' | 'SPREAD_INSIDE' | 'PACKED'

/** What the container reads of a child, beyond its `LayoutStyle`. */
interface RelativeStyle {
  readonly id: string | undefined
  readonly alignRules: ByAxis<AxisRules> | undefined
  /** On the first child of a chain. */
  readonly chainStyles: ByAxis<ChainStyle | undefined>
  readonly chainWeight: ByAxis<number>
}

export type RelativeChild = LayoutNode & { readonly props: RelativeStyle }

/** A line at a fixed distance from one side of the container. */
export interface Guideline {
  readonly id: string
  /** The axis along which the distance is measured. */
  readonly axis: Axis['size']
  readonly distance: Length
  readonly fromEnd: boolean
}

/** A line along the outermost edge of some anchors. */
export interface Barrier {
  readonly id: string
  readonly axis: Axis['size']
  readonly side: 0 | 1
  readonly around: readonly string[]
}

export function tiesOf(child: RelativeChild, axis: Axis): readonly Tie[] {
  return child.props.alignRules?.[axis.size].ties ?? []
}
