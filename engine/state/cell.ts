import { observe, trackContents } from './observed.ts'
import { Dependency } from './observer.ts'

/** Where a struct's field keeps its value. */
export interface Variable {
  get(): unknown
  set(value: unknown): void
}

/** A state variable. Its readers depend on assignments to it, and on the first level of what it holds. */
export class Cell implements Variable {
  private readonly assignments = new Dependency()
  private readonly wrap: (value: unknown) => unknown
  private value: unknown

  /** `wrap` decides how much of a value is observed. */
  constructor(value: unknown, wrap: (value: unknown) => unknown = observe) {
    this.wrap = wrap
    this.value = wrap(value)
  }

  get(): unknown {
    this.assignments.track()
    trackContents(this.value)
    return this.value
  }

  set(value: unknown): void {
    const wrapped = this.wrap(value)
    if (Object.is(wrapped, this.value)) return
    this.value = wrapped
    this.assignments.notify()
  }
}
