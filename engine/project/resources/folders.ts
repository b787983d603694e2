import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'

/** Where a page's files are. All paths are absolute. */
export interface Folders {
  /** No path that the page writes may lead out of it. */
  readonly project: string
  /** The `resources` folders. Of two resources with the same name and qualifiers, the earlier folder's wins. */
  readonly resources: readonly string[]
  /** What a relative path may be relative to, in the order in which they are tried. */
  readonly bases: readonly string[]
  readonly appConfig: string | undefined
  readonly moduleConfig: string | undefined
}

/** The names in a folder, sorted; none if it cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch {
    return []
  }
}

function ancestorsOf(folder: string): string[] {
  const parent = dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)]
}

/** Other tools have folders named `resources` too. */
function holdsResources(folder: string): boolean {
  return namesIn(folder).some(
    (name) =>
      name === 'rawfile' || ['element', 'media', 'profile'].some((kind) => existsSync(join(folder, name, kind))),
  )
}

/** The folders of a page that is in `start`. */
export function findFolders(start: string): Folders {
  const ancestors = ancestorsOf(start)
  const app = ancestors.find((folder) => existsSync(join(folder, 'AppScope')))
  const inApp = app ? ancestors.slice(0, ancestors.indexOf(app) + 1) : ancestors
  const module = inApp.find((folder) => holdsResources(join(folder, 'resources')))
  const sources = inApp.find((folder) => basename(folder) === 'ets')
  const present = (...paths: (string | undefined)[]): string[] => paths.flatMap((path) => path ?? [])
  return {
    project: app ?? module ?? sources ?? start,
    resources: present(app && join(app, 'AppScope', 'resources'), module && join(module, 'resources')),
    bases: present(sources, start, module),
    appConfig: app && join(app, 'AppScope', 'app.json5'),
    moduleConfig: module && join(module, 'module.json5'),
  }
}

/** Whether `path` is in `folder`, once links are followed as far as they exist. */
export function isInside(path: string, folder: string): boolean {
  const real = (each: string): string =>
    existsSync(each) || each === dirname(each) ? realpathSync(each) : join(real(dirname(each)), basename(each))
  const way = relative(real(folder), real(path))
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}
