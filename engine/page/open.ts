import { realpathSync } from 'node:fs'
import { extname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { didYouMean, displayPath, pageError, UsageError } from '../../core/index.ts'
import { Loader, type Module } from '../project/loader.ts'
import { Realm } from '../project/realm.ts'
import { isFile } from '../project/resolve.ts'
import { resourcesOf } from '../project/resources/index.ts'
import { mountScene, type Scene } from '../scene/mount.ts'
import type { LifeCycle, Struct } from '../state/view.ts'
import { ViewElement } from '../tree/view-element.ts'
import { OpenPage, type Page } from './page.ts'
import { resolveSettings, type SceneOptions } from './settings.ts'
import { World } from './world.ts'

const SOURCE_EXTENSIONS = ['.ets', '.ts', '.mts', '.js', '.mjs']

/**
 * Loads a scene: the path of an `.ets` page, the path of a TypeScript file whose default export is a scene, or a scene
 * function. The page is returned at time 0, with its life-cycle calls made and its promises resolved.
 */
export async function open(scene: string | URL | Scene, options: SceneOptions = {}): Promise<Page> {
  const source = typeof scene === 'function' ? scene : sourceFile(scene)
  if (options.struct !== undefined && (typeof source === 'function' || extname(source).toLowerCase() !== '.ets')) {
    throw new UsageError("The option 'struct' is for .ets files. A TypeScript scene has no structs.")
  }
  const world = new World(resolveSettings(options))
  const page = new OpenPage(world)
  try {
    await page.act(() => {
      const view = typeof source === 'function' ? mountScene(world, source) : mountFile(page, source)
      page.cleanUps.push(() => world.root.dispose())
      if (view) page.cleanUps.push(() => view.onPageHide?.())
      view?.onPageShow?.()
      world.update()
      world.focus.start()
    })
    return page
  } catch (error) {
    await page.close()
    throw error
  }
}

function sourceFile(scene: string | URL): string {
  const path = scene instanceof URL ? fileURLToPath(scene) : scene
  if (typeof path !== 'string') throw new UsageError('A scene is the path of an .ets or .ts file, or a function.')
  if (!isFile(path)) throw new UsageError(`There is no file '${path}'.`)
  if (!SOURCE_EXTENSIONS.includes(extname(path).toLowerCase())) {
    throw new UsageError(`'${path}' is neither an .ets page nor a .ts scene.`)
  }
  return realpathSync(path)
}

/** Runs a file as the first module of a page. */
export function loadModule({ world, cleanUps }: OpenPage, file: string): Module {
  resourcesOf(world).locate(file)
  const realm = new Realm(world)
  cleanUps.push(realm.release)
  return new Loader(world, realm).load(file)
}

/** Gives the page's `@Entry` component, if the file is an `.ets` page. */
function mountFile(page: OpenPage, file: string): LifeCycle | undefined {
  const { world } = page
  const module = loadModule(page, file)
  if (extname(file).toLowerCase() === '.ets') return mountEntry(world, module, file)
  const scene = module.exports.default
  if (typeof scene === 'function') return mountScene(world, scene as Scene)
  const message = 'A scene file needs a function as its default export, as in: export default () => Text("Hello")'
  throw pageError('no-scene', message, { file, line: 1, column: 1 })
}

function structNamed(name: string, { structs }: Module, file: string): Struct {
  const struct = structs.find((candidate) => candidate.name === name)
  if (struct) return struct
  const names = structs.map((each) => each.name)
  throw new UsageError(`${displayPath(file)} declares no struct '${name}'.${didYouMean(String(name), names)}`)
}

function defaultStruct({ structs }: Module, file: string): Struct {
  const entries = structs.filter((struct) => 'Entry' in struct.decorators)
  const struct = entries[0] ?? structs.find((candidate) => 'Preview' in candidate.decorators)
  if (!struct) {
    const { line = 1, column = 1 } = structs[0] ?? {}
    throw pageError('no-entry', 'This file has no page. Mark a struct with @Entry or @Preview.', { file, line, column })
  }
  if (entries[1]) {
    throw pageError('two-entries', 'A page can have only one @Entry.', {
      file,
      line: entries[1].line,
      column: entries[1].column,
    })
  }
  return struct
}

function mountEntry(world: World, module: Module, file: string): LifeCycle | undefined {
  const name = world.options.struct
  const struct = name === undefined ? defaultStruct(module, file) : structNamed(name, module, file)
  const location = { file, line: struct.line, column: struct.column }
  let view: LifeCycle | undefined
  world.scheduler.phase(() => {
    view = new ViewElement(world.root, () => location, struct, {}).view
  })
  return view
}
