/** Reads a PNG or an APNG frame by frame (W3C PNG, third edition, sections 4.9 and 11.3.6), holding one at a time. */
import type { Bitmap, Rect } from '../../core/index.ts'
import { PNG_SIGNATURE, pngChunk } from '../../engine/index.ts'
import { type Chunk, damaged, isIntact, readChunks } from './chunks.ts'
import { decodePng } from './codec.ts'

export interface StoredFrame {
  readonly timeMs: number
  /** When the next frame takes over. It is 0 for a PNG without animation. */
  readonly endMs: number
  /** The whole picture. The next frame reuses its memory. */
  readonly pixels: Bitmap
}

interface Control extends Rect {
  readonly delayMs: number
  readonly dispose: 'keep' | 'clear' | 'restore'
  readonly blend: boolean
}

/** That of the engine's pictures. */
const MAX_PIXELS = 250_000_000

function readControl(data: Buffer, { width, height }: Bitmap): Control {
  const dispose = (['keep', 'clear', 'restore'] as const)[data[24] as number]
  if (data.length !== 26 || !dispose) throw damaged('a frame has a wrong header')
  const at = (offset: number): number => data.readUInt32BE(offset)
  const area = { width: at(4), height: at(8), x: at(12), y: at(16) }
  if (area.x + area.width > width || area.y + area.height > height) throw damaged('a frame lies outside the picture')
  const delayMs = (data.readUInt16BE(20) * 1000) / (data.readUInt16BE(22) || 100)
  return { ...area, delayMs, dispose, blend: data[25] === 1 }
}

function blankCanvas(header: Chunk): Bitmap {
  if (header.type !== 'IHDR' || header.data.length !== 13) throw damaged('it has no header')
  const [width, height] = [header.data.readUInt32BE(0), header.data.readUInt32BE(4)]
  if (width * height === 0 || width * height > MAX_PIXELS) throw damaged(`it claims to be ${width}x${height} px`)
  return { width, height, data: new Uint8Array(width * height * 4) }
}

/** A frame's data is a PNG's, under the file's header and palette with the frame's own size. */
function decodePart(header: Chunk, palette: Buffer[], { width, height }: Rect, parts: Buffer[]): Bitmap {
  const sized = Buffer.from(header.data)
  sized.writeUInt32BE(width, 0)
  sized.writeUInt32BE(height, 4)
  const chunks = [pngChunk('IHDR', sized), ...palette, pngChunk('IDAT', Buffer.concat(parts))]
  try {
    return decodePng(Buffer.concat([PNG_SIGNATURE, ...chunks, pngChunk('IEND')]))
  } catch {
    throw damaged('its pixels cannot be decoded')
  }
}

function blendRow(under: Uint8Array, over: Uint8Array): void {
  for (let at = 0; at < over.length; at += 4) {
    const top = over[at + 3] as number
    if (top === 0) continue
    const bottom = ((under[at + 3] as number) * (255 - top)) / 255
    for (let channel = at; channel < at + 3; channel++) {
      under[channel] = Math.round(
        ((over[channel] as number) * top + (under[channel] as number) * bottom) / (top + bottom),
      )
    }
    under[at + 3] = Math.round(top + bottom)
  }
}

/** Views of the rows of a part of a picture. */
export function rowsOf({ width, data }: Bitmap, area: Rect): Uint8Array[] {
  return Array.from({ length: area.height }, (_, row) => {
    const start = ((area.y + row) * width + area.x) * 4
    return data.subarray(start, start + area.width * 4)
  })
}

/** Draws a frame, and gives the function that disposes of it. */
function draw(canvas: Bitmap, part: Bitmap, control: Control): () => void {
  const rows = rowsOf(canvas, control)
  const before = control.dispose === 'restore' ? rows.map((row) => row.slice()) : []
  rows.forEach((row, y) => {
    const over = part.data.subarray(y * row.length, (y + 1) * row.length)
    if (control.blend) blendRow(row, over)
    else row.set(over)
  })
  return () => {
    if (control.dispose === 'clear') for (const row of rows) row.fill(0)
    for (const [y, row] of before.entries()) rows[y]?.set(row)
  }
}

/** The frames of a file or of its bytes. Throws `Unreadable` on reaching a fault. */
export function* readFrames(png: string | Buffer): Generator<StoredFrame> {
  let image: { header: Chunk; canvas: Bitmap } | undefined
  let control: Control | undefined
  let [promised, frames, timeMs] = [1, 0, 0]
  let headed = false
  const palette: Buffer[] = []
  const parts: Buffer[] = []
  for (const chunk of readChunks(png)) {
    const { type, data } = chunk

    // A spoilt record must not fail a golden.
    if (type !== 'tEXt' && !isIntact(chunk)) throw damaged('a checksum is wrong')
    if (!image) {
      image = { header: chunk, canvas: blankCanvas(chunk) }
      control = { x: 0, y: 0, ...image.canvas, delayMs: 0, dispose: 'keep', blend: false }
    }
    if (type === 'PLTE' || type === 'tRNS') palette.push(chunk.bytes)
    if (type === 'acTL' && data.length === 8) {
      promised = data.readUInt32BE()
      // In an animation, an image that no frame header comes before is only for viewers that cannot animate.
      if (!headed) control = undefined
    }
    if (control && (type === 'IDAT' || type === 'fdAT')) parts.push(type === 'IDAT' ? data : data.subarray(4))
    if (type !== 'fcTL' && type !== 'IEND') continue
    if (control && parts.length > 0) {
      const dispose = draw(image.canvas, decodePart(image.header, palette, control, parts.splice(0)), control)
      yield { timeMs, endMs: timeMs + control.delayMs, pixels: image.canvas }
      dispose()
      timeMs += control.delayMs
      frames++
    }
    headed = true
    if (type === 'fcTL') control = readControl(data, image.canvas)
  }
  if (frames === 0 || frames !== promised) throw damaged(`it has ${frames} of its ${promised} frames`)
}
