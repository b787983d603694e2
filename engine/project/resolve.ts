/** From a path as an import writes it to a file. */
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'

const EXTENSIONS = ['.ets', '.ts', '.js', '.mjs', '.cjs', '.json']
const ENDINGS = ['', ...EXTENSIONS, ...EXTENSIONS.flatMap((extension) => [`/index${extension}`, `/Index${extension}`])]

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
  } catch {
    return false
  }
}

/** The names in a folder, sorted; none if it cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch {
    return []
  }
}

/** The folder itself comes first. */
export function ancestorsOf(folder: string): string[] {
  const parent = dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)]
}

/** `path` as it is spelt on disk, as far as it exists. */
function respell(path: string): string {
  if (existsSync(path) || dirname(path) === path) return path
  const folder = respell(dirname(path))
  const wanted = basename(path).toLowerCase()
  return join(folder, namesIn(folder).find((name) => name.toLowerCase() === wanted) ?? basename(path))
}

/**
 * The real path of the source file that an absolute path names, with or without its extension. Projects are written on
 * Windows and macOS, where case does not matter, so a path that differs only in case is taken when no other is.
 */
export function findFile(path: string): string | undefined {
  // TypeScript modules name one another by the `.js` that they will become.
  const candidates = [...ENDINGS.map((ending) => path + ending), path.replace(/\.js$/, '.ts')]
  const found = candidates.find(isFile) ?? candidates.map(respell).find(isFile)
  return found && realpathSync(found)
}

/** The real path of the file that a relative import names. */
export function resolveImport(specifier: string, importer: string): string | undefined {
  return specifier.startsWith('.') ? findFile(resolve(dirname(importer), specifier)) : undefined
}
