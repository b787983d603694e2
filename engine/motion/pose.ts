import type { enums, Point } from '../../core/index.ts'
import type { BoxPoint3, Rotation } from '../attributes/transform.ts'

/** One way in which a node differs when it is wholly away: not yet there, or gone. */
export type Pose =
  | { readonly kind: 'opacity'; readonly opacity: number }
  | { readonly kind: 'translate'; readonly by: BoxPoint3 | undefined }
  | { readonly kind: 'scale'; readonly by: Point; readonly pivot: BoxPoint3 }
  | { readonly kind: 'rotate'; readonly by: Rotation; readonly pivot: BoxPoint3 }
  | { readonly kind: 'move'; readonly edge: keyof typeof enums.TransitionEdge }
  /** Whole at both ends, and smallest half-way. */
  | { readonly kind: 'dip' }

/** How far a node is into each of its poses: 0 is in place, and 1 is away. */
export type Poses = ReadonlyMap<Pose, number>
