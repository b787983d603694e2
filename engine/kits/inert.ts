import type { World } from '../page/world.ts'

const names = new WeakMap<object, string>()

/**
 * Stands in for a real API that arkshot lacks, so that the page still draws. Any member of it can be read, called or
 * constructed, and gives more of the same. `used` hears of the first call; what follows from that call is quiet.
 */
export function inert(name: string, used?: (name: string) => void): object {
  const members = new Map<string | symbol, unknown>()
  const invoke = (): object => {
    used?.(name)
    return inert(name)
  }
  // A bound function can be constructed and has no fixed `prototype`, which would tie the traps' hands.
  const proxy: object = new Proxy(class {}.bind(null), {
    apply: invoke,
    construct(_target, _args, newTarget) {
      const instance = invoke()
      // A class of the page that extends this one keeps its own methods.
      return newTarget === proxy ? instance : Object.create(newTarget.prototype)
    },
    set: (_target, key, value) => Boolean(members.set(key, value)),
    get(_target, key) {
      if (members.has(key)) return members.get(key)
      if (key === Symbol.toPrimitive) return (hint: string) => (hint === 'string' ? '' : 0)
      if (key === Symbol.iterator) return () => [].values()
      if (key === 'length') return 0
      if (typeof key === 'symbol' || key === 'toJSON') return undefined
      // `then` is a member like any other, so a promise of an inert call never settles.
      members.set(key, inert(`${name}.${key}`, used))
      return members.get(key)
    },
  })
  names.set(proxy, name)
  return proxy
}

/** The last part of an inert value's name; undefined for any other value. */
export function inertNameOf(value: unknown): string | undefined {
  return names
    .get(value as object)
    ?.split('.')
    .at(-1)
}

/** An API that arkshot lacks: it loads quietly, and warns where it is called. */
export function missingApi(world: World, name: string): object {
  return inert(name, (path) =>
    world.reporter.warn('unsupported-api', `${path} is not supported yet, and does nothing.`),
  )
}

/** `members`, with a missing API in place of each member that it lacks. */
export function withMissingMembers<T extends object>(world: World, name: string, members: T): T {
  const missing = missingApi(world, name)
  return new Proxy(members, {
    get: (target, key, receiver) =>
      key in target || key === 'then' ? Reflect.get(target, key, receiver) : Reflect.get(missing, key),
  })
}
