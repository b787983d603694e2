import { nextTurn } from '../../core/index.ts'
import type { World } from './world.ts'

/** Watches time pass, to take a picture at chosen moments. */
export interface Camera {
  /** When it wants the next picture; infinite once it has all it wants. */
  readonly nextAtMs: number
  /** Throws if it cannot follow until then. */
  expect(untilMs: number): void
  /** Called with the world up to date at `nextAtMs`, once all that happens at that moment has happened. */
  shoot(): Promise<void>
}

/** A page that keeps starting animations for this long, after those first running have ended, counts as endless. */
const SETTLE_HORIZON_MS = 10_000

/** Moves a world through virtual time. */
export class Timeline {
  camera: Camera | undefined
  private readonly world: World

  constructor(world: World) {
    this.world = world
  }

  /** Lets the page finish what it can do now: its promises, and the updates that follow from them. */
  async rest(): Promise<void> {
    const { world } = this
    let round = 0
    do {
      world.scheduler.checkRounds(round++)
      world.update()
      await nextTurn()
    } while (world.stale)
    world.watchdog.checkStopped()
  }

  /** Runs the timers that are due, each at its own time, and ends up to date at `limitMs`. */
  async advanceTo(limitMs: number): Promise<void> {
    this.camera?.expect(limitMs)
    for (;;) {
      const stopMs = Math.min(limitMs, this.camera?.nextAtMs ?? limitMs)
      await this.runTimers(stopMs)
      // A picture at the limit itself waits, since the next step may take no time.
      if (stopMs === limitMs) return
      await this.camera?.shoot()
      this.world.watchdog.noteFrame()
    }
  }

  /** Waits until no finite animation is running. Endless ones and pending timers do not hold it up. */
  async settle(): Promise<void> {
    const { animator, clock } = this.world
    const horizonMs = Math.max(clock.nowMs, animator.settlesAtMs) + SETTLE_HORIZON_MS
    do await this.advanceTo(Math.max(clock.nowMs, Math.min(animator.settlesAtMs, horizonMs)))
    while (clock.nowMs < Math.min(animator.settlesAtMs, horizonMs))
  }

  private async runTimers(limitMs: number): Promise<void> {
    const { world } = this
    for (let timer = world.clock.advance(limitMs); timer; timer = world.clock.advance(limitMs)) {
      world.watchdog.startTimer()
      world.update()
      timer.run()
      await this.rest()
    }
    await this.rest()
  }
}
