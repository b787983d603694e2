import { EMPTY_RECT, isEmpty, type Rect, union } from '../../../core/index.ts'
import type { Output } from '../output.ts'
import type { Frame, FrameSink, SinkOptions } from '../sink.ts'
import { WholePicture } from '../whole-picture.ts'
import { chunk, headerChunk, RGBA, SIGNATURE, uint32s } from './chunks.ts'
import { type Delay, delaysFor } from './delays.ts'
import { ScanlineEncoder } from './scanlines.ts'

type ApngOptions = Pick<SinkOptions, 'fps' | 'loop'>

const ONE_PIXEL: Rect = { x: 0, y: 0, width: 1, height: 1 }
/** APNG_DISPOSE_OP_NONE and APNG_BLEND_OP_SOURCE. */
const KEEP_AND_REPLACE = [0, 0]

/**
 * Writes an animated PNG one image behind its input, because an image's delay depends on the next change. Every image
 * is 8-bit RGBA and replaces its rectangle, alpha too, so reading one back is a copy with no blending or disposal.
 */
export class ApngSink implements FrameSink {
  private readonly output: Output
  private readonly options: ApngOptions
  private readonly picture = new WholePicture()
  private readonly encoder = new ScanlineEncoder()
  /** What has changed since the last image in the file, and from when it shows. */
  private waiting = EMPTY_RECT
  private sinceMs = 0
  private images = 0
  private sequence = 0
  private controlPosition = 0

  constructor(output: Output, options: ApngOptions) {
    this.output = output
    this.options = options
  }

  add(frame: Frame): void {
    const changed = this.picture.changeBy(frame)
    if (isEmpty(changed)) return
    if (isEmpty(this.picture)) this.begin(frame)
    else if (frame.timeMs > this.sinceMs) this.flush(frame.timeMs)
    this.waiting = union(this.waiting, changed)
    this.picture.apply(frame)
  }

  finish(endMs: number): void {
    if (isEmpty(this.picture)) throw new Error('An APNG needs at least one frame.')
    this.flush(endMs > this.sinceMs ? endMs : this.sinceMs + 1000 / this.options.fps)
    this.output.write(chunk('IEND'))
    this.output.overwrite(this.controlPosition, this.animationControl())
    this.output.commit()
  }

  abort(): void {
    this.output.discard()
  }

  private begin({ pixels, timeMs }: Frame): void {
    const header = Buffer.concat([SIGNATURE, headerChunk(pixels, RGBA)])
    this.controlPosition = header.length
    this.sinceMs = timeMs
    this.output.write(Buffer.concat([header, this.animationControl()]))
  }

  private animationControl(): Buffer {
    return chunk('acTL', uint32s(this.images, this.options.loop ?? 0))
  }

  private flush(untilMs: number): void {
    for (const [part, delay] of delaysFor((untilMs - this.sinceMs) / 1000).entries()) {
      this.writeImage(part === 0 ? this.waiting : ONE_PIXEL, delay)
    }
    this.waiting = EMPTY_RECT
    this.sinceMs = untilMs
  }

  private writeImage(rect: Rect, delay: Delay): void {
    const place = uint32s(this.sequence++, rect.width, rect.height, rect.x, rect.y)
    const timing = Uint8Array.of(...delay.flatMap((field) => [field >> 8, field & 0xff]), ...KEEP_AND_REPLACE)
    this.output.write(chunk('fcTL', place, timing))
    const data = this.encoder.encode(this.picture, rect)
    this.output.write(this.images++ === 0 ? chunk('IDAT', data) : chunk('fdAT', uint32s(this.sequence++), data))
  }
}
