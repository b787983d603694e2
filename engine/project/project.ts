/** The project around a page or a folder. */
import { existsSync, realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { fields, PageError } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { type AppModule, type Config, listOf, type ReadConfig, readModule, textOf } from './module-config.ts'
import { readJson } from './read-json.ts'
import { readingFor } from './read-text.ts'
import { ancestorsOf, isFile, namesIn } from './resolve.ts'

/** The API version that arkshot follows. It stands for the SDK with which a project is compiled. */
const OWN_API_VERSION = 18

/** `12`, `"12"`, `"5.0.0(12)"`, or `50000012` as a built app has it. */
function parseApiVersion(written: unknown): number | undefined {
  const digits = /^(\d+)$|\((\d+)\)/.exec(String(written).trim())
  return (digits && Number(digits[1] ?? digits[2]) % 1000) || undefined
}

/** Every part is optional: a page on its own is a project with no module. Each file is read on first need, once. */
export class Project {
  /** The folder that was opened, or that of the file. */
  readonly start: string
  /** Where `AppScope` and the list of modules are. */
  readonly root: string | undefined
  /** The module that the opened file or folder belongs to. */
  readonly home: AppModule | undefined
  /** The module that runs: `home`, unless that is a library of a project with an entry module. */
  readonly module: AppModule | undefined
  private readonly world: World
  private readonly configs = new Map<string, Config>()
  private readonly modulesBySources = new Map<string, AppModule | undefined>()
  private readonly modulesAround = new Map<string, AppModule | undefined>()

  /** `path` is the real path of a file or a folder. */
  constructor(world: World, path: string) {
    this.world = world
    this.start = isFile(path) ? dirname(path) : path
    const profileOf = (folder: string): Config => this.read(join(folder, 'build-profile.json5'))
    this.root = ancestorsOf(this.start).find((folder) => existsSync(join(folder, 'AppScope')) || profileOf(folder).app)
    this.home = this.moduleAround(this.start) ?? (path === this.root ? (this.entry ?? this.modules[0]) : undefined)
    const isLibrary = this.home?.type === 'har' || this.home?.type === 'shared'
    this.module = (isLibrary && this.entry) || this.home
  }

  /** A file that cannot be understood warns, and the others still serve. */
  readonly read: ReadConfig = (file) => {
    const config = this.configs.get(file) ?? this.readAfresh(file)
    this.configs.set(file, config)
    return config
  }

  /** The `src/main` of each module. */
  get modules(): AppModule[] {
    const { root } = this
    if (!root) return this.home ? [this.home] : []
    const listed = listOf(this.profile.modules).flatMap((each) => textOf(fields(each).srcPath) ?? [])
    return (listed.length > 0 ? listed : namesIn(root)).flatMap((path) => this.moduleIn(resolve(root, path)) ?? [])
  }

  /** The `app` of `app.json5`: `bundleName`, `versionName` and so on. */
  get app(): Config {
    const names = ['app.json5', 'app.json']
    const files = [
      ...(this.root ? names.map((name) => join(this.root ?? '', 'AppScope', name)) : []),
      ...(this.module ? [join(this.module.sources, 'config.json')] : []),
    ]
    return fields(files.map((file) => this.read(file).app).find(Boolean))
  }

  get bundleName(): string {
    return textOf(this.app.bundleName) ?? 'com.example.app'
  }

  /** The default product of `build-profile.json5`, with what it inherits. */
  get product(): Config {
    const app = fields(this.profile.app)
    const products = listOf(app.products).map(fields)
    return { ...app, ...(products.find(({ name }) => name === 'default') ?? products[0]) }
  }

  /** The oldest API version on which the app runs. */
  private get compatibleApiVersion(): number | undefined {
    const { app, product } = this
    return parseApiVersion(product.compatibleSdkVersion ?? app.minAPIVersion ?? fields(app.apiVersion).compatible)
  }

  /** The build takes the target from `targetSdkVersion`, and without one from the SDK that compiles the app. */
  get apiVersion(): number {
    const { app, product } = this
    const written = [
      product.targetSdkVersion,
      product.compileSdkVersion,
      app.targetAPIVersion,
      fields(app.apiVersion).target,
    ]
    return written.map(parseApiVersion).find(Boolean) ?? Math.max(OWN_API_VERSION, this.compatibleApiVersion ?? 0)
  }

  /** The main sources of the module whose folder this is. */
  moduleIn(folder: string): AppModule | undefined {
    return this.moduleAt(join(folder, 'src', 'main'))
  }

  /** The module that a folder is, or is in. */
  moduleAround(folder: string): AppModule | undefined {
    if (!this.modulesAround.has(folder)) this.modulesAround.set(folder, this.findModuleAround(folder))
    return this.modulesAround.get(folder)
  }

  private findModuleAround(folder: string): AppModule | undefined {
    for (const above of ancestorsOf(folder)) {
      const module = this.moduleAt(above) ?? this.moduleIn(above)
      if (module || above === this.root) return module
    }
    return undefined
  }

  private get entry(): AppModule | undefined {
    return this.modules.find(({ type }) => type === 'entry')
  }

  private get profile(): Config {
    return this.root ? this.read(join(this.root, 'build-profile.json5')) : {}
  }

  private moduleAt(folder: string): AppModule | undefined {
    if (!existsSync(folder)) return undefined
    const sources = realpathSync(folder)
    if (!this.modulesBySources.has(sources)) this.modulesBySources.set(sources, readModule(sources, this.read))
    return this.modulesBySources.get(sources)
  }

  private readAfresh(file: string): Config {
    if (!isFile(file)) return {}
    this.world.options.onRead?.(file)
    try {
      return fields(readJson(file, readingFor(this.world)))
    } catch (error) {
      if (!(error instanceof PageError)) throw error
      for (const { code, message, location } of error.diagnostics) this.world.reporter.warn(code, message, location)
      return {}
    }
  }
}

const slotOf = (): { project?: Project } => ({})

/** Finds a page's project from the real path of a file or a folder. It comes before any `projectOf`. */
export function locateProject(world: World, path: string): Project {
  const project = new Project(world, path)
  world.once(slotOf).project = project
  return project
}

/** A scene that is given as a function has no file, and starts from the working folder. */
export function projectOf(world: World): Project {
  return world.once(slotOf).project ?? locateProject(world, process.cwd())
}
