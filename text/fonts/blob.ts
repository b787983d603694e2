import * as hb from 'harfbuzzjs'

const TAG = 'file'
/** An sfnt header and one table record. */
const DIRECTORY_BYTES = 28

interface EmptyBlob {
  readonly blob: hb.Blob
  /** Its bytes, to be written in place. The view is valid until the next call into HarfBuzz, whose memory may grow. */
  memory(): Uint8Array
}

/** harfbuzzjs shows its memory only as the table of a face, so this is a font whose one table spans its `size` bytes. */
function spanned(size: number): { blob: hb.Blob; view(): Uint8Array } {
  const directory = Buffer.alloc(DIRECTORY_BYTES)
  directory.writeUInt32BE(0x10000, 0)
  directory.writeUInt16BE(1, 4)
  directory.write(TAG, 12)
  directory.writeUInt32BE(size, 24)
  // A blob reserves `byteLength` bytes, and copies only those that there are.
  const blob = new hb.Blob(Object.defineProperty(directory, 'byteLength', { value: size }))
  const face = new hb.Face(blob)
  const view = (): Uint8Array => {
    const table = face.referenceTable(TAG)
    if (table?.length !== size) throw new Error(`HarfBuzz has no room for a font of ${size} bytes.`)
    return table
  }
  return { blob, view }
}

/** Room for a font in HarfBuzz's memory. The parts that are never written cost nothing. */
export function emptyBlob(size: number): EmptyBlob {
  // Never overwritten, and so a way to find the memory again.
  const landmark = spanned(DIRECTORY_BYTES)
  const { blob, view } = spanned(size)
  let bytes = view()
  const { byteOffset } = bytes
  return {
    blob,
    memory() {
      if (bytes.length === 0) bytes = new Uint8Array(landmark.view().buffer, byteOffset, size)
      return bytes
    },
  }
}
