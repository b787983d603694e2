/** UAX 9. The library is loaded only for text that has something right-to-left in it. */
import { createRequire } from 'node:module'
import type { Bidi, BidiCharTypeName } from 'bidi-js'
import type { TextDirection } from '../input.ts'

/** The blocks of right-to-left scripts, and the controls that can raise a level. */
const MAYBE_RTL =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u
const ASTRAL = /[\u{10000}-\u{10ffff}]/gu

/** The library classes UTF-16 units, so an astral character is swapped for two units of its own class. */
const STAND_INS: Partial<Record<BidiCharTypeName, string>> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  NSM: '\u0300',
  BN: '\u200b',
}

let loaded: Bidi | undefined

function library(): Bidi {
  loaded ??= (createRequire(import.meta.url)('bidi-js') as () => Bidi)()
  return loaded
}

/** The direction of the first letter, or `fallback` if there is none. */
export function directionOf(text: string, fallback: TextDirection): TextDirection {
  const letter = /\p{L}|\u200e|\u200f/u.exec(text)?.[0]
  if (letter === undefined) return fallback
  return MAYBE_RTL.test(letter) ? 'rtl' : 'ltr'
}

/** The embedding level of each unit of a paragraph; undefined when all of it runs left to right. */
export function embeddingLevels(paragraph: string, direction: TextDirection): Uint8Array | undefined {
  if (direction === 'ltr' && !MAYBE_RTL.test(paragraph)) return undefined
  const bidi = library()
  const units = paragraph.replace(ASTRAL, (char) => (STAND_INS[bidi.getBidiCharTypeName(char)] ?? '!').repeat(2))
  return bidi.getEmbeddingLevels(units, direction).levels
}

/** Rule L2: puts the items of one line in left-to-right order. */
export function visualOrder<T extends { readonly level: number }>(items: readonly T[]): readonly T[] {
  const highest = items.reduce((level, item) => Math.max(level, item.level), 0)
  if (highest === 0) return items
  const order = [...items]
  for (let level = highest; level > 0; level--) {
    for (let start = 0; start < order.length; start++) {
      let end = start
      while ((order[end]?.level ?? 0) >= level) end++
      for (const [index, item] of order.slice(start, end).reverse().entries()) order[start + index] = item
      start = end
    }
  }
  return order
}
