/** Plays the transitions of nodes that appear and disappear. */
import { blendNumber, lengthMs, type Timing } from '../../anim/index.ts'
import { descendants } from '../tree/geometry.ts'
import type { Node } from '../tree/node.ts'
import type { Phase } from './transition-effect.ts'

/** What a node with no `transition` does when it comes or goes in an animation. */
const FADE: readonly Phase[] = [{ pose: { kind: 'opacity', opacity: 0 }, timing: undefined }]

const isShown = (node: Node): boolean => node.props.visibility === 'Visible'

/** Starts a node's phases, and returns when the last ends; 0 if none has an animation to follow. */
function play(node: Node, phases: readonly Phase[], appearing: boolean, ambient: Timing | undefined): number {
  const { animator, clock } = node.world
  let longestMs = 0
  for (const { pose: shared, timing = ambient } of phases) {
    if (!timing || lengthMs(timing) === 0) continue
    longestMs = Math.max(longestMs, lengthMs(timing))
    const pose = { ...shared }
    animator.move(node, pose, Number(appearing), Number(!appearing), blendNumber, timing, (amount) => {
      const poses = new Map(node.poses)
      // A node that has come back is done with the poses in which it was leaving.
      if (amount === 0 || (!appearing && !node.lingering)) poses.delete(pose)
      else poses.set(pose, amount)
      node.poses = poses
      node.invalidate('paint')
    })
  }
  const onFinish = node.props.transitions?.onFinish
  if (onFinish && longestMs > 0 && Number.isFinite(longestMs)) {
    // It is not called for a transition that the opposite one has overtaken.
    clock.after(longestMs, () => appearing === (isShown(node) && !node.removed) && onFinish(appearing))
  }
  return longestMs
}

/** Plays the transitions of a subtree that has just joined the tree. */
export function appear(root: Node, ambient: Timing | undefined): void {
  for (const node of descendants(root, isShown)) {
    play(node, node.props.transitions?.appear ?? (node === root ? FADE : []), true, ambient)
  }
}

/** Plays those of a subtree that has left it, then calls `gone`. Returns false, having done nothing, if none plays. */
export function disappear(root: Node, ambient: Timing | undefined, gone: () => void): boolean {
  const phasesOf = (node: Node): readonly Phase[] => node.props.transitions?.disappear ?? (node === root ? FADE : [])
  return isShown(root) && linger(root, phasesOf, ambient, gone)
}

/** Called before a change of `visibility`, which plays the transition of that node alone. */
export function changeVisibility(root: Node, visible: boolean, ambient: Timing | undefined): void {
  const { transitions } = root.props
  if (visible === (root.world.animator.targetOf(root, 'visibility') === 'Visible')) return
  if (visible) {
    root.lingering?.end()
    play(root, transitions?.appear ?? FADE, true, ambient)
  } else linger(root, (node) => (node === root ? (transitions?.disappear ?? FADE) : []), ambient)
}

/** Keeps a subtree on screen as it stands, while its nodes play their phases. */
function linger(
  root: Node,
  phasesOf: (node: Node) => readonly Phase[],
  ambient: Timing | undefined,
  gone?: () => void,
): boolean {
  const shown = descendants(root, (node) => node.placed && isShown(node))
  const plays = ({ timing = ambient }: Phase): boolean => timing !== undefined && lengthMs(timing) > 0
  const playing = shown.filter((node) => phasesOf(node).some(plays))
  if (playing.length === 0) return false

  const { clock } = root.world
  const stay = {
    end(): void {
      clock.cancel(timer)
      for (const node of shown) {
        if (node.lingering !== stay) continue
        node.lingering = undefined
        node.poses = undefined
        node.moved(undefined)
      }
      gone?.()
    },
  }
  for (const node of shown) node.lingering = stay
  const longestMs = playing.reduce((most, node) => Math.max(most, play(node, phasesOf(node), false, ambient)), 0)
  const timer = Number.isFinite(longestMs) ? clock.after(longestMs, stay.end) : undefined
  return true
}
