import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { argb, formatColor } from '../../core/index.ts'
import { open } from './open.ts'
import type { OpenPage, Page } from './page.ts'
import type { SceneOptions } from './settings.ts'
import type { TreeNode } from './tree-dump.ts'

export type TestPage = OpenPage & { logs: string[] }

/** Opens a scene at density 1, keeps its console in `logs`, and closes it after the test. */
export async function openScene(scene: Parameters<typeof open>[0], options: SceneOptions = {}): Promise<TestPage> {
  const logs: string[] = []
  const page = await open(scene, { density: 1, onWarning() {}, onConsole: ({ text }) => logs.push(text), ...options })
  onTestFinished(() => page.close())
  return Object.assign(page as OpenPage, { logs })
}

/** Opens a whole `.ets` source, with other files beside it. */
export function openSource(source: string, options?: SceneOptions, files = {}): Promise<TestPage> {
  return openScene(join(folderWith({ 'Index.ets': source, ...files }), 'Index.ets'), options)
}

/** An `@Entry` whose `build` holds `ui`. */
export function entry(ui: string, members = ''): string {
  return `@Entry @Component struct Index {\n${members}\nbuild() {\n${ui}\n} }`
}

export function show(ui: string, options?: SceneOptions): Promise<TestPage> {
  return openSource(entry(ui), options)
}

export function allNodes(node: TreeNode): TreeNode[] {
  return [node, ...node.children.flatMap(allNodes)]
}

export function nodeOf(page: Page, id: string): TreeNode {
  const node = allNodes(page.tree()).find((each) => each.id === id)
  if (!node) throw new Error(`No node has the id '${id}'.`)
  return node
}

export function rectOf(page: Page, id: string) {
  return nodeOf(page, id).rect
}

export function textsOf(page: Page): string[] {
  return allNodes(page.tree()).flatMap((node) => node.text ?? [])
}

/** The pixel at x, y in px, as `#AARRGGBB`. */
export async function colorAt(page: Page, x: number, y: number): Promise<string> {
  const { width, data } = await page.pixels()
  const [red, green, blue, alpha] = data.subarray((y * width + x) * 4)
  return formatColor(argb(alpha, red, green, blue))
}
