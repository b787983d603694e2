/** RelativeContainer: each child is tied to the container, to its siblings, or to guidelines and barriers. */
import { clamp, type Size } from '../../core/index.ts'
import { type Axis, edgeSum, HORIZONTAL, impose, VERTICAL } from '../axis.ts'
import { extentOf, leaveOut, offer, onlyExtent, place, resolveBoth } from '../measure.ts'
import { mirrorChildren } from '../mirror.ts'
import type { Constraint, LayoutNode, Space } from '../node.ts'
import { contentSizeOf } from '../space.ts'
import { Anchors, type RelativeOptions } from './anchors.ts'
import { type Chain, chainsAlong, placeChain, type Span, spanOf, weightedExtent } from './chain.ts'
import { inDependencyOrder } from './order.ts'
import { type Barrier, type ByAxis, type RelativeChild, type Tie, tiesOf } from './rules.ts'

const AXES = [HORIZONTAL, VERTICAL]

/** One run of the algorithm. */
interface Run extends RelativeOptions {
  readonly space: Space
  readonly anchors: Anchors
  readonly chains: ByAxis<ReadonlyMap<RelativeChild, Chain>>
  /** The chains of which a member has been measured since they were placed. Placing waits until a place is read. */
  readonly unplaced: Map<Chain, Span>
}

/** A right-to-left container is laid out from left to right and then mirrored, so `left` means `start`. */
export function layoutRelative(node: LayoutNode, space: Space, options: RelativeOptions): Size {
  const { children, barriers } = options
  const full = { width: fullExtent(space, HORIZONTAL), height: fullExtent(space, VERTICAL) }
  const { only } = node.box
  if (only && node.props[only.size] !== 'auto') return onlyExtent(node, full[only.size])

  const anchors = new Anchors(node, space, contentSizeOf(full, space.insets), options)
  const chains = { width: chainsAlong(HORIZONTAL, children, anchors), height: chainsAlong(VERTICAL, children, anchors) }
  const run: Run = { ...options, space, anchors, chains, unplaced: new Map() }

  const order = inDependencyOrder<RelativeChild | Barrier>([...children, ...barriers], (item) =>
    anchorNamesOf(item, run).flatMap((name) => anchors.movable(name) ?? []),
  )
  if (!order) options.onCycle()
  // A member of a chain has its place, and its weighted size, only once all members have been measured.
  const rounds = chains.width.size + chains.height.size > 0 ? 3 : 1
  for (let round = 0; round < rounds; round++) {
    for (const item of order ?? []) {
      if ('box' in item) settle(item, run, only)
      else {
        const axis = item.axis === 'width' ? HORIZONTAL : VERTICAL
        for (const name of item.around) placeChainOf(name, axis, run)
        anchors.placeBarrier(item, axis)
      }
    }
  }
  for (const [chain, span] of run.unplaced) placeChain(chain, span, anchors)

  if (only) return onlyExtent(node, wrappedExtent(node, only, run) ?? full[only.size])

  for (const child of children) {
    child.box.anchored = AXES.some((axis) => tiesOf(child, axis).length > 0)
    const x = anchors.startOf(child, HORIZONTAL)
    place(child, space.insets.left + x, space.insets.top + anchors.startOf(child, VERTICAL))
  }
  const size = {
    width: wrappedExtent(node, HORIZONTAL, run) ?? full.width,
    height: wrappedExtent(node, VERTICAL, run) ?? full.height,
  }
  if (node.box.rtl) mirrorChildren(node, space, size)
  return size
}

function fullExtent({ outer }: Space, axis: Axis): number {
  return outer[axis.size] ?? clamp(outer[axis.percent], outer[axis.min], outer[axis.max])
}

/** The ties that count. One to an anchor that does not exist is ignored. */
function liveTies(child: RelativeChild, axis: Axis, { anchors, chains }: Run): readonly Tie[] {
  const chain = chains[axis.size].get(child)
  return chain ? [chain.head, chain.tail] : tiesOf(child, axis).filter(({ anchor }) => anchors.has(anchor))
}

/** As on the device, a child waits for the whole of an anchor, so a circle may run through both axes. */
function anchorNamesOf(item: RelativeChild | Barrier, run: Run): readonly string[] {
  return 'box' in item ? AXES.flatMap((axis) => liveTies(item, axis, run).map(({ anchor }) => anchor)) : item.around
}

/** Brings the place of an anchor up to date, if it is in a chain. */
function placeChainOf(name: string, axis: Axis, { anchors, chains, unplaced }: Run): void {
  const member = anchors.child(name)
  const chain = member && chains[axis.size].get(member)
  const span = chain && unplaced.get(chain)
  if (!span) return
  placeChain(chain, span, anchors)
  unplaced.delete(chain)
}

function settle(child: RelativeChild, run: Run, only: Axis | undefined): void {
  if (run.unplaced.size > 0) {
    for (const axis of AXES) for (const { anchor } of liveTies(child, axis, run)) placeChainOf(anchor, axis, run)
  }
  offer(child, offerTo(child, run))
  if (!only) resolveBoth(child)
  if (run.apiVersion < 12 && hangsOnNothing(child, run)) leaveOut(child)
  for (const axis of AXES) {
    const chain = run.chains[axis.size].get(child)
    if (chain) run.unplaced.set(chain, spanOf(chain, run.anchors))
    else run.anchors.put(child, axis, startOf(child, axis, run))
  }
}

/** Whether it is tied to a sibling that is `Visibility.None`, other than by a chain. */
function hangsOnNothing(child: RelativeChild, { anchors, chains }: Run): boolean {
  const ties = AXES.flatMap((axis) => (chains[axis.size].has(child) ? [] : tiesOf(child, axis)))
  return ties.some(({ anchor }) => anchors.child(anchor)?.props.visibility === 'None')
}

/** Two ties size a child that has no size of its own. If they cross, the child has no size at all. */
function offerTo(child: RelativeChild, run: Run): Constraint {
  const { anchors, space } = run
  let constraint = space.child
  for (const axis of AXES) {
    const chain = run.chains[axis.size].get(child)
    const [first, second] = liveTies(child, axis, run)
    if (chain) {
      const extent = weightedExtent(child, chain, anchors)
      if (extent !== undefined) constraint = impose(constraint, axis, extent)
    } else if (first && second) {
      // The device sizes by the anchors' margin boxes, although it places by their border boxes.
      const extent = (anchors.locate(second, axis, true) - anchors.locate(first, axis, true)) / (second.own - first.own)
      if (extent <= 0) return { ...space.child, width: 0, height: 0 }
      if (run.apiVersion < 11 || child.props[axis.size] === undefined) constraint = impose(constraint, axis, extent)
    }
  }
  return constraint
}

function startOf(child: RelativeChild, axis: Axis, run: Run): number {
  const [first, second] = liveTies(child, axis, run)
  if (!first) return 0
  const extent = extentOf(child, axis)
  const from = run.anchors.locate(first, axis)
  const start = from - extent * first.own
  if (!second || run.apiVersion < 11 || child.props[axis.size] === undefined) return start
  const free = Math.abs(run.anchors.locate(second, axis) - from) - extent
  return start + free * (child.props.alignRules?.[axis.size].bias ?? 0)
}

/** A size of 'auto' wraps the children, unless one is tied to the container or a guideline on that axis. */
function wrappedExtent(node: LayoutNode, axis: Axis, run: Run): number | undefined {
  const { anchors, children, space } = run
  if (node.props[axis.size] !== 'auto' || run.apiVersion < 11 || space.outer[axis.size] !== undefined) return undefined
  if (children.some((child) => liveTies(child, axis, run).some(({ anchor }) => !anchors.movable(anchor))))
    return undefined
  const ends = children.map((child) => (child.box.active ? anchors.startOf(child, axis) + extentOf(child, axis) : 0))
  return ends.reduce((most, end) => Math.max(most, end), 0) + edgeSum(space.insets, axis)
}
