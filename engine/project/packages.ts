/** The packages that `oh-package.json5` files declare: folders of the project, and what is in `oh_modules`. */
import { existsSync, realpathSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fields } from '../../core/index.ts'
import { type AppModule, type Config, textOf } from './module-config.ts'
import type { Project } from './project.ts'
import { ancestorsOf, findFile, isFile } from './resolve.ts'

interface Dependency {
  readonly name: string
  /** A real path; undefined if the package is not installed. */
  readonly folder: string | undefined
}

const MANIFEST = 'oh-package.json5'
const SECTIONS = ['dependencies', 'dynamicDependencies', 'devDependencies']

export function manifestOf(project: Project, folder: string): Config {
  const own = join(folder, MANIFEST)
  if (isFile(own)) return project.read(own)
  // Before ohpm, projects used npm. Outside a project, a `package.json` is Node's.
  const ours = folder.includes('oh_modules') || (project.root !== undefined && folder.startsWith(project.root))
  return ours ? project.read(join(folder, 'package.json')) : {}
}

function declaredIn(project: Project, folder: string): Config {
  const manifest = manifestOf(project, folder)
  return Object.assign({}, ...SECTIONS.map((section) => fields(manifest[section])))
}

/** The folder that a version such as `file:../library` names. An archive is found once it is installed. */
function localFolder(version: unknown, base: string): string | undefined {
  const path = /^(?:file:|(?=\.))(.+)/.exec(String(version))?.[1]
  const folder = path && resolve(base, path)
  return folder && existsSync(folder) && !isFile(folder) ? folder : undefined
}

/** The package that code in the folder `from` knows by this name, if it is declared or installed. */
export function findPackage(project: Project, name: string, from: string): Dependency | undefined {
  const { root } = project
  const override = root && localFolder(fields(manifestOf(project, root).overrides)[name], root)
  if (override) return { name, folder: realpathSync(override) }
  let declared = false
  for (const above of ancestorsOf(from)) {
    const version = declaredIn(project, above)[name]
    const stores = version === undefined ? ['oh_modules'] : ['oh_modules', 'node_modules']
    const itself = manifestOf(project, above).name === name ? above : undefined
    const installed = stores.map((store) => join(above, store, name)).find((folder) => existsSync(folder))
    const folder = localFolder(version, above) ?? installed ?? itself
    if (folder) return { name, folder: realpathSync(folder) }
    declared ||= version !== undefined
  }
  return declared ? { name, folder: undefined } : undefined
}

/** The file that an import of the package in `folder` means, where `inside` is what follows the package's name. */
export function fileInPackage(project: Project, folder: string, inside: string): string | undefined {
  const { main, module } = manifestOf(project, folder)
  const paths = inside ? [inside, `src/main/${inside}`] : [textOf(main), textOf(module), 'index']
  for (const path of paths) {
    const file = path && findFile(join(folder, path))
    if (file) return file
  }
  return undefined
}

/** The modules that `modules` depend on, however indirectly, the nearest first, by the names that they are known by. */
export function librariesOf(project: Project, modules: readonly AppModule[]): Map<string, AppModule> {
  const libraries = new Map<string, AppModule>()
  // A set visits what is added to it on the way.
  const folders = new Set([...modules.map(({ folder }) => folder), ...(project.root ? [project.root] : [])])
  for (const folder of folders) {
    for (const name of Object.keys(declaredIn(project, folder))) {
      const found = findPackage(project, name, folder)?.folder
      if (!found) continue
      folders.add(found)
      const library = project.moduleIn(found)
      if (library && !libraries.has(name)) libraries.set(name, library)
    }
  }
  return libraries
}
