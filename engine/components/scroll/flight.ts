import type { Timer } from '../../../anim/index.ts'
import type { Ticker } from '../../motion/animator.ts'
import type { World } from '../../page/world.ts'
import type { Motion } from './physics.ts'

/** A motion under way. Its value depends on the clock alone. */
export class Flight {
  private readonly world: World
  private readonly ticker: Ticker
  private readonly end: Timer

  /** `finish` has to `halt` it. One that is `endless` is part of a loop, and does not hold up a still. */
  constructor(world: World, motion: Motion, show: (value: number) => void, finish: () => void, endless = false) {
    const { clock, animator } = world
    const startMs = clock.nowMs
    this.world = world
    this.ticker = {
      tick: () => show(motion.at(clock.nowMs - startMs)),
      settlesAtMs: endless ? 0 : startMs + motion.durationMs,
    }
    animator.tickers.add(this.ticker)
    this.end = clock.after(motion.durationMs, finish)
  }

  /** Shows the value of this moment, which a timer's callback would otherwise not see yet. */
  catchUp(): void {
    this.ticker.tick()
  }

  halt(): void {
    this.world.animator.tickers.delete(this.ticker)
    this.world.clock.cancel(this.end)
  }
}
