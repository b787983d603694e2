const MAX_CODES = 4096
const BLOCK_BYTES = 255

/**
 * GIF's LZW compression, fed with runs of one index. Pages are mostly long runs, and it crosses as much of a run as the
 * dictionary knows in one step, so the cost follows the output rather than the pixels. Its tables serve every image.
 */
export class LzwEncoder {
  /** At `index * MAX_CODES + code`, the code of that string plus `index`, or 0. A run stays in one cached stretch. */
  private readonly longer = new Uint16Array(MAX_CODES * 256)
  /** Where each code is in `longer`, so that a reset need not sweep it. */
  private readonly places = new Int32Array(MAX_CODES)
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
  private bytes = new Uint8Array(1 << 16)
  private length = 0
  private blockStart = 0
  private bits = 0
  private bitCount = 0

  start(bitsPerIndex: number): void {
    const minimum = Math.max(2, bitsPerIndex)
    this.forget()
    this.clearCode = 1 << minimum
    this.nextCode = this.clearCode + 2
    this.codeBits = minimum + 1
    this.prefix = this.runIndex = -1
    this.bytes[0] = minimum
    this.blockStart = 1
    this.length = 2
    this.bits = this.bitCount = 0
    this.emit(this.clearCode)
  }

  push(index: number, count: number): void {
    let left = count
    while (left > 0) {
      if (this.runIndex === index) {
        const step = Math.min(left, (this.longestRun[index] as number) - this.runLength)
        if (step > 0) {
          this.runLength += step
          this.prefix = this.runCodes[index * MAX_CODES + this.runLength] as number
          left -= step
          if (left === 0) return
        }
      }
      left--
      if (this.prefix >= 0) {
        const known = this.longer[index * MAX_CODES + this.prefix] as number
        if (known !== 0) {
          this.prefix = known
          this.runIndex = -1
          continue
        }
        this.emit(this.prefix)
        this.learn(index)
      }
      this.prefix = this.runIndex = index
      this.runLength = 1
    }
  }

  /** The image's data as it goes in the file, valid until the next `start`. */
  finish(): Uint8Array {
    this.emit(this.prefix)
    // The decoder learns a string from the last code too, and may widen its codes for it.
    if (this.nextCode === 1 << this.codeBits && this.nextCode < MAX_CODES) this.codeBits++
    this.emit(this.clearCode + 1)
    if (this.bitCount > 0) this.put(this.bits)
    const last = this.length - this.blockStart - 1
    this.bytes[this.blockStart] = last
    if (last > 0) this.bytes[this.length++] = 0
    return this.bytes.subarray(0, this.length)
  }

  private learn(index: number): void {
    if (this.nextCode === MAX_CODES) {
      this.emit(this.clearCode)
      this.forget()
      this.nextCode = this.clearCode + 2
      this.codeBits = 32 - Math.clz32(this.clearCode)
      return
    }
    const code = this.nextCode++
    const place = index * MAX_CODES + this.prefix
    this.longer[place] = code
    this.places[code] = place
    if (this.runIndex === index) {
      this.longestRun[index] = this.runLength + 1
      this.runCodes[index * MAX_CODES + this.runLength + 1] = code
    }
    if (code === 1 << this.codeBits) this.codeBits++
  }

  private forget(): void {
    for (let code = this.clearCode + 2; code < this.nextCode; code++) this.longer[this.places[code] as number] = 0
    this.longestRun.fill(1)
  }

  private emit(code: number): void {
    this.bits |= code << this.bitCount
    for (this.bitCount += this.codeBits; this.bitCount >= 8; this.bitCount -= 8) {
      this.put(this.bits)
      this.bits >>= 8
    }
  }

  private put(byte: number): void {
    this.bytes[this.length++] = byte
    if (this.length - this.blockStart <= BLOCK_BYTES) return
    this.bytes[this.blockStart] = BLOCK_BYTES
    this.blockStart = this.length++
    if (this.length + BLOCK_BYTES + 2 > this.bytes.length) {
      const larger = new Uint8Array(this.bytes.length * 2)
      larger.set(this.bytes)
      this.bytes = larger
    }
  }
}
