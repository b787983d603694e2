/** How a drag or a fling is shared among scrolling containers that lie inside one another. */
import type { Node } from '../../tree/node.ts'
import { pullGlow } from './glow.ts'
import { pullOf, stretchOf } from './physics.ts'
import { SAME_PX, type Scrolling, type Source } from './scrolling.ts'

/** The scrolling of each container's node. */
export const scrollings: WeakMap<Node, Scrolling> = new WeakMap()

/** The nearest container around that scrolls on the same axis. */
function parentOf({ node, axis }: Scrolling): Scrolling | undefined {
  for (let above = node.parent; above; above = above.parent) {
    const found = scrollings.get(above)
    if (found && found.axis === axis) return found
  }
  return undefined
}

function nestingOf(scrolling: Scrolling, direction: number) {
  const mode = scrolling.node.props.nestedScroll[direction > 0 ? 'forward' : 'backward']
  return { mode, parent: mode === 'SELF_ONLY' ? undefined : parentOf(scrolling) }
}

/** The container and those around it that it may pass a move on to, innermost first. */
export function chainOf(scrolling: Scrolling): Scrolling[] {
  const parent = nestingOf(scrolling, 1).parent ?? nestingOf(scrolling, -1).parent
  return parent ? [scrolling, ...chainOf(parent)] : [scrolling]
}

/** Moves the chain within its edges, and returns the distance that none of it could take. */
export function share(scrolling: Scrolling, distance: number, source: Source): number {
  if (Math.abs(distance) < SAME_PX) return 0
  const { mode, parent } = nestingOf(scrolling, distance)
  const own = (part: number): number =>
    Math.abs(part) < SAME_PX ? 0 : scrolling.moveBy(scrolling.offer(part, source), source)
  if (!parent) return own(distance)
  if (mode === 'SELF_FIRST') return share(parent, own(distance), source)
  if (mode === 'PARENT_FIRST') return own(share(parent, distance, source))
  const [outer, inner] = [share(parent, distance, source), own(distance)]
  return Math.abs(outer) < Math.abs(inner) ? outer : inner
}

/** The container that shows its edge effect once the chain can go no further: the last to scroll, if it has one. */
export function edgeTaker(scrolling: Scrolling, direction: number): Scrolling | undefined {
  const { mode, parent } = nestingOf(scrolling, direction)
  const own = scrolling.effectTowards(direction) === 'None' ? undefined : scrolling
  const outer = parent && edgeTaker(parent, direction)
  return mode === 'SELF_FIRST' ? (outer ?? own) : (own ?? outer)
}

/** Follows a finger: undoes any stretch first, then scrolls, and pulls past the edge with what is left. */
export function follow(scrolling: Scrolling, distance: number): void {
  const stretched = chainOf(scrolling).find(({ stretch }) => stretch * distance < 0)
  const left = share(scrolling, stretched ? pull(stretched, distance) : distance, 'DRAG')
  const taker = Math.abs(left) < SAME_PX ? undefined : edgeTaker(scrolling, left)
  if (taker?.effectTowards(left) === 'Spring') pull(taker, left)
  else if (taker) pullGlow(taker, left)
}

/** Changes the stretch, and returns the distance that is left once there is none. */
function pull(scrolling: Scrolling, distance: number): number {
  const { stretch, viewport, range } = scrolling
  const direction = Math.sign(stretch || distance)
  const pulled = pullOf(stretch, viewport) + distance
  const past = pulled * direction > 0
  scrolling.moveTo((direction > 0 ? range : 0) + (past ? stretchOf(pulled, viewport) : 0), 'DRAG')
  return past ? 0 : pulled
}
