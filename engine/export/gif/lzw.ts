const MAX_CODES = 4096
const BLOCK_BYTES = 255
const SLOT_BITS = 14

/**
 * GIF's LZW compression, fed with runs of one index. Pages are mostly long runs, and it crosses as much of a run as the
 * dictionary knows in one step, so the cost follows the output rather than the pixels. Its tables serve every image.
 */
export class LzwEncoder {
  /** Open addressing, sparse so that a miss is quick: `prefix << 20 | index << 12 | code`, or 0 in a free slot. */
  private readonly strings = new Int32Array(1 << SLOT_BITS)
  /** At `index * MAX_CODES + n`, the code of `index` n times, for n from 2 to `longestRun[index]`. */
  private readonly runCodes = new Uint16Array(256 * MAX_CODES)
  private readonly longestRun = new Uint16Array(256)
  private clearCode = 0
  private nextCode = 0
  private codeBits = 0
  /** The code of the string matched so far, or -1. */
  private prefix = -1
  /** That string is `runIndex`, `runLength` times; `runIndex` is -1 when it is a mixture. */
  private runIndex = -1
  private runLength = 0
  /** The codes, not yet cut into blocks. */
  private words = new Uint16Array(1 << 15)
  private length = 0
  private blocks = new Uint8Array(0)
  private minimumBits = 0
  private bits = 0
  private bitCount = 0

  start(bitsPerIndex: number): void {
    const minimum = Math.max(2, bitsPerIndex)
    this.forget()
    this.clearCode = 1 << minimum
    this.nextCode = this.clearCode + 2
    this.codeBits = minimum + 1
    this.prefix = this.runIndex = -1
    this.minimumBits = minimum
    this.length = this.bits = this.bitCount = 0
    this.emit(this.clearCode)
  }

  push(index: number, count: number): void {
    this.pushOne(index)
    for (let left = count - 1; left > 0; left--) {
      if (this.runIndex === index) {
        const step = Math.min(left, (this.longestRun[index] as number) - this.runLength)
        if (step > 0) {
          this.runLength += step
          this.prefix = this.runCodes[index * MAX_CODES + this.runLength] as number
          left -= step
          if (left === 0) return
        }
      }
      this.pushOne(index)
    }
  }

  pushOne(index: number): void {
    const { prefix, strings } = this
    if (prefix >= 0) {
      const key = (prefix << 8) | index
      let slot = Math.imul(key, 0x9e3779b1) >>> (32 - SLOT_BITS)
      let known = strings[slot] as number
      while (known !== 0 && known >>> 12 !== key) {
        slot = (slot + 1) & ((1 << SLOT_BITS) - 1)
        known = strings[slot] as number
      }
      if (known !== 0) {
        this.prefix = known & (MAX_CODES - 1)
        if (this.runIndex === index) this.runLength++
        else this.runIndex = -1
        return
      }
      this.emit(prefix)
      this.learn(index, slot)
    }
    this.prefix = this.runIndex = index
    this.runLength = 1
  }

  /** The image's data as it goes in the file, valid until the next `start`. */
  finish(): Uint8Array {
    this.emit(this.prefix)
    // The decoder learns a string from the last code too, and may widen its codes for it.
    if (this.nextCode === 1 << this.codeBits && this.nextCode < MAX_CODES) this.codeBits++
    this.emit(this.clearCode + 1)
    this.words[this.length] = this.bits
    const data = new Uint8Array(this.words.buffer, 0, 2 * this.length + Math.ceil(this.bitCount / 8))
    const size = data.length + Math.ceil(data.length / BLOCK_BYTES) + 2
    if (this.blocks.length < size) this.blocks = new Uint8Array(2 * size)
    const { blocks } = this
    blocks[0] = this.minimumBits
    for (let from = 0, to = 1; from < data.length; from += BLOCK_BYTES, to += BLOCK_BYTES + 1) {
      blocks[to] = Math.min(BLOCK_BYTES, data.length - from)
      blocks.set(data.subarray(from, from + BLOCK_BYTES), to + 1)
    }
    blocks[size - 1] = 0
    return blocks.subarray(0, size)
  }

  private learn(index: number, slot: number): void {
    if (this.nextCode === MAX_CODES) {
      this.emit(this.clearCode)
      this.forget()
      this.nextCode = this.clearCode + 2
      this.codeBits = 32 - Math.clz32(this.clearCode)
      return
    }
    const code = this.nextCode++
    this.strings[slot] = (this.prefix << 20) | (index << 12) | code
    if (this.runIndex === index) {
      this.longestRun[index] = this.runLength + 1
      this.runCodes[index * MAX_CODES + this.runLength + 1] = code
    }
    if (code === 1 << this.codeBits) this.codeBits++
  }

  private forget(): void {
    this.strings.fill(0)
    this.longestRun.fill(1)
  }

  /** The word that is being filled is stored each time, which is cheaper than a branch on whether it is full. */
  private emit(code: number): void {
    const bits = this.bits | (code << this.bitCount)
    const bitCount = this.bitCount + this.codeBits
    this.words[this.length] = bits
    this.length += bitCount >> 4
    this.bits = bits >> (bitCount & 16)
    this.bitCount = bitCount & 15
    if (this.length < this.words.length) return
    const larger = new Uint16Array(2 * this.length)
    larger.set(this.words)
    this.words = larger
  }
}
