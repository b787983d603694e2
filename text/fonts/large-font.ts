import * as hb from 'harfbuzzjs'
import { emptyBlob } from './blob.ts'
import type { FontTables } from './face.ts'
import { UnpackedFile } from './unpacked-file.ts'
import type { ZipEntry } from './zip.ts'

const HEADER_BYTES = 12
const RECORD_BYTES = 16
/** The outlines, and the names of glyphs that follow the header of `post`. */
const HEADER_BYTES_OF: Record<string, number> = { glyf: 0, post: 32 }

/**
 * A TrueType font whose outlines are read as they are drawn. They are nine tenths of a Chinese font, and a page uses a
 * few hundred of its thirty thousand. Offsets are those of the OpenType specification.
 */
export function largeFont(entry: ZipEntry): FontTables {
  const { blob, memory } = emptyBlob(entry.size)
  const file = new UnpackedFile(entry, memory)
  const starts = new Map<string, number>()
  for (let index = 0, count = file.read(0, HEADER_BYTES).readUInt16BE(4); index < count; index++) {
    const at = HEADER_BYTES + index * RECORD_BYTES
    const record = file.read(at, at + RECORD_BYTES)
    const [tag, start] = [record.toString('latin1', 0, 4), record.readUInt32BE(8)]
    starts.set(tag, start)
    file.read(start, start + (HEADER_BYTES_OF[tag] ?? record.readUInt32BE(12)))
  }
  const [head = 0, loca = 0, glyf = 0] = ['head', 'loca', 'glyf'].map((tag) => starts.get(tag))
  const readAll = (): void => void file.read(0, entry.size)
  const hasLongOffsets = file.read(head + 50, head + 52).readUInt16BE() === 1
  if (!glyf || !hasLongOffsets) {
    readAll()
    return { tables: new hb.Face(blob) }
  }
  return {
    tables: new hb.Face(blob),
    readOutline(glyph) {
      if (glyph === undefined) return readAll()
      const range = file.read(loca + glyph * 4, loca + glyph * 4 + 8)
      const outline = file.read(glyf + range.readUInt32BE(0), glyf + range.readUInt32BE(4))
      const isMadeOfOthers = outline.length > 0 && outline.readInt16BE() < 0
      if (isMadeOfOthers) readAll()
    },
  }
}
