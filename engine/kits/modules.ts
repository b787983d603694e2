import type { World } from '../page/world.ts'
import { missingApi, withMissingMembers } from './inert.ts'
import { kits } from './registry.ts'

const MODULES = kits.flatMap((kit) => kit.modules ?? [])

/** Whether an import names a module of the system, as against a file or a package. */
export function isSystemModule(specifier: string): boolean {
  return /^@(ohos|kit|system|hms|arkts)\./.test(specifier) || /^lib.+\.so$/.test(specifier)
}

/** The exports of a system module for one page. Its own name and its kit's give the same objects. */
export function systemModule(specifier: string, world: World): object {
  const own = MODULES.find((module) => module.specifiers.includes(specifier))
  const inKit = MODULES.filter((module) => module.kit === specifier)
  const whole = own ? withMissingMembers(world, specifier, world.once(own.members)) : missingApi(world, specifier)
  const exported = (name: string | symbol): unknown => {
    if (name === '__esModule') return true
    if (name === 'default') return whole
    const named = inKit.find((module) => module.name === name)
    if (named) return withMissingMembers(world, String(name), world.once(named.members))
    const holder = inKit.find((module) => !module.name && name in world.once(module.members))
    return Reflect.get(holder ? world.once(holder.members) : whole, name)
  }
  const known = new Map<string | symbol, unknown>()
  return new Proxy(
    {},
    { get: (_target, name) => (known.has(name) ? known : known.set(name, exported(name))).get(name) },
  )
}
