/** Finds the files that may hold scenes, and names their goldens. */
import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path'
import picomatch from 'picomatch'
import { displayPath, UsageError } from '../../core/index.ts'
import { isInside, portablePath } from '../store/names.ts'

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

const tidy = (pattern: string): string => pattern.replace(/^\.\//, '').replace(/(.)\/$/, '$1')

/** Tests a path from the root. A pattern is a glob, or the plain path of a file or of a folder above it. */
export function matcherOf(patterns: readonly string[]): (path: string) => boolean {
  const clean = patterns.map(tidy)
  const globs = clean.filter((pattern) => picomatch.scan(pattern).isGlob)
  const matches = picomatch([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true })
  return (path) => clean.some((each) => each === '.' || path === each || path.startsWith(`${each}/`)) || matches(path)
}

/** Whether `include` could take a file below `folder`, to judge by what each pattern has before its first wildcard. */
function mayInclude(folder: string, { root, include = ['.'] }: Scope): boolean {
  return include.some((pattern) => {
    const { base, negated } = picomatch.scan(tidy(pattern))
    const top = resolve(root, base)
    return negated || top === folder || isInside(top, folder) || isInside(folder, top) || !isInside(root, folder)
  })
}

function isSkipped(folder: string, { root, results }: Scope): boolean {
  const name = basename(folder)
  // Among an app's sources, `build` is a name like any other.
  const built = BUILT.includes(name) && !relative(root, folder).split(sep).includes('ets')
  return name.startsWith('.') || INSTALLED.includes(name) || built || folder === results
}

/** A link that cannot be followed may lead to one. If it is named like a source, reading it will say what is wrong. */
function mayBeFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
  } catch {
    return true
  }
}

interface Entry {
  readonly path: string
  readonly isFolder: boolean
  /** The system's code for why a folder cannot be read. */
  readonly fault?: string | undefined
}

/** The folder `top`, and all below it that is searched. Links to folders are not followed, since they may form a loop. */
export function walk(top: string, scope: Scope): Generator<Entry> {
  // A negated pattern may fit a folder and yet not all that is in it.
  const excluded = matcherOf((scope.exclude ?? []).filter((pattern) => !tidy(pattern).startsWith('!')))
  function* enter(folder: string): Generator<Entry> {
    let entries: Dirent[]
    try {
      entries = readdirSync(folder, { withFileTypes: true })
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      if (code !== 'ENOENT') yield { path: folder, isFolder: true, fault: code }
      return
    }
    yield { path: folder, isFolder: true }
    for (const entry of entries) {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) {
        if (!isSkipped(path, scope) && !excluded(portablePath(scope.root, path))) yield* enter(path)
      } else if (!entry.name.startsWith('.') && (entry.isFile() || mayBeFile(path))) yield { path, isFolder: false }
    }
  }
  return enter(top)
}

/** The source files, and the folders that may hold some but cannot be read. */
function* sourcesUnder(folder: string, scope: Scope): Generator<Entry> {
  const included = scope.include ? matcherOf(scope.include) : () => true
  const excluded = matcherOf(scope.exclude ?? [])
  for (const entry of walk(folder, scope)) {
    const { path, isFolder, fault } = entry
    if (fault && mayInclude(path, scope)) yield entry
    if (isFolder || !SOURCE.test(path) || NO_SCENE.test(path)) continue
    const near = portablePath(scope.root, path)
    if (included(near) && !excluded(near)) yield entry
  }
}

/** An absolute path that does not depend on the links through which its folder was reached. */
function locate(path: string): Entry {
  try {
    if (statSync(path).isDirectory()) return { path: realpathSync(path), isFolder: true }
    return { path: join(realpathSync(dirname(resolve(path))), basename(path)), isFolder: false }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'ENOENT' || code === 'ENOTDIR')
      throw new UsageError(`There is no file or folder '${displayPath(path)}'.`)
    throw new UsageError(`'${displayPath(path)}' cannot be read (${code}).`)
  }
}

interface Sources {
  /** Sorted, each once. */
  readonly files: readonly string[]
  /** A sentence for each folder that may hold more, but cannot be read. */
  readonly unread: readonly string[]
}

/** The source files at `paths`. A file that is named outright is taken whatever the patterns say. */
export function findSources(paths: readonly string[], scope: Scope): Sources {
  const [files, unread] = [new Set<string>(), new Set<string>()]
  for (const given of paths) {
    const top = locate(given)
    if (!top.isFolder && !SOURCE.test(top.path)) {
      throw new UsageError(`'${displayPath(given)}' is neither an .ets page nor a .ts scene.`)
    }
    for (const { path, fault } of top.isFolder ? sourcesUnder(top.path, scope) : [top]) {
      if (fault) unread.add(unreadFolder(portablePath(scope.root, path) || '.', fault))
      else files.add(path)
    }
  }
  return { files: [...files].sort(byCodeUnit), unread: [...unread].sort(byCodeUnit) }
}

function unreadFolder(name: string, code: string): string {
  return `The folder ${name} cannot be read (${code}), so any scenes in it are not tested. If it has none, add it to 'exclude'.`
}

/** The project's source files that are not among `files`, and its folders that cannot be read. */
export function* otherSources(files: readonly string[], scope: Scope): Generator<Entry> {
  const taken = new Set(files)
  for (const entry of sourcesUnder(scope.root, scope)) if (!taken.has(entry.path)) yield entry
}

/** The parts of a file's path that name its goldens: all but the extension, and the `src/main/ets` of every module. */
export function stemOf(root: string, file: string): string[] {
  return portablePath(root, file.slice(0, -extname(file).length))
    .replace(/(^|\/)src\/main\/ets\//, '$1')
    .split('/')
    .filter((part) => part !== '..')
}
