/** Observation one level deep, as V1 state has it: an object's own properties, and the items of a collection. */
import { types } from 'node:util'
import { Dependency } from './observer.ts'

interface Observation {
  readonly raw: object
  /** Changes with any property. */
  readonly contents: Dependency
  /** For a class with `@Track`: who has reached the object through a state variable. Only their reads count. */
  readonly admitted?: Dependency
}

const observations = new WeakMap<object, Observation>()
/** The `@Track` properties, by prototype. */
const trackedNames = new WeakMap<object, ReadonlySet<string | symbol>>()

/** The methods that change a Map, a Set or a Date. */
const MUTATOR = /^(set|add$|delete$|clear$)/

/** The object behind an observed one; any other value unchanged. */
export function rawOf<T>(value: T): T {
  return (observations.get(value as object)?.raw as T | undefined) ?? value
}

/** Makes `proxy` known as standing for `raw`. */
export function registerProxy(proxy: object, raw: object, contents: Dependency): void {
  observations.set(proxy, { raw, contents })
}

export function isObserved(value: unknown): boolean {
  return observations.has(value as object)
}

/** Makes the reader depend on the first level of `value`, or on the `@Track` properties that it goes on to read. */
export function trackContents(value: unknown): void {
  const observation = observations.get(value as object)
  ;(observation?.admitted ?? observation?.contents)?.track()
}

/** Makes the reader depend on all of the first level, `@Track` or not. */
export function trackAnyChange(value: unknown): void {
  observations.get(value as object)?.contents.track()
}

/** `@Track`. */
export function markTracked(prototype: object, name: string | symbol): void {
  trackedNames.set(prototype, new Set([...(trackedIn(prototype) ?? []), name]))
}

function trackedIn(object: object | null): ReadonlySet<string | symbol> | undefined {
  return object ? (trackedNames.get(object) ?? trackedIn(Object.getPrototypeOf(object))) : undefined
}

/** Wraps a page's object so that writes to it are seen. What is read from it is not wrapped in turn. */
export function observe<T>(value: T): T {
  if (typeof value !== 'object' || value === null || observations.has(value) || isNative(value)) return value
  const contents = new Dependency()
  const tracked = trackedIn(value)
  if (tracked) return observeTracked(value, tracked, contents)
  const proxy = new Proxy(value, {
    ...(hasSlots(value) && { get: (target, key) => slottedMember(target, key, contents) }),
    set: (target, key, next) => write(target, key, next, () => contents.notify()),
  })
  registerProxy(proxy, value, contents)
  return proxy
}

function observeTracked<T extends object>(raw: T, names: ReadonlySet<string | symbol>, contents: Dependency): T {
  const admitted = new Dependency()
  const properties = new Map([...names].map((name) => [name, new Dependency()]))
  const proxy = new Proxy(raw, {
    get(target, key, receiver) {
      const value = Reflect.get(target, key, receiver)
      if (!admitted.tracked) return value
      properties.get(key)?.track()
      if (properties.has(key) || typeof key === 'symbol' || typeof value === 'function' || !Object.hasOwn(target, key))
        return value
      throw new TypeError(`'${key}' is read in the UI, but has no @Track while other properties of its class do.`)
    },
    set: (target, key, next) =>
      write(target, key, next, () => {
        properties.get(key)?.notify()
        if (properties.has(key)) contents.notify()
      }),
  })
  observations.set(proxy, { raw, contents, admitted })
  return proxy
}

/** A proxy's `set`, which calls `changed` unless the value was there already. */
export function write(target: object, key: string | symbol, next: unknown, changed: () => void): boolean {
  if (Reflect.get(target, key) === next && key in target) return true
  const done = Reflect.set(target, key, next)
  changed()
  return done
}

export function hasSlots(value: object): boolean {
  return types.isMap(value) || types.isSet(value) || types.isDate(value)
}

/** The methods of a Map, a Set or a Date refuse a proxy as `this`, so they are called on the object itself. */
export function slottedMember(
  target: object,
  key: string | symbol,
  contents: Dependency,
  wrap?: (result: unknown) => unknown,
): unknown {
  const value: unknown = Reflect.get(target, key)
  if (typeof value !== 'function' || key === 'constructor') return value
  return function (this: unknown, ...args: unknown[]): unknown {
    const result: unknown = value.apply(target, args)
    if (typeof key === 'string' && MUTATOR.test(key)) contents.notify()
    return result === target ? this : wrap && key === 'get' ? wrap(result) : result
  }
}

/** Objects whose insides a device does not observe either: binary data, promises, and instances of the engine's classes. */
export function isNative(value: object): boolean {
  if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value) || types.isPromise(value) || types.isRegExp(value)) {
    return true
  }
  // A page's own classes descend from its realm's Object, not from this one.
  return value instanceof Object && !Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype
}
