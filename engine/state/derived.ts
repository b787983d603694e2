/** `@Computed` and `@Monitor`, on structs and on classes alike. */
import { Dependency, Observer } from './observer.ts'

/** A getter that runs again only after what it read has changed. */
export function computed(read: (this: object) => unknown): (this: object) => unknown {
  const getters = new WeakMap<object, () => unknown>()
  return function () {
    let get = getters.get(this)
    if (!get) {
      const result = new Dependency()
      let cached: { value: unknown } | undefined
      const observer = new Observer(() => {
        cached = undefined
        observer.stop()
        result.notify()
      })
      get = () => {
        result.track()
        cached ??= { value: observer.run(() => read.call(this)) }
        return cached.value
      }
      getters.set(this, get)
    }
    return get()
  }
}

/** Calls `read` now, and again before the next frame whenever what it read has changed. */
export type Follow = (read: () => void, afterwards?: () => void) => void

interface Change {
  readonly path: string
  readonly before: unknown
  readonly now: unknown
}

/** Calls `owner[method]` when the value at one of the dotted `paths` has changed. Changes within one event count once. */
export function monitor(owner: object, method: string, paths: readonly unknown[], follow: Follow): void {
  const valueAt = (path: string): unknown =>
    path.split('.').reduce<unknown>((value, key) => (value as Record<string, unknown> | undefined)?.[key], owner)
  let values: unknown[] | undefined
  let changes: Change[] = []
  const read = (): void => {
    const all = paths.map(String).map((path, index) => ({ path, before: values?.[index], now: valueAt(path) }))
    changes = values ? all.filter(({ before, now }) => !Object.is(before, now)) : []
    values = all.map(({ now }) => now)
  }
  follow(read, () => {
    const found = changes
    if (found.length === 0) return
    const value = (path: string | undefined = found[0]?.path) => found.find((change) => change.path === path)
    Reflect.get(owner, method).call(owner, { dirty: found.map(({ path }) => path), value })
  })
}

const classMonitors = new WeakMap<object, { readonly method: string; readonly paths: readonly unknown[] }[]>()

/** `@Monitor` on a method of a class. */
export function declareMonitor(prototype: object, method: string, paths: readonly unknown[]): void {
  classMonitors.set(prototype, [...(classMonitors.get(prototype) ?? []), { method, paths }])
}

/** Starts the monitors that the class with this prototype declares, once its constructor has run. */
export function startMonitors(instance: object, prototype: object, follow: Follow): void {
  for (const { method, paths } of classMonitors.get(prototype) ?? []) monitor(instance, method, paths, follow)
}
