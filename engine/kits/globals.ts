import { catalog, enums, type Unit } from '../../core/index.ts'
import type { Resource } from '../attributes/values.ts'
import type { World } from '../page/world.ts'
import { consoleOf } from './console.ts'
import { inert } from './inert.ts'

/** Shared by all pages, and so frozen. */
const ENUMS = Object.fromEntries(Object.entries(enums).map(([name, members]) => [name, Object.freeze(members)]))

/** Real globals that arkshot may lack. Components are among them, since shapes are values too. */
const REAL_GLOBALS = [...catalog.globals, ...catalog.decorators, ...catalog.components.keys()]

function unitConversions({ units }: World): object {
  const pairs = (['vp', 'fp', 'lpx'] satisfies Unit[]).flatMap((unit) => [
    [`${unit}2px`, (value: number) => value * units[unit]],
    [`px2${unit}`, (value: number) => value / units[unit]],
  ])
  return Object.fromEntries(pairs)
}

function resource(...params: unknown[]): Resource {
  return { id: -1, type: -1, params, bundleName: '', moduleName: '' }
}

/** An API that arkshot lacks: it loads quietly, and warns where it is called. */
export function missingApi(world: World, name: string): object {
  return inert(name, (path) =>
    world.reporter.warn('unsupported-api', `${path} is not supported yet, and does nothing.`),
  )
}

/** Gives a page's global object what ArkUI adds to the language. */
export function installGlobals(global: object, world: World): void {
  Object.assign(global, ENUMS, unitConversions(world), world.timers, {
    console: consoleOf(world.reporter),
    $r: resource,
    $rawfile: resource,
  })
  for (const name of REAL_GLOBALS) {
    if (name in global) continue
    const settle = (value: unknown): unknown => {
      Object.defineProperty(global, name, { value, writable: true })
      return value
    }
    Object.defineProperty(global, name, { configurable: true, get: () => settle(missingApi(world, name)), set: settle })
  }
}
