/** Children that are tied to one another both ways, and share the room between the two outer anchors. */
import type { Axis } from '../axis.ts'
import { spread } from '../flex/flow.ts'
import { extentOf } from '../measure.ts'
import type { Anchors } from './anchors.ts'
import { type ChainStyle, type RelativeChild, type Share, type Tie, tiesOf } from './rules.ts'

export interface Chain {
  readonly axis: Axis
  /** Those that take up room, in order. */
  readonly members: readonly RelativeChild[]
  readonly head: Tie
  readonly tail: Tie
  readonly style: ChainStyle
  readonly bias: number
}

/** The chain that each child is in. */
export function chainsAlong(
  axis: Axis,
  children: readonly RelativeChild[],
  anchors: Anchors,
): Map<RelativeChild, Chain> {
  const chains = new Map<RelativeChild, Chain>()
  const tieAt = (child: RelativeChild, edge: Share) => tiesOf(child, axis).find(({ own }) => own === edge)
  for (const first of children) {
    const style = first.props.chainStyles[axis.size]
    const head = tieAt(first, 0)
    let tail = tieAt(first, 1)
    if (!style || !head || !tail || chains.has(first)) continue
    const linked = new Set([first])
    let last = first
    while (tail.at === 0) {
      const next = anchors.child(tail.anchor)
      const back = next && tieAt(next, 0)
      const onward: Tie | undefined = next && tieAt(next, 1)
      if (!next || !onward || back?.at !== 1 || back.anchor !== last.props.id || linked.has(next)) break
      linked.add(next)
      last = next
      tail = onward
    }
    if (linked.size < 2 || !anchors.has(head.anchor) || !anchors.has(tail.anchor)) continue
    const members = [...linked].filter((child) => child.props.visibility !== 'None')
    const chain = { axis, members, head, tail, style, bias: first.props.alignRules?.[axis.size].bias ?? 0.5 }
    for (const child of linked) chains.set(child, chain)
  }
  return chains
}

/** The extent that a member's `chainWeight` gives its margin box; undefined if it has none. */
export function weightedExtent(child: RelativeChild, chain: Chain, anchors: Anchors): number | undefined {
  const { axis, members } = chain
  const weightOf = (member: RelativeChild): number => member.props.chainWeight[axis.size]
  if (weightOf(child) === 0 || !members.includes(child)) return undefined
  const taken = members.reduce((sum, member) => sum + (weightOf(member) > 0 ? 0 : extentOf(member, axis)), 0)
  const total = members.reduce((sum, member) => sum + weightOf(member), 0)
  return (Math.max(0, spanOf(chain, anchors).room - taken) * weightOf(child)) / total
}

/** The stretch between a chain's outer anchors. */
export interface Span {
  readonly start: number
  readonly room: number
}

export function spanOf({ head, tail, axis }: Chain, anchors: Anchors): Span {
  const start = anchors.locate(head, axis)
  return { start, room: anchors.locate(tail, axis) - start }
}

/** Places all members by the sizes that they have now. Too long a chain overhangs at both ends. */
export function placeChain(chain: Chain, { start, room }: Span, anchors: Anchors): void {
  const { axis, members, style } = chain
  const free = room - members.reduce((sum, member) => sum + extentOf(member, axis), 0)
  const { lead, between } =
    style === 'PACKED'
      ? { lead: free * chain.bias, between: 0 }
      : spread(free < 0 ? 'Center' : style === 'SPREAD' ? 'SpaceEvenly' : 'SpaceBetween', free, members.length)
  let at = start + lead
  for (const member of members) {
    anchors.put(member, axis, at)
    at += extentOf(member, axis) + between
  }
}
