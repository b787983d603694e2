import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import vm from 'node:vm'
import { PageError } from '../../core/index.ts'
import { commonJsScript, compiledModule } from './compiled-module.ts'
import { readJson } from './read-json.ts'
import { readText, requireUtf8 } from './read-text.ts'
import { resolveImport } from './resolve.ts'

type Exports = Record<string, unknown>

/** Node.js reads an ES module only once, if it can `require` one at all. */
function needsCompiling(file: string): boolean {
  return /\.(m?ts|mjs)$/.test(file) || (file.endsWith('.js') && !commonJsScript(file, readText(file)))
}

/**
 * Runs a TypeScript file of the user's that is no page, such as a configuration, with Node.js at its disposal, and
 * gives its exports. Node.js 20 cannot import one. `provided` stands in for packages, and `onRead` hears of each
 * file that is imported.
 */
export function runHostModule(
  entry: string,
  provided: Record<string, object>,
  onRead: (file: string) => void,
): Exports {
  const loaded = new Map<string, Exports>()

  function importFrom(importer: string, specifier: string): object {
    const file = resolveImport(specifier, importer)
    if (file) onRead(file)
    if (file && needsCompiling(file)) return load(file)
    const isJson = file !== undefined && /\.json5?$/i.test(file)
    if (file && !isJson) requireUtf8(file)
    const found = isJson ? readJson(file) : (provided[specifier] ?? createRequire(importer)(specifier))
    return { default: found, ...found }
  }

  function load(file: string): Exports {
    const known = loaded.get(file)
    if (known) return known
    const { code, problems } = compiledModule(file, readText(file))
    const errors = problems.filter(({ severity }) => severity === 'error')
    if (errors.length > 0) {
      throw new PageError(errors.map(({ line, column, ...rest }) => ({ ...rest, location: { file, line, column } })))
    }
    const exports: Exports = {}
    loaded.set(file, exports)
    // The compiled code is a script, in which `import.meta` is not allowed.
    const instantiate = vm.runInThisContext(
      `(import_meta) => ${code.replace(/\bimport\.meta\b/g, 'import_meta')}`,
      file,
    )
    const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) }
    instantiate(meta)(exports, (specifier: string) => importFrom(file, specifier))
    return exports
  }

  return load(realpathSync(entry))
}
