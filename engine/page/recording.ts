import type { FrameSink } from '../export/index.ts'
import { withPicture } from './picture.ts'
import type { Camera, Timeline } from './timeline.ts'
import type { World } from './world.ts'

/** Takes a picture at every tick, from now on, and passes those that may differ to a sink. */
export class Recording implements Camera {
  private readonly world: World
  private readonly sink: FrameSink
  private readonly fps: number
  private readonly startMs: number
  private lengthMs: number
  private frames = 0
  private shotRevision = -1

  /** Without `durationMs` it runs until the page settles. */
  constructor(world: World, sink: FrameSink, fps: number, durationMs: number | undefined) {
    this.world = world
    this.sink = sink
    this.fps = fps
    this.startMs = world.clock.nowMs
    this.lengthMs = durationMs ?? Number.POSITIVE_INFINITY
  }

  private timeOf(frame: number): number {
    return (frame * 1000) / this.fps
  }

  get nextAtMs(): number {
    const timeMs = this.timeOf(this.frames)
    return timeMs < this.lengthMs ? this.startMs + timeMs : Number.POSITIVE_INFINITY
  }

  async shoot(): Promise<void> {
    const timeMs = this.timeOf(this.frames++)
    if (this.shotRevision === this.world.revision) return
    this.shotRevision = this.world.revision
    await this.sink.add({ timeMs, x: 0, y: 0, pixels: withPicture(this.world, (surface) => surface.pixels()) })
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
}
