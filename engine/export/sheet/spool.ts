import { constants, deflateRawSync, inflateRawSync } from 'node:zlib'
import { OutputFile } from '../output-file.ts'
import type { Frame } from '../sink.ts'

/** The time, the rectangle and the length of the compressed pixels, as doubles. */
type Header = [timeMs: number, x: number, y: number, width: number, height: number, length: number]
const HEADER_BYTES = 6 * 8

/** Keeps frames in a temporary file, to be read back in order. */
export class Spool {
  count = 0
  private readonly file: OutputFile

  constructor(beside: string) {
    this.file = new OutputFile(beside)
  }

  add({ timeMs, x, y, pixels: { width, height, data } }: Frame): void {
    const packed = data.length > 0 ? deflateRawSync(data, { level: constants.Z_BEST_SPEED }) : data
    const header: Header = [timeMs, x, y, width, height, packed.length]
    this.file.write(Buffer.concat([new Uint8Array(Float64Array.from(header).buffer), packed]))
    this.count++
  }

  *frames(): Generator<Frame> {
    for (let index = 0, position = 0; index < this.count; index++) {
      const header = new Float64Array(new Uint8Array(this.file.read(position, HEADER_BYTES)).buffer)
      const [timeMs, x, y, width, height, length] = [...header] as Header
      const packed = this.file.read(position + HEADER_BYTES, length)
      const chunkSize = Math.max(constants.Z_MIN_CHUNK, width * height * 4 + 1)
      position += HEADER_BYTES + length
      yield {
        timeMs,
        x,
        y,
        pixels: { width, height, data: length > 0 ? inflateRawSync(packed, { chunkSize }) : packed },
      }
    }
  }

  remove(): void {
    this.file.discard()
  }
}
