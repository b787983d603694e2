import type { Edges } from '../core/index.ts'
import type { Constraint } from './node.ts'

/** The names that sizes, constraints and edges use for one direction, so that rows and columns share their code. */
export interface Axis {
  readonly size: 'width' | 'height'
  readonly min: 'minWidth' | 'minHeight'
  readonly max: 'maxWidth' | 'maxHeight'
  readonly percent: 'percentWidth' | 'percentHeight'
  readonly near: 'left' | 'top'
  readonly far: 'right' | 'bottom'
}

export const HORIZONTAL: Axis = {
  size: 'width',
  min: 'minWidth',
  max: 'maxWidth',
  percent: 'percentWidth',
  near: 'left',
  far: 'right',
}

export const VERTICAL: Axis = {
  size: 'height',
  min: 'minHeight',
  max: 'maxHeight',
  percent: 'percentHeight',
  near: 'top',
  far: 'bottom',
}

/** Lengths closer than this many px count as equal, as on the device. */
export const TOLERANCE = 0.001

export function crossOf(axis: Axis): Axis {
  return axis === HORIZONTAL ? VERTICAL : HORIZONTAL
}

/** The two edges on `axis`, added up. */
export function edgeSum(edges: Edges<number>, axis: Axis): number {
  return axis === HORIZONTAL ? edges.left + edges.right : edges.top + edges.bottom
}

/** `constraint` with the child's margin box settled at `extent` on `axis`. */
export function impose(constraint: Constraint, axis: Axis, extent: number): Constraint {
  return axis === HORIZONTAL ? { ...constraint, width: extent } : { ...constraint, height: extent }
}
