/** `open` as programs get it: its page has the members of `Page` and no way into the engine. */
import type { Scene } from '../scene/mount.ts'
import { open as openPage } from './open.ts'
import type { OpenPage, Page } from './page.ts'
import { checkOptionNames, OPTION_NAMES, type SceneOptions } from './settings.ts'

const PUBLIC_OPTIONS = OPTION_NAMES.filter((name) => name !== 'onRead')

const pages = new WeakMap<object, OpenPage>()

export function pageBehind(handle: unknown): OpenPage | undefined {
  return pages.get(handle as object)
}

/**
 * Loads a scene: the path of an `.ets` page, of a project's or a module's folder, or of a TypeScript file whose default
 * export is a scene; or a scene function. The page is returned at time 0, with its life-cycle calls made and its
 * promises resolved.
 */
export async function open(scene: string | URL | Scene, options: SceneOptions = {}): Promise<Page> {
  checkOptionNames(options, PUBLIC_OPTIONS)
  const page = await openPage(scene, options)
  const handle: Page = {
    get time() {
      return page.time
    },
    get warnings() {
      return [...page.warnings]
    },
    click: page.click.bind(page),
    press: page.press.bind(page),
    release: page.release.bind(page),
    longPress: page.longPress.bind(page),
    hover: page.hover.bind(page),
    drag: page.drag.bind(page),
    key: page.key.bind(page),
    type: page.type.bind(page),
    wait: page.wait.bind(page),
    settle: page.settle.bind(page),
    do: page.do.bind(page),
    png: page.png.bind(page),
    pixels: page.pixels.bind(page),
    tree: page.tree.bind(page),
    record: page.record.bind(page),
    frames: page.frames.bind(page),
    close: page.close.bind(page),
  }
  pages.set(handle, page as OpenPage)
  return handle
}
