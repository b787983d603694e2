import type { Bitmap } from '../../../core/index.ts'
import { wordsOf } from '../whole-picture.ts'
import { chunk, headerChunk, INDEXED, RGBA, SIGNATURE } from './chunks.ts'
import { compress, ScanlineEncoder } from './scanlines.ts'

const MAX_COLORS = 256

/** Unfiltered rows of palette indexes, and the palette as 0xAABBGGRR; undefined if the colours do not fit. */
function indexed(bitmap: Bitmap): { scanlines: Uint8Array; colors: number[] } | undefined {
  const { width, height } = bitmap
  const words = wordsOf(bitmap)
  const indexes = new Map<number, number>()
  const scanlines = new Uint8Array((width + 1) * height)
  let color = ~(words[0] as number)
  let index = 0
  for (let y = 0, from = 0; y < height; y++) {
    for (const end = from + width; from < end; from++) {
      if (words[from] !== color) {
        color = words[from] as number
        index = indexes.get(color) ?? indexes.size
        if (index === MAX_COLORS) return undefined
        if (index === indexes.size) indexes.set(color, index)
      }
      scanlines[from + y + 1] = index
    }
  }
  return { scanlines, colors: [...indexes.keys()] }
}

function paletteChunks(colors: readonly number[]): Buffer[] {
  const palette = chunk('PLTE', Uint8Array.from(colors.flatMap((color) => [color, color >> 8, color >> 16])))
  const alphas = Uint8Array.from(colors, (color) => color >>> 24)
  const translucent = alphas.subarray(0, alphas.findLastIndex((alpha) => alpha < 255) + 1)
  return translucent.length > 0 ? [palette, chunk('tRNS', translucent)] : [palette]
}

/** A lossless PNG, indexed when the picture has at most 256 colours. `chunks` go before the image data. */
export function encodePng(bitmap: Bitmap, chunks: readonly Uint8Array[] = []): Buffer {
  const { width, height } = bitmap
  const few = indexed(bitmap)
  const data = few ? compress(few.scanlines) : new ScanlineEncoder().encode(bitmap, { x: 0, y: 0, width, height })
  return Buffer.concat([
    SIGNATURE,
    headerChunk(bitmap, few ? INDEXED : RGBA),
    ...chunks,
    ...(few ? paletteChunks(few.colors) : []),
    chunk('IDAT', data),
    chunk('IEND'),
  ])
}
