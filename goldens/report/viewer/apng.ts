/** Splits an APNG into PNGs that a browser decodes one by one: its own player cannot be stopped at a time. */

import type { Area } from '../page-data.ts'

export interface Patch extends Area {
  readonly startMs: number
  /** What becomes of the patch's area before the next is drawn. */
  readonly dispose: 'keep' | 'clear' | 'restore'
  /** Whether it is blended over what is there, or takes its place. */
  readonly blends: boolean
  png(): Blob
}

type Bytes = Uint8Array<ArrayBuffer>

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a)
const DISPOSALS = ['keep', 'clear', 'restore'] as const
const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1
  return crc
})

function viewOf(bytes: Bytes): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
}

function chunk(type: string, data: Bytes): Bytes {
  const bytes = new Uint8Array(data.length + 12)
  bytes.set(new TextEncoder().encode(type), 4)
  bytes.set(data, 8)
  let crc = -1
  for (const byte of bytes.subarray(4, -4)) crc = (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0) ^ (crc >>> 8)
  viewOf(bytes).setUint32(0, data.length)
  viewOf(bytes).setInt32(data.length + 8, ~crc)
  return bytes
}

function* chunksOf(file: Bytes): Generator<[type: string, data: Bytes]> {
  for (let at = SIGNATURE.length; at + 12 <= file.length; ) {
    const end = at + 8 + viewOf(file).getUint32(at)
    yield [String.fromCharCode(...file.subarray(at + 4, at + 8)), file.subarray(at + 8, end)]
    at = end + 4
  }
}

/** A still has none. */
export function patchesOf(file: Bytes): Patch[] {
  if (SIGNATURE.some((byte, index) => file[index] !== byte)) throw new Error('it is not a PNG')
  const patches: Patch[] = []
  const colorTables: Bytes[] = []
  let header = new Uint8Array(13)
  let parts: Bytes[] = []
  let timeMs = 0
  for (const [type, data] of chunksOf(file)) {
    if (type === 'IHDR') header = data
    else if (type === 'PLTE' || type === 'tRNS') colorTables.push(chunk(type, data))
    else if (type === 'IDAT') parts.push(data)
    else if (type === 'fdAT') parts.push(data.subarray(4))
    else if (type === 'fcTL') {
      const control = viewOf(data)
      const ownHeader = header.slice()
      ownHeader.set(data.subarray(4, 12))
      const ownParts: Bytes[] = []
      parts = ownParts
      patches.push({
        width: control.getUint32(4),
        height: control.getUint32(8),
        x: control.getUint32(12),
        y: control.getUint32(16),
        startMs: timeMs,
        dispose: DISPOSALS[control.getUint8(24)] ?? 'keep',
        blends: control.getUint8(25) === 1,
        png: () =>
          new Blob([
            SIGNATURE,
            chunk('IHDR', ownHeader),
            ...colorTables,
            ...ownParts.map((part) => chunk('IDAT', part)),
            chunk('IEND', new Uint8Array()),
          ]),
      })
      // The APNG specification reads a denominator of 0 as 100.
      timeMs += (1000 * control.getUint16(20)) / (control.getUint16(22) || 100)
    }
  }
  return patches
}
