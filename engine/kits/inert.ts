/** What stands in for an API that arkshot lacks, so that the page still draws. */
import { pageError } from '../../core/index.ts'
import type { World } from '../page/world.ts'

const names = new WeakMap<object, string>()

/** An inert value is truthy, so calls that ask a question answer as an empty result would. That ends loops over one. */
const ANSWERS_YES = /^is(Empty|End|Ended|AtEnd|AfterLast|AtLast\w*|Done|Finished|Closed)$/
/** Other questions, such as `isEnabled`, are often answered by a promise, which `false` would not pass for. */
const ANSWERS_NO = /^((goTo|moveTo)(Next|Previous|First|Last)\w*|has(Next|More)\w*|includes|some)$/
const COUNTS = /^(length|byteLength|count|\w+Count)$/

/** Calls of one member while time stands still. More than this is a loop that waits for a real answer. */
const MAX_CALLS = 200_000

interface Origin {
  readonly world: World
  /** Hears of calls. What follows from a call is quiet. */
  readonly used?: ((name: string) => void) | undefined
}

const lastPart = (name: string): string => name.slice(name.lastIndexOf('.') + 1)

/** A decorator is given a class, or a prototype and a name. Whatever it returned would take their place. */
function decorates([target, key, ...rest]: unknown[]): boolean {
  if (typeof target === 'function' && key === undefined)
    return /^class\b/.test(Function.prototype.toString.call(target))
  return typeof key === 'string' && rest.length === 1 && Object.hasOwn(Object(target ?? {}), 'constructor')
}

/**
 * Any member of it can be read, called or constructed, and gives more of the same. The result of a call may be a
 * promise, so it has the methods of one, and resolves at once.
 */
function inert(name: string, { world, used }: Origin, promised = false): object {
  const members = new Map<string | symbol, unknown>()
  const calls = { count: 0, atMs: 0 }
  const count = (): void => {
    used?.(name)
    if (calls.atMs !== world.clock.nowMs) Object.assign(calls, { count: 0, atMs: world.clock.nowMs })
    if (++calls.count <= MAX_CALLS) return
    const message = `The page keeps calling ${name}, which does nothing here. Give it a mock.`
    throw pageError('endless-loop', message, world.reporter.caller())
  }
  const member = (key: string): unknown => {
    if (promised && (key === 'then' || key === 'catch' || key === 'finally')) {
      const promise = world.Promise.resolve(inert(name, { world }))
      return promise[key].bind(promise)
    }
    if (key === 'then' || key === 'toJSON') return undefined
    if (key === 'toString') return () => ''
    return COUNTS.test(key) ? 0 : inert(`${name}.${key}`, { world, used })
  }
  // A bound function can be constructed and has no fixed `prototype`, which would tie the traps' hands.
  const proxy: object = new Proxy(class {}.bind(null), {
    apply(_target, _this, args) {
      count()
      if (ANSWERS_YES.test(lastPart(name))) return true
      if (ANSWERS_NO.test(lastPart(name))) return false
      return decorates(args) ? undefined : inert(name, { world }, true)
    },
    construct(_target, _args, newTarget) {
      count()
      // A class of the page that extends this one keeps its own methods.
      return newTarget === proxy ? inert(name, { world }) : Object.create(newTarget.prototype)
    },
    set(_target, key, value, receiver) {
      if (receiver === proxy) return Boolean(members.set(key, value))
      return Reflect.defineProperty(receiver, key, { value, writable: true, enumerable: true, configurable: true })
    },
    get(_target, key, receiver) {
      // A static field of a subclass is undefined until it is set.
      if (receiver !== proxy && typeof receiver === 'function') return undefined
      if (members.has(key)) return members.get(key)
      if (key === Symbol.toPrimitive) return (hint: string) => (hint === 'string' ? '' : 0)
      if (key === Symbol.iterator) return () => [].values()
      return typeof key === 'symbol' ? undefined : members.set(key, member(key)).get(key)
    },
  })
  names.set(proxy, name)
  return proxy
}

/** The last part of an inert value's name; undefined for any other value. */
export function inertNameOf(value: unknown): string | undefined {
  const name = names.get(value as object)
  return name && lastPart(name)
}

const warnedOf = (): Set<string> => new Set()

/** An API that arkshot lacks: it loads quietly, and each of its functions warns where it is first called. */
export function missingApi(world: World, name: string): object {
  const used = (path: string): void => {
    const warned = world.once(warnedOf)
    // A class that has warned speaks for its methods.
    if (warned.has(path) || warned.has(path.split('.prototype.')[0] ?? '')) return
    warned.add(path)
    world.reporter.warn('unsupported-api', `${path} is not supported yet, and does nothing.`)
  }
  return inert(name, { world, used })
}

/** An inert value that never warns, for a caller that has warned already. */
export function inertValue(world: World, name: string): object {
  return inert(name, { world })
}

/** `members`, with a missing API in place of each member that it lacks. */
export function withMissingMembers<T extends object>(world: World, name: string, members: T): T {
  const missing = missingApi(world, name)
  return new Proxy(members, {
    get: (target, key, receiver) =>
      key in target || typeof key === 'symbol' ? Reflect.get(target, key, receiver) : Reflect.get(missing, key),
  })
}
