import { join } from 'node:path'
import { didYouMean, displayPath, fields, isResource, type Resource, type SourceLocation } from '../../../core/index.ts'
import type { World } from '../../page/world.ts'
import { accessOf } from '../access.ts'
import type { AppModule } from '../module-config.ts'
import { projectOf } from '../project.ts'
import { ResourceError } from './error.ts'
import { Files, IN_LIBRARY } from './files.ts'
import { type Folders, findFolders } from './folders.ts'
import { formatString } from './format.ts'
import { formatReference, parseReference, type Reference, References } from './references.ts'
import { systemValue } from './system.ts'
import { systemIcon } from './system-icons.ts'
import { ResourceTable } from './table.ts'

/** One resource standing for another, as in `$color:brand` or `$ohos:color:id_color_primary`. */
const ALIAS = /^\$(ohos:)?(\w+):(\w+)$/
const MAX_ALIASES = 32

/** The resources and files of one page. Methods that do not say they warn throw a `ResourceError`. */
class Resources {
  readonly files: Files
  private readonly world: World
  private readonly references = new References()
  private readonly libraryTables = new Map<string, ResourceTable>()
  private readonly densityTables = new Map<number, ResourceTable>()
  private found: { folders: Folders; table: ResourceTable } | undefined

  constructor(world: World) {
    this.world = world
    this.files = new Files(world)
  }

  get names(): Pick<Resource, 'bundleName' | 'moduleName'> {
    const { bundleName, module } = projectOf(this.world)
    return { bundleName, moduleName: module?.name ?? 'entry' }
  }

  /** Call it when an option that qualifiers depend on has changed. */
  forget(): void {
    this.found = undefined
    this.libraryTables.clear()
    this.densityTables.clear()
  }

  /** `$r` and `$rawfile` for the files of a module. In a shared library, `app` is the library itself. */
  functionsFor(module: AppModule | undefined): object {
    const own = module?.type === 'shared' ? `[${module.name}].` : undefined
    return {
      $r: (name: unknown, ...args: unknown[]) =>
        this.named(own && typeof name === 'string' ? name.replace(/^app\./, own) : name, ...args),
      $rawfile: (path: unknown) => this.rawFile(own && !IN_LIBRARY.test(String(path)) ? own + path : path),
    }
  }

  /** What `$r(name, ...args)` gives. Nothing is looked up until it is used. */
  named(name: unknown, ...args: unknown[]): Resource {
    const reference = parseReference(name)
    const identity = reference ? this.references.identify(reference) : { id: -1, type: -1 }
    return { ...identity, params: [name, ...args], ...this.names }
  }

  /** What `$rawfile(path)` gives. */
  rawFile(path: unknown): Resource {
    const name = String(path)
    return { ...this.references.identify({ scope: 'app', type: 'rawfile', name }), params: [name], ...this.names }
  }

  /** The value of a resource; a media or raw file stays the `Resource` that it is. Warns if there is none. */
  resolve(resource: Resource): unknown {
    return this.orWarn(() => {
      const { reference, args } = this.read(resource)
      return reference.type === 'media' || reference.type === 'rawfile' ? resource : this.value(reference, args)
    })
  }

  /** The content of a media resource, a raw file, a `data:` URL or a path in the project. Warns if there is none. */
  bytes(source: unknown): Uint8Array | undefined {
    return this.orWarn(() => this.content(source))
  }

  /** Turns a `ResourceError` into a warning. */
  orWarn<T>(attempt: () => T, site?: () => SourceLocation | undefined): T | undefined {
    try {
      return attempt()
    } catch (error) {
      if (!(error instanceof ResourceError)) throw error
      this.world.reporter.warn(error.code, error.message, site?.())
      return undefined
    }
  }

  /** What a `Resource` names, and its arguments. */
  read(resource: Partial<Resource>): { reference: Reference; args: readonly unknown[] } {
    const { reference, args } = this.references.read(resource)
    if (reference) return { reference, args }
    const problem =
      resource.id === -1
        ? `'${String(args[0])}' is not the name of a resource, such as 'app.string.title'.`
        : `No resource has the id ${resource.id}.`
    throw new ResourceError('missing-resource', problem)
  }

  has({ scope, type, name }: Reference): boolean {
    return scope === 'app' && this.project.table.entries(type).has(name)
  }

  /** A colour or a float is a string as it was written, a media resource is a path. A plural's first argument is its count. */
  value(reference: Reference, args: readonly unknown[] = []): unknown {
    const { scope } = reference
    const value = this.follow(this.entry(reference), scope)
    const text = (template: unknown, values: readonly unknown[]): string =>
      formatString(
        String(template ?? ''),
        values.map((each) => (isResource(each) ? this.resolve(each) : each)),
      )
    if (reference.type === 'string') return text(value, args)
    if (!Array.isArray(value)) return value
    if (reference.type !== 'plural') return value.map((item) => this.follow(fields(item).value ?? item, scope))
    const forms = new Map(value.map(fields).map((form) => [form.quantity, form.value]))
    const quantity = new Intl.PluralRules(this.world.options.locale).select(Number(args[0]))
    return text(this.follow(forms.get(quantity) ?? forms.get('other'), scope), args.length > 1 ? args.slice(1) : args)
  }

  /** The file of a media resource on a screen of `density` px per vp, which is one that a qualifier names. */
  mediaAt(reference: Reference, density: number): string {
    const table = this.densityTables.get(density) ?? this.tableOf(this.project.folders.resources, density)
    this.densityTables.set(density, table)
    const file = reference.scope === 'app' ? table.entries(reference.type).get(reference.name) : undefined
    return String(file ?? this.value(reference))
  }

  /** Like `bytes`, but it throws. */
  content(source: unknown): Uint8Array {
    return this.files.read(this.addressOf(source))
  }

  /** The file that a `Resource` or a path stands for, or the `data:` URL that it is. */
  addressOf(source: unknown): string {
    if (!isResource(source)) return this.files.addressOfPath(String(source))
    const { reference } = this.read(source)
    if (reference.type === 'rawfile') return this.files.rawFilePath(reference.name)
    if (reference.type === 'string') return this.files.addressOfPath(String(this.value(reference)))
    if (reference.type === 'media' || reference.type === 'profile') return String(this.entry(reference))
    throw new ResourceError('missing-resource', `The resource '${formatReference(reference)}' is not a file.`)
  }

  private entry(reference: Reference): unknown {
    const { scope, type, name } = reference
    const whole = formatReference(reference)
    if (scope === 'sys')
      return (type === 'media' && systemIcon(name)) || systemValue(reference, this.world.options.dark)
    const own = scope === 'app' ? undefined : this.tableOfLibrary(scope.slice(1, -1), whole).entries(type)
    if (own?.has(name)) return own.get(name)
    const { table, folders } = this.project
    const entries = table.entries(type)
    if (entries.has(name)) return entries.get(name)
    const hint =
      folders.resources.length === 0 ? ' No resources folder is above the page.' : didYouMean(name, entries.keys())
    throw new ResourceError('missing-resource', `There is no resource '${whole}'.${hint}`)
  }

  private follow(written: unknown, scope: string): unknown {
    let value = written
    for (let step = 0; step < MAX_ALIASES; step++) {
      const [, system, type, name] = (typeof value === 'string' && ALIAS.exec(value)) || []
      const reference = parseReference(`${system ? 'sys' : scope}.${type}.${name}`)
      if (!reference) return value
      value = this.entry(reference)
    }
    throw new ResourceError('resource-cycle', `The resource '${written}' stands for itself.`)
  }

  private tableOfLibrary(name: string, wanted: string): ResourceTable {
    const { libraries } = this.project.folders
    const library = libraries.get(name)
    if (!library) {
      const hint = didYouMean(name, libraries.keys())
      throw new ResourceError('missing-resource', `There is no resource '${wanted}': no module is '${name}'.${hint}`)
    }
    const table = this.libraryTables.get(name) ?? this.tableOf([join(library.sources, 'resources')])
    this.libraryTables.set(name, table)
    return table
  }

  private tableOf(folders: readonly string[], density = this.world.options.density): ResourceTable {
    const readElements = (file: string): unknown =>
      this.orWarn(() => {
        accessOf(this.world).check(file, displayPath(file))
        return projectOf(this.world).read(file)
      })
    return new ResourceTable(folders, { ...this.world.options, density }, readElements)
  }

  private get project(): NonNullable<Resources['found']> {
    if (this.found) return this.found
    const folders = this.world.once(findFolders)
    this.found = { folders, table: this.tableOf(folders.resources) }
    return this.found
  }
}

const create = (world: World): Resources => new Resources(world)

export function resourcesOf(world: World): Resources {
  return world.once(create)
}
