import { existsSync, realpathSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, extname, join, resolve, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { displayPath, PageError, UsageError } from '../../core/index.ts'
import { readJson, requireUtf8, runHostModule } from '../../engine/index.ts'
import { checkConfig } from './check-config.ts'
import { type Config, type ConfigOptions, defineConfig } from './config.ts'

export const CONFIG_NAMES: readonly string[] = ['ts', 'mts', 'mjs', 'js', 'json'].map((end) => `arkshot.config.${end}`)

export interface LoadedConfig {
  readonly config: Config
  /** The configuration's folder or, without one, the working folder. */
  readonly root: string
  /** The file, and those that it imports, but for what an ES module in JavaScript imports. */
  readonly files: readonly string[]
}

/** The nearest one at or above `folder`, within its package or repository. */
function findConfig(folder: string): string | undefined {
  const has = (name: string): boolean => existsSync(join(folder, name))
  const [first, second] = CONFIG_NAMES.filter(has)
  if (second) throw new UsageError(`Both ${first} and ${second} are in ${folder}. Keep one, or pick one with --config.`)
  if (first) return join(folder, first)
  return has('package.json') || has('.git') || dirname(folder) === folder ? undefined : findConfig(dirname(folder))
}

let imports = 0

/** Has Node.js forget the user's scripts that `run` requires, so that the next run reads them again. */
async function afresh<T>(onRead: (file: string) => void, run: () => T): Promise<T> {
  const { cache } = createRequire(import.meta.url)
  const earlier = new Set(Object.keys(cache))
  try {
    return await run()
  } finally {
    for (const file of Object.keys(cache)) {
      if (earlier.has(file) || file.split(sep).includes('node_modules') || extname(file) === '.node') continue
      onRead(file)
      delete cache[file]
    }
  }
}

async function evaluate(file: string, onRead: (file: string) => void): Promise<unknown> {
  const extension = extname(file)
  if (extension === '.json') return readJson(file)
  if (!extension.endsWith('ts')) requireUtf8(file)
  // The query makes Node.js read the file again.
  const exports = extension.endsWith('ts')
    ? runHostModule(file, { arkshot: { defineConfig } }, onRead)
    : await import(`${pathToFileURL(file).href}?import=${++imports}`)
  if (exports.default !== undefined) return exports.default
  throw new UsageError('It needs a default export, as in: export default defineConfig({ … })')
}

export async function loadConfig(cwd: string, given: string | undefined): Promise<LoadedConfig> {
  const file = given === undefined ? findConfig(realpathSync(cwd)) : resolve(cwd, given)
  if (file === undefined) return { config: {}, root: realpathSync(cwd), files: [] }
  if (!existsSync(file)) throw new UsageError(`There is no configuration file '${given}'.`)
  const files = [file, realpathSync(file)]
  const onRead = (read: string): void => void files.push(read)
  try {
    const config = await afresh(onRead, () => evaluate(file, onRead))
    checkConfig(config)
    return { config, root: realpathSync(dirname(file)), files }
  } catch (error) {
    // A fault in the configuration is a wrong call, whatever found it.
    if (error instanceof PageError) throw new UsageError(error.message)
    const message = error instanceof UsageError ? error.message : String(error)
    throw new UsageError(`${displayPath(file)}: ${message}`, { cause: error })
  }
}

/** `over` in place of `base`, but that limits and allowed folders add up. */
export function overlaid<T extends ConfigOptions>(base: T, over: ConfigOptions): T {
  const joined = { ...base, ...over }
  if (base.limits && over.limits) joined.limits = { ...base.limits, ...over.limits }
  if (base.allowRead && over.allowRead) joined.allowRead = [...base.allowRead, ...over.allowRead]
  return joined
}

/** Options without the undefined ones, which would hide those beneath them, and with their paths absolute. */
export function anchored(options: ConfigOptions = {}, folder: string): ConfigOptions {
  const pathOf = (file: string | URL): string => (file instanceof URL ? fileURLToPath(file) : resolve(folder, file))
  const fonts = options.fonts?.map((font) => {
    if (typeof font !== 'string' && 'file' in font) return { name: font.name, file: pathOf(font.file) }
    const [, name, file] = (!existsSync(pathOf(font)) && /^([^=]+)=(.*)/.exec(String(font))) || []
    return { name, file: pathOf(file ?? font) }
  })
  // The name of a mock is a module's, unless there is such a file.
  const nameOf = (name: string): string =>
    ['', '.ets', '.ts', '.js'].some((end) => statSync(pathOf(name + end), { throwIfNoEntry: false })?.isFile())
      ? pathOf(name)
      : name
  const mocks = Object.entries(options.mocks ?? {}).map(([name, mock]) => [
    nameOf(name),
    typeof mock === 'string' || mock instanceof URL ? pathOf(mock) : mock,
  ])
  const urls = Object.entries(options.urls ?? {}).map(([url, file]) => [url, pathOf(file)])
  const placed = {
    fonts,
    allowRead: options.allowRead?.map(pathOf),
    mocks: options.mocks && Object.fromEntries(mocks),
    urls: options.urls && Object.fromEntries(urls),
  }
  return Object.fromEntries(Object.entries({ ...options, ...placed }).filter(([, value]) => value !== undefined))
}
