import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { approveResults, finishResults, mergeResults } from './index.ts'
import { box, project } from './project.fixture.ts'

/** Shards 1 and 2 of `count`: `a` passes in the first and `b` fails in the second. */
async function shards(count) {
  const made = project()
  const [one, two] = ['one', 'two'].map((name) => join(made.root, name))
  await made.change('a', box('#FF0000'), box('#FF0000'), { results: one })
  await made.change('b', box('#FF0000'), box('#00FF00'), { results: two })
  finishResults(one, { shard: { index: 1, count } })
  finishResults(two, { shard: { index: 2, count } })
  return { ...made, one, two }
}

test('shards merge into a folder that replaces the old one and can be approved', async () => {
  const { root, results, one, two, thrown } = await shards(2)
  thrown('stale', 'From an earlier run.')
  expect(mergeResults([two, one], results)).toMatchObject({
    counts: { passed: 1, failed: 1 },
    warnings: [],
    complete: true,
  })
  expect([...approveResults(results, { root })]).toMatchObject([{ status: 'approved', golden: 'goldens/b.png' }])
})

test('a missing shard is said until a later merge brings it', async () => {
  const { results, one, two } = await shards(2)
  expect(mergeResults([two], results)).toMatchObject({ warnings: ['Shard 1 of 2 is missing.'], complete: false })
  expect(readFileSync(join(results, 'report.html'), 'utf8')).toContain('Shard 1 of 2 is missing.')
  expect(mergeResults([results, one], results)).toMatchObject({ counts: { passed: 1, failed: 1 }, complete: true })
  expect(readFileSync(join(results, 'results.json'), 'utf8')).not.toContain('is missing')
})

test('a case that appears twice is said, and its failure is kept in either order', async () => {
  const { results, one, two, check } = await shards(2)
  await check('b', box('#FF0000'), { results: one })
  for (const folders of [
    [one, two],
    [two, one],
  ]) {
    const { counts, warnings } = mergeResults(folders, results)
    expect(counts).toMatchObject({ passed: 1, failed: 1 })
    expect(warnings).toEqual([expect.stringMatching(/^goldens\/b.png is in both .*; the failure is kept/)])
  }
})

test('an unfinished run and mixed splits are incomplete', async () => {
  const { root, results, one, two, thrown } = await shards(2)
  thrown('c', 'It threw.')
  finishResults(two, { shard: { index: 2, count: 3 } })
  const { warnings, complete } = mergeResults([one, two, results], join(root, 'all'))
  expect(warnings).toEqual([expect.stringContaining('did not finish'), expect.stringContaining('into 2 and 3 shards')])
  expect(complete).toBe(false)
})

test('a folder without results is refused before the output is touched', async () => {
  const { goldens, one, two } = await shards(2)
  expect(() => mergeResults([one, goldens], two)).toThrow('holds no results')
  expect(existsSync(join(two, 'report.html'))).toBe(true)
})
