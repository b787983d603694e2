/** The record that a golden picture carries: JSON in a `tEXt` chunk with the keyword `arkshot`, just before IEND. */
import { createHash } from 'node:crypto'
import { appendFileSync, statSync, truncateSync } from 'node:fs'
import { encodeChunk, readChunks } from './chunks.ts'

export const FORMAT = 1

export interface PictureRecord {
  readonly format: number
  /** By package name. */
  readonly versions: Readonly<Record<string, string>>
  /** The digest of a still's pixels, or one for each frame of an animation. */
  readonly pixels: readonly string[]
  /** Binds `pixels` to the chunks that hold them. */
  readonly seal: string
}

export interface Inspection {
  readonly record: Pick<PictureRecord, 'format' | 'versions'> | undefined
  /** The record's digests, if the image is still the one that they were taken of. */
  readonly digests: readonly string[] | undefined
}

const KEYWORD = 'arkshot\0'
const IMAGE_CHUNKS = new Set(['IHDR', 'PLTE', 'tRNS', 'IDAT', 'acTL', 'fcTL', 'fdAT'])
const END = encodeChunk('IEND')

function parseRecord(text: string): Partial<PictureRecord> | undefined {
  try {
    return JSON.parse(text) ?? undefined
  } catch {
    return undefined
  }
}

function scan(png: string | Buffer): { record: Partial<PictureRecord> | undefined; seal(of: unknown[]): string } {
  const hash = createHash('sha256')
  let record: Partial<PictureRecord> | undefined
  for (const { type, data, bytes } of readChunks(png)) {
    if (IMAGE_CHUNKS.has(type)) hash.update(bytes)
    if (type === 'tEXt' && data.toString('latin1', 0, KEYWORD.length) === KEYWORD) {
      record = parseRecord(data.toString('latin1', KEYWORD.length))
    }
  }
  return { record, seal: (digests) => hash.update(digests.join()).digest('hex').slice(0, 32) }
}

/** Reads the whole file but decodes nothing. Throws `Unreadable`. */
export function inspectPicture(png: string | Buffer): Inspection {
  const { record, seal } = scan(png)
  if (typeof record?.format !== 'number') return { record: undefined, digests: undefined }
  const { format, versions, pixels } = record
  const sealed = format === FORMAT && Array.isArray(pixels) && record.seal === seal(pixels)
  return { record: { format, versions: { ...versions } }, digests: sealed ? pixels : undefined }
}

function ending(png: string | Buffer, pixels: readonly string[], versions: PictureRecord['versions']): Buffer {
  const record: PictureRecord = { format: FORMAT, versions, pixels, seal: scan(png).seal([...pixels]) }
  return Buffer.concat([encodeChunk('tEXt', Buffer.from(KEYWORD + JSON.stringify(record), 'latin1')), END])
}

/** A freshly encoded PNG with its record added. */
export function withRecord(png: Buffer, pixels: readonly string[], versions: PictureRecord['versions']): Buffer {
  return Buffer.concat([png.subarray(0, -END.length), ending(png, pixels, versions)])
}

/** The same for a file too large to hold, in place. */
export function addRecord(file: string, pixels: readonly string[], versions: PictureRecord['versions']): void {
  const bytes = ending(file, pixels, versions)
  truncateSync(file, statSync(file).size - END.length)
  appendFileSync(file, bytes)
}
