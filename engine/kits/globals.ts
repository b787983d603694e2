import { catalog, enums, pageError } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import type { PerPage } from './define.ts'
import { missingApi, withMissingMembers } from './inert.ts'
import { defineLazy } from './lazy.ts'
import { kits } from './registry.ts'

/** Shared by all pages, and so frozen. */
const ENUMS = Object.fromEntries(Object.entries(enums).map(([name, members]) => [name, Object.freeze(members)]))

/** Where UI is allowed, the compiler has turned a component into a call of the runtime, so only a stray one gets here. */
const strayComponent =
  (name: string): PerPage =>
  (world) =>
  () => {
    const message = `${name} can be written only in build() or in a @Builder function. Move it into one, and call that from here.`
    throw pageError('ui-syntax', message, world.reporter.caller())
  }

/** Shapes are values too, as in `new Line()`. */
const isShape = (component: string): boolean => catalog.components.get(component)?.includes('strokeDashArray') === true

/** A kit's global comes last, and so wins. */
const GLOBALS = new Map<string, PerPage>([
  ...[...catalog.globals, ...catalog.decorators, ...catalog.components.keys()].map(
    (name) => [name, (world: World) => missingApi(world, name)] as const,
  ),
  ...[...catalog.components.keys()]
    .filter((name) => !isShape(name))
    .map((name) => [name, strayComponent(name)] as const),
  ...kits.flatMap((kit) => Object.entries(kit.globals ?? {})),
])

const worlds = new WeakMap<object, World>()

function settle(global: object, name: string, value: unknown): unknown {
  Object.defineProperty(global, name, { value, writable: true, configurable: true })
  return value
}

/**
 * The prototype of every page's global object. Each global becomes the page's own when it is first read or assigned.
 * There are nine hundred, too many to define for each page.
 */
const INHERITED: object = Object.create(null)

function inherit(name: string, make: (world: World, global: typeof globalThis) => unknown): void {
  Object.defineProperty(INHERITED, name, {
    configurable: true,
    get() {
      const world = worlds.get(this)
      return world && settle(this, name, make(world, this))
    },
    set(value) {
      settle(this, name, value)
    },
  })
}

for (const name of Object.getOwnPropertyNames(Object.prototype)) {
  if (!name.startsWith('__')) inherit(name, (_, global) => Reflect.get(global.Object.prototype, name))
}
for (const [name, members] of Object.entries(ENUMS)) inherit(name, () => members)
for (const [name, make] of GLOBALS) inherit(name, (world) => make(world))
Object.freeze(INHERITED)

/** Gives a page's global object what ArkUI adds to the language. */
export function installGlobals(global: object, world: World): void {
  worlds.set(global, world)
  // V8 has a `console` of its own.
  for (const name of Object.getOwnPropertyNames(global)) if (GLOBALS.has(name)) Reflect.deleteProperty(global, name)
  Object.setPrototypeOf(global, INHERITED)
}

/** What `getUIContext()` gives. Ask through `world.once`. */
export function uiContextOf(world: World): object {
  const context = {}
  for (const [name, make] of kits.flatMap((kit) => Object.entries(kit.uiContext ?? {}))) {
    defineLazy(context, name, () => make(world))
  }
  return withMissingMembers(world, 'UIContext', context)
}
