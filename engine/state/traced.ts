/** Observation as V2 state has it: the `@Trace` properties of any object, and collections at any depth. */

import { isObject } from '../../core/index.ts'
import { Cell } from './cell.ts'
import { hasSlots, isNative, isObserved, registerProxy, slottedMember, write } from './observed.ts'
import { Dependency } from './observer.ts'

const collections = new WeakMap<object, object>()
const wholes = new WeakMap<object, object>()

/** A proxy whose every read depends on its contents. `wrap` is applied to what is read from it. */
function proxyOf(raw: object, proxies: WeakMap<object, object>, wrap: (value: unknown) => unknown): object {
  let proxy = proxies.get(raw)
  if (proxy) return proxy
  const contents = new Dependency()
  proxy = new Proxy(raw, {
    get(target, key, receiver) {
      contents.track()
      if (hasSlots(target)) return slottedMember(target, key, contents, wrap)
      const value = Reflect.get(target, key, receiver)
      return Object.isFrozen(target) ? value : wrap(value)
    },
    ownKeys(target) {
      contents.track()
      return Reflect.ownKeys(target)
    },
    set: (target, key, next) => write(target, key, next, () => contents.notify()),
  })
  proxies.set(raw, proxy)
  registerProxy(proxy, raw, contents)
  return proxy
}

/** Wraps an Array, a Map, a Set or a Date. The fields of other objects are seen only if they have `@Trace`. */
function observeCollection(value: unknown): unknown {
  const collection = isObject(value) && !isObserved(value) && (Array.isArray(value) || hasSlots(value))
  return collection ? proxyOf(value, collections, observeCollection) : value
}

/** `UIUtils.makeObserved`: every property, at every depth. */
export function observeWhole(value: unknown): unknown {
  return isObject(value) && !isObserved(value) && !isNative(value) ? proxyOf(value, wholes, observeWhole) : value
}

/** `@Trace`. As on the device, the value is kept under `__ob_name`, which is what JSON shows. */
export function defineTraced(target: object, name: string): void {
  const stored = `__ob_${name}`
  const assignments = new WeakMap<object, Dependency>()
  const dependencyOf = (owner: object): Dependency => {
    if (!assignments.has(owner)) assignments.set(owner, new Dependency())
    return assignments.get(owner) as Dependency
  }
  // A static field has its value already.
  if (Object.hasOwn(target, name)) Reflect.set(target, stored, Reflect.get(target, name))
  Object.defineProperty(target, name, {
    configurable: true,
    enumerable: true,
    get() {
      dependencyOf(this).track()
      return observeCollection(this[stored])
    },
    set(value) {
      const same = stored in this && Object.is(observeCollection(this[stored]), observeCollection(value))
      this[stored] = value
      if (!same) dependencyOf(this).notify()
    },
  })
}

/** A V2 state variable. */
export function tracedCell(value: unknown): Cell {
  return new Cell(value, observeCollection)
}
