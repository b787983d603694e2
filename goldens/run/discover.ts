/** Finds the files that may hold scenes, and names their goldens. */
import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path'
import picomatch from 'picomatch'
import { displayPath, UsageError } from '../../core/index.ts'
import { portablePath } from '../store/names.ts'

export interface Scope {
  /** Names and patterns are relative to it. It is a real path. */
  readonly root: string
  readonly include?: readonly string[] | undefined
  readonly exclude?: readonly string[] | undefined
  /** The results folder, which is never searched. */
  readonly results: string
}

const INSTALLED = ['node_modules', 'oh_modules']
const BUILT = ['build', 'dist']
const SOURCE = /\.(ets|ts|mts)$/i
const NO_SCENE = /(\.(d|test|spec|config)\.m?ts|\.d\.ets)$/i

/** The same order on every system and in every language. */
export function byCodeUnit(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}

/** Tests a path from the root. A pattern is a glob, or the plain path of a file or of a folder above it. */
export function matcherOf(patterns: readonly string[]): (path: string) => boolean {
  const clean = patterns.map((pattern) => pattern.replace(/^\.\//, '').replace(/(.)\/$/, '$1'))
  const globs = clean.filter((pattern) => picomatch.scan(pattern).isGlob)
  const matches = picomatch([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true })
  return (path) => clean.some((each) => each === '.' || path === each || path.startsWith(`${each}/`)) || matches(path)
}

function isSkipped(folder: string, { root, results }: Scope): boolean {
  const name = basename(folder)
  // Among an app's sources, `build` is a name like any other.
  const built = BUILT.includes(name) && !relative(root, folder).split(sep).includes('ets')
  return name.startsWith('.') || INSTALLED.includes(name) || built || folder === results
}

/** Everything below `folder` that is searched. Links to folders are not followed, since they may form a loop. */
export function* walk(folder: string, scope: Scope): Generator<{ path: string; isFolder: boolean }> {
  let entries: Dirent[]
  try {
    entries = readdirSync(folder, { withFileTypes: true })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return
    throw error
  }
  for (const entry of entries) {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) {
      if (isSkipped(path, scope)) continue
      yield { path, isFolder: true }
      yield* walk(path, scope)
    } else if (!entry.name.startsWith('.') && (entry.isFile() || statSync(path, { throwIfNoEntry: false })?.isFile())) {
      yield { path, isFolder: false }
    }
  }
}

function* sourcesUnder(folder: string, scope: Scope): Generator<string> {
  const included = scope.include ? matcherOf(scope.include) : () => true
  const excluded = matcherOf(scope.exclude ?? [])
  for (const { path, isFolder } of walk(folder, scope)) {
    if (isFolder || !SOURCE.test(path) || NO_SCENE.test(path)) continue
    const near = portablePath(scope.root, path)
    if (included(near) && !excluded(near)) yield path
  }
}

/** An absolute path that does not depend on the links through which its folder was reached. */
function locate(path: string): { path: string; isFolder: boolean } {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) throw new UsageError(`There is no file or folder '${displayPath(path)}'.`)
  if (stats.isDirectory()) return { path: realpathSync(path), isFolder: true }
  return { path: join(realpathSync(dirname(resolve(path))), basename(path)), isFolder: false }
}

/** The source files at `paths`, sorted, each once. A file that is named outright is taken whatever the patterns say. */
export function findSources(paths: readonly string[], scope: Scope): string[] {
  const files = paths.flatMap((given) => {
    const { path, isFolder } = locate(given)
    if (isFolder) return [...sourcesUnder(path, scope)]
    if (!SOURCE.test(path)) throw new UsageError(`'${displayPath(given)}' is neither an .ets page nor a .ts scene.`)
    return [path]
  })
  return [...new Set(files)].sort(byCodeUnit)
}

/** The project's source files that are not among `files`. */
export function* otherSources(files: readonly string[], scope: Scope): Generator<string> {
  const taken = new Set(files)
  for (const file of sourcesUnder(scope.root, scope)) if (!taken.has(file)) yield file
}

/** The parts of a file's path that name its goldens: all but the extension, and the `src/main/ets` of every module. */
export function stemOf(root: string, file: string): string[] {
  return portablePath(root, file.slice(0, -extname(file).length))
    .replace(/(^|\/)src\/main\/ets\//, '$1')
    .split('/')
    .filter((part) => part !== '..')
}
