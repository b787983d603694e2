/** The record that a golden picture carries: JSON in a `tEXt` chunk with the keyword `arkshot`, just before IEND. */
import { createCipheriv, createHash } from 'node:crypto'
import { appendFileSync, statSync, truncateSync } from 'node:fs'
import type { Banded, Bitmap, Rect } from '../../core/index.ts'
import { pngChunk } from '../../engine/index.ts'
import { FORMAT, type Provenance } from '../store/provenance.ts'
import { readChunks } from './chunks.ts'
import { rowsOf } from './frames.ts'

interface PictureRecord extends Provenance {
  /** They let a picture pass without being decoded. They never fail one: when they do not match, the pixels decide. */
  readonly digests: readonly string[]
  /** Binds the digests to the chunks that hold the image. */
  readonly seal: string
}

export interface Inspection {
  readonly provenance: Provenance | undefined
  /** The record's digests, if the image is still the one that they were taken of. */
  readonly digests: readonly string[] | undefined
}

const KEYWORD = 'arkshot\0'
const IMAGE_CHUNKS = new Set(['IHDR', 'PLTE', 'tRNS', 'IDAT', 'acTL', 'fcTL', 'fdAT'])
const END_BYTES = 12
/** 96 bits. */
const DIGEST_LENGTH = 16

/**
 * GMAC (NIST SP 800-38D) with a key and a nonce of zeros. It is four times as fast as SHA-256, which would take longer
 * than encoding the picture. It guards against accidents, and nothing here needs more.
 */
function digestOfParts(numbers: readonly number[], parts: Iterable<Uint8Array>): string {
  const cipher = createCipheriv('aes-128-gcm', new Uint8Array(16), new Uint8Array(12))
  cipher.setAAD(Buffer.from(`${numbers.join()};`))
  for (const part of parts) cipher.setAAD(part)
  cipher.final()
  return cipher.getAuthTag().toString('base64url').slice(0, DIGEST_LENGTH)
}

export function digestOfStill(picture: Banded): string {
  return digestOfParts([picture.width, picture.height], picture.bands())
}

/** Of the numbers in `context`, the place and size of `area`, and its pixels. */
export function digestOfChange(picture: Bitmap, area: Rect, ...context: number[]): string {
  return digestOfParts([...context, area.x, area.y, area.width, area.height], rowsOf(picture, area))
}

function parseRecord(text: string): Partial<PictureRecord> | undefined {
  try {
    return JSON.parse(text) ?? undefined
  } catch {
    return undefined
  }
}

function scan(png: string | Buffer): { record: Partial<PictureRecord>; sealOf(digests: readonly string[]): string } {
  const hash = createHash('sha256')
  let record: Partial<PictureRecord> | undefined
  for (const { type, data, bytes } of readChunks(png)) {
    if (IMAGE_CHUNKS.has(type)) hash.update(bytes)
    if (type === 'tEXt' && data.toString('latin1', 0, KEYWORD.length) === KEYWORD) {
      record = parseRecord(data.toString('latin1', KEYWORD.length))
    }
  }
  return {
    record: record ?? {},
    sealOf: (digests) => hash.update(digests.join()).digest('base64url').slice(0, DIGEST_LENGTH),
  }
}

/** Reads the whole file but decodes nothing. Throws `Unreadable`. */
export function inspectPicture(png: string | Buffer): Inspection {
  const { record, sealOf } = scan(png)
  const { format, writer, versions, digests, seal } = record
  if (typeof format !== 'number' || typeof writer !== 'string') return { provenance: undefined, digests: undefined }
  const sealed = format === FORMAT && Array.isArray(digests) && seal === sealOf(digests)
  return { provenance: { format, writer, versions: { ...versions } }, digests: sealed ? digests : undefined }
}

function ending(png: string | Buffer, digests: readonly string[], provenance: Provenance): Buffer {
  const record: PictureRecord = { ...provenance, digests, seal: scan(png).sealOf(digests) }
  return Buffer.concat([pngChunk('tEXt', Buffer.from(KEYWORD + JSON.stringify(record), 'latin1')), pngChunk('IEND')])
}

/** A freshly encoded PNG with its record added. */
export function withRecord(png: Buffer, digests: readonly string[], provenance: Provenance): Buffer {
  return Buffer.concat([png.subarray(0, -END_BYTES), ending(png, digests, provenance)])
}

/** The same for a file too large to hold, in place. */
export function addRecord(file: string, digests: readonly string[], provenance: Provenance): void {
  const bytes = ending(file, digests, provenance)
  truncateSync(file, statSync(file).size - END_BYTES)
  appendFileSync(file, bytes)
}
