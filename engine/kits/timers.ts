import type { Clock, Timer } from '../../anim/index.ts'

/** `setTimeout` and its kin, on the page's virtual clock. */
export interface Timers {
  setTimeout(callback: (...args: never[]) => unknown, delayMs?: number, ...args: unknown[]): number
  setInterval(callback: (...args: never[]) => unknown, delayMs?: number, ...args: unknown[]): number
  clearTimeout(id?: number): void
  clearInterval(id?: number): void
}

export function timersOn(clock: Clock): Timers {
  const pending = new Map<number | undefined, Timer>()
  let lastId = 0
  let firedAtMs = -1

  function start(repeats: boolean, callback: unknown, delay: unknown, args: unknown[]): number {
    const id = ++lastId
    const arm = (): void => {
      // A timer set by a timer waits at least 1 ms, so that a chain of zero delays cannot stop time.
      const shortestMs = firedAtMs === clock.nowMs ? 1 : 0
      pending.set(id, clock.after(Math.max(shortestMs, Math.trunc(Number(delay)) || 0), fire))
    }
    const fire = (): void => {
      firedAtMs = clock.nowMs
      if (repeats) arm()
      else pending.delete(id)
      if (typeof callback === 'function') callback(...args)
    }
    arm()
    return id
  }

  function clear(id: number | undefined): void {
    clock.cancel(pending.get(id))
    pending.delete(id)
  }

  return {
    setTimeout: (callback, delayMs, ...args) => start(false, callback, delayMs, args),
    setInterval: (callback, delayMs, ...args) => start(true, callback, delayMs, args),
    clearTimeout: clear,
    clearInterval: clear,
  }
}
