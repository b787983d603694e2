import type { Face } from './face.ts'

/** A face that is read on first need. */
export interface FamilyMember {
  readonly weight: number
  readonly italic: boolean
  load(): Face
}

export interface Family {
  /** What `fontFamily` may call it, in any case. */
  readonly names: readonly string[]
  readonly members: readonly [FamilyMember, ...FamilyMember[]]
}

/** The member that CSS Fonts level 3 picks, as the device's font manager does: the slope decides, then the weight. */
export function nearestMember({ members }: Family, weight: number, italic: boolean): FamilyMember {
  const distance = (member: FamilyMember): number =>
    (member.italic === italic ? 0 : 10_000) + weightDistance(weight, member.weight)
  return members.reduce((best, member) => (distance(member) < distance(best) ? member : best))
}

/** Light text prefers lighter faces and bold text bolder ones; 400 and 500 stand in for each other first. */
function weightDistance(wanted: number, offered: number): number {
  const gap = Math.abs(offered - wanted)
  if (wanted > 500) return offered >= wanted ? gap : 1000 + gap
  if (offered <= wanted) return wanted >= 400 && offered < wanted ? 100 + gap : gap
  return wanted >= 400 && offered <= 500 ? gap : 1000 + gap
}
