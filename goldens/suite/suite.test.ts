/** Runs this folder as `arkshot test` does, with a test for each golden so that vitest's `-t` and `-u` apply. */
import { fileURLToPath } from 'node:url'
import { afterAll, expect, test } from 'vitest'
import { obsoleteGoldens } from '../run/obsolete.ts'
import { openProject } from '../run/project.ts'
import { Session } from '../run/session.ts'

const project = await openProject({ cwd: fileURLToPath(new URL('.', import.meta.url)), workers: 1 })

// No hook runs if every test is filtered out, so the search has processes of its own.
const search = new Session(project)
const { jobs, unused } = await search.find().finally(() => search.close())

let session: Session | undefined
afterAll(() => session?.close())

for (const job of jobs) {
  test(job.request.name, async () => {
    session ??= new Session(project)
    const update = expect.getState().snapshotState.snapshotUpdateState === 'all'
    const { outcome } = await session.check({ ...job, request: { ...job.request, update } })
    const files = Object.values(outcome.files).map((file) => `${project.results}/${file}`)
    expect(outcome.status, [outcome.message, ...files].join('\n')).not.toBe('failed')
  })
}

test('every golden and every list of steps has its scene', () => {
  expect([...unused, ...obsoleteGoldens(project, jobs, [])]).toEqual([])
})
