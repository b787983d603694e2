/**
 * dist/load.cjs, through which every entry gets its part of the runtime, so that a process has one however it came in.
 * The bundles are scripts and not modules, because only a script can be compiled from V8's code cache.
 */
// biome-ignore-all lint/style/noRestrictedImports: all of core would be too much to load before the cache is read.

import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import vm from 'node:vm'
import { type CachedScript, cachedScript } from '../../core/code-cache.ts'
import type * as Runtime from './runtime.ts'

declare const ARKSHOT_BUILD: string

/** The packages that the runtime gets from here. */
const provided = new Map<string, unknown>()

let runtime: Promise<typeof Runtime> | undefined

async function start(variant: string): Promise<typeof Runtime> {
  const scripts: CachedScript[] = []
  // A test runner's sandbox has built-ins of its own, which the runtime must share with its caller.
  const sandboxed = vm.runInThisContext('Object') !== Object

  /** Runs a bundle as a CommonJS module that lies at `home`, and gives its exports. */
  function run(name: string, home: string): unknown {
    const file = join(__dirname, name)
    const requireAtHome = createRequire(home)
    const scope = {
      module: { exports: {} },
      require: (specifier: string) => provided.get(specifier) ?? requireAtHome(specifier),
      __dirname: dirname(home),
      importMeta: { url: pathToFileURL(home).href },
      importModule: (specifier: string) => import(specifier),
    }
    const [names, values] = [Object.keys(scope), Object.values(scope)]
    if (sandboxed) new Function(...names, `${readFileSync(file, 'utf8')}\n//# sourceURL=${file}`)(...values)
    else {
      const code = cachedScript(file, names, `${ARKSHOT_BUILD} ${variant}`)
      code.script.runInThisContext()(...values)
      scripts.push(code)
    }
    return scope.module.exports
  }

  // HarfBuzz's WebAssembly is decoded on another thread while the rest loads.
  const harfBuzz = run('harfbuzz.cjs', require.resolve('harfbuzzjs'))
  await new Promise((resolve) => process.nextTick(resolve))
  // skia-canvas would hand its free memory back after each idle moment, and mapping it again takes longer than a frame.
  process.env.SKIA_CANVAS_TRIM ??= 'off'
  provided.set('skia-canvas', run('skia-canvas.cjs', join(dirname(require.resolve('skia-canvas')), 'classes/neon.js')))
  const loaded = run('runtime.cjs', __filename) as typeof Runtime
  provided.set('harfbuzzjs', await harfBuzz)
  for (const script of scripts) loaded.keepCode(script)
  return loaded
}

/** `modules` are the ES modules that only this part imports. */
export async function load(part: keyof typeof Runtime.parts, modules: Record<string, object> = {}): Promise<unknown> {
  for (const [name, module] of Object.entries(modules)) provided.set(name, module)
  // Each command runs other functions, and so has other code to keep.
  runtime ??= start(part === 'cli' ? `cli ${process.argv[2]}` : part)
  return (await runtime).parts[part]()
}
