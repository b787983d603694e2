import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import zlib from 'node:zlib'
import { writeFileAtomic } from './files.ts'

const CHECKSUM_BYTES = 4
/** What a small file takes on disk. */
const BLOCK_BYTES = 4096

/** Before Node.js 20.15 there is no native CRC-32. */
function checksum(data: Uint8Array): number {
  return zlib.crc32 ? zlib.crc32(data) : createHash('sha1').update(data).digest().readUInt32LE()
}

/** The key with its length, so that none is the start of another, and padded, since V8 copies unaligned code. */
function labelOf(key: string): Buffer {
  const text = `${key.length} ${key}`
  const encoding = /\p{Surrogate}/u.test(key) ? 'utf16le' : 'utf8'
  const label = Buffer.alloc(Math.ceil(Buffer.byteLength(text, encoding) / 8) * 8)
  label.write(text, encoding)
  return label
}

/**
 * Bytes by key, in a folder that processes share. A file holds its whole key, the value and a checksum of both, so one
 * that is stale, damaged or another key's is a miss. A folder that cannot be read or written is no error.
 */
export class DiskCache {
  private readonly folder: string
  private readonly shelves: number
  private readonly shelfBytes: number

  /** The bound is split evenly over `shelves` subfolders, so that a write has to survey only one. */
  constructor(folder: string, maxBytes: number, shelves = 1) {
    this.folder = folder
    this.shelves = shelves
    this.shelfBytes = maxBytes / shelves
  }

  read(key: string): Buffer | undefined {
    const label = labelOf(key)
    try {
      const entry = readFileSync(this.placeOf(label).file)
      const body = entry.subarray(0, -CHECKSUM_BYTES)
      const sound = label.equals(body.subarray(0, label.length)) && checksum(body) === entry.readUInt32LE(body.length)
      return sound ? body.subarray(label.length) : undefined
    } catch {
      return undefined
    }
  }

  /** The entries that were written longest ago make room. One that is larger than a shelf is not kept. */
  write(key: string, value: Uint8Array): void {
    const label = labelOf(key)
    const entry = Buffer.concat([label, value, Buffer.alloc(CHECKSUM_BYTES)])
    if (entry.length > this.shelfBytes) return
    entry.writeUInt32LE(checksum(entry.subarray(0, -CHECKSUM_BYTES)), entry.length - CHECKSUM_BYTES)
    const { shelf, file } = this.placeOf(label)
    try {
      writeFileAtomic(file, entry)
      this.trim(shelf, file)
    } catch {
      // The next run makes it again.
    }
  }

  private placeOf(label: Buffer): { shelf: string; file: string } {
    const hash = checksum(label)
    const shelf = join(this.folder, String(hash % this.shelves))
    return { shelf, file: join(shelf, hash.toString(16)) }
  }

  /** What a killed process left half written is counted, and removed in its turn. */
  private trim(shelf: string, kept: string): void {
    const files = readdirSync(shelf).map((name) => {
      const file = join(shelf, name)
      const { size = 0, mtimeMs = 0 } = statSync(file, { throwIfNoEntry: false }) ?? {}
      return { file, size, writtenMs: file === kept ? Number.MAX_VALUE : mtimeMs }
    })
    let bytes = 0
    for (const { file, size } of files.sort((a, b) => b.writtenMs - a.writtenMs)) {
      bytes += Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES
      if (bytes > this.shelfBytes) rmSync(file, { force: true })
    }
  }
}
