/** Font files for tests, all from the package's dependencies. */
import { createRequire } from 'node:module'
import { readFontFile } from './font-files.ts'
import { sfntOf, type Table } from './sfnt.ts'

const { resolve } = createRequire(import.meta.url)

/** Variable in weight. Every character advances 600 of its 1000 units. */
export const MONO_FILE: string = resolve(
  '@fontsource-variable/noto-sans-mono/files/noto-sans-mono-latin-wght-normal.woff2',
)

export const symbolsFile = (subset: string, extension: 'woff' | 'woff2'): string =>
  resolve(`@fontsource/noto-sans-symbols-2/files/noto-sans-symbols-2-${subset}-400-normal.${extension}`)

export const sansTtf = (weight: string): Buffer =>
  Buffer.from(readFontFile(`HarmonyOS_Sans/HarmonyOS_Sans_${weight}.ttf`, undefined))

/** A font of one character, which is drawn as some letter. */
export function fontWithOnly(char: string): Buffer {
  return sfntOf(0x10000, tablesWithOnly(char, 40))
}

/** An OTF whose one character is a square of 100 units, with its lower left corner at 10, 20. */
export function otfWithSquare(char: string): Buffer {
  const small = (...numbers: number[]): number[] => numbers.map((each) => each + 139)
  const [moveTo, linesFromAcross, end, charStringsAt] = [21, 6, 14, 17]
  const square = [...small(10, 20), moveTo, ...small(100, 100, -100), linesFromAcross, end]
  // The header; the indexes of names, top dictionaries, strings and subroutines; then that of the two glyphs.
  const head = [
    [1, 0, 4, 1],
    [0, 1, 1, 1, 2, 65],
    [0, 1, 1, 1, 3, ...small(21), charStringsAt],
    [0, 0],
    [0, 0],
  ]
  const cff = Buffer.from([...head.flat(), 0, 2, 1, 1, 2, 2 + square.length, end, ...square])
  const kept = tablesWithOnly(char, 1).filter(({ tag }) => ['cmap', 'head', 'hhea', 'hmtx'].includes(tag))
  const maxp = Buffer.from([0, 0, 0x50, 0, 0, 2])
  return sfntOf(Buffer.from('OTTO').readUInt32BE(), [...kept, { tag: 'maxp', data: maxp }, { tag: 'CFF ', data: cff }])
}

function tablesWithOnly(char: string, glyph: number): Table[] {
  const file = sansTtf('Regular')
  const code = char.codePointAt(0) ?? 0
  // One subtable for Windows, in format 12, with one group.
  const words = [1, 0x3000a, 12, 0xc0000, 28, 0, 1, code, code, glyph]
  const cmap = Buffer.from(Uint32Array.from(words).buffer).swap32()
  return Array.from({ length: file.readUInt16BE(4) }, (_, index) => {
    const record = file.subarray(12 + 16 * index)
    const [tag, offset] = [record.toString('latin1', 0, 4), record.readUInt32BE(8)]
    return { tag, data: tag === 'cmap' ? cmap : file.subarray(offset, offset + record.readUInt32BE(12)) }
  })
}
