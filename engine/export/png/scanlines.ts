import { deflateSync } from 'node:zlib'
import { type Bitmap, type Rect, wordsOf } from '../../../core/index.ts'

const SUB = 1
const UP = 2
const LEVEL = 6
const TOP_BITS = 0x80808080 | 0

/** Subtracts each of four bytes from its counterpart, modulo 256. */
function bytewiseMinus(a: number, b: number): number {
  return ((a | TOP_BITS) - (b & ~TOP_BITS)) ^ ((a ^ ~b) & TOP_BITS)
}

function compress(scanlines: Uint8Array): Buffer {
  return deflateSync(scanlines, { level: LEVEL, chunkSize: 1 << 16 })
}

/** Filters and compresses RGBA rows. It keeps its buffer from one picture to the next. */
export class ScanlineEncoder {
  private scanlines = new Uint8Array(0)

  /** The image data of the part `rect` of `bitmap`. */
  encode(bitmap: Bitmap, { x, y, width, height }: Rect): Buffer {
    const stride = 1 + width * 4
    if (this.scanlines.length < stride * height) this.scanlines = new Uint8Array(stride * height)
    const { scanlines } = this
    const words = wordsOf(bitmap.data)
    const line = new Int32Array(width)
    const lineBytes = new Uint8Array(line.buffer)
    for (let row = 0; row < height; row++) {
      const from = (y + row) * bitmap.width + x
      const up = row > 0 && likeAbove(words, from, width, bitmap.width)
      const back = up ? bitmap.width : 1
      line[0] = bytewiseMinus(words[from] as number, up ? (words[from - back] as number) : 0)
      for (let at = 1; at < width; at++) {
        line[at] = bytewiseMinus(words[from + at] as number, words[from + at - back] as number)
      }
      scanlines[row * stride] = up ? UP : SUB
      scanlines.set(lineBytes, row * stride + 1)
    }
    return compress(scanlines.subarray(0, stride * height))
  }
}

/** Whether more of a row's pixels equal the one above than the one to the left. */
function likeAbove(words: Int32Array, from: number, width: number, pitch: number): boolean {
  let balance = 0
  for (let at = from + 1; at < from + width; at++) {
    const pixel = words[at]
    if (pixel !== words[at - 1]) balance++
    if (pixel !== words[at - pitch]) balance--
  }
  return balance >= 0
}
