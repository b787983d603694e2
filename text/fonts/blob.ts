import * as hb from 'harfbuzzjs'
import type { Allocate } from './font-files.ts'

const TAG = 'file'
/** An sfnt header and one table record. */
const DIRECTORY_BYTES = 28

/**
 * A font that `read` puts straight into HarfBuzz's memory, which saves a copy of megabytes. harfbuzzjs shows that
 * memory only as the table of a face, so the blob starts as a font whose one table spans the whole file.
 */
export function blobInPlace(read: (allocate: Allocate) => void): hb.Blob {
  let blob: hb.Blob | undefined
  read((wanted) => {
    const size = Math.max(wanted, DIRECTORY_BYTES)
    const directory = Buffer.alloc(DIRECTORY_BYTES)
    directory.writeUInt32BE(0x10000, 0)
    directory.writeUInt16BE(1, 4)
    directory.write(TAG, 12)
    directory.writeUInt32BE(size, 24)
    // A blob reserves `byteLength` bytes, and copies only those that there are.
    blob = new hb.Blob(Object.defineProperty(directory, 'byteLength', { value: size }))
    const memory = new hb.Face(blob).referenceTable(TAG)
    if (memory?.length !== size) throw new Error(`HarfBuzz has no room for a font of ${size} bytes.`)
    return memory
  })
  return blob as hb.Blob
}
