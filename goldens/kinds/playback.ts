import type { Bitmap } from '../../core/index.ts'
import type { FrameSink } from '../../engine/index.ts'
import { readFrames, type StoredFrame } from '../png/frames.ts'

/** Delays are stored as fractions, so their sums miss a tick's time by a little. */
export const SLACK_MS = 0.05

/** Plays a stored animation forwards. Its methods throw `Unreadable`. */
export class Playback {
  private readonly frames: Generator<StoredFrame>
  private current: StoredFrame | undefined
  private ended = false

  constructor(file: string) {
    this.frames = readFrames(file)
  }

  /** The frame that shows at `timeMs`; none from the end on. */
  at(timeMs: number): StoredFrame | undefined {
    while (!this.ended && (!this.current || this.current.endMs <= timeMs + SLACK_MS)) {
      const { done, value } = this.frames.next()
      if (done) this.ended = true
      else this.current = value
    }
    return this.ended ? undefined : this.current
  }

  /** Plays to the end. */
  lengthMs(): number {
    this.at(Number.POSITIVE_INFINITY)
    return this.current?.endMs ?? 0
  }

  close(): void {
    this.frames.return(undefined)
  }
}

/** Gives a sink the frames of `file` that start before `untilMs`. */
export function replay(file: string, untilMs: number, sink: FrameSink, change = (pixels: Bitmap) => pixels): void {
  if (untilMs === 0) return
  for (const { timeMs, endMs, pixels } of readFrames(file)) {
    sink.add({ timeMs, x: 0, y: 0, pixels: change(pixels) })
    if (endMs + SLACK_MS >= untilMs) return
  }
}
