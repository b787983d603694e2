/** ISO 15924 tags of the scripts that are told apart: those in wide use, and those with shaping rules of their own. */
const TAGS = (
  'Latn Hani Grek Cyrl Arab Hebr Thai Deva Hira Kana Hang Bopo Armn Geor Beng Guru Gujr Orya Taml Telu Knda Mlym ' +
  'Sinh Laoo Tibt Mymr Khmr Mong Ethi Syrc Thaa Nkoo'
).split(' ')

/** Stands for every script that is not in the list; the shaper then finds the script from the text. */
export const OTHER_SCRIPT = 'Zzzz'

const SHARED = /[\p{Script=Common}\p{Script=Inherited}\p{Script=Unknown}]/u
const patterns: RegExp[] = []

/** Undefined for a character that takes the script of its neighbours, such as a digit or a space. */
export function scriptOf(codePoint: number): string | undefined {
  if (codePoint < 0x80) return (codePoint | 0x20) >= 0x61 && (codePoint | 0x20) <= 0x7a ? 'Latn' : undefined
  if (codePoint >= 0x4e00 && codePoint <= 0x9fff) return 'Hani'
  const char = String.fromCodePoint(codePoint)
  if (SHARED.test(char)) return undefined
  const tag = TAGS.find((candidate, index) => {
    patterns[index] ??= new RegExp(`\\p{Script=${candidate}}`, 'u')
    return patterns[index].test(char)
  })
  return tag ?? OTHER_SCRIPT
}
