import { join } from 'node:path'
import vm from 'node:vm'
import {
  type CompileCache,
  type Compiled,
  compile,
  compileCached,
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
  try {
    return new vm.Script(`(function (exports, require, module) {${source.replace(/^#!.*/, '')}\n})`, { filename: file })
  } catch {
    return undefined
  }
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
