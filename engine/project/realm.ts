import vm from 'node:vm'
import { seededRandom } from '../../core/index.ts'
import { installGlobals } from '../kits/globals.ts'
import { installGuard } from '../page/realm-guard.ts'
import type { World } from '../page/world.ts'
import { fixDate, fixLocale } from './fixed-time.ts'
import { claimRejections } from './rejections.ts'

const GLOBAL = new vm.Script('globalThis')

/** Deep enough to reach the page's own code from inside the engine. */
const STACK_FRAMES = 30

/** The JavaScript globals of one page: its own built-ins, with nothing of Node.js and nothing that differs by run. */
export class Realm {
  readonly global: typeof globalThis
  /** Stops listening for the page's promises. */
  readonly release: () => void
  private readonly context: vm.Context

  constructor(world: World) {
    // Before Node.js 20.18 the constant is missing, and globals are slower to read.
    this.context = vm.createContext(vm.constants?.DONT_CONTEXTIFY ?? {})
    this.global = GLOBAL.runInContext(this.context)
    this.global.Error.stackTraceLimit = STACK_FRAMES
    this.global.Math.random = seededRandom(world.options.seed)
    fixDate(this.global, () => world.clock.nowMs)
    fixLocale(this.global, world.options.locale)
    world.Promise = this.global.Promise
    world.Uint8Array = this.global.Uint8Array
    world.Date = this.global.Date
    world.JSON = this.global.JSON
    installGlobals(this.global, world)
    installGuard(this.global, world)
    this.release = claimRejections(this.global.Promise.prototype, (reason) =>
      world.reporter.warnOfThrown('unhandled-rejection', 'A promise was rejected and nothing handled it', reason),
    )
  }

  /** A copy of plain data, made of this realm's objects and arrays. Any other value in it is kept as it is. */
  adopt(value: unknown, copies: Map<unknown, object> = new Map()): unknown {
    if (typeof value !== 'object' || value === null) return value
    if (value instanceof Date) return new this.global.Date(value.getTime())
    const isArray = Array.isArray(value)
    if (!isArray && Object.getPrototypeOf(value) !== Object.prototype) return value
    const known = copies.get(value)
    if (known) return known
    const copy = isArray ? new this.global.Array() : new this.global.Object()
    copies.set(value, copy)
    for (const [key, member] of Object.entries(value)) Reflect.set(copy, key, this.adopt(member, copies))
    return copy
  }

  run(script: vm.Script): unknown {
    return script.runInContext(this.context)
  }
}
