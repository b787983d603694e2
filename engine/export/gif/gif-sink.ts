import { EMPTY_RECT, intersection, isEmpty, type Rect, sameRect, UsageError, union } from '../../../core/index.ts'
import { OutputFile } from '../output-file.ts'
import type { Frame, FrameSink, SinkOptions } from '../sink.ts'
import { fileHeader, MAX_FIELD, TRAILER } from './blocks.ts'
import { ImageEncoder } from './image-encoder.ts'
import { type Patch, patchOf, Screen } from './screen.ts'

/** Browsers stretch a shorter delay to a tenth of a second. */
const MIN_DELAY_CS = 2
const MAX_FPS = 100 / MIN_DELAY_CS

export function checkGifOptions(options: SinkOptions): void {
  if (options.fps > MAX_FPS) {
    throw new UsageError(
      `A GIF cannot play at ${options.fps} fps: its delays are whole hundredths of a second, and viewers slow a ` +
        `delay of one hundredth down to ten. Use ${MAX_FPS} fps or fewer, or record an APNG (.apng), which stores any rate.`,
    )
  }
  if ((options.loop ?? 0) > MAX_FIELD) throw new UsageError(`A GIF plays at most ${MAX_FIELD} times, or endlessly.`)
}

interface Recording {
  readonly screen: Screen
  readonly encoder: ImageEncoder
  readonly startMs: number
}

/**
 * Writes a GIF one image behind its input, because an image's delay, and whether it must be erased, depend on the next
 * change. Times are rounded to hundredths (cs) before they are subtracted, so rounding errors do not add up.
 */
export class GifSink implements FrameSink {
  private readonly options: SinkOptions
  private readonly output: OutputFile
  private recording: Recording | undefined
  /** The sum of the delays in the file, which is when the waiting image starts. */
  private writtenCs = 0

  constructor(file: string, options: SinkOptions) {
    this.options = options
    this.output = new OutputFile(file)
  }

  add(frame: Frame): void {
    this.abortOnError(() => {
      if (this.recording) this.advance(this.recording, patchOf(frame), frame.timeMs)
      else this.recording = this.begin(patchOf(frame), frame.timeMs)
    })
  }

  finish(endMs: number): void {
    this.abortOnError(() => {
      const { recording } = this
      if (!recording) throw new Error('A GIF needs at least one frame.')
      const leftCs = this.waitedCs(recording, endMs)
      // A viewer may start the next play on top of the last image.
      const erase = recording.encoder.transparentBackground && this.writtenCs > 0 && this.options.loop !== 1
      const delayCs = leftCs > 0 ? leftCs : Math.round(100 / this.options.fps)
      this.flush(recording, delayCs, erase ? recording.screen.bounds : EMPTY_RECT)
      this.output.write(TRAILER)
      this.output.commit()
      this.end()
    })
  }

  abort(): void {
    this.output.discard()
    this.end()
  }

  private end(): void {
    this.recording?.screen.dispose()
    this.recording = undefined
  }

  private begin(patch: Patch, startMs: number): Recording {
    const { width, height } = patch
    if (isEmpty(patch) || Math.max(width, height) > MAX_FIELD) {
      throw new UsageError(`A GIF is 1 to ${MAX_FIELD} pixels each way, and this picture is ${width}x${height}.`)
    }
    const screen = new Screen(patch, this.options.transparent === false)
    if (!sameRect(patch, screen.bounds)) throw new RangeError('The first frame must be the whole picture.')
    screen.apply(patch, patch)
    this.output.write(fileHeader(patch, this.options.loop ?? 0))
    return { screen, encoder: new ImageEncoder(screen, this.options.dither ?? false), startMs }
  }

  private advance(recording: Recording, patch: Patch, timeMs: number): void {
    const { screen } = recording
    if (isEmpty(patch)) return
    if (!sameRect(intersection(patch, screen.bounds), patch)) throw new RangeError('A frame lies outside the picture.')
    const { changed, vanished } = screen.compare(patch)
    if (isEmpty(changed)) return
    const waitedCs = this.waitedCs(recording, timeMs)
    // An image too brief to play gives way to this frame, unless it has to erase for it.
    if (waitedCs >= MIN_DELAY_CS || (this.writtenCs > 0 && !isEmpty(vanished))) {
      this.flush(recording, Math.max(MIN_DELAY_CS, waitedCs), vanished)
    }
    screen.apply(patch, changed)
  }

  private waitedCs({ startMs }: Recording, timeMs: number): number {
    return Math.round((timeMs - startMs) / 10) - this.writtenCs
  }

  /** Writes the waiting image, and has at least `vanished` erased after it. */
  private flush({ screen, encoder }: Recording, delayCs: number, vanished: Rect): void {
    if (this.writtenCs === 0) encoder.transparentBackground = screen.hasTransparency()
    const rect = union(screen.stale, vanished)
    // A delay too long for its field goes on in images that change nothing.
    for (let leftCs = delayCs; leftCs > 0; ) {
      const partCs = leftCs > MAX_FIELD ? MAX_FIELD - MIN_DELAY_CS : leftCs
      leftCs -= partCs
      for (const block of encoder.encode(rect, partCs, leftCs === 0 && !isEmpty(vanished))) this.output.write(block)
    }
    this.writtenCs += delayCs
  }

  private abortOnError(work: () => void): void {
    try {
      work()
    } catch (error) {
      this.abort()
      throw error
    }
  }
}
