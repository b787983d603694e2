import { Cell, type Variable } from './cell.ts'
import { deepCopy } from './deep-copy.ts'
import { trackAnyChange } from './observed.ts'
import { Observer, untracked } from './observer.ts'

/** A copy of `source` that can be changed on its own, and that takes each change of `source` at once. */
function oneWayCopy(source: Variable): Variable & { stop(): void } {
  const read = (): unknown =>
    observer.run(() => {
      const value = source.get()
      trackAnyChange(value)
      return untracked(() => deepCopy(value))
    })
  const observer: Observer = new Observer(() => copy.set(read()))
  const copy = new Cell(read())
  return { get: () => copy.get(), set: (value) => copy.set(value), stop: () => observer.stop() }
}

/** What `link`, `prop` and `ref` give. */
interface Handle extends Variable {
  info(): string
  aboutToBeDeleted(): void
}

/** ArkUI's `LocalStorage`, and what stands behind `AppStorage`. Reading it through its methods subscribes to nothing. */
export class Storage {
  readonly #cells = new Map<string, Cell>()
  /** How many components and handles use each key. One in use cannot be deleted. */
  readonly #users = new Map<string, number>()

  constructor(initial?: object | null) {
    for (const [key, value] of Object.entries(initial ?? {})) this.setOrCreate(key, value)
  }

  has(key: string): boolean {
    return this.#cells.has(key)
  }

  get(key: string): unknown {
    return untracked(() => this.#cells.get(key)?.get())
  }

  set(key: string, value: unknown): boolean {
    this.#cells.get(key)?.set(value)
    return this.has(key)
  }

  setOrCreate(key: string, value: unknown): boolean {
    if (!this.set(key, value)) this.#cells.set(key, new Cell(value))
    return true
  }

  link(key: string): Handle | undefined {
    const cell = this.#cells.get(key)
    return cell && this.#handle(key, cell)
  }

  prop(key: string): Handle | undefined {
    const cell = this.#cells.get(key)
    const copy = cell && oneWayCopy(cell)
    return copy && this.#handle(key, copy, copy.stop)
  }

  /** Like `link`, but it does not keep the key from being deleted. */
  ref(key: string): Handle | undefined {
    const handle = this.link(key)
    handle?.aboutToBeDeleted()
    return handle
  }

  setAndLink(key: string, fallback: unknown): Handle {
    return this.#ensure(key, fallback).link(key) as Handle
  }

  setAndProp(key: string, fallback: unknown): Handle {
    return this.#ensure(key, fallback).prop(key) as Handle
  }

  setAndRef(key: string, fallback: unknown): Handle {
    return this.#ensure(key, fallback).ref(key) as Handle
  }

  delete(key: string): boolean {
    return !this.#users.get(key) && this.#cells.delete(key)
  }

  clear(): boolean {
    if ([...this.#users.values()].some(Boolean)) return false
    this.#cells.clear()
    return true
  }

  keys(): IterableIterator<string> {
    return this.#cells.keys()
  }

  size(): number {
    return this.#cells.size
  }

  #ensure(key: string, fallback: unknown): this {
    if (!this.has(key)) this.setOrCreate(key, fallback)
    return this
  }

  #handle(key: string, variable: Variable, stop?: () => void): Handle {
    const count = (by: number): unknown => this.#users.set(key, (this.#users.get(key) ?? 0) + by)
    let released = false
    count(1)
    return {
      get: () => variable.get(),
      set: (value) => variable.set(value),
      info: () => key,
      aboutToBeDeleted() {
        if (!released) count(-1)
        released = true
        stop?.()
      },
    }
  }
}

/** The storages of one running app. Ask through `world.once`. */
export function storagesOf(): { readonly app: Storage; shared: Storage | undefined } {
  return { app: new Storage(), shared: undefined }
}
