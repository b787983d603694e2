import { existsSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { DOMParser } from '@xmldom/xmldom'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { linesOfDiff } from './diff-lines.ts'
import { finishResults } from './index.ts'
import { approveCommand } from './page-failure.ts'
import { box, project } from './project.fixture.ts'

const read = (...path) => readFileSync(join(...path), 'utf8')

function junitOf(folder) {
  const onError = (_, message) => expect.fail(message)
  const normalizeLineEndings = (text) => text.replace(/\r\n?/g, '\n')
  return new DOMParser({ onError, normalizeLineEndings }).parseFromString(read(folder, 'junit.xml'), 'text/xml')
}

test('results.json and junit.xml count passes, failures and errors', async () => {
  const { results, change, thrown } = project()
  await change('same', box('#FF0000'), box('#FF0000'))
  await change('other', box('#FF0000'), box('#FE0000'))
  thrown('broken', 'It threw.\nat line 3')
  const { counts, report } = finishResults(results, { obsolete: ['goldens/old.png'] })
  expect(counts).toEqual({ passed: 1, failed: 2, written: 0, updated: 0 })
  expect(report).toBe(join(results, 'report.html'))
  const json = JSON.parse(read(results, 'results.json'))
  expect(json).toMatchObject({ format: 1, counts, obsolete: ['goldens/old.png'] })
  expect(json.cases.map(({ name, reason }) => `${name} ${reason}`)).toEqual([
    'broken error',
    'other pixels',
    'same undefined',
  ])
  const xml = junitOf(results)
  const suite = xml.getElementsByTagName('testsuite')[0]
  expect(['tests', 'failures', 'errors'].map((name) => suite.getAttribute(name))).toEqual(['3', '1', '1'])
  expect(xml.getElementsByTagName('error')[0].getAttribute('message')).toBe('It threw.')
  expect(xml.getElementsByTagName('failure')[0].textContent).toContain('Row #box pages/Index.ets:4:1')
})

test('a passing run removes the report of a failing one', async () => {
  const { results, change, check } = project()
  await change('a', box('#FF0000'), box('#00FF00'))
  const { report } = finishResults(results)
  await check('a', box('#FF0000'))
  expect(finishResults(results).report).toBeUndefined()
  expect(existsSync(report)).toBe(false)
})

test('any name survives junit.xml, and what XML cannot hold is spelled out', () => {
  const { results, thrown } = project()
  const nameAfter = (name) => {
    thrown('a', name, { test: name })
    finishResults(results)
    return junitOf(results).getElementsByTagName('testcase')[0].getAttribute('name')
  }
  const unit = fc.constantFrom('<', '>', '&', '"', "'", ']]>', '\n', '\r', '\t', '&amp;', '中', '😀', ' ')
  fc.assert(
    fc.property(fc.string({ unit }), (name) => nameAfter(name) === `${name} > a`),
    { seed: 1, numRuns: 15 },
  )
  expect(nameAfter('\0\ud800\uffff\x1b[31mred')).toBe('\\u0000\\ud800\\uffffred > a')
})

test('pictures beyond the limit stay files, and the report says so', async () => {
  const { results, change } = project()
  const { files } = await change('a', box('#FF0000'), box('#00FF00'))
  await change('b', box('#FF0000'), box('#00FF00'))
  const maxEmbeddedBytes = Object.values(files).reduce((sum, file) => sum + statSync(join(results, file)).size, 0)
  const html = read(finishResults(results, { maxEmbeddedBytes }).report)
  expect(html.match(/id="picture-/g)).toHaveLength(3)
  expect(html).toContain('the pictures of 1 failure are not in it')
})

test('a link among the files is not followed into the report', async () => {
  const { root, results, check } = project()
  const actual = join(results, (await check('a', box('#FF0000'), { kind: 'tree' })).files.actual)
  writeFileSync(join(root, 'private.txt'), 'not for the report')
  rmSync(actual)
  symlinkSync(join(root, 'private.txt'), actual)
  expect(read(finishResults(results).report)).not.toContain('not for the report')
})

test('a unified diff becomes numbered rows', () => {
  expect(linesOfDiff('--- expected\n+++ actual\n@@ -4,2 +4,3 @@\n a\n--- b\n+c\n+d\n', 'x')).toEqual([
    { kind: 'gap', text: '3 unchanged lines' },
    { kind: 'same', text: 'a', expectedLine: 4, actualLine: 4 },
    { kind: 'removed', text: '-- b', expectedLine: 5 },
    { kind: 'added', text: 'c', actualLine: 5 },
    { kind: 'added', text: 'd', actualLine: 6 },
  ])
})

test('the command to approve holds nothing that a shell would read', () => {
  expect(approveCommand('out', { golden: 'goldens/a.png', id: 'a-1' })).toBe('npx arkshot approve out goldens/a.png')
  expect(approveCommand('my out', { golden: 'goldens/$(a).png', id: 'a-1' })).toBe("npx arkshot approve 'my out' a-1")
})
