/** Verifying an unchanged golden against rendering it. Both run from the sources, as only vitest's matcher is public. */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
// biome-ignore lint/style/noRestrictedImports: it is what `arkshot test` and `toMatchGolden` call for each golden.
import { verify } from '../../goldens/verify.ts'
import { open, type Page } from '../../index.ts'
import { formatMs, inTurns, judge, timed } from './measure.ts'
import { optionsOf } from './renderers/arkshot.ts'
import type { Places } from './renderers/renderer.ts'
import { STILLS } from './scenes/index.ts'

const ROUNDS = 41

export async function verifying({ folder }: Places): Promise<void> {
  console.log(`\nFrom open to a verdict, and to a PNG file: medians of ${ROUNDS}`)
  for (const scene of STILLS) {
    const withPage = (use: (page: Page) => Promise<void>): Promise<number> =>
      timed(async () => {
        const page = await open(join(folder, `${scene.name}.ets`), optionsOf(scene))
        await use(page)
        await page.close()
      })
    const request = {
      name: scene.name,
      goldens: join(folder, 'goldens'),
      results: join(folder, 'results'),
      root: folder,
    }
    await withPage(async (page) => void (await verify(page, { ...request, update: true })))
    const check = async (page: Page): Promise<void> => {
      if ((await verify(page, request)).status !== 'passed') throw new Error(`The golden ${scene.name} has changed.`)
    }
    const render = async (page: Page): Promise<void> => writeFileSync(join(folder, 'still.png'), await page.png())
    const [checked = 0, rendered = 0] = await inTurns([() => withPage(check), () => withPage(render)], 20, ROUNDS)
    judge(`${scene.title}, ${formatMs(checked)} against ${formatMs(rendered)}`, checked / rendered, 'at most', 1)
  }
}
