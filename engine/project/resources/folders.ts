import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { World } from '../../page/world.ts'
import type { AppModule } from '../module-config.ts'
import { librariesOf } from '../packages.ts'
import { projectOf } from '../project.ts'
import { ancestorsOf, namesIn } from '../resolve.ts'

/** Where a page's files are. All paths are absolute. */
export interface Folders {
  /** The least folder that holds the page and its own resources. */
  readonly home: string
  /** The `resources` folders. Of two resources with the same name and qualifiers, the earlier folder's wins. */
  readonly resources: readonly string[]
  /** What a relative path may be relative to, in the order in which they are tried. */
  readonly bases: readonly string[]
  /** The modules that `[name]` may stand for, by their own names and by those of their packages. */
  readonly libraries: ReadonlyMap<string, AppModule>
}

/** Other tools have folders named `resources` too. */
function holdsResources(folder: string): boolean {
  return namesIn(folder).some(
    (name) =>
      name === 'rawfile' || ['element', 'media', 'profile'].some((kind) => existsSync(join(folder, name, kind))),
  )
}

/** The build merges resources in this order: the app's, the module's, then those of its libraries. Ask through `world.once`. */
export function findFolders(world: World): Folders {
  const project = projectOf(world)
  const { start, root, module, home } = project
  const ancestors = ancestorsOf(start)
  const inApp = root ? ancestors.slice(0, ancestors.indexOf(root) + 1) : ancestors
  const nearest = module?.sources ?? inApp.find((folder) => holdsResources(join(folder, 'resources')))
  const sources = inApp.find((folder) => basename(folder) === 'ets')
  const present = <T>(...all: (T | undefined)[]): T[] => [...new Set(all)].filter((each) => each !== undefined)
  const own = present(module, module && project.moduleIn(module.folder), home)
  const packages = librariesOf(project, own)
  const modules = present(...own, ...packages.values())
  return {
    home: module?.folder ?? nearest ?? sources ?? start,
    resources: present(root && join(root, 'AppScope'), nearest, ...modules.map((each) => each.sources)).map((folder) =>
      join(folder, 'resources'),
    ),
    bases: present(module?.pageRoot, sources, start, nearest),
    libraries: new Map([...[...project.modules, ...modules].map((each) => [each.name, each] as const), ...packages]),
  }
}
