import type { Point } from '../../../core/index.ts'
import type { Node } from '../../tree/node.ts'
import { localPoint } from '../hit-test.ts'
import { Exclusive, Parallel } from './groups.ts'
import type { Gesture, Recognizer } from './recognizer.ts'
import { tap } from './tap.ts'

/** A gesture that a page has set on a node. */
export interface Binding {
  readonly gesture: Gesture
  readonly priority: 'normal' | 'first' | 'parallel'
  /** `GestureMask.IgnoreInternal`: the gestures of the nodes below are left out. */
  readonly alone: boolean
}

export interface Arena {
  readonly root: Recognizer | undefined
  /** The nodes that something above them may scroll. */
  readonly inScroller: ReadonlySet<Node>
}

/**
 * Sets up the contest for a touch on `nodes`, innermost first. A child's gestures come before its parent's, and a
 * component's own before those that the page set on it, unless the page gave them priority.
 */
export function arenaFor(nodes: readonly Node[], point: Point): Arena {
  let root: Recognizer | undefined
  let scrolledCount = 0
  for (const [index, node] of nodes.entries()) {
    const { gestures, onClick } = node.props
    const own = node.component.gestures?.(node, localPoint(node, point) ?? point) ?? []
    if (own.some((gesture) => gesture.scrolls)) scrolledCount = index
    const click = onClick ? [tap({ onAction: (event) => node.props.onClick?.call(undefined, event) })] : []
    const start = (list: readonly Gesture[]): Recognizer[] => list.map((gesture) => gesture.recognizerFor(node))
    const bound = (priority: Binding['priority']): Recognizer[] =>
      start(gestures.filter((binding) => binding.priority === priority).map(({ gesture }) => gesture))
    const below = root && !gestures.some(({ alone }) => alone) ? [root] : []
    const rivals = [...bound('first'), ...below, ...start(own), ...start(click), ...bound('normal')]
    const all = [...(rivals.length > 1 ? [new Exclusive(node, rivals)] : rivals), ...bound('parallel')]
    root = all.length > 1 ? new Parallel(node, all) : all[0]
  }
  if (root) root.judge = { asked: (member) => member.grant(), gaveUp() {} }
  return { root, inScroller: new Set(nodes.slice(0, scrolledCount)) }
}
