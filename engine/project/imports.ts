/** What an import that names no system module stands for. */
import { basename, dirname, join, resolve } from 'node:path'
import { fields } from '../../core/index.ts'
import type { AppModule } from './module-config.ts'
import { fileInPackage, findPackage, manifestOf } from './packages.ts'
import type { Project } from './project.ts'
import { ancestorsOf, findFile, isFile, resolveImport } from './resolve.ts'

type Imported =
  /** It is `packaged` if a package has it, wherever that is installed. */
  | { readonly kind: 'file'; readonly file: string; readonly packaged?: boolean }
  /** The build writes it, so it is not among the sources. */
  | { readonly kind: 'values'; readonly values: object }
  /** There is no code to run. `name` is the package's or the file's, and `reason` ends a sentence about it. */
  | { readonly kind: 'absent'; readonly name: string; readonly reason: string }

const PACKAGE_PATH = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/
const BUNDLE_URL = /^@bundle:[^/]+\/([^/@]+)(?:@([^/]+))?\/(.+)$/

const asFile = (file: string | undefined): Imported | undefined => (file ? { kind: 'file', file } : undefined)

/** The file that `@bundle:com.example.app/library/ets/pages/Index` names. */
export function fileOfBundleUrl(project: Project, url: string): string | undefined {
  const [, host, library, path = ''] = BUNDLE_URL.exec(url) ?? []
  const module = [project.home, ...project.modules].find((each) => host && each?.name === (library ?? host))
  return module && findFile(join(module.sources, path))
}

export function findImport(project: Project, specifier: string, importer: string): Imported | undefined {
  const near = asFile(resolveImport(specifier, importer))
  if (near) return near
  const from = dirname(importer)
  const module = project.moduleAround(from)
  const found = specifier.startsWith('.')
    ? withoutSource(project, resolve(from, specifier), specifier)
    : (asFile(fileOfBundleUrl(project, specifier)) ??
      inPackage(project, specifier, from) ??
      asFile(fromRoots(project, module, specifier, from)))
  if (found || !/(^|\/)BuildProfile$/.test(specifier)) return found
  return { kind: 'values', values: buildProfile(project, module) }
}

/** A path may name a package's folder, or a file of which there are only the declarations. */
function withoutSource(project: Project, path: string, name: string): Imported | undefined {
  const declared = ['.d.ets', '.d.ts'].some((extension) => isFile(path + extension))
  if (declared) return { kind: 'absent', name, reason: 'has declarations but no source' }
  return asFile(fileInPackage(project, path, ''))
}

function inPackage(project: Project, specifier: string, from: string): Imported | undefined {
  const [, name = '', inside = ''] = PACKAGE_PATH.exec(specifier) ?? []
  const dependency = findPackage(project, name, from)
  if (!dependency) return undefined
  if (!dependency.folder) return { kind: 'absent', name, reason: 'is not installed' }
  const file = fileInPackage(project, dependency.folder, inside)
  if (file && !/\.d\.e?ts$/.test(file)) return { kind: 'file', file, packaged: !inside.includes('..') }
  // A library that is published as bytecode keeps only its declarations.
  const compiled = file || isFile(join(dependency.folder, 'ets', 'modules.abc'))
  return compiled || !inside ? { kind: 'absent', name, reason: 'has no source' } : undefined
}

/** The toolchain also looks from the module's folders, and takes a module's name for its folder. */
function fromRoots(project: Project, module: AppModule | undefined, path: string, from: string): string | undefined {
  const own = module ? [module.pageRoot, module.sources, module.folder] : []
  const sources = ancestorsOf(from).filter((folder) => basename(folder) === 'ets' && !module)
  const [, first, inside = ''] = PACKAGE_PATH.exec(path) ?? []
  const named = project.modules.find(({ name }) => name === first)
  const file = [...own, ...sources].map((root) => findFile(join(root, path))).find(Boolean)
  return file ?? (named && fileInPackage(project, named.folder, inside))
}

/** The constants of a debug build of the default product. */
function buildProfile(project: Project, module: AppModule | undefined): object {
  const { app, product } = project
  const profile = module ? project.read(join(module.folder, 'build-profile.json5')) : {}
  const custom = [product, profile].map(({ buildOption }) => fields(fields(buildOption).arkOptions).buildProfileFields)
  return Object.assign(
    {
      BUNDLE_NAME: project.bundleName,
      BUNDLE_TYPE: app.bundleType ?? 'app',
      VERSION_CODE: app.versionCode,
      VERSION_NAME: app.versionName,
      HAR_VERSION: module && manifestOf(project, module.folder).version,
      TARGET_NAME: 'default',
      PRODUCT_NAME: product.name ?? 'default',
      BUILD_MODE_NAME: 'debug',
      DEBUG: true,
    },
    ...custom.map(fields),
  )
}
