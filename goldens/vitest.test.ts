import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { show } from '../engine/page/page.fixture.ts'
import { bundled } from './bundle.fixture.ts'
import { readRecords } from './store/results.ts'
import { box, SMALL, slide } from './verify.fixture.ts'
import './vitest.ts'
import { folderWith } from '../core/folder.fixture.ts'

const VITEST = fileURLToPath(new URL('../node_modules/vitest/vitest.mjs', import.meta.url))
const arkshot = bundled({ index: 'index.ts', matcher: 'goldens/vitest.ts', reporter: 'goldens/vitest-reporter.ts' })

/** A test file in which `page(name)` opens `<name>.ets`. */
function testFile(tests: string): string {
  return `import ${JSON.stringify(arkshot.matcher)}
    import { open } from ${JSON.stringify(arkshot.index)}
    const page = (name) => open(name + '.ets', ${JSON.stringify(SMALL)})
    ${tests}`
}

interface Assertion {
  title: string
  status: string
  failureMessages: string[]
}

/** Runs vitest in `folder`, with our reporter, and gives each test's last failure or its status. */
function runVitest(folder: string, ...flags: string[]): { tests: Record<string, string>; stderr: string } {
  const reporters = ['--reporter=json', '--outputFile=vitest.json', `--reporter=${arkshot.reporter}`]
  const command = [VITEST, 'run', '--globals', '--no-isolate', '--maxWorkers=1']
  const { stderr } = spawnSync(process.execPath, [...command, ...reporters, '--testTimeout=60000', ...flags], {
    cwd: folder,
    encoding: 'utf8',
  })
  const files: { assertionResults: Assertion[] }[] = JSON.parse(
    readFileSync(join(folder, 'vitest.json'), 'utf8'),
  ).testResults
  const entries = files
    .flatMap(({ assertionResults }) => assertionResults)
    .map(({ title, status, failureMessages }) => [title, status === 'failed' ? failureMessages.at(-1) : status])
  return { tests: Object.fromEntries(entries), stderr }
}

const saying = (words: string) => expect.stringContaining(words)
const SLOW = { timeout: 180_000 }

test('missing goldens fail on a retry too; -u writes them; then each small change fails', SLOW, () => {
  const folder = folderWith({
    'color.ets': box(),
    'shift.ets': box(),
    'curve.ets': slide(),
    'home.test.ts': testFile(`
      test.concurrent('color', async () => expect(await page('color')).toMatchGolden('color', { node: '#box' }))
      test.concurrent('shift', async ({ expect }) => expect(await page('shift')).toMatchGolden('shift'))
      test.concurrent('curve', async ({ expect }) =>
        expect(await page('curve')).toMatchGolden('curve', { kind: 'animation', steps: ['click #root'] }))
      test('tree', async () => expect(await page('shift')).toMatchGolden('shift', { kind: 'tree' }))`),
  })
  const all = (value: unknown) => ({ color: value, shift: value, curve: value, tree: value })
  const report = join(folder, 'arkshot-results/report.html')
  expect(runVitest(folder, '--retry=1').tests).toEqual(all(saying('does not exist')))
  expect([existsSync(join(folder, 'goldens')), existsSync(report)]).toEqual([false, true])
  expect(runVitest(folder, '-u').tests).toEqual(all('passed'))
  expect([existsSync(join(folder, 'goldens/home/curve.apng')), existsSync(report)]).toEqual([true, false])

  writeFileSync(join(folder, 'color.ets'), box({ color: '#656464' }))
  writeFileSync(join(folder, 'shift.ets'), box({ x: 5 }))
  writeFileSync(join(folder, 'curve.ets'), slide({ curve: 'EaseIn' }))
  const { tests, stderr } = runVitest(folder)
  expect(tests).toEqual({
    color: expect.stringMatching(/80 pixels changed, by up to 1 of.*Row#box \(color.ets:5:5\)/s),
    shift: saying('16 pixels changed'),
    curve: saying('first differs at 20 ms'),
    tree: saying('+  Row#box 5,6 10x8'),
  })
  expect(stderr).toContain(join('arkshot-results', 'report.html'))
})

test('a golden has one user, whatever its case and whichever the file; an update keeps the first picture', SLOW, () => {
  const folder = folderWith({
    'a.ets': box(),
    'b.ets': box({ x: 5 }),
    'one.test.ts': testFile(`
      test.each([['first', 'x'], ['same', 'x'], ['upper', 'X']])('%s', async (_, name) =>
        expect(await page('a')).toMatchGolden(name))
      test('twice', async () => { for (const name of 'aab') await expect(await page(name)).toMatchGolden('twice') })
      test('one', async () => expect(await page('a')).toMatchGolden('shared', { folder: 'shots' }))`),
    'two.test.ts': testFile(
      `test('two', async () => expect(await page('b')).toMatchGolden('shared', { folder: 'shots' }))`,
    ),
  })
  const { one, two, ...rest } = runVitest(folder, '-u').tests
  expect(rest).toEqual({
    first: 'passed',
    same: saying('Another test already uses'),
    upper: saying('differ only in case'),
    twice: saying('16 pixels changed'),
  })
  expect([one, two].sort()).toEqual([saying('both use the golden'), 'passed'])
  expect([...readRecords(join(folder, 'arkshot-results'))].filter(({ reason }) => reason === 'clash')).toHaveLength(3)
})

test('a pass on retry leaves no failure, and obsolete goldens are listed only after a complete run', SLOW, () => {
  const plain = (name: string) =>
    testFile(`test('${name}', async () => expect(await page('a')).toMatchGolden('${name}'))`)
  const folder = folderWith({
    'a.ets': box(),
    'b.ets': box({ x: 5 }),
    ...Object.fromEntries(['flaky', 'gone', 'skipped'].map((name) => [`${name}.test.ts`, plain(name)])),
  })
  const results = join(folder, 'arkshot-results')
  runVitest(folder, '-u')
  rmSync(join(folder, 'gone.test.ts'))
  writeFileSync(join(folder, 'skipped.test.ts'), "test.skip('skipped', () => {})")
  writeFileSync(
    join(folder, 'flaky.test.ts'),
    testFile(`const tries = ['b', 'a']
      test('flaky', { retry: 1 }, async () => expect(await page(tries.shift())).toMatchGolden('flaky'))`),
  )
  const facts = () => JSON.parse(readFileSync(join(results, 'results.json'), 'utf8'))
  expect(runVitest(folder).stderr).toContain('goldens/gone/gone.png')
  expect(facts()).toMatchObject({ obsolete: ['goldens/gone/gone.png'], cases: [{ status: 'passed', test: 'flaky' }] })
  expect(facts().cases[0].files).toEqual({})
  runVitest(folder, 'skipped')
  expect(facts()).toMatchObject({ obsolete: [], cases: [] })
  runVitest(folder, '--shard=1/2')
  expect(facts()).toMatchObject({ obsolete: [], shards: [{ index: 1, count: 2 }] })
})

test('a wrong call says what is wrong', async () => {
  const page = await show('Row()')
  await expect(expect(Promise.resolve(page)).toMatchGolden('a')).rejects.toThrow('needs a page')
  await expect(expect(page).toMatchGolden(undefined as never)).rejects.toThrow('needs a name')
  await expect(expect(page).toMatchGolden('../a')).rejects.toThrow('cannot name a golden')
  await expect(expect(page).not.toMatchGolden('a')).rejects.toThrow('.not')
  // @ts-expect-error The option is `masks`.
  await expect(expect(page).toMatchGolden('a', { mask: [] })).rejects.toThrow("Did you mean 'masks'")
  // @ts-expect-error A still has no duration.
  await expect(expect(page).toMatchGolden('a', { duration: 1 })).rejects.toThrow("kind 'animation'")
})
