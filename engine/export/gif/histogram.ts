const CAPACITY = 1 << 15
const SLOT_BITS = 16

export interface WeightedColor {
  /** 0xBBGGRR. */
  readonly color: number
  readonly pixels: number
}

/** Counts pixels by colour in fixed memory: exactly, until there are too many colours, and then in wider bins. */
export class Histogram {
  size = 0
  /** The low bits of each channel that the bins ignore. */
  private ignored = 0
  /** Open addressing; a slot with no pixels is free. */
  private readonly colors = new Int32Array(1 << SLOT_BITS)
  private readonly pixels = new Uint32Array(1 << SLOT_BITS)
  private readonly used = new Uint16Array(CAPACITY + 1)

  clear(): void {
    for (let entry = 0; entry < this.size; entry++) this.pixels[this.used[entry] as number] = 0
    this.size = this.ignored = 0
  }

  add(color: number, pixels: number): void {
    const slot = this.slotOf(color)
    const before = this.pixels[slot] as number
    this.pixels[slot] = before + pixels
    if (before > 0) return
    this.colors[slot] = color
    this.used[this.size++] = slot
    if (this.size > CAPACITY) this.widen()
  }

  pixelsOf(color: number): number {
    return this.pixels[this.slotOf(color)] as number
  }

  /** In the order first seen. A bin goes by the first colour that fell in it. */
  entries(): WeightedColor[] {
    return Array.from(this.used.subarray(0, this.size), (slot) => ({
      color: this.colors[slot] as number,
      pixels: this.pixels[slot] as number,
    }))
  }

  private slotOf(color: number): number {
    const mask = ~this.ignored
    const bin = color & mask
    let slot = Math.imul(bin, 0x9e3779b1) >>> (32 - SLOT_BITS)
    while (this.pixels[slot] !== 0 && ((this.colors[slot] as number) & mask) !== bin) {
      slot = (slot + 1) & ((1 << SLOT_BITS) - 1)
    }
    return slot
  }

  private widen(): void {
    const entries = this.entries()
    const ignored = (this.ignored << 1) | 0x010101
    this.clear()
    this.ignored = ignored
    for (const { color, pixels } of entries) this.add(color, pixels)
  }
}
