import { type Argb, alphaOf } from '../../core/index.ts'
import { type Frame, type FrameSink, planSink } from '../export/index.ts'
import {
  checkFramesOptions,
  checkLength,
  DEFAULT_FPS,
  type FramesOptions,
  type RecordOptions,
} from './capture-options.ts'
import { cropArea } from './crop.ts'
import { Repainter } from './picture.ts'
import type { Camera, Timeline } from './timeline.ts'
import type { World } from './world.ts'

export interface Progress {
  readonly frames: number
  /** How much has been recorded. */
  readonly timeMs: number
  /** Infinite until it is known. */
  readonly lengthMs: number
}

const NO_CHANGE: Omit<Frame, 'timeMs'> = { x: 0, y: 0, pixels: { width: 0, height: 0, data: new Uint8Array(0) } }

/** Checks a recording to `file` of a page with this background, and gives the function that opens its sink. */
export function planRecording(file: string, options: RecordOptions, background: Argb): () => FrameSink {
  checkFramesOptions(options, ['loop', 'dither', 'sheet'])
  const { fps = DEFAULT_FPS, loop, dither, sheet } = options
  return planSink(file, { fps, loop, dither, sheet, transparent: alphaOf(background) < 255 })
}

/** Passes what has changed to a sink at every tick, from now on. */
export class Recording implements Camera {
  onProgress: ((progress: Progress) => void) | undefined
  private readonly world: World
  private readonly sink: FrameSink
  private readonly options: FramesOptions
  private readonly startMs: number
  private lengthMs: number
  private frames = 0
  private repainter: Repainter | undefined

  constructor(world: World, sink: FrameSink, options: FramesOptions) {
    this.world = world
    this.sink = sink
    this.options = options
    this.startMs = world.clock.nowMs
    this.lengthMs = options.duration ?? Number.POSITIVE_INFINITY
  }

  private timeOf(frame: number): number {
    return (frame * 1000) / (this.options.fps ?? DEFAULT_FPS)
  }

  get nextAtMs(): number {
    const timeMs = this.timeOf(this.frames)
    return timeMs < this.lengthMs ? this.startMs + timeMs : Number.POSITIVE_INFINITY
  }

  expect(untilMs: number): void {
    checkLength(this.world.options.limits, Math.min(this.lengthMs, untilMs - this.startMs), this.options.fps)
  }

  async shoot(): Promise<void> {
    const { world, lengthMs } = this
    const { crop, showTouches = false } = this.options
    // Not before the first frame, so that a step which takes no time can bring up the component to crop to.
    this.repainter ??= new Repainter(world, { area: cropArea(world, crop), showTouches })
    await this.sink.add({ timeMs: this.timeOf(this.frames++), ...(this.repainter.next() ?? NO_CHANGE) })
    this.onProgress?.({ frames: this.frames, timeMs: Math.min(lengthMs, this.timeOf(this.frames)), lengthMs })
  }

  /** Runs on to the end, once the steps are done, and returns the length. */
  async runOut(timeline: Timeline): Promise<number> {
    if (!Number.isFinite(this.lengthMs)) {
      await timeline.settle()
      // One more frame shows the settled page.
      this.lengthMs = this.timeOf(this.frames + 1)
    }
    await timeline.advanceTo(Math.max(this.world.clock.nowMs, this.startMs + this.lengthMs))
    return this.lengthMs
  }

  dispose(): void {
    this.repainter?.dispose()
  }
}
