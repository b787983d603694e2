/** How a container that is at its top hands a drag on to a Refresh around it. */
import { VERTICAL } from '../../../layout/index.ts'
import type { Node } from '../../tree/node.ts'
import { scrollings } from './nesting.ts'

/** Distances are in px, and positive downwards. */
export interface PullDown {
  readonly pulled: boolean
  /** Follows a finger, and returns the distance that it has no use for. */
  pull(distance: number): number
  /** Returns whether it was pulled, so that the content is not to be thrown. */
  letGo(): boolean
}

export const pullDowns: WeakMap<Node, PullDown> = new WeakMap()

/** A container in between keeps the drag, unless it is nested and has nothing above its viewport. */
export function pullDownAround(node: Node): PullDown | undefined {
  const nested = scrollings.get(node)?.node.props.nestedScroll.backward !== 'SELF_ONLY'
  for (let above = node.parent; above; above = above.parent) {
    const outer = scrollings.get(above)
    if (outer?.axis === VERTICAL) return nested && outer.offset <= 0 ? pullDownAround(above) : undefined
    if (pullDowns.has(above)) return pullDowns.get(above)
  }
  return undefined
}
