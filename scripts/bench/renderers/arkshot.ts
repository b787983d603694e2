import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Arkshot from '../../../index.ts'
import { FPS, MOTION_MS, type Scene } from '../scenes/index.ts'
import type { Places, Renderer } from './renderer.ts'

/** The built package, as users get it. */
export function importBuilt(root: string): Promise<typeof Arkshot> {
  return import(pathToFileURL(join(root, 'dist/index.js')).href)
}

export function optionsOf({ width, height, density }: Scene): Arkshot.SceneOptions {
  return { size: { width: width / density, height: height / density }, density, strict: true }
}

export async function arkshot({ folder, root }: Places): Promise<Renderer> {
  const { open } = await importBuilt(root)
  async function withPage<T>(scene: Scene, use: (page: Arkshot.Page) => Promise<T>): Promise<T> {
    const page = await open(join(folder, `${scene.name}.ets`), optionsOf(scene))
    const result = await use(page)
    await page.close()
    return result
  }
  return {
    png: (scene) => withPage(scene, (page) => page.png()),
    async gif(scene) {
      const file = join(folder, 'recording.gif')
      await withPage(scene, (page) => page.record(file, { fps: FPS, duration: MOTION_MS }))
      return readFileSync(file)
    },
  }
}
