import { clamp } from '../../core/index.ts'
import type { Face } from './face.ts'

/** A face that is read on first need. */
export interface FamilyMember {
  readonly weight: number
  /** A variable font has every weight from `weight` up to this. */
  readonly maxWeight?: number | undefined
  readonly italic: boolean
  /** The face that comes nearest to a weight. */
  load(weight: number): Face
}

export interface Family {
  /** What `fontFamily` may call it, in any case. */
  readonly names: readonly string[]
  readonly members: readonly [FamilyMember, ...FamilyMember[]]
  /** Its glyphs are in colour. */
  readonly color?: boolean | undefined
  /** False if it surely lacks a character, which saves reading it to find out. */
  mayHave?(char: string): boolean
}

/** The member that CSS Fonts level 3 picks, as the device's font manager does: the slope decides, then the weight. */
export function nearestMember({ members }: Family, weight: number, italic: boolean): FamilyMember {
  const distance = (member: FamilyMember): number =>
    (member.italic === italic ? 0 : 10_000) +
    weightDistance(weight, clamp(weight, member.weight, member.maxWeight ?? member.weight))
  return members.reduce((best, member) => (distance(member) < distance(best) ? member : best))
}

/** Light text prefers lighter faces and bold text bolder ones; 400 and 500 stand in for each other first. */
function weightDistance(wanted: number, offered: number): number {
  const gap = Math.abs(offered - wanted)
  if (wanted > 500) return offered >= wanted ? gap : 1000 + gap
  if (offered <= wanted) return wanted >= 400 && offered < wanted ? 100 + gap : gap
  return wanted >= 400 && offered <= 500 ? gap : 1000 + gap
}
