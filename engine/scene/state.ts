import { Dependency } from '../state/observer.ts'

/** A value that the scene follows. Assigning to `value` re-runs the elements that read it, and no others. */
export interface State<T> {
  value: T
}

/** A value, or a way to read one that may change: a `State`, or a function that reads states. */
export type Live<T> = T | State<T> | (() => T)

class Signal<T> implements State<T> {
  readonly #dependency = new Dependency()
  #current: T

  constructor(initial: T) {
    this.#current = initial
  }

  get value(): T {
    this.#dependency.track()
    return this.#current
  }

  set value(next: T) {
    if (Object.is(next, this.#current)) return
    this.#current = next
    this.#dependency.notify()
  }
}

/** The counterpart of `@State`. Only assignments are seen: to change a list, assign a new one. */
export function state<T>(initial: T): State<T> {
  return new Signal(initial)
}

/** A `State`'s value; anything else unchanged. */
export function readState(value: unknown): unknown {
  return value instanceof Signal ? value.value : value
}

export function readLive(value: unknown): unknown {
  return typeof value === 'function' ? value() : readState(value)
}
