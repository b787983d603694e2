import { CURVES, lengthMs, progressAt, type Timer, type Timing } from '../../anim/index.ts'
import { fields } from '../../core/index.ts'
import { number } from '../attributes/values.ts'
import type { World } from '../page/world.ts'
import type { Ticker } from './animator.ts'
import { parseCurve } from './curves.ts'

const DIRECTIONS = new Map<unknown, Timing['playMode']>([
  ['reverse', 'Reverse'],
  ['alternate', 'Alternate'],
  ['alternate-reverse', 'AlternateReverse'],
])

type Handler = ((value?: number) => void) | undefined

/** What the `animator` kit creates: a number that runs from `begin` to `end` and is reported on every frame. */
export class Player {
  onFrame: Handler
  onFinish: Handler
  onCancel: Handler
  onRepeat: Handler
  /** The names before API 12. */
  onframe: Handler
  onfinish: Handler
  oncancel: Handler
  onrepeat: Handler

  readonly #world: World
  #timing: Timing = { durationMs: 0, delayMs: 0, iterations: 1, playMode: 'Normal', easing: CURVES.Ease }
  #range: readonly [begin: number, end: number] = [0, 1]
  #fill: unknown
  /** The place in the animation at `#sinceMs` on the clock, and whether it then ran forwards (1), backwards or not at all. */
  #positionMs = 0
  #sinceMs = 0
  #rate: 1 | 0 | -1 = 0
  #backwards = false
  #started = false
  #timer: Timer | undefined
  readonly #ticker: Ticker = { tick: () => this.#show(), settlesAtMs: 0 }

  constructor(world: World, options: unknown) {
    this.#world = world
    this.reset(options)
  }

  reset(raw: unknown): void {
    const options = fields(raw)
    const read = (name: string, fallback: number): number => number(options[name], this.#world.parsing) ?? fallback
    const curve = parseCurve(options.easing)
    const iterations = Math.trunc(read('iterations', 1))
    this.#run(0)
    this.#started = false
    this.#fill = options.fill
    // A real spring runs once, forwards, from 0 to 1.
    const spring = curve?.durationMs !== undefined
    this.#range = spring ? [0, 1] : [read('begin', 0), read('end', 1)]
    this.#timing = {
      durationMs: curve?.durationMs ?? Math.max(0, read('duration', 0)),
      delayMs: read('delay', 0),
      iterations: spring || iterations < -1 ? 1 : iterations === -1 ? Number.POSITIVE_INFINITY : iterations,
      playMode: (!spring && DIRECTIONS.get(options.direction)) || 'Normal',
      easing: curve?.easing ?? CURVES.Ease,
    }
  }

  update(options: unknown): void {
    this.reset(options)
  }

  play(): void {
    if (!this.#started) this.#begin(false)
    this.#run(this.#backwards ? -1 : 1)
  }

  /** Turns round where it is, or plays from the end. */
  reverse(): void {
    if (this.#started) this.#backwards = !this.#backwards
    else this.#begin(true)
    this.#run(this.#backwards ? -1 : 1)
  }

  pause(): void {
    this.#run(0)
  }

  finish(): void {
    this.#run(0)
    this.#started = false
    const { durationMs, iterations } = this.#timing
    const holds = this.#fill !== 'none' && this.#fill !== 'backwards'
    const cycles = Number.isFinite(iterations) ? iterations : 1
    const odd = this.#timing.playMode.startsWith('Alternate') && cycles % 2 === 0
    const atEnd = this.#timing.playMode.endsWith('Reverse') === odd
    const first = this.#timing.playMode.endsWith('Reverse') ? 1 : 0
    this.#report(this.#backwards ? first : atEnd ? 1 : 0)
    if (!holds && durationMs > 0) this.#report(first)
    ;(this.onFinish ?? this.onfinish)?.()
  }

  cancel(): void {
    if (!this.#started) return
    this.#run(0)
    this.#started = false
    ;(this.onCancel ?? this.oncancel)?.()
    ;(this.onFinish ?? this.onfinish)?.()
  }

  /** A headless page has no frame rate of its own. */
  setExpectedFrameRateRange(): void {}

  #begin(backwards: boolean): void {
    const whole = lengthMs(this.#timing)
    this.#started = true
    this.#backwards = backwards
    this.#positionMs = !backwards ? 0 : Number.isFinite(whole) ? whole : this.#timing.delayMs + this.#timing.durationMs
  }

  get #nowMs(): number {
    return this.#positionMs + this.#rate * (this.#world.clock.nowMs - this.#sinceMs)
  }

  /** Sets the rate, and a timer for the next repeat or the end. */
  #run(rate: 1 | 0 | -1): void {
    const { animator, clock } = this.#world
    const { delayMs, durationMs } = this.#timing
    this.#positionMs = this.#nowMs
    this.#sinceMs = clock.nowMs
    this.#rate = rate
    clock.cancel(this.#timer)
    animator.tickers.delete(this.#ticker)
    if (rate === 0) return

    // Even an empty run lets time pass, so that playing again from `onFinish` cannot stop the clock.
    const toEndMs = Math.max(
      lengthMs(this.#timing) === 0 ? 1 : 0,
      rate > 0 ? lengthMs(this.#timing) - this.#positionMs : this.#positionMs - Math.max(0, delayMs),
    )
    // Rounding keeps a timer that has just fired at a boundary from finding the same one again.
    const cycles = Math.round(((this.#positionMs - delayMs) / durationMs) * 1e9) / 1e9
    const nextCycle = rate > 0 ? Math.max(1, Math.floor(cycles) + 1) : Math.ceil(cycles) - 1
    const toRepeatMs = Math.abs(nextCycle - cycles) * durationMs
    const repeats = nextCycle > 0 && nextCycle < this.#timing.iterations && toRepeatMs < toEndMs
    this.#ticker.settlesAtMs = Number.isFinite(toEndMs) ? clock.nowMs + toEndMs : 0
    animator.tickers.add(this.#ticker)
    this.#timer = clock.after(repeats ? toRepeatMs : toEndMs, () => {
      if (!repeats) return this.finish()
      this.#run(rate)
      ;(this.onRepeat ?? this.onrepeat)?.()
    })
    this.#world.scheduler.post(
      () => this.#show(),
      () => undefined,
    )
  }

  #show(): void {
    const nowMs = this.#nowMs
    const waiting = nowMs < this.#timing.delayMs
    if (this.#rate === 0 || nowMs >= lengthMs(this.#timing)) return
    if (waiting && this.#fill !== 'backwards' && this.#fill !== 'both') return
    this.#report(progressAt(this.#timing, Math.max(nowMs, this.#timing.delayMs)))
  }

  #report(progress: number): void {
    const [begin, end] = this.#range
    ;(this.onFrame ?? this.onframe)?.(begin + (end - begin) * progress)
  }
}
