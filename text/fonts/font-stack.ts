import { presentationOf } from '../unicode/emoji.ts'
import type { Face } from './face.ts'
import { type Family, nearestMember } from './family.ts'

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
const REMEMBERED_GRAPHEMES = 4096

/** The fonts for one style, best first. Each is loaded only when those before it lack a character that it may have. */
export class FontStack {
  private readonly families: readonly Family[]
  private readonly weight: number
  private readonly italic: boolean
  private readonly fonts: Font[] = []
  private readonly chosen = new Map<string, Font>()

  /** There must be at least one family. */
  constructor(families: readonly Family[], weight: number, italic: boolean) {
    this.families = families
    this.weight = weight
    this.italic = italic
  }

  /** It gives an empty line its height, and draws the box for a missing character. */
  get primary(): Font {
    return this.fontAt(0)
  }

  /** The first font that has the whole grapheme; failing that its first character; failing that, the primary. */
  fontFor(grapheme: string): Font {
    let font = this.chosen.get(grapheme)
    if (!font) {
      font = this.choose(grapheme)
      font.face.prepareFor(grapheme)
      if (this.chosen.size >= REMEMBERED_GRAPHEMES) this.chosen.clear()
      this.chosen.set(grapheme, font)
    }
    return font
  }

  private choose(grapheme: string): Font {
    const visible = (text: string): string[] => [...text].filter((char) => !NEEDS_NO_GLYPH.test(char))
    const chars = visible(grapheme)
    // An icon font has no space, and an emoji font's digits are blank parts of keycaps.
    if (chars.length === 0 && /\p{Zs}/u.test(grapheme)) return this.firstWith([[' ']]) ?? this.primary
    const presentation = /^[#*\d]\ufe0f?$/.test(grapheme) ? 'text' : presentationOf(grapheme)
    // HarfBuzz composes a letter and its accent if the font has them as one.
    const spellings = [chars, visible(grapheme.normalize('NFC'))]
    return (
      (presentation && this.firstWith(spellings, presentation === 'emoji')) ??
      this.firstWith(spellings) ??
      this.firstWith([chars.slice(0, 1)]) ??
      this.primary
    )
  }

  /** The first font with every character of one of the `spellings`, and with or without `color` if that is given. */
  private firstWith(spellings: readonly (readonly string[])[], color?: boolean): Font | undefined {
    const found = this.families.findIndex((family, index) => {
      if (color !== undefined && color !== (family.color ?? false)) return false
      const covers = (char: string): boolean => this.fontAt(index).face.covers(char.codePointAt(0) ?? 0)
      const worthReading = (char: string): boolean => index === 0 || (family.mayHave?.(char) ?? true)
      return spellings.some((chars) => chars.some(worthReading) && chars.every(covers))
    })
    return found < 0 ? undefined : this.fontAt(found)
  }

  private fontAt(index: number): Font {
    if (this.fonts[index]) return this.fonts[index]
    const member = nearestMember(this.families[index] as Family, this.weight, this.italic)
    this.fonts[index] = { face: member.load(this.weight), slant: this.italic && !member.italic ? SYNTHETIC_SLANT : 0 }
    return this.fonts[index]
  }
}
