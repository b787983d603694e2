import { contentsOf, observe } from './observed.ts'
import { Dependency } from './observer.ts'

/** Where a struct's field keeps its value. */
export interface Variable {
  get(): unknown
  set(value: unknown): void
}

/** A state variable. Its readers depend on assignments to it, and on the first level of what it holds. */
export class Cell implements Variable {
  private readonly assignments = new Dependency()
  private value: unknown

  constructor(value: unknown) {
    this.value = observe(value)
  }

  get(): unknown {
    this.assignments.track()
    contentsOf(this.value)?.track()
    return this.value
  }

  set(value: unknown): void {
    if (Object.is(value, this.value)) return
    this.value = observe(value)
    this.assignments.notify()
  }
}
