import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { basename, dirname, extname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { didYouMean, pageError, startJob, UsageError } from '../../core/index.ts'
import { App } from '../app/app.ts'
import { isFile } from '../project/resolve.ts'
import { mountScene, type Scene } from '../scene/mount.ts'
import { OpenPage, type Page } from './page.ts'
import { resolveSettings, type SceneOptions } from './settings.ts'
import { World } from './world.ts'

const SOURCE_EXTENSIONS = ['.ets', '.ts', '.mts', '.js', '.mjs']

const isPage = (source: string | Scene): source is string =>
  typeof source === 'string' && extname(source).toLowerCase() === '.ets' && isFile(source)

/** Loads a scene for arkshot's own use. Programs get it through public-page.ts, which has the contract. */
export async function open(scene: string | URL | Scene, options: SceneOptions = {}): Promise<Page> {
  const source = typeof scene === 'function' ? scene : sourcePath(scene)
  if (options.struct !== undefined && !isPage(source)) {
    throw new UsageError("The option 'struct' is for .ets files. A TypeScript scene or a folder has no structs.")
  }
  const page = new OpenPage(new World(resolveSettings(options)))
  try {
    await page.act(() => show(page, source))
    page.cleanUps.unshift(startJob())
    return page
  } catch (error) {
    await page.close()
    throw error
  }
}

function sourcesBeside(path: string): string[] {
  try {
    return readdirSync(dirname(path)).filter((name) => SOURCE_EXTENSIONS.includes(extname(name)))
  } catch {
    return []
  }
}

function sourcePath(scene: string | URL): string {
  const path = scene instanceof URL ? fileURLToPath(scene) : scene
  if (typeof path !== 'string') {
    throw new UsageError('A scene is the path of an .ets or .ts file or of a folder, or a function.')
  }
  if (!existsSync(path))
    throw new UsageError(`There is no file '${path}'.${didYouMean(basename(path), sourcesBeside(path))}`)
  if (isFile(path) && !SOURCE_EXTENSIONS.includes(extname(path).toLowerCase())) {
    throw new UsageError(`'${path}' is neither an .ets page nor a .ts scene.`)
  }
  return realpathSync(path)
}

async function show(page: OpenPage, source: string | Scene): Promise<void> {
  if (typeof source === 'function') return showScene(page, source)
  if (!isFile(source)) return new App(page, source).start()
  if (!isPage(source)) return showScene(page, sceneIn(page, source))
  const app = new App(page, source)
  return app.start(app.routes.ofFile(source, page.world.options.struct))
}

function showScene({ world, cleanUps }: OpenPage, scene: Scene): void {
  mountScene(world, scene)
  cleanUps.push(() => world.root.dispose())
  world.update()
  world.focus.start()
}

function sceneIn(page: OpenPage, file: string): Scene {
  const scene = new App(page, file).loader.load(file).exports.default
  if (typeof scene === 'function') return scene as Scene
  const message = 'A scene file needs a function as its default export, as in: export default () => Text("Hello")'
  throw pageError('no-scene', message, { file, line: 1, column: 1 })
}
