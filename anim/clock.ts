export interface Timer {
  readonly atMs: number
  readonly run: () => void
}

/** Virtual time, in ms since the page loaded. It moves only when told. */
export class Clock {
  nowMs = 0
  /** Latest first, so that the next timer is popped off the end. */
  private readonly timers: Timer[] = []

  /** Timers due at the same time run in the order they were set. */
  after(delayMs: number, run: () => void): Timer {
    const timer = { atMs: this.nowMs + Math.max(0, delayMs), run }
    this.timers.splice(this.firstDueBy(timer.atMs), 0, timer)
    return timer
  }

  cancel(timer: Timer | undefined): void {
    const index = timer ? this.timers.indexOf(timer, this.firstDueBy(timer.atMs)) : -1
    if (index >= 0) this.timers.splice(index, 1)
  }

  /** Moves to the next timer that is due by `limitMs` and hands it over; with none, moves to `limitMs`. */
  advance(limitMs: number): Timer | undefined {
    const due = (this.timers.at(-1)?.atMs ?? Number.POSITIVE_INFINITY) <= limitMs ? this.timers.pop() : undefined
    this.nowMs = Math.max(this.nowMs, due?.atMs ?? limitMs)
    return due
  }

  private firstDueBy(atMs: number): number {
    let low = 0
    let high = this.timers.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if ((this.timers[middle] as Timer).atMs > atMs) low = middle + 1
      else high = middle
    }
    return low
  }
}
