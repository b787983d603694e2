import { BoundedCache } from '../../core/index.ts'
import { type BundledFamilies, bundledFamilies } from './bundled.ts'
import type { Family, FamilyMember } from './family.ts'
import { FontStack } from './font-stack.ts'
import { parseFonts } from './user-fonts.ts'

export interface FontRequest {
  /** In order of preference. Names that the set does not know are passed over. */
  readonly families: readonly string[]
  /** 100 to 900. */
  readonly weight: number
  readonly italic: boolean
}

/** The families and aliases in the device's font configuration. */
const ON_DEVICE = /^(noto (sans|serif)\b.*|harmonyos[ -]sans[ -]digit|harmonyos-sans-(light|medium|bold)|hm symbol)$/

const keyOf = (name: string): string =>
  name
    .trim()
    .replace(/^(['"])(.*)\1$/, '$2')
    .toLowerCase()

/** The fonts of one page. It never looks at the fonts of the machine. */
export class FontSet {
  /** How many texts have been shaped with this set, for tests and benchmarks. */
  shapings = 0
  /** Goes up when a font is added. */
  revision = 0
  private readonly bundled: BundledFamilies
  /** By name. Each hides a bundled family of its name. */
  private readonly added = new Map<string, Family>()
  /** The names of the added families that follow the bundled fallbacks. */
  private readonly lastResorts = new Set<string>()
  private stacks = new BoundedCache<string, FontStack>(256)

  /** `locale` chooses between simplified and traditional Chinese. */
  constructor(locale = 'en') {
    this.bundled = bundledFamilies(process.env.ARKSHOT_FONT_DIR || undefined, locale)
  }

  /**
   * Adds the fonts of a file under `name`, or else under their own names. Fonts of one name make a family, in which the
   * later of two alike wins. A bad file is a `UsageError` that calls it `label`. Gives whether anything changed.
   */
  add(data: Uint8Array, label: string, name?: string): boolean {
    const before = this.revision
    // Reversed, so that the first font of a collection wins.
    for (const font of parseFonts(data, label).toReversed()) {
      const keys = (name === undefined ? [...font.names, label] : [name]).map(keyOf)
      for (const key of keys) {
        const others: readonly FamilyMember[] = this.added.get(key)?.members ?? []
        if (others.includes(font)) continue
        this.added.set(key, { names: [key], members: [font, ...others], color: font.color })
        this.revision++
      }
      this.lastResorts.add(keys[0] as string)
    }
    if (this.revision !== before) this.stacks = new BoundedCache(256)
    return this.revision !== before
  }

  has(name: string): boolean {
    return this.named(name).length > 0
  }

  /** Whether the device has a family of this name that this set does not. Any other unknown name falls back there too. */
  lacksDeviceFamily(name: string): boolean {
    return ON_DEVICE.test(keyOf(name)) && !this.has(name)
  }

  /** The fonts to try for text in a style. */
  stackFor({ families, weight, italic }: FontRequest): FontStack {
    return this.stacks.get(`${weight} ${italic} ${families}`, () => {
      const named = families.flatMap((name) => this.named(name))
      const last = [...this.lastResorts].flatMap((name) => this.named(name))
      const standard = this.added.get('harmonyos sans') ?? []
      return new FontStack([named, standard, this.bundled.fallbacks, last].flat(), weight, italic)
    })
  }

  private named(name: string): readonly Family[] {
    const key = keyOf(name)
    const added = this.added.get(key)
    return added ? [added] : this.bundled.all.filter(({ names }) => names.some((known) => known.toLowerCase() === key))
  }
}
