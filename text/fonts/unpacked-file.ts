import { closeSync, openSync, readvSync } from 'node:fs'
import { basename, join } from 'node:path'
import zlib from 'node:zlib'
import { cacheFolder, writeFileAtomic } from '../../core/index.ts'
import type { ZipEntry } from './zip.ts'

const PIECE_BYTES = 8192
const CHECKSUM_BYTES = 4

/**
 * A large file of an archive, read piece by piece into `memory` from an unpacked copy in the cache. In the copy a
 * checksum follows each piece. If one fails or the copy is gone, the whole is unpacked again.
 */
export class UnpackedFile {
  private readonly entry: ZipEntry
  private readonly memory: () => Uint8Array
  private readonly copy: string
  /** 1 for each piece that is in memory. */
  private readonly present: Uint8Array

  constructor(entry: ZipEntry, memory: () => Uint8Array) {
    this.entry = entry
    this.memory = memory
    this.copy = join(cacheFolder(), 'fonts', `${basename(entry.name)}.pieces`)
    this.present = new Uint8Array(Math.ceil(entry.size / PIECE_BYTES))
  }

  /** The bytes from `start` up to `end`, as a view of the memory. */
  read(start: number, end: number): Buffer {
    const [first, last] = [Math.floor(start / PIECE_BYTES), Math.ceil(end / PIECE_BYTES)]
    if (this.present.subarray(first, last).includes(0) && !this.readPieces(first, last)) this.unpack()
    const { buffer, byteOffset } = this.memory()
    return Buffer.from(buffer, byteOffset + start, end - start)
  }

  private piece(index: number): Uint8Array {
    return this.memory().subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES)
  }

  /** A piece of another file, or from another place in this one, has another checksum. */
  private checksum(index: number): number {
    return zlib.crc32(this.piece(index), (this.entry.crc ^ index) >>> 0)
  }

  private readPieces(first: number, last: number): boolean {
    const written = Buffer.alloc(CHECKSUM_BYTES)
    let descriptor: number | undefined
    try {
      descriptor = openSync(this.copy, 'r')
      for (let index = first; index < last; index++) {
        if (this.present[index]) continue
        readvSync(descriptor, [this.piece(index), written], index * (PIECE_BYTES + CHECKSUM_BYTES))
        if (written.readUInt32LE() !== this.checksum(index)) return false
        this.present[index] = 1
      }
      return true
    } catch {
      return false
    } finally {
      if (descriptor !== undefined) closeSync(descriptor)
    }
  }

  private unpack(): void {
    const data = this.entry.read()
    this.memory().set(data)
    this.present.fill(1)
    const parts = Array.from(this.present, (_, index) => {
      const checksum = Buffer.allocUnsafe(CHECKSUM_BYTES)
      checksum.writeUInt32LE(this.checksum(index))
      return [this.piece(index), checksum]
    })
    try {
      writeFileAtomic(this.copy, Buffer.concat(parts.flat()))
    } catch {
      // Without a cache, each process unpacks the font again.
    }
  }
}
