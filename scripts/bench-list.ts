/**
 * How the time to open a List grows with the number of its lazy items, and what a jump to its end costs.
 * Usage: tsx scripts/bench-list.ts [rounds]. It exits with 1 if the target is missed.
 */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { open } from '../index.ts'

const [FEW, MANY] = [100, 100_000]
const MAX_GROWTH = 2
const WARM_UP_ROUNDS = 5

const pageOf = (count: number): string => `
class Numbers implements IDataSource {
  totalCount(): number { return ${count} }
  getData(index: number): number { return index }
  registerDataChangeListener(): void {}
  unregisterDataChangeListener(): void {}
}

@Entry @Component struct Index {
  scroller: Scroller = new Scroller()
  build() {
    List({ scroller: this.scroller }) {
      LazyForEach(new Numbers(), (index: number) => {
        ListItem() { Text('Item ' + index).width('100%').padding(16) }
      })
    }.id('list').divider({ strokeWidth: 1 }).onClick(() => this.scroller.scrollEdge(Edge.Bottom))
  }
}`

/** In ms. Opening does not paint, so that no fixed cost of the picture flatters the ratio. */
async function measure(file: string, count: number): Promise<{ open: number; jump: number }> {
  const start = performance.now()
  const page = await open(file, { strict: true })
  const opened = performance.now()
  await page.click('#list')
  const jumped = performance.now()
  if (!JSON.stringify(page.tree()).includes(`Item ${count - 1}"`)) throw new Error('The List is not at its end.')
  await page.close()
  return { open: opened - start, jump: jumped - opened }
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? Number.NaN

const rounds = Number(process.argv[2] ?? 21)
const folder = mkdtempSync(join(tmpdir(), 'arkshot-bench-'))
try {
  const cases = [FEW, MANY].map((count) => ({
    count,
    file: join(folder, `List${count}.ets`),
    open: [] as number[],
    jump: [] as number[],
  }))
  for (const { file, count } of cases) writeFileSync(file, pageOf(count))
  // The sizes take turns, so that other work on the machine slows both alike.
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const each of cases) {
      const timing = await measure(each.file, each.count)
      if (round < 0) continue
      each.open.push(timing.open)
      each.jump.push(timing.jump)
    }
  }
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node.js ${process.version}; medians of ${rounds} rounds`)
  for (const each of cases)
    console.log(
      `${each.count} items: open ${median(each.open).toFixed(1)} ms, jump to the end ${median(each.jump).toFixed(1)} ms`,
    )
  const [few = Number.NaN, many = Number.NaN] = cases.map((each) => median(each.open))
  console.log(`opening takes ${(many / few).toFixed(2)} times as long (at most ${MAX_GROWTH})`)
  if (!(many / few <= MAX_GROWTH)) process.exitCode = 1
} finally {
  rmSync(folder, { recursive: true, force: true })
}
