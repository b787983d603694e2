/** The chunk layer of PNG (W3C PNG, third edition, section 5), read from a file one chunk at a time. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { PNG_SIGNATURE, pngChecksum } from '../../engine/index.ts'
import type { Reason } from '../outcome.ts'

/** A golden is there but cannot be read. The message follows the file's name to make a sentence. */
export class Unreadable extends Error {
  readonly reason: Reason

  constructor(reason: Reason, problem: string) {
    super(problem)
    this.reason = reason
  }
}

export function damaged(detail: string): Unreadable {
  return new Unreadable('damaged', `is a damaged PNG: ${detail}`)
}

export function refuseLfsPointer(start: string): void {
  if (/^version https:\/\/(git-lfs|hawser)\./.test(start)) {
    throw new Unreadable('lfs-pointer', 'is a Git LFS pointer, not the golden itself: run `git lfs pull`')
  }
}

function checkSignature(start: Buffer): void {
  if (start.subarray(0, PNG_SIGNATURE.length).equals(PNG_SIGNATURE)) return
  const text = start.toString('latin1')
  refuseLfsPointer(text)
  if (text.startsWith('\x89PNG') && /^\r*\n.\r?\n/s.test(text.slice(4))) {
    const advice = 'add `*.png binary` and `*.apng binary` to .gitattributes, and restore it'
    throw new Unreadable('line-endings', `has had its line endings converted (CRLF) as if it were text: ${advice}`)
  }
  throw new Unreadable('damaged', start.length === 0 ? 'is damaged: it is empty' : 'is damaged, or not a PNG')
}

export interface Chunk {
  readonly type: string
  readonly data: Buffer
  /** As stored: length, type, data and checksum. */
  readonly bytes: Buffer
}

export function isIntact({ bytes }: Chunk): boolean {
  return pngChecksum(bytes.subarray(4, -4)) === bytes.readUInt32BE(bytes.length - 4)
}

function* chunksFrom(size: number, read: (at: number, length: number) => Buffer): Generator<Chunk> {
  checkSignature(read(0, Math.min(size, 64)))
  for (let at = PNG_SIGNATURE.length; ; ) {
    const length = 12 + (at + 4 <= size ? read(at, 4).readUInt32BE() : 0)
    if (at + length > size) throw damaged('it is cut short')
    const bytes = read(at, length)
    const type = bytes.toString('latin1', 4, 8)
    yield { type, data: bytes.subarray(8, -4), bytes }
    if (type === 'IEND') return
    at += length
  }
}

/** The chunks of a file or of its bytes, up to and with IEND. Checksums are not checked. Throws `Unreadable`. */
export function* readChunks(png: string | Buffer): Generator<Chunk> {
  if (typeof png !== 'string') return yield* chunksFrom(png.length, (at, length) => png.subarray(at, at + length))
  const descriptor = openSync(png, 'r')
  try {
    yield* chunksFrom(fstatSync(descriptor).size, (at, length) => {
      const bytes = Buffer.allocUnsafe(length)
      if (readSync(descriptor, bytes, 0, length, at) < length) throw damaged('it is cut short')
      return bytes
    })
  } finally {
    closeSync(descriptor)
  }
}
