import { BoundedCache } from '../../core/index.ts'
import { type BundledFamilies, bundledFamilies } from './bundled.ts'
import { type Family, nearestMember } from './family.ts'
import { FontStack } from './font-stack.ts'

export interface FontRequest {
  /** In order of preference. Names that the set does not know are passed over. */
  readonly families: readonly string[]
  /** 100 to 900. */
  readonly weight: number
  readonly italic: boolean
}

/** The fonts of one page. It never looks at the fonts of the machine. */
export class FontSet {
  /** How many texts have been shaped with this set, for tests and benchmarks. */
  shapings = 0
  private readonly bundled: BundledFamilies = bundledFamilies(process.env.ARKSHOT_FONT_DIR || undefined)
  private readonly stacks = new BoundedCache<string, FontStack>(256)

  has(name: string): boolean {
    return this.family(name) !== undefined
  }

  /** Whether the device has a family of this name that this set does not. Any other unknown name falls back there too. */
  lacksDeviceFamily(name: string): boolean {
    return !this.has(name) && /^(harmonyos|hm ?symbol|hmos|noto|serif$|monospace$)/i.test(name)
  }

  /** The fonts to try for text in a style. */
  stackFor({ families, weight, italic }: FontRequest): FontStack {
    return this.stacks.get(`${weight} ${italic} ${families}`, () => {
      const named = families.flatMap((name) => this.family(name) ?? [])
      const members = [...new Set([...named, ...this.bundled.fallbacks])].map((family) =>
        nearestMember(family, weight, italic),
      )
      return new FontStack(members, italic)
    })
  }

  private family(name: string): Family | undefined {
    const wanted = name.toLowerCase()
    return this.bundled.all.find(({ names }) => names.some((known) => known.toLowerCase() === wanted))
  }
}
