import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import type TS from 'ohos-typescript'
import { cachedScript, keepCode } from '../core/index.ts'

export type { TS }

/** OpenHarmony's fork of TypeScript. It is slow to load, so it stays unset until `loadTypeScript` is called. */
export let ts: typeof TS

export function loadTypeScript(): void {
  if (ts) return
  const file = createRequire(import.meta.url).resolve('ohos-typescript')
  const code = cachedScript(file, ['exports', 'require', 'module', '__filename', '__dirname'], '')
  const module = { exports: {} }
  code.script.runInThisContext()(module.exports, createRequire(file), module, file, dirname(file))
  keepCode(code)
  ts = module.exports as typeof TS
}
