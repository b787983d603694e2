import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { finishResults } from '../goldens/report/index.ts'
import { box, project } from '../goldens/report/project.fixture.ts'
import { arkshot } from './run.fixture.ts'

test('report fails for a missing shard, though every golden passed', async () => {
  const { root, results, change } = project()
  await change('a', box('#FF0000'), box('#FF0000'))
  const merge = (count) => {
    finishResults(results, { shard: { index: 1, count } })
    return arkshot('report', results, '-o', join(root, 'all'))
  }
  expect(await merge(1)).toEqual({ status: 0, stdout: '1 passed\n', stderr: '' })
  expect(await merge(3)).toEqual({
    status: 1,
    stdout: '1 passed\n',
    stderr: 'warning: Shards 2, 3 of 3 are missing.\n',
  })
  expect((await arkshot('report', join(root, 'nowhere'))).status).toBe(2)
})

test('approve takes what it can, and says what it cannot', async () => {
  const { goldens, results, check, thrown } = project()
  await check('a', box('#FF0000'))
  thrown('b', 'It threw.')
  expect(await arkshot('approve', results, '--goldens', goldens)).toEqual({
    status: 1,
    stdout: expect.stringContaining('1 approved, 1 refused'),
    stderr: expect.stringMatching(/^Cannot approve goldens\/b.png: the page or a step threw/),
  })
  expect(existsSync(join(goldens, 'a.png'))).toBe(true)
  expect((await arkshot('approve', results, 'a', '--goldens', goldens)).status).toBe(0)
  expect((await arkshot('approve', results, 'c')).status).toBe(2)
})
