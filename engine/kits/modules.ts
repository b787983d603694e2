import type { World } from '../page/world.ts'
import { missingApi } from './globals.ts'

/** Whether an import names a module of the system, as against a file or a package. */
export function isSystemModule(specifier: string): boolean {
  return /^@(ohos|kit|system|hms|arkts)\./.test(specifier) || /^lib.+\.so$/.test(specifier)
}

/** The exports of a system module for one page. */
export function systemModule(specifier: string, world: World): object {
  const missing = missingApi(world, specifier)
  return Object.assign(missing, { __esModule: true, default: missing })
}
