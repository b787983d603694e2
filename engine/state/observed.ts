/** Observation one level deep, as `@State` has it: an object's own properties, and the items of a collection. */
import { types } from 'node:util'
import { Dependency } from './observer.ts'

const observations = new WeakMap<object, { readonly raw: object; readonly contents: Dependency }>()

/** The methods that change a Map, a Set or a Date. */
const MUTATOR = /^(set|add$|delete$|clear$)/

/** The object behind an observed one; any other value unchanged. */
export function rawOf<T>(value: T): T {
  return (observations.get(value as object)?.raw as T | undefined) ?? value
}

/** What changes when the contents of an observed object do. */
export function contentsOf(value: unknown): Dependency | undefined {
  return observations.get(value as object)?.contents
}

/** Wraps a page's object so that writes to it are seen. What is read from it is not wrapped in turn. */
export function observe<T>(value: T): T {
  if (typeof value !== 'object' || value === null || observations.has(value) || isNative(value)) return value
  const contents = new Dependency()
  const slotted = types.isMap(value) || types.isSet(value) || types.isDate(value)
  const proxy = new Proxy(value, {
    ...(slotted && { get: (target, key) => methodOf(target, key, contents) }),
    set(target, key, next) {
      if (Reflect.get(target, key) === next && key in target) return true
      const done = Reflect.set(target, key, next)
      contents.notify()
      return done
    },
  })
  observations.set(proxy, { raw: value, contents })
  return proxy
}

/** Built-in methods refuse a proxy as `this`, so they are called on the object itself. */
function methodOf(target: object, key: string | symbol, contents: Dependency): unknown {
  const value: unknown = Reflect.get(target, key)
  if (typeof value !== 'function' || key === 'constructor') return value
  return function (this: unknown, ...args: unknown[]): unknown {
    const result: unknown = value.apply(target, args)
    if (typeof key === 'string' && MUTATOR.test(key)) contents.notify()
    return result === target ? this : result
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
