import type { Face } from './face.ts'
import type { FamilyMember } from './family.ts'

/** A face as one style uses it. */
export interface Font {
  readonly face: Face
  /** See `GlyphRun.slant`. */
  readonly slant: number
}

/** How Skia leans an upright face that stands in for an italic. */
const SYNTHETIC_SLANT = 0.25

/** The shaper hides these, or makes them out of a plain space, so no font has to have them. */
const NEEDS_NO_GLYPH = /[\p{Default_Ignorable_Code_Point}\p{Zs}]/u

/** The fonts for one style, best first. Each is loaded only when those before it lack a character. */
export class FontStack {
  private readonly members: readonly FamilyMember[]
  private readonly italic: boolean
  private readonly fonts: Font[] = []

  /** There must be at least one member. */
  constructor(members: readonly FamilyMember[], italic: boolean) {
    this.members = members
    this.italic = italic
  }

  /** It gives an empty line its height, and draws the box for a missing character. */
  get primary(): Font {
    return this.fontAt(0)
  }

  /** The first font that has the whole grapheme; failing that its first character; failing that, the primary. */
  fontFor(grapheme: string): Font {
    if (grapheme.length === 1 && this.primary.face.covers(grapheme.charCodeAt(0))) return this.primary
    const needed = [...grapheme].filter((char) => !NEEDS_NO_GLYPH.test(char)).map((char) => char.codePointAt(0) ?? 0)
    return this.firstWith(needed) ?? this.firstWith(needed.slice(0, 1)) ?? this.primary
  }

  private firstWith(codePoints: readonly number[]): Font | undefined {
    for (let index = 0; index < this.members.length; index++) {
      const font = this.fontAt(index)
      if (codePoints.every((codePoint) => font.face.covers(codePoint))) return font
    }
    return undefined
  }

  private fontAt(index: number): Font {
    const member = this.members[index] as FamilyMember
    this.fonts[index] ??= { face: member.load(), slant: this.italic && !member.italic ? SYNTHETIC_SLANT : 0 }
    return this.fonts[index]
  }
}
