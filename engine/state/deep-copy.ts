import { types } from 'node:util'
import { isNative, isObserved, observe, rawOf } from './observed.ts'

/** The copy that `@Prop` takes. It keeps prototypes and cycles, and shares functions and the engine's objects. */
export function deepCopy(value: unknown, copies: Map<object, object> = new Map()): unknown {
  const source = rawOf(value)
  if (typeof source !== 'object' || source === null) return source
  const known = copies.get(source)
  if (known) return known
  const copy = emptyLike(source)
  if (!copy) return source
  copies.set(source, copy)
  if (types.isMap(source))
    for (const [key, item] of source) (copy as Map<unknown, unknown>).set(key, deepCopy(item, copies))
  if (types.isSet(source)) for (const item of source) (copy as Set<unknown>).add(deepCopy(item, copies))
  for (const [key, item] of Object.entries(source)) {
    Object.defineProperty(copy, key, {
      value: deepCopy(item, copies),
      writable: true,
      enumerable: true,
      configurable: true,
    })
  }
  Object.setPrototypeOf(copy, Object.getPrototypeOf(source))
  // An instance of an `@Observed` class stays observed.
  return isObserved(value) ? observe(copy) : copy
}

function emptyLike(source: object): object | undefined {
  if (Array.isArray(source)) return []
  if (types.isMap(source)) return new Map()
  if (types.isSet(source)) return new Set()
  if (types.isDate(source)) return new Date(source.getTime())
  return isNative(source) ? undefined : {}
}
