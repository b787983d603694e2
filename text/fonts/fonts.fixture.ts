/** Font files for tests, all from the package's dependencies. */
import { createRequire } from 'node:module'
import { readFontFile } from './font-files.ts'
import { sfntOf } from './sfnt.ts'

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
  const file = sansTtf('Regular')
  const code = char.codePointAt(0) ?? 0
  const glyph = 40
  // One subtable for Windows, in format 12, with one group.
  const words = [1, 0x3000a, 12, 0xc0000, 28, 0, 1, code, code, glyph]
  const cmap = Buffer.from(Uint32Array.from(words).buffer).swap32()
  const tables = Array.from({ length: file.readUInt16BE(4) }, (_, index) => {
    const record = file.subarray(12 + 16 * index)
    const [tag, offset] = [record.toString('latin1', 0, 4), record.readUInt32BE(8)]
    return { tag, data: tag === 'cmap' ? cmap : file.subarray(offset, offset + record.readUInt32BE(12)) }
  })
  return sfntOf(file.readUInt32BE(0), tables)
}
