import { dirname, extname } from 'node:path'
import { LAZY_PREFIX, type ModuleFunction, originalPosition } from '../../arkts/index.ts'
import { PageError, pageError } from '../../core/index.ts'
import type { Chain } from '../attributes/chain.ts'
import { inertValue } from '../kits/inert.ts'
import { isSystemModule, systemModule } from '../kits/modules.ts'
import type { World } from '../page/world.ts'
import * as sceneApi from '../scene/index.ts'
import type { Struct } from '../state/view.ts'
import { runtimeFor } from '../tree/runtime.ts'
import { accessOf } from './access.ts'
import { type CompiledModule, commonJsScript, compiledModule } from './compiled-module.ts'
import { findImport } from './imports.ts'
import { Mocks } from './mocks.ts'
import { projectOf } from './project.ts'
import { readJson } from './read-json.ts'
import { readingFor, readText } from './read-text.ts'
import type { Realm } from './realm.ts'
import { ResourceError, resourcesOf } from './resources/index.ts'

const CODE = /\.(ets|[cm]?[jt]s)$/i

export interface Module {
  readonly exports: Record<string, unknown>
  readonly structs: readonly Struct[]
}

interface LoadedModule extends Module {
  exports: Record<string, unknown>
  readonly structs: Struct[]
  /** It is CommonJS or JSON, so `exports` may be any value, and is also its default export. */
  plain?: boolean
  failure?: { readonly thrown: unknown }
}

/** Runs the modules of one page, each once, in the page's realm. */
export class Loader {
  private readonly world: World
  private readonly realm: Realm
  private readonly mocks: Mocks
  private readonly files = new Map<string, LoadedModule>()
  /** The modules that are no files, by name. */
  private readonly provided = new Map<string, object>([['arkshot', { ...sceneApi }]])

  constructor(world: World, realm: Realm) {
    this.world = world
    this.realm = realm
    this.mocks = new Mocks(world.options.mocks, (file) => this.exportsOf(file))
  }

  /** The structs of every module that has run. */
  get structs(): Struct[] {
    return [...this.files.values()].flatMap(({ structs }) => structs)
  }

  /** Has imports of a package or a system module give `exports`, whatever is installed. A user's mock still wins. */
  provide(specifier: string, exports: object): void {
    this.provided.set(specifier, exports)
  }

  /**
   * `file` is a real path. In a cycle of imports the module is returned before it has finished running. One that has
   * thrown throws the same again.
   */
  load(file: string): Module {
    const known = this.files.get(file)
    if (known?.failure) throw known.failure.thrown
    if (known) return known
    const module: LoadedModule = { exports: new this.realm.global.Object() as Module['exports'], structs: [] }
    this.files.set(file, module)
    try {
      this.run(file, module)
    } catch (thrown) {
      module.failure = { thrown }
      throw thrown
    }
    return module
  }

  private run(file: string, module: LoadedModule): void {
    this.world.options.onRead?.(file)
    const extension = extname(file).toLowerCase()
    if (extension === '.json' || extension === '.json5') {
      Object.assign(module, { plain: true, exports: this.realm.adopt(readJson(file, readingFor(this.world))) })
      return
    }
    const source = readText(file, readingFor(this.world))
    const script = extension === '.js' || extension === '.cjs' ? commonJsScript(file, source) : undefined
    if (script) {
      module.plain = true
      const require = (specifier: string): unknown => this.import(specifier, file, (path) => this.load(path).exports)
      const body = this.realm.run(script) as (...args: unknown[]) => void
      body.call(module.exports, module.exports, require, module)
      return
    }
    this.instantiate(file, source)(
      module.exports,
      (specifier) => this.import(specifier, file, (path) => this.exportsOf(path)),
      runtimeFor(this.world, file, (struct) => module.structs.push(struct)),
    )
  }

  /** A file's exports, as an `import` sees them. */
  private exportsOf(file: string): object {
    const { exports, plain } = this.load(file) as LoadedModule
    if (!plain || exports?.__esModule) return exports
    return Object.create(Object(exports), { default: { value: exports } })
  }

  private import(specifier: string, importer: string, load: (file: string) => object): object {
    if (specifier.startsWith(LAZY_PREFIX)) {
      let exports: object | undefined
      const get = (_target: object, name: PropertyKey): unknown => {
        exports ??= this.import(specifier.slice(LAZY_PREFIX.length), importer, load)
        return Reflect.get(exports, name)
      }
      return new Proxy({}, { get })
    }
    if (isSystemModule(specifier)) {
      const real = this.once(specifier, () => systemModule(specifier, this.world))
      return this.mocks.over(specifier, real, importer)
    }
    const given = this.mocks.of(specifier, importer) ?? this.provided.get(specifier)
    if (given) return given
    const found = findImport(projectOf(this.world), specifier, importer)
    if (found?.kind === 'file') {
      const mock = this.mocks.of(found.file, importer)
      if (!mock && !found.packaged && !CODE.test(found.file)) this.checkData(found.file, specifier, importer)
      return mock ?? load(found.file)
    }
    if (found?.kind === 'values') return { ...found.values, default: found.values }
    if (found) return this.once(`absent ${found.name}`, () => this.absent(found.name, found.reason))
    const hint = specifier.startsWith('.') ? '' : ' It is no system module, and no oh-package.json5 declares it.'
    throw pageError('module-not-found', `Cannot find the module '${specifier}'.${hint}`, this.world.reporter.caller())
  }

  /** Code is imported from anywhere, as the build does, and code that lies elsewhere may have its data beside it. */
  private checkData(file: string, specifier: string, importer: string): void {
    const access = accessOf(this.world)
    try {
      if (access.allows(importer)) access.check(file, specifier)
    } catch (error) {
      throw error instanceof ResourceError ? pageError(error.code, error.message, this.world.reporter.caller()) : error
    }
  }

  private once(name: string, make: () => object): object {
    const module = this.provided.get(name) ?? make()
    this.provided.set(name, module)
    return module
  }

  /** It warns where it is imported, since its constants may be read without any call. */
  private absent(name: string, reason: string): object {
    this.world.reporter.warn('missing-package', `'${name}' ${reason}, so what it exports does nothing.`)
    return inertValue(this.world, name)
  }

  private instantiate(file: string, source: string): ModuleFunction<Chain> {
    const { reporter } = this.world
    const compiled = compiledModule(file, source)
    reporter.sources.add(file, source, compiled)
    const problems = compiled.problems.map(({ line, column, ...rest }) => ({
      ...rest,
      location: { file, line, column },
    }))
    const errors = problems.filter(({ severity }) => severity === 'error')
    if (errors.length > 0) throw new PageError(errors)
    for (const { code, message, location } of problems) reporter.warn(code, message, location)
    const inScope = this.realm.run(scriptOf(compiled, file)) as (scope: object) => ModuleFunction<Chain>
    return inScope(resourcesOf(this.world).functionsFor(projectOf(this.world).moduleAround(dirname(file))))
  }
}

/** Some errors, such as a name declared twice, are found only when the compiled code is parsed. */
function scriptOf(compiled: CompiledModule, file: string): CompiledModule['script'] {
  try {
    return compiled.script
  } catch (error) {
    const { message, stack = '' } = error as Error
    const [, line, indent = ''] = /:(\d+)\n.*\n( *)/.exec(stack) ?? []
    const position = originalPosition(compiled, Number(line), indent.length + 1) ?? { line: 1, column: 1 }
    throw pageError('syntax', `${message}.`, { file, ...position })
  }
}
