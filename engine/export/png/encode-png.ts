import { type Banded, type Bitmap, bandedOf } from '../../../core/index.ts'
import { chunk, headerChunk, INDEXED, RGB, RGBA, SIGNATURE, uint32s } from './chunks.ts'
import { ENCODER_BINARY } from './encoder-binary.ts'

/** What assembly/index.ts exports. A `bool` is 0 or 1. */
interface Encoder {
  readonly memory: { readonly buffer: ArrayBuffer }
  readonly COLORS: { readonly value: number }
  readonly colorCount: { readonly value: number }
  readonly indexed: { readonly value: number }
  readonly translucent: { readonly value: number }
  begin(width: number, bandRows: number, withAlpha: boolean): number
  takeBand(rows: number): number
  finish(): void
  checksum(): number
}

/** Node.js has it, but only the typings of browsers do. */
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object
  Instance: new (module: object, imports: object) => { readonly exports: Encoder }
}

/** DEFLATE with a 32 kB window, made quickly. */
const ZLIB_HEADER = Uint8Array.of(0x78, 0x01)
/** Small enough to stay in the CPU's cache. */
const BAND_BYTES = 1 << 17
/** An encoder whose memory has grown beyond this is not kept for the next picture. */
const KEPT_BYTES = 32 << 20

let compiled: object | undefined
let kept: Encoder | undefined
let stream: Uint8Array[] = []

function newEncoder(): Encoder {
  compiled ??= new WebAssembly.Module(Buffer.from(ENCODER_BINARY, 'base64'))
  const emit = (start: number, length: number): void => {
    stream.push(new Uint8Array(exports.memory.buffer.slice(start, start + length)))
  }
  const { exports } = new WebAssembly.Instance(compiled, { host: { emit } })
  return exports
}

/** False if it must be done again `withAlpha`. */
function feed(encoder: Encoder, picture: Banded, withAlpha: boolean): boolean {
  const rowBytes = picture.width * 4
  const bandRows = Math.ceil(BAND_BYTES / rowBytes)
  const address = encoder.begin(picture.width, bandRows, withAlpha)
  stream = [ZLIB_HEADER]
  for (const band of picture.bands()) {
    for (let at = 0; at < band.length; at += bandRows * rowBytes) {
      const part = band.subarray(at, at + bandRows * rowBytes)
      new Uint8Array(encoder.memory.buffer, address).set(part)
      if (!encoder.takeBand(part.length / rowBytes)) return false
    }
  }
  encoder.finish()
  return true
}

function paletteChunks({ memory, COLORS, colorCount }: Encoder): Buffer[] {
  const colors = new Uint8Array(memory.buffer, COLORS.value, 4 * colorCount.value)
  const palette = chunk(
    'PLTE',
    colors.filter((_, at) => at % 4 < 3),
  )
  const alphas = colors.filter((_, at) => at % 4 === 3)
  const translucent = alphas.subarray(0, alphas.findLastIndex((alpha) => alpha < 255) + 1)
  return translucent.length > 0 ? [palette, chunk('tRNS', translucent)] : [palette]
}

/**
 * A lossless PNG: indexed when the picture has at most 256 colours, and without alpha when it is opaque. The same pixels
 * give the same bytes.
 */
export function encodePng(picture: Bitmap | Banded): Buffer {
  const encoder = kept ?? newEncoder()
  kept = undefined
  if (!feed(encoder, bandedOf(picture), false)) feed(encoder, bandedOf(picture), true)
  if (encoder.memory.buffer.byteLength <= KEPT_BYTES) kept = encoder
  const indexed = encoder.indexed.value === 1
  return Buffer.concat([
    SIGNATURE,
    headerChunk(picture, indexed ? INDEXED : encoder.translucent.value === 1 ? RGBA : RGB),
    ...(indexed ? paletteChunks(encoder) : []),
    chunk('IDAT', Buffer.concat(stream.splice(0)), uint32s(encoder.checksum() >>> 0)),
    chunk('IEND'),
  ])
}
