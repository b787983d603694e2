import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bundled } from '../goldens/bundle.fixture.ts'
import { box, projectWith } from '../goldens/run/run.fixture.ts'

const { cli } = bundled({ cli: 'cli/main.ts' })

function arkshotTest(cwd: string, ...args: string[]) {
  const all = [cli, 'test', '--size', '20x10', '--workers', '1', ...args]
  const { status, stdout, stderr } = spawnSync(process.execPath, all, { cwd, encoding: 'utf8' })
  return { status, stdout, stderr, last: stdout.trimEnd().split('\n').at(-1) }
}

test('an update writes goldens, and a change of one level then fails', () => {
  const folder = projectWith({
    'A.ets': box('#800000', "aboutToAppear() { console.log('hello') }"),
    'B.ets': box('#F00'),
  })
  expect(arkshotTest(folder, '--update')).toMatchObject({
    status: 0,
    stdout: 'written A\nwritten B\n2 written, 0 updated\n2 passed, 0 failed\n',
    stderr: 'A:\n  hello\n',
  })
  writeFileSync(join(folder, 'A.ets'), box('#810000'))
  const stdout = expect.stringMatching(/^FAILED A\n.*goldens\/A\.png.*\n +component: +Row#a \(A\.ets:/)
  expect(arkshotTest(folder)).toMatchObject({ status: 1, stdout, stderr: '', last: '1 passed, 1 failed' })
  expect(arkshotTest(folder, '--shard', '2/2')).toMatchObject({ status: 0, stdout: '1 passed, 0 failed\n' })
})

test.each([
  [[], 'No scene was found'],
  [['nowhere'], "There is no file or folder 'nowhere'"],
  [['--shard', '3/2'], 'A shard is I/N'],
])('%j in an empty folder is a wrong call', (args, words) => {
  expect(arkshotTest(projectWith({}), ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) })
})
