import type { Blend } from './blend.ts'
import { SPRING_TOLERANCE } from './curves.ts'
import { handOver, type Swing, swing } from './spring.ts'
import { lengthMs, progressAt, type Timing } from './timing.ts'

interface Run<T> {
  readonly from: T
  readonly to: T
  readonly startMs: number
  readonly endMs: number
  /** The share of the way that is still to go. */
  remaining(elapsedMs: number): number
  /** For a spring that a later one may take over. */
  readonly sprung?: { readonly path: Swing; readonly responseMs: number }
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
    const from = this.target
    this.target = to
    if (!timing) return
    if (lengthMs(timing) === 0) this.runs = []
    else if (timing.takesOver) this.takeOver(from, to, timing.takesOver, nowMs)
    else {
      const remaining = (elapsedMs: number): number => 1 - progressAt(timing, elapsedMs)
      this.runs.push({ from, to, startMs: nowMs, endMs: nowMs + lengthMs(timing), remaining })
    }
  }

  /**
   * A spring is linear, so one that starts from the old position and velocity is the sum of the old swings, each carried
   * on by the new spring, and of a new swing from rest. That needs only `blend`, and so holds for any kind of value.
   */
  private takeOver(from: T, to: T, spring: NonNullable<Timing['takesOver']>, nowMs: number): void {
    this.dropEnded(nowMs)
    const before = this.runs.findLast((run) => run.sprung)?.sprung?.responseMs
    const start = (run: Pick<Run<T>, 'from' | 'to'>, motion = { distance: 1, velocity: 0 }): Run<T> => {
      const path = before === undefined ? swing(spring, motion) : handOver(before, spring, spring.overlapMs, motion)
      return {
        from: run.from,
        to: run.to,
        startMs: nowMs,
        endMs: nowMs + path.settlingMs(SPRING_TOLERANCE),
        remaining: (elapsedMs) => path.at(elapsedMs).distance,
        sprung: { path, responseMs: spring.responseMs },
      }
    }
    this.runs = this.runs.map((run) => (run.sprung ? start(run, run.sprung.path.at(nowMs - run.startMs)) : run))
    this.runs.push(start({ from, to }))
  }

  /** `nowMs` never goes back. */
  valueAt(nowMs: number): T {
    this.dropEnded(nowMs)
    // Latest first, each partial sum is a value that was passed on the way, so a blend that clamps loses nothing.
    return this.runs.reduceRight(
      (value, { from, to, remaining, startMs }) => this.blend(value, to, from, remaining(nowMs - startMs)),
      this.target,
    )
  }

  get running(): boolean {
    return this.runs.length > 0
  }

  /** When the last finite animation ends; 0 if there is none. */
  get settlesAtMs(): number {
    return this.runs.reduce((latest, { endMs }) => (Number.isFinite(endMs) ? Math.max(latest, endMs) : latest), 0)
  }

  private dropEnded(nowMs: number): void {
    if (this.runs.some((run) => nowMs >= run.endMs)) this.runs = this.runs.filter((run) => nowMs < run.endMs)
  }
}
