import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { folderWith } from '../../core/folder.fixture.ts'
import { open } from '../../engine/index.ts'
import { entry } from '../../engine/page/page.fixture.ts'
import { recordFailure } from '../store/results.ts'
import { verify } from '../verify.ts'

export function box(color: string): string {
  return entry(`Row().id('box').width(20).height(10).backgroundColor('${color}')`)
}

/** A project in a temporary folder, whose cases are really rendered and compared. */
export function project(root = folderWith(), scene = { size: { width: 40, height: 20 }, density: 1 }) {
  const places = { root, goldens: join(root, 'goldens'), results: join(root, 'arkshot-results') }
  const source = join(root, 'pages/Index.ets')
  async function check(name: string, ets: string, { size = scene.size, ...request } = {}) {
    mkdirSync(dirname(source), { recursive: true })
    writeFileSync(source, ets)
    const page = await open(source, { ...scene, size })
    try {
      return await verify(page, { ...places, name, source, ...request })
    } finally {
      await page.close()
    }
  }
  return {
    ...places,
    check,
    /** Writes the golden of `before`, and compares `after` with it. */
    async change(name: string, before: string, after: string, request = {}) {
      await check(name, before, { ...request, update: true })
      return check(name, after, request)
    },
    thrown: (name: string, message: string, request = {}) =>
      recordFailure({ ...places, name, source, ...request }, 'error', message),
  }
}
