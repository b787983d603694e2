/**
 * Uses the built package from a read-only folder with an awkward name, with every kind of cache that cannot be written.
 *
 *     npm run build && npx tsx scripts/check-install.ts
 *
 * Root may write anywhere, so under root the commands run as `nobody`. It needs POSIX permissions.
 */

import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const AWKWARD = '我的 应用 (100%25) #1'
const NOBODY = 65534
const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {}

/** The page needs each thing that is found from the install's path: the compiler, the fonts, JSON5 and the XML parser. */
const FILES = {
  '首 页.ets': `@Entry @Component struct Page { build() { Column() {
    Text($r('app.string.title'))
    Image($r('app.media.icon')).width(20).height(20).onClick(() => { throw new Error('no') }).id('icon')
  } } }`,
  'resources/base/element/string.json': "{ string: [{ name: 'title', value: 'Aa 你好 😀 שלום' },] }",
  'resources/base/media/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><circle r="2"/></svg>',
  'arkshot.config.mjs': "import { defineConfig } from 'arkshot'\nexport default defineConfig({})",
  'scene.mjs': `import { Image, open } from 'arkshot'
    const page = await open(() => Image('none.png'), { onWarning: ({ location }) => console.log(location.file) })
    await page.close()`,
}

function install(folder: string): void {
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8')) as {
    packages: Record<string, { dev?: boolean }>
  }
  for (const [path, { dev }] of Object.entries(packages)) {
    if (path && !dev && existsSync(join(root, path))) cpSync(join(root, path), join(folder, path), { recursive: true })
  }
  for (const path of ['dist', 'package.json']) {
    cpSync(join(root, path), join(folder, 'node_modules/arkshot', path), { recursive: true })
  }
  execFileSync('chmod', ['-R', 'a+rX,a-w', join(folder, 'node_modules')])
}

function folderAt(path: string, mode: number): string {
  mkdirSync(path, { recursive: true })
  chmodSync(path, mode)
  return path
}

function check(scratch: string): void {
  const folder = folderAt(join(scratch, AWKWARD), 0o777)
  install(folder)
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(join(folder, name, '..'), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  const node = (env: NodeJS.ProcessEnv, args: readonly string[], expectedStatus = 0): string => {
    const options = { cwd: folder, env, encoding: 'utf8', ...user } as const
    const { status, stdout, stderr, error } = spawnSync(process.execPath, args, options)
    if (error) throw error
    assert.equal(status, expectedStatus, `${args.join(' ')} with ${JSON.stringify(env)}:\n${stdout}${stderr}`)
    return stdout + stderr
  }
  const cli = 'node_modules/arkshot/dist/cli.js'
  const render = [cli, 'render', '首 页.ets', '--size', '120x80', '--strict', '-o', `${AWKWARD}.png`]
  const picture = (env: NodeJS.ProcessEnv): Buffer => {
    rmSync(join(folder, `${AWKWARD}.png`), { force: true })
    node(env, render)
    return readFileSync(join(folder, `${AWKWARD}.png`))
  }

  const filled = { ARKSHOT_CACHE_DIR: folderAt(join(scratch, `${AWKWARD} cache`), 0o777) }
  const expected = picture(filled)
  execFileSync('chmod', ['-R', 'a-w', filled.ARKSHOT_CACHE_DIR])
  const empty = folderAt(join(scratch, 'empty'), 0o555)
  const caches = [
    filled,
    { ARKSHOT_CACHE_DIR: empty },
    { ARKSHOT_CACHE_DIR: folderAt(join(scratch, 'closed'), 0o000) },
    { ARKSHOT_CACHE_DIR: join(folder, 'scene.mjs') },
    { HOME: join(empty, 'missing') },
  ]
  for (const env of caches) assert.ok(picture(env).equals(expected), `the picture differs with ${JSON.stringify(env)}`)

  assert.match(node(filled, [...render, '--do', 'click #icon'], 1), /首 页\.ets:3:\d+: error/)
  assert.equal(node(filled, ['scene.mjs']).trim(), join(folder, 'scene.mjs'))
  node(filled, [cli, 'test', '--update'])
  node(filled, [cli, 'test'])
  assert.ok(existsSync(join(folder, 'goldens/首 页.png')))
}

const scratch = folderAt(realpathSync(mkdtempSync(join(tmpdir(), 'arkshot-install-'))), 0o755)
try {
  check(scratch)
  console.log('A read-only install with an awkward path works, whatever the state of the cache')
} finally {
  execFileSync('chmod', ['-R', 'u+rwX', scratch])
  rmSync(scratch, { recursive: true, force: true })
}
