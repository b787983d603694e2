/**
 * Installs the package as a user would, into empty folders outside the checkout, and uses every way into it.
 *
 *     npm run check:package [-- pack | git]
 *
 * `pack` installs the working tree through `npm pack`; `git` installs the last commit from a `git+file://` URL.
 */

import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { GifReader } from 'omggif'
import { PNG } from 'pngjs'

const root = fileURLToPath(new URL('..', import.meta.url))

/** The oldest and the newest compiler that the types must suit, each installed under its own name. */
const COMPILERS = { 'typescript-oldest': 'typescript@~5.0.4', 'typescript-newest': 'typescript@7' }

const FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  'Page.ets': `
@Entry
@Component
struct Bar {
  @State wide: boolean = false

  build() {
    Column() {
      Row().id('bar').width(this.wide ? 100 : 20).height(20).backgroundColor('#FF0000').animation({ duration: 200 })
      Button('Grow').onClick(() => { this.wide = true })
    }.width('100%').alignItems(HorizontalAlign.Start)
  }
}`,
  'library.mjs': `
import { writeFileSync } from 'node:fs'
import { open } from 'arkshot'
const page = await open('Page.ets', { size: { width: 120, height: 80 }, density: 1, strict: true })
writeFileSync('library.png', await page.png())
await page.close()`,
  'goldens.mjs': `
import { defineConfig } from 'arkshot'
export default defineConfig({})`,
  'program.ts': `
import { Column, open, type Page, Text } from 'arkshot'
export const scene = () => Column(Text('Hello').fontSize(20)).width('100%')
// @ts-expect-error fontSize belongs to Text.
Column().fontSize(20)
export async function shoot(): Promise<Uint8Array> {
  const page: Page = await open('Page.ets', { density: 2 })
  // @ts-expect-error A wait is a number, so this fails unless the types have decayed to any.
  await page.wait('long')
  return page.png()
}`,
  'page.test.ts': `
import { open } from 'arkshot'
import 'arkshot/vitest'
import { expect, test } from 'vitest'
test('page', async () => {
  const page = await open('Page.ets', { size: { width: 120, height: 80 }, density: 1 })
  await expect(page).toMatchGolden('start')
  // @ts-expect-error A golden has a name.
  void (() => expect(page).toMatchGolden())
  await page.close()
})`,
}

/** `npm run` tells its children about this checkout, which a user's shell would not. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package_|lifecycle_|config_local_prefix)/i.test(name)),
)

function run(cwd: string, [command, ...args]: readonly [string, ...string[]], expectedStatus = 0): void {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' })
  if (error) throw error
  assert.equal(status, expectedStatus, `${command} ${args.join(' ')} exited with ${status}:\n${stdout}${stderr}`)
}

function pack(scratch: string): string {
  run(root, ['npm', 'pack', '--pack-destination', scratch])
  return join(scratch, readdirSync(scratch).find((name) => name.endsWith('.tgz')) as string)
}

/** The number of red pixels in the top row, which is the bar's width. */
function barWidth(rgba: Uint8Array): number {
  let width = 0
  while (rgba[width * 4] === 255 && rgba[width * 4 + 1] === 0) width++
  return width
}

function checkStill(file: string): void {
  const { width, height, data } = PNG.sync.read(readFileSync(file))
  assert.deepEqual([width, height, barWidth(data)], [120, 80, 20], file)
}

function checkCommand(folder: string): void {
  const bin = join(folder, 'node_modules/.bin/arkshot')
  const render = [bin, 'render', 'Page.ets', '--size', '120x80', '--density', '1', '--strict'] as const
  run(folder, [...render, '-o', 'page.png'])
  checkStill(join(folder, 'page.png'))

  run(folder, [...render, '--do', 'click Grow', '-o', 'page.gif'])
  const gif = new GifReader(readFileSync(join(folder, 'page.gif')))
  const screen = new Uint8Array(gif.width * gif.height * 4)
  for (let frame = 0; frame < gif.numFrames(); frame++) gif.decodeAndBlitFrameRGBA(frame, screen)
  assert.ok(gif.numFrames() > 5, 'the GIF shows the bar growing')
  assert.equal(barWidth(screen), 100)
}

/** Every entry that the earlier runs cached is damaged in the middle, which V8 would not notice in its code. */
function checkDamagedCache(folder: string): void {
  const entries = readdirSync(env.ARKSHOT_CACHE_DIR as string, { recursive: true, withFileTypes: true })
  const files = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name))
  assert.ok(files.length > 0, 'the runs have filled the cache')
  for (const file of files) {
    const bytes = readFileSync(file)
    writeFileSync(file, bytes.fill(0x55, bytes.length >> 1, (bytes.length * 3) >> 2))
  }
  checkCommand(folder)
}

/** The workers are processes of their own, and the configuration is imported from within the bundle. */
function checkGoldens(folder: string): void {
  const test = [join(folder, 'node_modules/.bin/arkshot'), 'test', 'Page.ets', '--config', 'goldens.mjs'] as const
  run(folder, test, 1)
  run(folder, [...test, '--update'])
  run(folder, test)
}

function checkLibrary(folder: string): void {
  run(folder, [process.execPath, 'library.mjs'])
  checkStill(join(folder, 'library.png'))
}

function checkMatcher(folder: string): void {
  const vitest = [join(folder, 'node_modules/.bin/vitest'), 'run'] as const
  const golden = join(folder, 'goldens/page/start.png')
  run(folder, vitest, 1)
  assert.ok(!existsSync(golden), 'only an update writes a golden')
  run(folder, [...vitest, '-u'])
  checkStill(golden)
  run(folder, [...vitest, '--reporter=default', '--reporter=arkshot/vitest/reporter'])
  run(folder, [...vitest, '--pool=vmForks'])
}

function checkTypes(folder: string): void {
  for (const compiler of Object.keys(COMPILERS)) {
    const tsc = [process.execPath, `node_modules/${compiler}/bin/tsc`, '--noEmit', '--strict'] as const
    for (const [module, resolution] of [
      ['nodenext', 'nodenext'],
      ['esnext', 'bundler'],
    ] as const) {
      const flags = ['--target', 'es2022', '--module', module, '--moduleResolution', resolution]
      run(folder, [...tsc, ...flags, 'program.ts'])
      // vitest's own declarations need more than the oldest compiler has.
      run(folder, [...tsc, ...flags, '--skipLibCheck', 'page.test.ts'])
    }
  }
}

function check(source: string, folder: string): void {
  mkdirSync(folder)
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text)
  const install = ['npm', 'install', '--no-audit', '--no-fund'] as const
  // Alone at first, so that nothing else can supply a dependency that the package forgot.
  run(folder, [...install, source])
  checkCommand(folder)
  checkLibrary(folder)
  checkDamagedCache(folder)
  checkGoldens(folder)
  run(folder, [...install, 'vitest@4', ...Object.entries(COMPILERS).map(([name, version]) => `${name}@npm:${version}`)])
  checkMatcher(folder)
  checkTypes(folder)
}

const SOURCES: Record<string, (scratch: string) => string> = { pack, git: () => `git+${pathToFileURL(root)}` }

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)
const scratch = mkdtempSync(join(tmpdir(), 'arkshot-package-'))
env.ARKSHOT_CACHE_DIR = join(scratch, 'cache')
try {
  for (const name of wanted) {
    const source = SOURCES[name]
    assert.ok(source, `Unknown source '${name}': use pack or git.`)
    check(source(scratch), join(scratch, name))
    console.log(`${name}: the command, the library, the matcher and the types work`)
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
