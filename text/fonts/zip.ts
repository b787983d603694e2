/** Reads single entries of a zip archive by seeking, synchronously, since layout cannot wait for a font. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { inflateRawSync } from 'node:zlib'

export interface ZipEntry {
  readonly name: string
  readonly size: number
  readonly crc: number
  read(): Buffer
}

const END_SIGNATURE = Buffer.from([0x50, 0x4b, 0x05, 0x06])
/** The end record, and the longest comment that may follow it. */
const END_SEARCH_BYTES = 22 + 0xffff
const CENTRAL_HEADER_BYTES = 46
const LOCAL_HEADER_BYTES = 30
const STORED = 0

/** A negative `position` counts from the end. The result is short if the file is. */
function readRange(file: string, position: number, length: number): Buffer {
  const descriptor = openSync(file, 'r')
  try {
    const from = position < 0 ? Math.max(0, fstatSync(descriptor).size + position) : position
    const bytes = Buffer.allocUnsafe(length)
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, from))
  } finally {
    closeSync(descriptor)
  }
}

/** Field offsets are those of PKWARE's APPNOTE, sections 4.3.7, 4.3.12 and 4.3.16. */
export function zipEntries(file: string): ZipEntry[] {
  const tail = readRange(file, -END_SEARCH_BYTES, END_SEARCH_BYTES)
  const end = tail.lastIndexOf(END_SIGNATURE)
  if (end < 0) throw new Error(`${file} is not a whole zip archive.`)
  const directory = readRange(file, tail.readUInt32LE(end + 16), tail.readUInt32LE(end + 12))
  const entries: ZipEntry[] = []
  for (let at = 0; at < directory.length; ) {
    const header = directory.subarray(at)
    const nameEnd = CENTRAL_HEADER_BYTES + header.readUInt16LE(28)
    entries.push({
      name: header.toString('utf8', CENTRAL_HEADER_BYTES, nameEnd),
      size: header.readUInt32LE(24),
      crc: header.readUInt32LE(16),
      read: () => readEntry(file, header),
    })
    at += nameEnd + header.readUInt16LE(30) + header.readUInt16LE(32)
  }
  return entries
}

function readEntry(file: string, header: Buffer): Buffer {
  const position = header.readUInt32LE(42)
  const local = readRange(file, position, LOCAL_HEADER_BYTES)
  const dataPosition = position + LOCAL_HEADER_BYTES + local.readUInt16LE(26) + local.readUInt16LE(28)
  const packed = readRange(file, dataPosition, header.readUInt32LE(20))
  if (header.readUInt16LE(10) === STORED) return packed
  // One chunk with room to spare saves joining the pieces.
  return inflateRawSync(packed, { chunkSize: header.readUInt32LE(24) + 64 })
}
