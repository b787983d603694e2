import { join } from 'node:path'
import vm from 'node:vm'
import {
  type CompileCache,
  type Compiled,
  compile,
  compileCached,
  guardedFunction,
  guardScript,
  guardScriptCached,
  type Outline,
  outline,
  outlineCached,
} from '../../arkts/index.ts'
import { BoundedCache, cacheFolder } from '../../core/index.ts'
import { vocabulary } from '../tree/node-type.ts'

/** A hash of arkshot's sources, set by the build. Run from source, there is none, and so no cache on disk. */
declare const ARKSHOT_BUILD: string | undefined

export interface CompiledModule extends Compiled {
  /** Runs in any realm. Its value takes the module's own `{ $r, $rawfile }`, and gives the `ModuleFunction`. */
  readonly script: vm.Script
}

const MAX_CACHED_CHARACTERS = 16_000_000

const modules = new BoundedCache<string, CompiledModule>(MAX_CACHED_CHARACTERS, ({ code }) => code.length + 1000)

const scripts = new BoundedCache<string, { script: vm.Script; length: number }>(
  MAX_CACHED_CHARACTERS,
  ({ length }) => length + 1000,
)

function diskCache(): CompileCache | undefined {
  return typeof ARKSHOT_BUILD === 'string'
    ? { folder: join(cacheFolder(), 'compiled'), version: ARKSHOT_BUILD }
    : undefined
}

export function outlineOf(file: string, source: string): Outline {
  const cache = diskCache()
  return cache ? outlineCached(file, source, vocabulary, cache) : outline(file, source, vocabulary)
}

/** A function of `exports`, `require` and `module`; undefined if the source is no script, as an ES module is not. */
export function commonJsScript(file: string, source: string): vm.Script | undefined {
  const body = source.replace(/^#!.*/, '')
  const scriptOf = (text: string): vm.Script =>
    new vm.Script(guardedFunction('exports, require, module', text), { filename: file })
  let plain: vm.Script
  try {
    plain = scriptOf(body)
  } catch {
    return undefined
  }
  return scripts.get(`${file}\n${source}`, () => {
    const cache = diskCache()
    try {
      return { script: scriptOf(cache ? guardScriptCached(body, cache) : guardScript(body)), length: source.length }
    } catch {
      // Syntax that is newer than the compiler, or nested too deep for it, runs without guards.
      return { script: plain, length: source.length }
    }
  }).script
}

export function compiledModule(file: string, source: string): CompiledModule {
  return modules.get(`${file}\n${source}`, () => {
    const cache = diskCache()
    const compiled = cache ? compileCached(file, source, vocabulary, cache) : compile(file, source, vocabulary)
    let script: vm.Script | undefined
    return {
      ...compiled,
      get script() {
        script ??= new vm.Script(`({ $r, $rawfile }) => ${compiled.code}`, { filename: file })
        return script
      },
    }
  })
}
