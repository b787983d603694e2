import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { UsageError } from '../../core/index.ts'
import { Inspector } from '../../engine/index.ts'
import type { Outcome } from '../outcome.ts'
import { box, Project, resave, slide } from '../verify.fixture.ts'
import { accept } from './accept.ts'
import { clashKey, goldenFile, goldenName, isInside } from './names.ts'
import { findObsolete, isOurs } from './ownership.ts'
import { clearResults, readRecords } from './results.ts'

test.each(['', '../up', '/root', 'a//b', 'a\\b', 'a:b', 'what?', 'end.', 'NUL', 'a/com1.x', 'x'.repeat(201)])(
  '%j cannot name a golden',
  (name) => expect(() => goldenFile('goldens', name)).toThrow(UsageError),
)

test('a made name keeps what is safe, and tells apart what is not', () => {
  expect(goldenName('pages', '首页 1@dark')).toBe('pages/首页 1@dark')
  expect(goldenName('a: b')).toMatch(/^a-b-[0-9a-f]{8}$/)
  expect(goldenName('a: b')).not.toBe(goldenName('a? b'))
  expect(clashKey('Cafe\u0301')).toBe(clashKey('CAFÉ'))
})

test('any text makes a short name that stays in its folder', () => {
  const awkward = fc.constantFrom('..', '', 'con', 'nul.txt', '../..', 'C:\\x', '字'.repeat(99))
  fc.assert(
    fc.property(fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 120 }), fc.string()), (text) => {
      const name = goldenName(text)
      expect(Buffer.byteLength(name)).toBeLessThanOrEqual(64)
      expect(name).not.toContain('/')
      expect(isInside('goldens', goldenFile('goldens', name))).toBe(true)
    }),
    { seed: 1, numRuns: 300 },
  )
})

test.each(['still', 'tree'] as const)('a failed %s is accepted from a copy of the results, elsewhere', async (kind) => {
  const [there, here] = [new Project({ kind }), new Project({ kind })]
  await there.verify(box())
  const artifact = folderWith()
  cpSync(there.results, artifact, { recursive: true })
  for (const record of readRecords(artifact)) accept(record, artifact, { root: here.root })
  expect((await here.verify(box())).status).toBe('passed')
  expect(existsSync(there.goldens)).toBe(false)
})

test('a record cannot write outside the project, nor install what arkshot did not write', async () => {
  const project = new Project()
  const { root, results } = project
  const record = await project.verify(box())
  const approve = (change: Partial<Outcome>) => () => accept({ ...record, ...change }, results, { root })
  expect(approve({ golden: '../out.png' })).toThrow('lies outside')
  expect(approve({ golden: 'package.json' })).toThrow('damaged')
  expect(approve({ files: { actual: '../Index.png' } })).toThrow('outside the results')
  expect(approve({ files: {} })).toThrow('nothing to approve')
  writeFileSync(join(results, record.files.actual as string), resave(project.evidence(record, 'actual')))
  expect(approve({})).toThrow('not as arkshot wrote it')
})

test("only a writer's own unused goldens are obsolete", async () => {
  const project = new Project()
  const at = (name: string) => join(project.goldens, name)
  for (const kind of ['still', 'animation', 'tree'] as const) await project.update(box(), { name: 'old', kind })
  await project.update(box(), { name: 'used' })
  await project.update(box(), { name: 'matched', writer: 'vitest' })
  writeFileSync(at('photo.png'), resave(readFileSync(at('used.png'))))
  writeFileSync(at('notes.tree.txt'), 'Column 0,0 1x1\n')
  writeFileSync(at('broken.png'), 'x')
  expect(findObsolete(project.goldens, [at('USED.png')])).toEqual(['old.apng', 'old.png', 'old.tree.txt'].map(at))
  expect(findObsolete(project.goldens, [], 'vitest')).toEqual([at('matched.png')])
  expect(['matched.png', 'photo.png', 'none.png'].map(at).map(isOurs)).toEqual([true, false, false])
})

test('dot files are neither records nor goldens', async () => {
  const project = new Project()
  const record = await project.update(box())
  writeFileSync(join(project.results, `cases/._${record.id}.json`), '\0\x05\x16\x07')
  cpSync(project.golden(), join(project.goldens, '.backup/name.png'))
  expect([...readRecords(project.results)]).toEqual([record])
  expect(findObsolete(project.goldens, [project.golden()])).toEqual([])
})

test("clearing the results leaves the user's files", async () => {
  const project = new Project()
  await project.verify(box())
  writeFileSync(join(project.results, 'files/mine.png'), '')
  clearResults(project.results)
  expect(['cases', 'files'].flatMap((part) => readdirSync(join(project.results, part)))).toEqual(['mine.png'])
})

test('a golden is written though another run clears the results, as it is recorded and once it has been', async () => {
  const project = new Project({ kind: 'animation', steps: ['click #root'] })
  const { film } = Inspector.prototype
  const spy = vi.spyOn(Inspector.prototype, 'film').mockImplementation(async function (this: Inspector, sink, options) {
    const finish = sink.finish.bind(sink)
    sink.finish = (endMs) => {
      clearResults(project.results)
      finish(endMs)
      clearResults(project.results)
    }
    return film.call(this, sink, options)
  })
  onTestFinished(() => spy.mockRestore())
  expect((await project.update(slide())).status).toBe('written')
  expect((await project.verify(slide())).status).toBe('passed')
  expect(readdirSync(join(project.results, 'files'))).toEqual([])
})

test('records that another run clears are left out of a reading that has begun', async () => {
  const project = new Project()
  for (const name of ['a', 'b']) await project.verify(box(), { name })
  const records = readRecords(project.results)
  records.next()
  clearResults(project.results)
  expect([...records]).toEqual([])
})
