/** Undoes WOFF2's transforms of the `glyf` and `hmtx` tables (sections 5.1 to 5.4). Hints are left out: none are run. */
import { Reader } from './sfnt.ts'

type Streams = Record<'contours' | 'points' | 'flags' | 'glyphs' | 'composites' | 'boxes', Reader>

const COMPOSITE = 0xffff
const GLYPH_HEADER_BYTES = 10
const COMPONENT = { wordArguments: 0x1, scale: 0x8, more: 0x20, twoScales: 0x40, matrix: 0x80, hinted: 0x100 }

/** `loca` has the long format. `lefts` is the least x of each glyph. */
export function restoreGlyphs(table: Buffer): { glyf: Buffer; loca: Buffer; lefts: Int16Array } {
  const count = table.readUInt16BE(4)
  const body = new Reader(table.subarray(36))
  const stream = (index: number): Reader => new Reader(body.bytes(table.readUInt32BE(8 + 4 * index)))
  const streams: Streams = {
    contours: stream(0),
    points: stream(1),
    flags: stream(2),
    glyphs: stream(3),
    composites: stream(4),
    boxes: stream(5),
  }
  const hasBox = streams.boxes.bytes(4 * Math.ceil(count / 32))
  const glyphs: Buffer[] = []
  const loca = Buffer.alloc(4 * (count + 1))
  const lefts = new Int16Array(count)
  for (let index = 0, offset = 0; index < count; index++) {
    const contours = streams.contours.u16()
    if (contours !== 0) {
      const glyph = contours === COMPOSITE ? compositeGlyph(streams) : simpleGlyph(streams, contours)
      glyph.writeUInt16BE(contours, 0)
      if (hasBox.readUInt8(index >> 3) & (0x80 >> (index & 7))) glyph.set(streams.boxes.bytes(8), 2)
      lefts[index] = glyph.readInt16BE(2)
      glyphs.push(glyph)
      offset += glyph.length
    }
    loca.writeUInt32BE(offset, 4 * (index + 1))
  }
  return { glyf: Buffer.concat(glyphs), loca, lefts }
}

function compositeGlyph({ composites, glyphs }: Streams): Buffer {
  const parts: Buffer[] = [Buffer.alloc(GLYPH_HEADER_BYTES)]
  let hinted = false
  for (let flags = COMPONENT.more; flags & COMPONENT.more; ) {
    flags = composites.u16()
    hinted ||= (flags & COMPONENT.hinted) !== 0
    const transform = flags & COMPONENT.scale ? 2 : flags & COMPONENT.twoScales ? 4 : flags & COMPONENT.matrix ? 8 : 0
    const kept = flags & ~COMPONENT.hinted
    parts.push(Buffer.of(kept >> 8, kept), composites.bytes((flags & COMPONENT.wordArguments ? 6 : 4) + transform))
  }
  if (hinted) glyphs.short255()
  return Buffer.concat(parts)
}

/** Every coordinate is written as two bytes, which needs no flag but the one for a point on the curve. */
function simpleGlyph({ points, flags, glyphs }: Streams, contours: number): Buffer {
  let count = 0
  const ends = Array.from({ length: contours }, () => {
    count += points.short255()
    return count - 1
  })
  const codes = flags.bytes(count)
  const flagsAt = GLYPH_HEADER_BYTES + 2 * contours + 2
  const glyph = Buffer.allocUnsafe(flagsAt + 5 * count).fill(0)
  const view = new DataView(glyph.buffer, glyph.byteOffset, glyph.length)
  for (const [index, end] of ends.entries()) view.setUint16(GLYPH_HEADER_BYTES + 2 * index, end)
  let [x, y, left, bottom, right, top] = [0, 0, 0x7fff, 0x7fff, -0x8000, -0x8000]
  const step = { x: 0, y: 0 }
  for (let index = 0; index < count; index++) {
    const code = codes[index] as number
    readStep(code & 0x7f, glyphs, step)
    glyph[flagsAt + index] = code < 0x80 ? 1 : 0
    view.setInt16(flagsAt + count + 2 * index, step.x)
    view.setInt16(flagsAt + 3 * count + 2 * index, step.y)
    x += step.x
    y += step.y
    left = Math.min(left, x)
    right = Math.max(right, x)
    bottom = Math.min(bottom, y)
    top = Math.max(top, y)
  }
  for (const [index, edge] of [left, bottom, right, top].entries()) view.setInt16(2 + 2 * index, edge)
  glyphs.short255()
  return glyph
}

/** The triplet encoding: the code gives the width of each field, what is added to it, and the signs. */
function readStep(code: number, data: Reader, step: { x: number; y: number }): void {
  if (code < 20) {
    const length = (((code % 10) >> 1) * 256 + data.u8()) * (code & 1 ? 1 : -1)
    step.x = code < 10 ? 0 : length
    step.y = code < 10 ? length : 0
    return
  }
  if (code < 84) {
    const byte = data.u8()
    step.x = 1 + ((code - 20) & 0x30) + (byte >> 4)
    step.y = 1 + ((code - 20) & 0x0c) * 4 + (byte & 0x0f)
  } else if (code < 120) {
    step.x = 1 + Math.floor((code - 84) / 12) * 256 + data.u8()
    step.y = 1 + (((code - 84) % 12) >> 2) * 256 + data.u8()
  } else if (code < 124) {
    const bits = data.u16() * 256 + data.u8()
    step.x = bits >> 12
    step.y = bits & 0xfff
  } else {
    step.x = data.u16()
    step.y = data.u16()
  }
  if (!(code & 1)) step.x = -step.x
  if (!(code & 2)) step.y = -step.y
}

/** The first `count` glyphs have an advance. A side bearing that was left out is the glyph's least x. */
export function restoreMetrics(table: Buffer, count: number, lefts: Int16Array): Buffer {
  const reader = new Reader(table)
  const omitted = reader.u8()
  const hmtx = Buffer.alloc(2 * (count + lefts.length))
  for (let glyph = 0; glyph < count; glyph++) hmtx.writeUInt16BE(reader.u16(), 4 * glyph)
  for (const [glyph, left] of lefts.entries()) {
    const bearing = omitted & (glyph < count ? 1 : 2) ? left & 0xffff : reader.u16()
    hmtx.writeUInt16BE(bearing, glyph < count ? 4 * glyph + 2 : 2 * (count + glyph))
  }
  return hmtx
}
