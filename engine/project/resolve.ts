import { realpathSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

const ENDINGS = ['', '.ets', '.ts', '.js', '/index.ets', '/Index.ets', '/index.ts', '/Index.ts', '/index.js']

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** The real path of the file that a relative import names. */
export function resolveImport(specifier: string, importer: string): string | undefined {
  if (!specifier.startsWith('.')) return undefined
  const path = resolve(dirname(importer), specifier)
  // TypeScript modules name one another by the `.js` that they will become.
  const found = [...ENDINGS.map((ending) => path + ending), path.replace(/\.js$/, '.ts')].find(isFile)
  return found && realpathSync(found)
}
