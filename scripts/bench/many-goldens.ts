/**
 * `arkshot test` on generated pages: the gain from a second core, peak memory for 500 and 5,000 goldens, and the same
 * results in any order and sharding. It needs Linux, for /proc and taskset.
 */
import { spawn } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { formatMs, inTurns, judge, memoryMb } from './measure.ts'
import type { Places } from './renderers/renderer.ts'

const cli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url))

const SAMPLE_MS = 50
const ROUNDS = 9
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

function project(places: Places, pages: number, rows: number): string {
  const folder = join(places.folder, `project-${pages}`)
  rmSync(folder, { recursive: true, force: true })
  for (let area = 0; area < 10; area++) mkdirSync(join(folder, `pages/${area}`), { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{}')
  for (let index = 0; index < pages; index++) writeFileSync(pageFile(folder, index), pageSource(index, rows))
  return folder
}

interface Measured {
  readonly ms: number
  readonly peakMb: number
  readonly lastLine: string
}

async function arkshotTest(cwd: string, args: readonly string[], cores?: string): Promise<Measured> {
  const [program = '', ...rest] = [...(cores ? ['taskset', '-c', cores] : []), process.execPath, cli, 'test', ...args]
  const startMs = performance.now()
  const child = spawn(program, rest, { cwd, stdio: ['ignore', 'pipe', 'inherit'] })
  let [output, peakMb] = ['', 0]
  child.stdout.on('data', (text) => {
    output += text
  })
  const sample = (): void => {
    peakMb = Math.max(peakMb, memoryMb(child.pid ?? 0, 'VmRSS'))
  }
  // Where cores are compared, sampling would take time from the run that has both, and none from the other.
  const sampler = cores ? undefined : setInterval(sample, SAMPLE_MS)
  await new Promise((done) => child.on('close', done))
  clearInterval(sampler)
  const lastLine = output.trimEnd().split('\n').at(-1) ?? ''
  if (!/^\d+ passed, \d+ failed$/.test(lastLine)) throw new Error(`arkshot test did not finish:\n${output}`)
  return { ms: performance.now() - startMs, peakMb, lastLine }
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

async function verifyAll(folder: string, args: readonly string[], cores?: string): Promise<Measured> {
  const measured = await arkshotTest(folder, args, cores)
  if (!measured.lastLine.endsWith(' 0 failed')) throw new Error(`Unchanged goldens gave: ${measured.lastLine}`)
  return measured
}

async function verifyMany(places: Places, pages: number): Promise<{ folder: string; peakMb: number }> {
  const folder = project(places, pages, 2)
  await arkshotTest(folder, [...SMALL, '--update'])
  const { ms, peakMb, lastLine } = await verifyAll(folder, SMALL)
  console.log(`       ${lastLine}: ${formatMs(ms)}, with a peak of ${peakMb.toFixed(0)} MB`)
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
    if (all !== first || failed !== pages / 100) throw new Error(`Run ${way}, the records differ; ${failed} failed.`)
    console.log(`       ${way}: the same ${all.split('\n').length} records, ${failed} failed`)
  }
}

export async function cores(places: Places): Promise<void> {
  console.log(`\narkshot test on 200 pages: medians of ${ROUNDS}`)
  const folder = project(places, 200, 12)
  await arkshotTest(folder, ['--update'])
  const jobs = ['0', '0,1'].map((list) => async () => (await verifyAll(folder, [], list)).ms)
  const [one = 0, two = 0] = await inTurns(jobs, 0, ROUNDS)
  judge(`${formatMs(one)} on one core, ${formatMs(two)} on two`, one / two, 'at least', 1.6)
}

export async function manyGoldens(places: Places): Promise<void> {
  console.log('\narkshot test on pages of 320 × 240 px')
  const few = await verifyMany(places, 500)
  const many = await verifyMany(places, 5000)
  judge('times the memory, for ten times the goldens', many.peakMb / few.peakMb, 'at most', 1.3)
  await compareOrders(many.folder, 5000)
}
