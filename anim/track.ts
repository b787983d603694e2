import type { Blend } from './blend.ts'
import { lengthMs, progressAt, type Timing } from './timing.ts'

interface Run<T> {
  readonly from: T
  readonly to: T
  readonly timing: Timing
  readonly startMs: number
}

/**
 * One animated value. It shows its target, less what each running animation has yet to cover. So animations add up as
 * they do on the device, the end is exactly the target, and the value depends on the time alone, not on the frame rate.
 */
export class Track<T> {
  target: T
  private readonly blend: Blend<T>
  private runs: Run<T>[] = []

  constructor(value: T, blend: Blend<T>) {
    this.target = value
    this.blend = blend
  }

  /** Without a timing the running animations carry on from the new target. A timing of no length stops them. */
  retarget(to: T, timing: Timing | undefined, nowMs: number): void {
    if (timing && lengthMs(timing) === 0) this.runs = []
    else if (timing) this.runs.push({ from: this.target, to, timing, startMs: nowMs })
    this.target = to
  }

  /** `nowMs` never goes back. */
  valueAt(nowMs: number): T {
    this.runs = this.runs.filter((run) => nowMs < run.startMs + lengthMs(run.timing))
    let value = this.target
    for (const { from, to, timing, startMs } of this.runs) {
      value = this.blend(value, to, from, 1 - progressAt(timing, nowMs - startMs))
    }
    return value
  }

  get running(): boolean {
    return this.runs.length > 0
  }

  /** When the last finite animation ends; 0 if there is none. */
  get settlesAtMs(): number {
    const ends = this.runs.map((run) => run.startMs + lengthMs(run.timing)).filter(Number.isFinite)
    return ends.reduce((latest, end) => Math.max(latest, end), 0)
  }
}
