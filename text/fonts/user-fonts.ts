/** Reads the font files that a user or a page adds. */
import { createHash } from 'node:crypto'
import * as hb from 'harfbuzzjs'
import { BoundedCache, clamp, UsageError } from '../../core/index.ts'
import { Face } from './face.ts'
import type { FamilyMember } from './family.ts'
import { checkedFontOffsets } from './sfnt.ts'
import { unpackFont } from './woff.ts'

/** One font of a file. */
interface UserFont extends FamilyMember {
  /** What the file calls it, with the name of the whole family first. */
  readonly names: readonly string[]
  readonly color: boolean
}

const SIGNATURE = /^(\0.\0\0|OTTO|true|ttcf|wOFF|wOF2)/s
/** The typographic family, the family of up to four styles, the full name and the PostScript name. */
const NAME_IDS = [16, 1, 4, 6]
const OS2 = { weight: 4, selection: 62, slanted: 0x201 }
const CACHE_BYTES = 128 << 20

const parsed = new BoundedCache<string, { fonts: UserFont[]; bytes: number }>(CACHE_BYTES, ({ bytes }) => bytes)

/** The fonts in a TTF, OTF, TTC, WOFF or WOFF2 file. It throws a `UsageError` that names the file as `label`. */
export function parseFonts(data: Uint8Array, label: string): readonly UserFont[] {
  const file = Buffer.from(data.buffer, data.byteOffset, data.byteLength)
  if (!SIGNATURE.test(file.toString('latin1', 0, 4))) {
    throw new UsageError(`'${label}' is not a font. A font is a TTF, OTF, TTC, WOFF or WOFF2 file.`)
  }
  const key = createHash('sha256').update(file).digest('base64')
  return parsed.get(key, () => ({ fonts: tablesIn(file, label).map(userFont), bytes: file.length })).fonts
}

function tablesIn(file: Buffer, label: string): hb.Face[] {
  const damaged = new UsageError(`The font '${label}' is damaged or cut short.`)
  let fonts: hb.Face[]
  try {
    fonts = unpackFont(file).flatMap((sfnt) => {
      const offsets = checkedFontOffsets(sfnt)
      const blob = new hb.Blob(sfnt)
      return offsets.map((_, index) => new hb.Face(blob, index))
    })
  } catch {
    throw damaged
  }
  if (fonts.length === 0) throw damaged
  for (const font of fonts) {
    const has = (tag: string): boolean => font.referenceTable(tag) !== undefined
    if (!['head', 'hhea', 'hmtx', 'maxp'].every(has) || font.collectUnicodes().length === 0) throw damaged
    if (!['glyf', 'CFF ', 'CFF2'].some(has) || font.hasColorPng() || (font.hasColorPaint() && !font.hasColorLayers())) {
      throw new UsageError(
        `The font '${label}' has bitmap or COLRv1 glyphs. Only outlines and COLRv0 layers are drawn.`,
      )
    }
  }
  return fonts
}

function userFont(tables: hb.Face): UserFont {
  const os2 = Buffer.from(tables.referenceTable('OS/2') ?? [])
  const field = (offset: number): number => (offset + 2 <= os2.length ? os2.readUInt16BE(offset) : 0)
  const axis = tables.getAxisInfos().wght
  const weight = axis?.min ?? (field(OS2.weight) || 400)
  const maxWeight = axis?.max ?? weight
  const entries = tables.listNames()
  const names = NAME_IDS.flatMap((id) => entries.filter(({ nameId }) => nameId === id))
    .map(({ nameId, language }) => tables.getName(nameId, language))
    .filter(Boolean)
  const faces = new BoundedCache<string, Face>(16)
  return {
    names,
    weight,
    maxWeight,
    italic: (field(OS2.selection) & OS2.slanted) !== 0,
    color: tables.hasColorLayers(),
    load(wanted) {
      const nearest = clamp(wanted, weight, maxWeight)
      // Skia's rule for a synthetic bold.
      const emboldened = wanted >= 600 && wanted - nearest >= 200
      return faces.get(`${nearest} ${emboldened}`, () => new Face({ tables }, { weight: axis && nearest, emboldened }))
    },
  }
}
