import { type ModuleFunction, originalPosition } from '../../arkts/index.ts'
import { PageError, pageError } from '../../core/index.ts'
import type { Chain } from '../attributes/chain.ts'
import { isSystemModule, systemModule } from '../kits/modules.ts'
import type { World } from '../page/world.ts'
import * as sceneApi from '../scene/index.ts'
import type { Struct } from '../state/view.ts'
import { runtimeFor } from '../tree/runtime.ts'
import { type CompiledModule, compiledModule } from './compiled-module.ts'
import { readText } from './read-text.ts'
import type { Realm } from './realm.ts'
import { resolveImport } from './resolve.ts'

export interface Module {
  readonly exports: Record<string, unknown>
  readonly structs: readonly Struct[]
}

/** Runs the modules of one page, each once, in the page's realm. */
export class Loader {
  private readonly world: World
  private readonly realm: Realm
  private readonly files = new Map<string, Module>()
  private readonly system = new Map<string, object>([['arkshot', { ...sceneApi }]])

  constructor(world: World, realm: Realm) {
    this.world = world
    this.realm = realm
  }

  /** `file` is a real path. In a cycle of imports the module is returned before it has finished running. */
  load(file: string): Module {
    const known = this.files.get(file)
    if (known) return known
    const run = this.instantiate(file)
    const structs: Struct[] = []
    const module = { exports: new this.realm.global.Object() as Module['exports'], structs }
    this.files.set(file, module)
    run(
      module.exports,
      (specifier) => this.import(specifier, file),
      runtimeFor(this.world, file, (struct) => structs.push(struct)),
    )
    return module
  }

  private import(specifier: string, importer: string): object {
    if (!this.system.has(specifier) && isSystemModule(specifier)) {
      this.system.set(specifier, systemModule(specifier, this.world))
    }
    const system = this.system.get(specifier)
    if (system) return system
    const file = resolveImport(specifier, importer)
    if (file) return this.load(file).exports
    const hint = specifier.startsWith('.') ? '' : ' A page can import files by relative path, and system modules.'
    throw pageError('module-not-found', `Cannot find the module '${specifier}'.${hint}`, this.world.reporter.caller())
  }

  private instantiate(file: string): ModuleFunction<Chain> {
    const { reporter } = this.world
    this.world.options.onRead?.(file)
    const source = readText(file)
    const compiled = compiledModule(file, source)
    reporter.sources.add(file, source, compiled)
    const problems = compiled.problems.map(({ line, column, ...rest }) => ({
      ...rest,
      location: { file, line, column },
    }))
    const errors = problems.filter(({ severity }) => severity === 'error')
    if (errors.length > 0) throw new PageError(errors)
    for (const { code, message, location } of problems) reporter.warn(code, message, location)
    return this.realm.run(scriptOf(compiled, file)) as ModuleFunction<Chain>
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
