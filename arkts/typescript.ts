import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import type TS from 'ohos-typescript'
import { cachedScript, isStackOverflow, keepCode, pageError } from '../core/index.ts'

export type { TS }

/** OpenHarmony's fork of TypeScript. It is slow to load, so it stays unset until `withTypeScript` is called. */
export let ts: typeof TS

let isSound = false

function load(): void {
  const file = createRequire(import.meta.url).resolve('ohos-typescript')
  const code = cachedScript(file, ['exports', 'require', 'module', '__filename', '__dirname'], '')
  const module = { exports: {} }
  code.script.runInThisContext()(module.exports, createRequire(file), module, file, dirname(file))
  keepCode(code)
  ts = module.exports as typeof TS
}

/** Runs `work` on a source `file` with `ts` set. */
export function withTypeScript<T>(file: string, work: () => T): T {
  if (!isSound) load()
  // A parser that was cut off keeps its state, and would misread the next file.
  isSound = false
  try {
    const result = work()
    isSound = true
    return result
  } catch (thrown) {
    if (!isStackOverflow(thrown)) throw thrown
    const message =
      'This file is nested too deeply to compile. Split its deepest block, or its longest chain of operators or calls.'
    throw pageError('too-deep', message, { file, line: 1, column: 1 })
  }
}
