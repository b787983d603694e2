/**
 * Measures `arkshot test` on generated pages: peak memory for 500 and 5,000 goldens, the same results in any order and
 * sharding, and the gain from a second core. It needs Linux, for /proc and taskset, and `npm run build`.
 *
 *     tsx scripts/bench-goldens.ts <scratch folder> [memory | order | cores] [--cli FILE]
 */
import { spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'

const { values, positionals } = parseArgs({ options: { cli: { type: 'string' } }, allowPositionals: true })
const [scratch, only] = positionals
if (!scratch) throw new Error('Give a scratch folder.')
const cli = resolve(values.cli ?? fileURLToPath(new URL('../dist/cli.js', import.meta.url)))
mkdirSync(scratch, { recursive: true })
const top = mkdtempSync(join(resolve(scratch), 'goldens-'))

const SAMPLE_MS = 50
const ROUNDS = 3
const SMALL = ['--size', '160x120', '--density', '2']

function pageSource(index: number, rows: number, shade = 0): string {
  return `@Entry @Component struct Page${index} {
  @State rows: number[] = [${Array.from({ length: rows }, (_, row) => row)}]
  build() {
    Column({ space: 6 }) {
      ForEach(this.rows, (row: number) => {
        Row({ space: 12 }) {
          Circle({ width: 32, height: 32 }).fill(${0x204000 + index * 3 + shade})
          Text('Page ${index}, row ' + row).fontSize(14)
        }.width('100%').padding(10).borderRadius(12).backgroundColor('#F1F3F5')
      })
    }.padding(4)
  }
}`
}

const pageFile = (folder: string, index: number): string => join(folder, `pages/${index % 10}/Page${index}.ets`)

function project(name: string, pages: number, rows: number): string {
  const folder = join(top, name)
  for (let area = 0; area < 10; area++) mkdirSync(join(folder, `pages/${area}`), { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{}')
  for (let index = 0; index < pages; index++) writeFileSync(pageFile(folder, index), pageSource(index, rows))
  return folder
}

/** The resident memory of a process and its children, in MB. */
function residentMb(pid: number | string): number {
  try {
    const own = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean)
    return children.reduce((sum, child) => sum + residentMb(child), own)
  } catch {
    return 0
  }
}

interface Measured {
  readonly seconds: number
  readonly peakMb: number
  readonly lastLine: string
}

async function arkshotTest(cwd: string, args: readonly string[], cores?: string): Promise<Measured> {
  const [program = '', ...rest] = [...(cores ? ['taskset', '-c', cores] : []), process.execPath, cli, 'test', ...args]
  const env = { ...process.env, ARKSHOT_CACHE_DIR: join(top, 'cache') }
  const startMs = performance.now()
  const child = spawn(program, rest, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] })
  let [output, peakMb] = ['', 0]
  child.stdout.on('data', (text) => {
    output += text
  })
  const sampler = setInterval(() => {
    peakMb = Math.max(peakMb, residentMb(child.pid ?? 0))
  }, SAMPLE_MS)
  await new Promise((done) => child.on('close', done))
  clearInterval(sampler)
  const lastLine = output.trimEnd().split('\n').at(-1) ?? ''
  if (!/^\d+ passed, \d+ failed$/.test(lastLine)) throw new Error(`arkshot test did not finish:\n${output}`)
  return { seconds: (performance.now() - startMs) / 1000, peakMb, lastLine }
}

function judge(met: boolean, line: string): void {
  console.log(`${met ? 'met   ' : 'MISSED'} ${line}`)
  if (!met) process.exitCode = 1
}

/** Every record in some results folders, without its timing. */
function outcomes(folder: string, names: readonly string[]): string {
  const files = names.flatMap((name) => {
    const cases = join(folder, name, 'cases')
    return readdirSync(cases).map((file) => join(cases, file))
  })
  const records = files.map((file) => JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), elapsedMs: 0 }))
  return records.sort().join('\n')
}

async function verifyMany(pages: number): Promise<{ folder: string; peakMb: number }> {
  const folder = project(`many-${pages}`, pages, 2)
  await arkshotTest(folder, [...SMALL, '--update'])
  const { seconds, peakMb, lastLine } = await arkshotTest(folder, SMALL)
  judge(lastLine === `${pages} passed, 0 failed`, `${lastLine}: ${seconds.toFixed(1)} s, peak ${peakMb.toFixed(0)} MB`)
  return { folder, peakMb }
}

/** Each way gives a process other pages before a given one. One page in a hundred is changed by one level. */
async function compareOrders(folder: string, pages: number): Promise<void> {
  for (let index = 0; index < pages; index += 100) writeFileSync(pageFile(folder, index), pageSource(index, 2, 1))
  const ways: Record<string, string[][]> = {
    'all at once': [[]],
    'three shards, last first': [3, 2, 1].map((index) => ['--shard', `${index}/3`]),
    'folder by folder, backwards': Array.from({ length: 10 }, (_, area) => [`pages/${9 - area}`]),
  }
  let first: string | undefined
  for (const [way, runs] of Object.entries(ways)) {
    for (const [index, args] of runs.entries())
      await arkshotTest(folder, [...SMALL, ...args, '--results', `.r${index}`])
    const all = outcomes(
      folder,
      runs.map((_, index) => `.r${index}`),
    )
    first ??= all
    const failed = all.split('"status":"failed"').length - 1
    judge(all === first && failed === pages / 100, `${way}: ${all.split('\n').length} records, ${failed} failed`)
  }
}

async function compareCores(): Promise<void> {
  const folder = project('cores', 200, 12)
  await arkshotTest(folder, ['--update'])
  const [one, two]: [number[], number[]] = [[], []]
  for (let round = 0; round < ROUNDS; round++) {
    one.push((await arkshotTest(folder, [], '0')).seconds)
    two.push((await arkshotTest(folder, [], '0,1')).seconds)
  }
  const median = (times: number[]): number => times.sort((a, b) => a - b)[ROUNDS >> 1] ?? 0
  const gain = median(one) / median(two)
  const times = `${median(one).toFixed(1)} s on one core, ${median(two).toFixed(1)} s on two`
  judge(gain >= 1.6, `200 pages at 1080 × 2340: ${times}, ${gain.toFixed(2)} times as fast (target 1.6)`)
}

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node.js ${process.version}`)
try {
  if (only !== 'cores') {
    const few = only === 'order' ? undefined : await verifyMany(500)
    const many = await verifyMany(5000)
    const growth = few && many.peakMb / few.peakMb
    if (growth) judge(growth <= 1.3, `ten times the goldens take ${growth.toFixed(2)} times the memory (target 1.3)`)
    if (only !== 'memory') await compareOrders(many.folder, 5000)
  }
  if (only === undefined || only === 'cores') await compareCores()
} finally {
  rmSync(top, { recursive: true })
}
