/** Unpacks WOFF and WOFF2, as the W3C specifies them. Layout cannot wait, and the libraries for this are asynchronous. */
import { brotliDecompressSync, inflateSync } from 'node:zlib'
import { Reader, sfntOf, type Table } from './sfnt.ts'
import { restoreGlyphs, restoreMetrics } from './woff2-glyphs.ts'

/** WOFF2 names these tables by their index. */
const KNOWN_TAGS = (
  'cmap,head,hhea,hmtx,maxp,name,OS/2,post,cvt ,fpgm,glyf,loca,prep,CFF ,VORG,EBDT,EBLC,gasp,hdmx,kern,LTSH,PCLT,' +
  'VDMX,vhea,vmtx,BASE,GDEF,GPOS,GSUB,EBSC,JSTF,MATH,CBDT,CBLC,COLR,CPAL,SVG ,sbix,acnt,avar,bdat,bloc,bsln,cvar,' +
  'fdsc,feat,fmtx,fvar,gvar,hsty,just,lcar,mort,morx,opbd,prop,trak,Zapf,Silf,Glat,Gloc,Feat,Sill'
).split(',')
const COLLECTION = 0x74746366
const LIMIT = { maxOutputLength: 256 << 20 }
const HEAD_LOCA_FORMAT = 50
const HHEA_METRIC_COUNT = 34

interface Entry extends Table {
  readonly transformed: boolean
}

/** The OpenType files in `file`: itself, unless it is packed. It throws if the data is damaged. */
export function unpackFont(file: Buffer): Buffer[] {
  const signature = file.toString('latin1', 0, 4)
  if (signature === 'wOF2') return unpackWoff2(file)
  return [signature === 'wOFF' ? unpackWoff(file) : file]
}

function unpackWoff(file: Buffer): Buffer {
  const tables = Array.from({ length: file.readUInt16BE(12) }, (_, index): Table => {
    const record = new Reader(file.subarray(44 + 20 * index))
    const tag = record.bytes(4).toString('latin1')
    const [offset, packedLength, length] = [record.u32(), record.u32(), record.u32()]
    const packed = new Reader(file.subarray(offset)).bytes(packedLength)
    return { tag, data: packedLength < length ? inflateSync(packed, LIMIT) : packed }
  })
  return sfntOf(file.readUInt32BE(4), tables)
}

function unpackWoff2(file: Buffer): Buffer[] {
  const reader = new Reader(file.subarray(48))
  const directory = Array.from({ length: file.readUInt16BE(12) }, () => {
    const flags = reader.u8()
    const tag = KNOWN_TAGS[flags & 0x3f] ?? reader.bytes(4).toString('latin1')
    const transformed = flags >> 6 !== (tag === 'glyf' || tag === 'loca' ? 3 : 0)
    const length = reader.base128()
    return { tag, transformed, length: transformed ? reader.base128() : length }
  })
  const flavor = file.readUInt32BE(4)
  const fonts = flavor === COLLECTION ? readCollection(reader) : [{ flavor, indices: [...directory.keys()] }]
  const stream = new Reader(brotliDecompressSync(reader.bytes(file.readUInt32BE(20)), LIMIT))
  const entries = directory.map(({ tag, transformed, length }) => ({ tag, transformed, data: stream.bytes(length) }))
  return fonts.map(({ flavor, indices }) => sfntOf(flavor, restored(indices.flatMap((index) => entries[index] ?? []))))
}

function readCollection(reader: Reader): { flavor: number; indices: number[] }[] {
  reader.u32()
  return Array.from({ length: reader.short255() }, () => {
    const length = reader.short255()
    return { flavor: reader.u32(), indices: Array.from({ length }, () => reader.short255()) }
  })
}

function restored(entries: readonly Entry[]): readonly Table[] {
  const transformed = (tag: string): Buffer | undefined =>
    entries.find((entry) => entry.tag === tag && entry.transformed)?.data
  const [glyphs, metrics] = [transformed('glyf'), transformed('hmtx')]
  if (!glyphs) return entries
  const tables = new Map(entries.map(({ tag, data }) => [tag, data]))
  const { glyf, loca, lefts } = restoreGlyphs(glyphs)
  tables.set('glyf', glyf).set('loca', loca)
  tables.get('head')?.writeUInt16BE(1, HEAD_LOCA_FORMAT)
  const count = tables.get('hhea')?.readUInt16BE(HHEA_METRIC_COUNT) ?? 0
  if (metrics) tables.set('hmtx', restoreMetrics(metrics, count, lefts))
  return [...tables].map(([tag, data]) => ({ tag, data }))
}
