/** The driver's input, with the timing that UiTest gives it. Points are in px of the screen. */
import type { Point } from '../../../core/index.ts'
import type { World } from '../../page/world.ts'
import { sessionOf } from '../session.ts'

export const CLICK_MS = 100
export const LONG_CLICK_MS = 1500
const DOUBLE_CLICK_GAP_MS = 200
const SAMPLE_MS = 5
/** In px per second. A speed out of range counts as the default. */
const SPEED = { min: 200, max: 40_000, default: 600 }

/** The screen is steady once nothing has changed for this long; the driver waits at most `STEADY_LIMIT_MS` for that. */
const STEADY_MS = 1000
const STEADY_LIMIT_MS = 3000
const POLL_MS = 100

interface Stroke {
  readonly speed?: unknown
  /** How long the finger rests before it moves. */
  readonly holdMs?: number
  /** The distance between two reports of its position, if they do not come at the usual rate. */
  readonly stepPx?: number
}

class Finger {
  private readonly world: World
  private latest: Promise<unknown> = Promise.resolve()
  private seen = { revision: -1, atMs: 0 }

  constructor(world: World) {
    this.world = world
  }

  sleep(ms: number): Promise<void> {
    return this.later(ms, () => {})
  }

  /** Does `action` from the clock, so that an error of the page is the page's and does not reach the test's `catch`. */
  later(ms: number, action: () => void): Promise<void> {
    return new this.world.Promise((resolve) => {
      this.world.clock.after(ms, () => {
        resolve()
        action()
      })
    })
  }

  /** Whether the screen stood still for `quietMs` within `limitMs`. It always takes a moment, so that polling ends. */
  async steady(quietMs: number = STEADY_MS, limitMs: number = STEADY_LIMIT_MS): Promise<boolean> {
    const { world } = this
    const endMs = world.clock.nowMs + limitMs
    await this.sleep(1)
    for (;;) {
      if (world.revision !== this.seen.revision) this.seen = { revision: world.revision, atMs: world.clock.nowMs }
      if (world.clock.nowMs - this.seen.atMs >= quietMs) return true
      if (world.clock.nowMs >= endMs) return false
      await this.sleep(POLL_MS)
    }
  }

  click(point: Point, holdMs: number = CLICK_MS): Promise<void> {
    return this.inTurn([point], async () => {
      await this.later(0, () => this.world.pointer.down(point))
      await this.later(holdMs, () => this.world.pointer.up())
    })
  }

  async doubleClick(point: Point): Promise<void> {
    await this.click(point)
    await this.sleep(DOUBLE_CLICK_GAP_MS)
    await this.click(point)
  }

  /** The finger lifts as it arrives, so a scrolling container flings on. */
  swipe(from: Point, to: Point, { speed, holdMs = 0, stepPx }: Stroke = {}): Promise<void> {
    return this.inTurn([from, to], async () => {
      const { pointer } = this.world
      const distance = Math.hypot(to.x - from.x, to.y - from.y)
      if (distance < 1) return
      const inRange = typeof speed === 'number' && speed >= SPEED.min && speed <= SPEED.max
      const durationMs = (distance * 1000) / (inRange ? speed : SPEED.default)
      const steps = Math.max(1, Math.floor(stepPx && stepPx > 0 ? distance / stepPx : durationMs / SAMPLE_MS))
      await this.later(0, () => pointer.down(from))
      await this.sleep(holdMs)
      for (let step = 1; step <= steps; step++) {
        const share = step / steps
        const point = { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }
        await this.later(durationMs / steps, () => pointer.move(point))
      }
      await this.later(0, () => pointer.up())
    })
  }

  /** There is one finger, so a gesture waits for any that a test has left running. */
  private inTurn(points: readonly Point[], gesture: () => Promise<void>): Promise<void> {
    if (!points.every((point) => Number.isFinite(point?.x) && Number.isFinite(point?.y)))
      throw sessionOf(this.world).failure('The driver was given a coordinate that is not a number.')
    const turn = this.latest.then(gesture)
    this.latest = turn
    return turn
  }
}

const newFinger = (world: World): Finger => new Finger(world)

export function fingerOf(world: World): Finger {
  return world.once(newFinger)
}
