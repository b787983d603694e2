const ORIENTATION_TAG = 0x112
const RIFF_HEADER_BYTES = 12
const ENTRY_BYTES = 12

/** The EXIF orientation of a WebP file, 1 to 8. Skia turns the pixels by it, but the reader of headers does not give it. */
export function webpOrientation(bytes: Uint8Array): number {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  for (let at = RIFF_HEADER_BYTES; at + 8 <= file.length; ) {
    const length = file.readUInt32LE(at + 4)
    if (file.toString('latin1', at, at + 4) === 'EXIF') return orientationIn(file.subarray(at + 8, at + 8 + length))
    at += 8 + length + (length % 2)
  }
  return 1
}

/** EXIF data is a TIFF file, and the orientation is in its first directory. */
function orientationIn(tiff: Buffer): number {
  const order = tiff.toString('latin1', 0, 2)
  if (tiff.length < 8 || (order !== 'II' && order !== 'MM')) return 1
  const read = (at: number, size: number): number =>
    order === 'II' ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size)
  const directory = read(4, 4)
  const entries = directory + 2 <= tiff.length ? read(directory, 2) : 0
  const end = Math.min(tiff.length, directory + 2 + entries * ENTRY_BYTES)
  for (let at = directory + 2; at + ENTRY_BYTES <= end; at += ENTRY_BYTES) {
    if (read(at, 2) === ORIENTATION_TAG) return read(at + 8, 2)
  }
  return 1
}
