import fs, { copyFileSync, existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { entry } from '../../engine/page/page.fixture.ts'
import { Pool } from './pool.ts'
import { box, bundledRunner, filesIn, preview, projectWith, SMALL } from './run.fixture.ts'

const { runIn, watchGoldens } = await bundledRunner()

/** Watches with `update` for the rest of the test. `next` gives the results of a pass, or its fault. */
function watchIn(folder: string, paths: string[] = []) {
  const passes: string[] = []
  let lines: string[] = []
  const stop = new AbortController()
  const watching = watchGoldens(
    { cwd: folder, paths, options: SMALL, update: true, workers: 1 },
    {
      onResult: ({ outcome }) => lines.push(`${outcome.name} ${outcome.status}`),
      onSummary() {
        passes.push(lines.join())
        lines = []
      },
      onFault: ({ message }) => passes.push(message),
    },
    stop.signal,
  )
  onTestFinished(() => {
    stop.abort()
    return watching
  })
  const next = () => vi.waitUntil(() => passes.shift(), { timeout: 30_000 })
  const save = (name: string, text: string) => {
    writeFileSync(join(folder, name), text)
    return next()
  }
  return { next, save }
}

/** For the rest of the test, this process may not list or watch the folders. A mode would not stop root. */
function forbid(...folders: string[]): void {
  for (const name of ['readdirSync', 'watch'] as const) {
    const real = fs[name] as (...args: unknown[]) => never
    const spy = vi.spyOn(fs, name).mockImplementation((...args: unknown[]) => {
      if (folders.includes(String(args[0]))) throw Object.assign(new Error('permission denied'), { code: 'EACCES' })
      return real(...args)
    })
    onTestFinished(() => {
      spy.mockRestore()
      syncBuiltinESMExports()
    })
  }
  syncBuiltinESMExports()
}

test('previews have their options, and scenarios their steps and kinds', async () => {
  const scenario = { scene: 'Grow.ets', steps: ['click #a'] }
  const scenarios = [
    { ...scenario, name: 'half', at: 50 },
    { ...scenario, name: 'film', kind: 'animation' },
    { ...scenario, name: 'layout', kind: 'tree' },
  ]
  const folder = projectWith({
    'arkshot.config.json': JSON.stringify({ scenarios }),
    'Grow.ets': entry(
      `Row() { Row().id('a').width(this.w).height(10).backgroundColor('#F00')
        .animation({ duration: 100, curve: 'linear' }).onClick(() => { this.w = 20 }) }.width('100%')`,
      '@State w: number = 4',
    ),
    'P.ets': `const WIDE = 60\n${preview('Dark', "({ width: WIDE, height: 40, dpi: 320, colorMode: 'dark' })")}
      ${preview('Turned', "({ width: 30, height: 90, orientation: 'landscape' })")}${preview('Bad', '({ dpi: 0 })')}`,
  })
  const { outcomes } = await runIn(folder, { update: true })
  expect(outcomes.filter(({ status }) => status === 'failed')).toMatchObject([
    { name: 'P.Bad', message: expect.stringContaining('The dpi of a @Preview must be a number above 0') },
  ])
  const grown = ['Grow.film.apng', 'Grow.half.png', 'Grow.layout.tree.txt', 'Grow.png']
  expect(filesIn(join(folder, 'goldens'))).toEqual([...grown, 'P.Dark.png', 'P.Turned.png'])
  const measure = (name: string, channel: number): number[] => {
    const { width, height, data } = PNG.sync.read(readFileSync(join(folder, `goldens/${name}.png`)))
    const pure = (at: number) => data[at + channel] === 255 && data[at + 1] === 0
    return [width, height, Array.from({ length: width * height }, (_, at) => at * 4).filter(pure).length]
  }
  // Half-way from 4 to 20 vp; 8 vp at 320 dpi; 8 vp at 480 dpi.
  expect(measure('Grow.half', 0)).toEqual([20, 10, 12 * 10])
  expect(measure('P.Dark', 2)).toEqual([60, 40, 16 * 16])
  expect(measure('P.Turned', 2)).toEqual([90, 30, 24 * 24])
  expect(PNG.sync.read(readFileSync(join(folder, 'goldens/P.Dark.png'))).data.readUInt32BE((60 * 40 - 1) * 4)).toBe(
    0x000000ff,
  )
})

test('a page that throws, hangs or cannot be read fails alone, and results come in order', async () => {
  const folder = projectWith({
    'a-loop.ets': box('#F00', 'aboutToAppear() { while (true) {} }'),
    'b-chain.ets': box('#F00', 'async aboutToAppear() { for (;;) await 0 }'),
    'c-fine.ets': box('#F00'),
    'd-throws.ets': box('#F00', "aboutToAppear() { throw new Error('no') }"),
    'e-latin.ets': Buffer.from(`// café\n${box('#F00')}`, 'latin1'),
    'f-fine.ets': box('#F00'),
  })
  const { lines, outcomes } = await runIn(folder, {
    update: true,
    timeout: 8000,
    workers: 3,
    options: { limits: { busyMs: 60_000 } },
  })
  expect(lines.join()).toBe('a-loop timeout,b-chain timeout,c-fine missing,d-throws error,e-latin error,f-fine missing')
  expect(outcomes[3]?.message).toContain('d-throws.ets:2:')
  expect(filesIn(join(folder, 'goldens'))).toEqual(['c-fine.png', 'f-fine.png'])
  expect(existsSync(join(folder, 'arkshot-results/report.html'))).toBe(true)
})

test('a source over the limit fails unparsed, unless its text shows that it has no scene', async () => {
  const padding = `//${'-'.repeat(500)}\n`
  const folder = projectWith({
    'Big.ets': padding + preview('A') + preview('B'),
    'Small.ets': box('#F00'),
    'data.ts': `${padding}export default 1`,
    'scene.ts': `${padding}import { Row } from 'arkshot'\nexport default () => Row()`,
  })
  const runWith = (sourceBytes: number) =>
    runIn(folder, { update: true, options: { ...SMALL, limits: { sourceBytes } } })
  const { lines, outcomes } = await runWith(400)
  // Only the parser could have named its two previews.
  expect(lines).toEqual(['Big error', 'Small missing', 'scene error'])
  expect(outcomes[0]?.message).toMatch(/Big\.ets:1:1: .*--limit sourceBytes=/)
  expect((await runWith(1000)).lines).toEqual(['Big.A missing', 'Big.B missing', 'Small passed', 'scene missing'])
})

test("a scenario raises the limit on a source for its own golden, and for no other's", async () => {
  const big = `//${'-'.repeat(500)}\n${preview('A', '({ width: 30, height: 30 })')}${preview('B')}`
  const scenarios = [{ scene: 'Big.ets', options: { limits: { sourceBytes: 1000 } } }]
  const config = JSON.stringify({ options: { limits: { sourceBytes: 400 } }, scenarios })
  const { lines } = await runIn(projectWith({ 'arkshot.config.json': config, 'Big.ets': big, 'Other.ets': big }))
  expect(lines).toEqual(['Big.A missing', 'Big.B error', 'Other error'])
})

test('a process that ends loses only its own job', async () => {
  const pool = new Pool(1)
  onTestFinished(() => pool.close())
  const file = join(projectWith({ 'a.ts': '' }), 'a.ts')
  // A request with nowhere to record its failure makes the process throw.
  const fatal = pool.do({ job: 'check', file, options: {}, overrides: {} } as never, 30_000)
  const next = pool.do({ job: 'survey', file }, 30_000)
  expect(await fatal).toEqual({ lost: expect.stringContaining('process ended (exit status 1)') })
  expect(await next).toEqual({ scenes: [], broken: false })
})

test('only a complete run prunes, and only our own goldens of scenes that are gone', async () => {
  const folder = projectWith({
    'pages/A.ets': box('#F00'),
    'pages/B.ets': box('#0F0') + preview('P'),
    'pages/Bold.ets': box('#0F0'),
    'pages/old/C.ets': box('#00F'),
    'pages/D.ets': box('#000'),
    'goldens/pages/theirs.png': PNG.sync.write(new PNG({ width: 1, height: 1 })),
  })
  await runIn(folder, { update: true })
  for (const gone of ['Bold.ets', 'old']) rmSync(join(folder, 'pages', gone), { recursive: true })
  writeFileSync(join(folder, 'pages/B.ets'), '@Entry @Component struct B { build() { Row( } }')
  const before = filesIn(join(folder, 'goldens'))
  for (const part of [{ filter: 'pages' }, { shard: { index: 1, count: 2 } }, { paths: ['pages/A.ets'] }]) {
    expect((await runIn(folder, { ...part, prune: true })).obsolete).toBeUndefined()
  }
  const obsolete = ['Bold.png', 'old/C.png'].map((name) => join(folder, 'goldens/pages', name))
  expect(await runIn(folder)).toMatchObject({ obsolete, lines: ['pages/A passed', 'pages/B error', 'pages/D passed'] })
  expect(filesIn(join(folder, 'goldens'))).toEqual(before)
  await runIn(folder, { paths: ['pages'], prune: true })
  expect(filesIn(join(folder, 'goldens/pages'))).toEqual(['A.png', 'B.P.png', 'B.png', 'D.png', 'theirs.png'])
  expect(existsSync(join(folder, 'goldens/pages/old'))).toBe(false)
})

test('a folder that cannot be read is told of and stops pruning, unless the search leaves it out', async () => {
  const folder = projectWith({ 'pages/A.ets': box('#F00'), 'volume/B.ets': box('#F00') })
  await runIn(folder, { update: true })
  forbid(join(folder, 'volume'))
  const unread = [expect.stringContaining('The folder volume cannot be read (EACCES)')]
  expect(await runIn(folder, { prune: true })).toMatchObject({ lines: ['pages/A passed'], unread, obsolete: undefined })
  expect(JSON.parse(readFileSync(join(folder, 'arkshot-results/results.json'), 'utf8')).notes).toEqual(unread)
  expect(await runIn(folder, { prune: true, paths: ['pages'] })).toMatchObject({ unread: [], obsolete: undefined })
  const obsolete = [join(folder, 'goldens/volume/B.png')]
  for (const config of [{ exclude: ['volume'] }, { include: ['pages/*.ets'] }]) {
    writeFileSync(join(folder, 'arkshot.config.json'), JSON.stringify(config))
    expect(await runIn(folder)).toMatchObject({ unread: [], obsolete })
  }
  expect(await watchIn(folder).next()).toBe('pages/A passed')
})

test('a folder of goldens that cannot be read has none that are obsolete', async () => {
  const config = '{ "exclude": ["goldens"] }'
  const folder = projectWith({ 'A.ets': box('#F00'), 'goldens/locked/a': '', 'arkshot.config.json': config })
  forbid(join(folder, 'goldens/locked'))
  expect((await runIn(folder)).obsolete).toEqual([])
})

test('a link to itself fails alone if it is named like a scene, and keeps its golden', async () => {
  const folder = projectWith({ 'A.ets': box('#F00'), 'B.ets': box('#F00') })
  await runIn(folder, { update: true })
  rmSync(join(folder, 'B.ets'))
  for (const name of ['B.ets', 'loop']) symlinkSync(name, join(folder, name))
  expect(await runIn(folder, { prune: true })).toMatchObject({ lines: ['A passed', 'B error'], obsolete: [] })
  expect(await watchIn(folder, ['loop']).next()).toContain('cannot be read (ELOOP)')
})

test('a watch re-runs what a saved file affects', async () => {
  const colors = (value: string) => JSON.stringify({ color: [{ name: 'c', value }] })
  const folder = projectWith({
    'A.ets': `import { c } from './parts/c'\n${entry('Row().width(5).height(5).backgroundColor(c)')}`,
    'B.ets': entry("Row().width(5).height(5).backgroundColor($r('app.color.c'))"),
    'C.ets': `import './late'\n${box('#F00')}`,
    'parts/c.ts': "export const c = '#F00'",
    'resources/base/element/color.json': colors('#F00'),
  })
  const { next, save } = watchIn(folder)
  expect(await next()).toBe('A written,B written,C failed')
  expect(await save('parts/c.ts', "export const c = '#0F0'")).toBe('A updated')
  expect(await save('resources/base/element/color.json', colors('#0F0'))).toBe('B updated')
  expect(await save('late.ts', '')).toBe('C written')
  copyFileSync(join(folder, 'B.ets'), join(folder, 'parts/D.ets'))
  expect(await next()).toBe('parts/D written')
  expect(await save('arkshot.config.json', '{ "exlude": [] }')).toContain("Did you mean 'exclude'?")
  expect(await save('arkshot.config.json', '{ "exclude": ["parts"] }')).toBe('A passed,B passed,C passed')
})

const TS_CONFIG = (from: string) => `import c from '${from}'\nexport default { exclude: c.exclude }`

test.each([
  ['c.json', '$', { 'arkshot.config.ts': TS_CONFIG('./c.json') }],
  ['c.mjs', 'export default $', { 'arkshot.config.ts': TS_CONFIG('./c.mjs') }],
  ['c.js', 'export default $', { 'arkshot.config.ts': TS_CONFIG('./c.js') }],
  [
    'c.js',
    'module.exports = $',
    { 'arkshot.config.ts': TS_CONFIG('./b.cjs'), 'b.cjs': "module.exports = require('./c')" },
  ],
  ['c.json', '$', { 'arkshot.config.js': "module.exports = require('./c.json')" }],
  ['arkshot.config.js', 'module.exports = $', {}],
])('a watch reads the configuration again when %s, of `%s`, is saved', async (name, form, files) => {
  const excluding = (page: string) => form.replace('$', JSON.stringify({ exclude: [page] }))
  const pages = { 'A.ets': box('#F00'), 'B.ets': box('#F00') }
  const { next, save } = watchIn(projectWith({ ...files, ...pages, [name]: excluding('B.ets') }))
  expect(await next()).toBe('A written')
  expect(await save(name, excluding('A.ets'))).toBe('B written')
})

test('a watch recovers when a new import of the configuration is mended', async () => {
  const { next, save } = watchIn(projectWith({ 'A.ets': box('#F00'), 'c.json': '{' }))
  await next()
  expect(await save('arkshot.config.ts', TS_CONFIG('./c.json'))).toContain('not valid JSON')
  expect(await save('c.json', '{}')).toBe('A passed')
})

test('a watch re-runs when a link is pointed elsewhere, or gives way to a file', async () => {
  const folder = projectWith({
    'A.ets': `import { c } from './c'\n${entry('Row().width(5).height(5).backgroundColor(c)')}`,
    'red.ts': "export const c = '#F00'",
    'green.ts': "export const c = '#0F0'",
  })
  const link = join(folder, 'c.ts')
  symlinkSync('red.ts', link)
  const { next, save } = watchIn(folder)
  expect(await next()).toBe('A written')
  rmSync(link)
  symlinkSync('green.ts', link)
  expect(await next()).toBe('A updated')
  rmSync(link)
  expect(await save('c.ts', "export const c = '#00F'")).toBe('A updated')
})
