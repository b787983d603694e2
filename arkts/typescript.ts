import { createRequire } from 'node:module'
import type TS from 'ohos-typescript'

export type { TS }

/** OpenHarmony's fork of TypeScript. It is slow to load, so it stays unset until `loadTypeScript` is called. */
export let ts: typeof TS

export function loadTypeScript(): void {
  ts ??= createRequire(import.meta.url)('ohos-typescript')
}
