import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { still } from './still.fixture.ts'
import './vitest.ts'

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url))

let folder: string
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'arkshot-matcher-'))
})
afterEach(() => rmSync(folder, { recursive: true }))

/** Runs `tests` in a vitest of their own, and gives each one's first failure, or 'passed'. */
function runVitest(tests: string, ...flags: string[]): string[] {
  const imports = `import ${JSON.stringify(pathOf('vitest.ts'))}
    import { still } from ${JSON.stringify(pathOf('still.fixture.ts'))}`
  writeFileSync(join(folder, 'home.test.ts'), `${imports}\n${tests}`)
  const command = [pathOf('../node_modules/vitest/vitest.mjs'), 'run', '--globals', '--reporter=json']
  spawnSync(process.execPath, [...command, '--outputFile=report.json', ...flags], { cwd: folder })
  const results: { status: string; failureMessages: string[] }[] = JSON.parse(
    readFileSync(join(folder, 'report.json'), 'utf8'),
  ).testResults[0].assertionResults
  return results.map(({ status, failureMessages }) => (status === 'passed' ? status : (failureMessages[0] ?? status)))
}

test('a missing golden fails on a retry too; -u writes it; then a change fails', () => {
  const withSpot = (red: number) => `test.concurrent('a', { retry: 1 }, ({ expect }) =>
    expect(still({ spot: [${red}, 0, 0, 255] })).toMatchGolden('start'))`
  const golden = join(folder, 'goldens/home/start.png')
  expect(runVitest(withSpot(0))).toEqual([expect.stringContaining('does not exist')])
  expect(existsSync(golden)).toBe(false)
  expect(runVitest(withSpot(0), '-u')).toEqual(['passed'])
  expect(existsSync(golden)).toBe(true)
  expect(runVitest(withSpot(1))).toEqual([expect.stringContaining('1 pixel changed')])
  expect(existsSync(join(folder, 'arkshot-results/goldens/home/start.difference.png'))).toBe(true)
})

test('two tests cannot share a golden, whatever its case', () => {
  const tests = `test.each(['a', 'a', 'A'])('%s', (name) => expect(still()).toMatchGolden(name, { folder: 'shots' }))`
  expect(runVitest(tests, '-u')).toEqual([
    'passed',
    expect.stringContaining('Another test already uses'),
    expect.stringContaining('differ only in case'),
  ])
  expect(existsSync(join(folder, 'shots/a.png'))).toBe(true)
})

test('a wrong call says what is wrong', async () => {
  await expect(expect(Promise.resolve(still())).toMatchGolden('a')).rejects.toThrow('needs a page')
  await expect(expect(still()).toMatchGolden(undefined as never)).rejects.toThrow('needs a name')
  await expect(expect(still()).not.toMatchGolden('a')).rejects.toThrow('.not')
})
