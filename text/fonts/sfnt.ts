/** The container of OpenType tables, which is the only form that HarfBuzz reads. */

export interface Table {
  readonly tag: string
  readonly data: Buffer
}

export const padded = (length: number): number => Math.ceil(length / 4) * 4

/** Reads big-endian fields in turn. Reading past the end throws. */
export class Reader {
  at = 0
  private readonly data: Buffer

  constructor(data: Buffer) {
    this.data = data
  }

  u8(): number {
    return this.data.readUInt8(this.at++)
  }

  u16(): number {
    return this.u8() * 0x100 + this.u8()
  }

  u32(): number {
    return this.u16() * 0x10000 + this.u16()
  }

  bytes(length: number): Buffer {
    if (this.at + length > this.data.length) throw new RangeError('The data is cut short.')
    this.at += length
    return this.data.subarray(this.at - length, this.at)
  }

  /** WOFF2's `255UInt16`. */
  short255(): number {
    const code = this.u8()
    if (code < 253) return code
    return code === 253 ? this.u16() : this.u8() + (code === 254 ? 506 : 253)
  }

  /** WOFF2's `UIntBase128`. */
  base128(): number {
    for (let value = 0; ; ) {
      const byte = this.u8()
      value = value * 128 + (byte & 0x7f)
      if (byte < 0x80) return value
    }
  }
}

/** Checksums and search hints are left at zero: HarfBuzz reads neither. */
export function sfntOf(flavor: number, tables: readonly Table[]): Buffer {
  let offset = 12 + 16 * tables.length
  const file = Buffer.alloc(tables.reduce((size, { data }) => size + padded(data.length), offset))
  file.writeUInt32BE(flavor, 0)
  file.writeUInt16BE(tables.length, 4)
  for (const [index, { tag, data }] of tables.toSorted((a, b) => (a.tag < b.tag ? -1 : 1)).entries()) {
    const record = 12 + 16 * index
    file.write(tag, record, 'latin1')
    file.writeUInt32BE(offset, record + 8)
    file.writeUInt32BE(data.length, record + 12)
    file.set(data, offset)
    offset += padded(data.length)
  }
  return file
}

/** Where each font of a file or a collection starts. It throws if a table reaches past the end. */
export function checkedFontOffsets(file: Buffer): number[] {
  const offsets = []
  if (file.toString('latin1', 0, 4) !== 'ttcf') offsets.push(0)
  else for (let index = 0; index < file.readUInt32BE(8); index++) offsets.push(file.readUInt32BE(12 + 4 * index))
  for (const offset of offsets) {
    for (let index = 0; index < file.readUInt16BE(offset + 4); index++) {
      const record = offset + 12 + 16 * index
      const end = file.readUInt32BE(record + 8) + file.readUInt32BE(record + 12)
      if (end > file.length) throw new RangeError('The data is cut short.')
    }
  }
  return offsets
}
