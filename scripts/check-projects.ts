/** Opens and paints every project and every `@Entry` page under a folder, and lists those that fail. */
import { readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { open } from '../index.ts'

const SKIPPED = /^(\..*|oh_modules|node_modules|build)$/

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !SKIPPED.test(name))
    .flatMap((each) => (each.isDirectory() ? filesUnder(join(folder, each.name)) : [join(folder, each.name)]))
    .sort()
}

async function check(kind: string, scenes: readonly string[], root: string): Promise<void> {
  let opened = 0
  for (const scene of scenes) {
    try {
      const page = await open(scene, { density: 1, onWarning() {}, onConsole() {} })
      await page.pixels().finally(() => page.close())
      opened++
    } catch (error) {
      console.log(`${relative(root, scene)}\n  ${(error as Error).message.split('\n')[0]}`)
      process.exitCode = 1
    }
  }
  console.log(`${opened} of ${scenes.length} ${kind} open`)
}

const [, , root] = process.argv
if (!root) throw new Error('Usage: tsx scripts/check-projects.ts <folder>')
const files = filesUnder(root)
const holds = (file: string, pattern: RegExp): boolean => pattern.test(readFileSync(file, 'utf8'))
const pages = files.filter((file) => file.endsWith('.ets') && holds(file, /^\s*@Entry\b/m))
const projects = files
  .filter((file) => basename(file) === 'build-profile.json5' && holds(file, /\bmodules\W?\s*:/))
  .map((file) => dirname(file))
  .filter((folder) => pages.some((page) => !relative(folder, page).startsWith('..')))
await check('projects with ArkTS pages', projects, root)
await check('pages', pages, root)
