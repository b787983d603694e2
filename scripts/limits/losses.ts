/** Interrupts each kind of output, for real, and checks that what was there before is whole. */
import assert from 'node:assert/strict'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { CLI } from './capped.ts'
import { page, SPINNER } from './cases.ts'

/** Runs in an empty folder, and throws if something is lost. */
export type Trial = (folder: string) => Promise<void>

const SMALL = ['--size', '200x200', '--density', '1']
const RECORDINGS: Readonly<Record<string, readonly string[]>> = {
  GIF: ['-o', 'out/a.gif'],
  APNG: ['-o', 'out/a.apng'],
  MP4: ['-o', 'out/a.mp4'],
  WebM: ['-o', 'out/a.webm'],
  frames: ['-o', 'out/%d.png'],
  sheet: ['-o', 'out/a.png', '--sheet', '4'],
}

const render = (flags: readonly string[], ms: number): string[] => [
  'render',
  'Index.ets',
  ...SMALL,
  ...flags,
  '--duration',
  `${ms}`,
]

function succeed(cwd: string, args: readonly string[]): void {
  const { status, stderr } = spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' })
  assert.equal(status, 0, stderr)
}

function contentsOf(folder: string): Record<string, string> {
  const read = (path: string): string => (statSync(path).isFile() ? readFileSync(path, 'base64') : 'a folder')
  return Object.fromEntries(readdirSync(folder).map((name) => [name, read(join(folder, name))]))
}

async function until(what: string, done: () => boolean): Promise<void> {
  for (const startMs = Date.now(); !done(); await setTimeout(20))
    assert.ok(Date.now() - startMs < 30_000, `Never: ${what}.`)
}

/** After a kill the litter stays until the next run. After anything else there is none. */
function interrupted(flags: readonly string[], signal: NodeJS.Signals | undefined, source = SPINNER): Trial {
  return async (cwd) => {
    const out = join(cwd, 'out')
    writeFileSync(join(cwd, 'Index.ets'), SPINNER)
    succeed(cwd, render(flags, 100))
    const before = contentsOf(out)
    writeFileSync(join(cwd, 'Index.ets'), source)
    const child = spawn(process.execPath, [CLI, ...render(flags, 600_000)], { cwd, stdio: 'ignore' })
    const ended = once(child, 'exit')
    if (signal) {
      await until('a temporary file', () => readdirSync(out).some((name) => name.endsWith('.tmp')))
      await setTimeout(300)
      child.kill(signal)
    }
    assert.deepEqual(await ended, signal ? [null, signal] : [1, null])
    if (signal === 'SIGKILL') {
      for (const [name, content] of Object.entries(before))
        assert.equal(readFileSync(join(out, name), 'base64'), content)
      succeed(cwd, render(flags, 100))
      assert.deepEqual(Object.keys(contentsOf(out)), Object.keys(before))
    } else assert.deepEqual(contentsOf(out), before)
  }
}

/** In a mount namespace of its own: puts `out` on a small tmpfs, fills that, runs the command, and copies `out` back. */
const ON_FULL_DISK = `cp -a out before && mount -t tmpfs -o size=1m tmpfs out && cp -a before/. out || exit 99
cat /dev/zero > out/filling 2> /dev/null
"$@"; status=$?
rm out/filling; cp -a out after; exit $status`

/** `first` makes `out`. The page then changes, and `second` finds the disk full. */
function onFullDisk(first: readonly string[], second = first, between: readonly string[] = []): Trial {
  return async (cwd) => {
    writeFileSync(join(cwd, 'Index.ets'), SPINNER)
    succeed(cwd, first)
    writeFileSync(join(cwd, 'Index.ets'), SPINNER.replace('#F00', '#0F0'))
    if (between.length > 0) spawnSync(process.execPath, [CLI, ...between], { cwd })
    const command = ['--map-root-user', '--mount', 'sh', '-c', ON_FULL_DISK, 'sh', process.execPath, CLI, ...second]
    const { status, stdout, stderr } = spawnSync('unshare', command, { cwd, encoding: 'utf8' })
    assert.match(stdout + stderr, /(Cannot|could not) write out\/.*(the disk is full|No space left)/s)
    assert.doesNotMatch(stdout + stderr, /^\s+at /m)
    assert.equal(status, 1)
    assert.deepEqual(contentsOf(join(cwd, 'after')), contentsOf(join(cwd, 'before')))
  }
}

function isRunning(pid: string): boolean {
  return existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
}

const orphanEnds: Trial = async (cwd) => {
  writeFileSync(join(cwd, 'Index.ets'), page('Text()', 'aboutToAppear() { for (;;); }'))
  const child = spawn(process.execPath, [CLI, 'test', '--workers', '1'], { cwd, stdio: 'ignore' })
  await setTimeout(3000)
  const worker = spawnSync('pgrep', ['-P', `${child.pid}`], { encoding: 'utf8' }).stdout.trim()
  assert.match(worker, /^\d+$/)
  child.kill('SIGKILL')
  await until('the end of the worker', () => !isRunning(worker))
}

const sharedCache: Trial = async (cwd) => {
  writeFileSync(join(cwd, 'Index.ets'), page("Text('Cold 缓存').fontSize(30)"))
  mkdirSync(join(cwd, 'out'))
  const env = { ...process.env, ARKSHOT_CACHE_DIR: join(cwd, 'cache') }
  const start = (name: string): Promise<unknown[]> =>
    once(
      spawn(process.execPath, [CLI, 'render', 'Index.ets', '-o', `out/${name}.png`], { cwd, env, stdio: 'ignore' }),
      'exit',
    )
  const ends = [...(await Promise.all(['a', 'b', 'c', 'c'].map(start))), await start('warm')]
  for (const end of ends) assert.deepEqual(end, [0, null])
  const pictures = Object.values(contentsOf(join(cwd, 'out')))
  assert.deepEqual([pictures.length, new Set(pictures).size], [4, 1])
}

const later = (code: string): string =>
  SPINNER.replace('@State', `aboutToAppear() { setTimeout(() => { ${code} }, 60) } @State`)
const TEST = ['test', ...SMALL, '--goldens', 'out']

export const TRIALS: readonly (readonly [string, Trial])[] = [
  ...Object.entries(RECORDINGS).flatMap(([format, flags]): [string, Trial][] => [
    [`${format}, an error`, interrupted(flags, undefined, later('throw new Error()'))],
    [`${format}, Ctrl-C`, interrupted(flags, 'SIGINT')],
    [`${format}, a kill`, interrupted(flags, 'SIGKILL')],
    [`${format}, a full disk`, onFullDisk(render(flags, 100))],
  ]),
  ['GIF, SIGTERM in a loop', interrupted(['-o', 'out/a.gif'], 'SIGTERM', later('for (;;);'))],
  ['PNG, a full disk', onFullDisk(['render', 'Index.ets', '-o', 'out/a.png'])],
  ['test --update, a full disk', onFullDisk([...TEST, '--update'])],
  ['approve, a full disk', onFullDisk([...TEST, '--update'], ['approve', 'arkshot-results'], TEST)],
  ['report, a full disk', onFullDisk(['test', '--update', '--results', 'out'], ['report', 'out', '-o', 'out'])],
  ['a looping worker, its parent killed', orphanEnds],
  ['four runs on one empty cache', sharedCache],
]
