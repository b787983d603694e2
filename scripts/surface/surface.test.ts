/**
 * What the first release promised. Adding is free; removing or renaming breaks the promise, so never take a name out of
 * this file or of first-release.json. The keys of the configuration are pinned by goldens/format-1.
 */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { arkshot } from '../../cli/run.fixture.ts'
import { folderWith } from '../../core/folder.fixture.ts'
import { projectWith as appWith } from '../../engine/app/app.fixture.ts'
import { LIST, listWith } from '../../engine/hypium/hypium.fixture.ts'
import { entry } from '../../engine/page/page.fixture.ts'
import { parseStep } from '../../engine/page/steps.ts'
import { box, filesIn, projectWith } from '../../goldens/run/run.fixture.ts'
import * as api from '../../index.ts'
import manifest from '../../package.json' with { type: 'json' }
import promised from './first-release.json' with { type: 'json' }

/** The promised names that are not among those that there are. */
const lost = (words: string, present: readonly string[]): string[] =>
  words.split(' ').filter((word) => !present.includes(word))

const unset = (words: string): object => Object.fromEntries(words.split(' ').map((word) => [word, undefined]))

async function smallPage(options = {}): Promise<api.Page> {
  const page = await api.open(() => api.Row(), { ...options, size: { width: 4, height: 4 } })
  onTestFinished(page.close)
  return page
}

test('the entries and their values', async () => {
  expect(lost('. ./vitest ./vitest/reporter ./package.json', Object.keys(manifest.exports))).toEqual([])
  expect(lost(promised.values, Object.keys(api))).toEqual([])
  expect((await import('../../goldens/vitest-reporter.ts')).default).toBeTypeOf('function')
})

test("a page's members, and no way into the engine", async () => {
  const page = await smallPage()
  const members =
    'time warnings click press release longPress hover drag key type wait settle do png pixels tree record frames close'
  expect(lost(members, Object.keys(page))).toEqual([])
  expect(['world', 'act', 'film', 'look', 'cleanUps'].filter((name) => name in page)).toEqual([])
  await expect(smallPage({ onRead() {} })).rejects.toThrow("There is no option 'onRead'.")
})

test('the options of open, of a picture, of a recording and of the matcher', async () => {
  await import('../../goldens/vitest.ts')
  const page = await smallPage({
    ...unset('struct size fullHeight density background dark locale fontScale fonts mocks urls storage params'),
    ...unset('allowRead seed strict onWarning onConsole'),
    limits: unset('pixels imagePixels frames nodes depth sourceBytes busyMs memoryMb'),
  })
  const [capture, frames] = ['crop showTouches', 'crop showTouches steps duration fps']
  expect(lost('width height data', Object.keys(await page.pixels(unset(capture))))).toEqual([])
  for await (const frame of page.frames(unset(frames))) {
    expect(lost('width height data time', Object.keys(frame))).toEqual([])
  }
  await page.record(join(folderWith(), 'a.gif'), unset(`${frames} loop dither sheet`))
  // A name that cannot be a golden's is refused after the options have been accepted.
  const matching = expect(page).toMatchGolden('a?', unset('kind node tolerance masks steps duration fps folder'))
  await expect(matching).rejects.toThrow(/a\?/)
})

test('the steps', () => {
  const steps = 'click A;press #a;release;long-press 1,2;hover A;drag A 1,2 30;key Tab;type a;wait 1;settle'
  for (const step of steps.split(';')) expect(parseStep(step)).toBeTypeOf('function')
})

test.each(Object.entries(promised.flags))('the flags of %s, where = marks a value', async (command, own) => {
  const { status, stdout } = await arkshot(command, '--help')
  const listed = [...stdout.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <)?/gm)].flatMap(([, short, long, value]) =>
    [short, long].map((flag) => `${flag}${value ? '=' : ''}`),
  )
  const flags = ['report', 'approve'].includes(command) ? own : `${own} ${promised.sceneFlags}`
  expect([status, lost(flags, listed)]).toEqual([0, []])
})

test('the exit statuses, and the fields of a tree and of a diagnostic', async () => {
  const folder = folderWith({ 'Good.ets': entry("Text('a').id('a')"), 'Bad.ets': entry('Txet()') })
  const [good, bad] = [join(folder, 'Good.ets'), join(folder, 'Bad.ets')]
  const runs = [await arkshot('tree', good, '--json'), await arkshot('tree', bad), await arkshot('tree', '--nothing')]
  expect(runs.map(({ status }) => status)).toEqual([0, 1, 2])
  const node = JSON.parse(runs[0].stdout)
  expect(lost('type id text lines rect source children', Object.keys(node))).toEqual([])
  expect(lost('x y width height', Object.keys(node.rect))).toEqual([])
  const [diagnostic] = await api.open(bad).catch((error) => error.diagnostics)
  expect(lost('severity code message location frame', Object.keys(diagnostic))).toEqual([])
  expect(lost('file line column', Object.keys(diagnostic.location))).toEqual([])
})

test('the fields of hypium --json', async () => {
  const tests =
    "it('a', 0, () => { expect(1).assertEqual(1) })\nit('b', 0, () => { expect(1).assertEqual(2) })\nxit('c', 0, () => {})"
  const { status, stdout } = await arkshot('hypium', appWith({ [LIST]: listWith(tests) }), '--json')
  expect(status).toBe(1)
  expect(JSON.parse(stdout)).toMatchObject({
    passed: 1,
    failed: 1,
    skipped: 1,
    tests: [
      { suite: 's', name: 'a', status: 'passed' },
      { status: 'failed', message: expect.any(String) },
      { status: 'skipped' },
    ],
  })
})

test('the results folder, and the fields of results.json', async () => {
  const golden = await (await smallPage()).png()
  const folder = projectWith({
    'arkshot.config.json': '{ "workers": 1 }',
    'Index.ets': box('#00F'),
    'goldens/Index.png': golden,
  })
  const call = ['test', '--config', join(folder, 'arkshot.config.json'), '--size', '4x4']
  expect((await arkshot(...call)).status).toBe(1)
  const results = join(folder, 'arkshot-results')
  expect(lost('results.json junit.xml report.html run.json', filesIn(results))).toEqual([])
  const json = JSON.parse(readFileSync(join(results, 'results.json'), 'utf8'))
  expect(json).toMatchObject({ format: 1, counts: { passed: 0, failed: 1, written: 0, updated: 0 } })
  expect(lost('shards obsolete notes cases', Object.keys(json))).toEqual([])
  const [first] = json.cases
  expect(first).toMatchObject({ name: 'Index', kind: 'still', status: 'failed', reason: 'pixels' })
  expect(lost('id golden source message changed components notes files elapsedMs', Object.keys(first))).toEqual([])
  expect(lost('count bounds levels', Object.keys(first.changed))).toEqual([])
  expect(lost('expected actual difference', Object.keys(first.files))).toEqual([])
})

test('the codes of diagnostics and the environment variables, whose own tests say what they do', () => {
  const sources = ['core', 'arkts', 'text', 'engine', 'goldens'].flatMap((name) => {
    const folder = fileURLToPath(new URL(`../../${name}`, import.meta.url))
    return filesIn(folder).flatMap((file) => (file.endsWith('.ts') ? readFileSync(join(folder, file), 'utf8') : []))
  })
  const found = (pattern: RegExp): string[] => sources.flatMap((source) => source.match(pattern) ?? [])
  expect(lost(promised.diagnosticCodes, found(/(?<=['[])[a-z-]+(?=['\]])/g))).toEqual([])
  expect(lost(promised.environment, found(/ARKSHOT_\w+/g))).toEqual([])
})
