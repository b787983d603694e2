/** How time grows with the size of the work, from `open` to a file. */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from '../../index.ts'
import { formatMs, inTurns, judge, timed } from './measure.ts'
import { importBuilt } from './renderers/arkshot.ts'
import type { Places } from './renderers/renderer.ts'
import { widening } from './scenes/index.ts'

interface Work {
  readonly what: string
  readonly sizes: readonly [number, number]
  readonly maxGrowth: number
  page(size: number): string
  use(page: Page, size: number, folder: string): Promise<unknown>
}

const ROUNDS = 7
const toPng = (page: Page): Promise<unknown> => page.png()

const entry = (members: string, ui: string): string => `@Entry @Component struct Index {
  ${members}
  build() { ${ui} }
}`

const polyline =
  (height: string) =>
  (points: number): string =>
    entry(
      `points: number[][] = Array.from({ length: ${points} }, (_, at: number) => [360 * at / ${points}, ${height}])`,
      "Polyline().points(this.points).width('100%').height('100%').stroke('#0A59F7').strokeWidth(1).fillOpacity(0)",
    )

const WORKS: readonly Work[] = [
  {
    what: 'nodes, all on screen',
    sizes: [1000, 10_000],
    maxGrowth: 12,
    page: (nodes) =>
      entry(
        `cells: number[] = Array.from({ length: ${nodes / 2} }, (_, at: number) => at)`,
        `Flex({ wrap: FlexWrap.Wrap }) {
          ForEach(this.cells, (cell: number) => {
            Stack() { Text('' + cell % 10).fontSize(5) }.width(7).height(7).borderRadius(2).backgroundColor(0xC0D0E0 + cell % 31)
          })
        }`,
      ),
    use: toPng,
  },
  {
    what: 'points of a smooth polyline',
    sizes: [10_000, 100_000],
    maxGrowth: 12,
    page: (points) => polyline(`390 + 300 * Math.sin(40 * at / ${points})`)(points),
    use: toPng,
  },
  {
    what: 'points of a noisy polyline',
    sizes: [10_000, 100_000],
    maxGrowth: 12,
    page: polyline('390 + 200 * Math.sin(at / 900) + 60 * Math.random()'),
    use: toPng,
  },
  {
    what: 'frames of a GIF',
    sizes: [50, 500],
    maxGrowth: 12,
    page: () => widening.page.replace('curve:', 'iterations: -1, curve:'),
    use: (page, frames, folder) => page.record(join(folder, 'growth.gif'), { duration: frames * 20 }),
  },
  {
    what: 'lazy items of a List',
    sizes: [100, 100_000],
    maxGrowth: 2,
    page: (items) => `class Numbers implements IDataSource {
      totalCount(): number { return ${items} }
      getData(index: number): number { return index }
      registerDataChangeListener(): void {}
      unregisterDataChangeListener(): void {}
    }
    ${entry('', "List() { LazyForEach(new Numbers(), (at: number) => { ListItem() { Text('Item ' + at).padding(16) } }) }")}`,
    // No picture is taken, so that its fixed cost does not flatter the ratio.
    use: async (page) => page.tree(),
  },
]

export async function growth({ folder, root }: Places): Promise<void> {
  const { open } = await importBuilt(root)
  console.log(`\nGrowth: medians of ${ROUNDS}`)
  for (const work of WORKS) {
    const jobs = work.sizes.map((size) => {
      const file = join(folder, `growth-${size}.ets`)
      writeFileSync(file, work.page(size))
      return () =>
        timed(async () => {
          const page = await open(file, { strict: true })
          await work.use(page, size, folder)
          await page.close()
        })
    })
    const [few = 0, many = 0] = await inTurns(jobs, 2, ROUNDS)
    const sizes = work.sizes.map((size) => size.toLocaleString('en')).join(' to ')
    judge(`${sizes} ${work.what}, ${formatMs(few)} to ${formatMs(many)}`, many / few, 'at most', work.maxGrowth)
  }
}
