import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { writeRecord } from '../store/results.ts'
import { approveResults } from './index.ts'
import { box, project } from './project.fixture.ts'

const [RED, GREEN, BLUE] = ['#FF0000', '#00FF00', '#0000FF'].map(box)
const WIDE = RED.replace('20', '30')

function approve({ results, root }, options = {}) {
  return [...approveResults(results, { root, ...options })].map(
    ({ status, golden, why }) => why ?? `${status} ${golden}`,
  )
}

test('an artifact is approved in another checkout, for every kind, and then passes', async () => {
  const [ci, mine] = [project(), project()]
  const kinds = [{ kind: 'still' }, { kind: 'animation', duration: 40 }, { kind: 'tree' }]
  for (const request of kinds) await ci.change('a', RED, WIDE, request)
  await ci.check('new/b', BLUE)
  cpSync(ci.goldens, mine.goldens, { recursive: true })
  const tree = join(mine.goldens, 'a.tree.txt')
  writeFileSync(tree, readFileSync(tree, 'utf8').replaceAll('\n', '\r\n'))
  const download = { root: mine.root, results: folderWith() }
  cpSync(ci.results, download.results, { recursive: true })
  const goldens = ['a.apng', 'a.png', 'a.tree.txt', 'new/b.png'].map((name) => `goldens/${name}`)
  expect(approve(download).sort()).toEqual(goldens.map((golden) => `approved ${golden}`))
  expect(approve(download).sort()).toEqual(goldens.map((golden) => `unchanged ${golden}`))
  for (const request of kinds) expect((await mine.check('a', WIDE, request)).status).toBe('passed')
  expect((await mine.check('new/b', BLUE)).status).toBe('passed')
})

test('names, folders, paths, ids and wildcards pick failures; one that picks none writes nothing', async () => {
  const made = project()
  for (const name of ['a', 'ab', 'cards/x', 'd (1)', 'e']) await made.check(name, RED)
  const { id } = await made.check('f', RED)
  expect(() => approve(made, { patterns: ['a', 'nope'] })).toThrow(/No failure in .* matches 'nope'/)
  expect(existsSync(made.goldens)).toBe(false)
  approve(made, { patterns: ['a', 'cards', '* (?)', 'goldens/e.png', id] })
  expect(readdirSync(made.goldens).sort()).toEqual(['a.png', 'cards', 'd (1).png', 'e.png', 'f.png'])
})

test('a golden that was changed, added or removed since the run is refused, as is a page that threw', async () => {
  const made = project()
  await made.change('a', RED, GREEN)
  await made.check('b', GREEN)
  await made.change('c', RED, GREEN)
  made.thrown('d', 'It threw.')
  await made.check('e', GREEN)
  for (const name of ['a', 'b']) await made.check(name, BLUE, { update: true, results: folderWith() })
  rmSync(join(made.goldens, 'c.png'))
  expect(approve(made)).toEqual([
    'the golden has changed since that run. Run the test again',
    'the golden has been added since that run. Run the test again',
    expect.stringContaining('has been removed since that run'),
    expect.stringContaining('threw'),
    'approved goldens/e.png',
  ])
  expect((await made.check('a', BLUE)).status).toBe('passed')
})

test('a golden that was a Git LFS pointer in the run is not replaced unseen', async () => {
  const made = project()
  mkdirSync(made.goldens)
  writeFileSync(join(made.goldens, 'a.png'), 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n')
  expect((await made.check('a', GREEN)).reason).toBe('lfs-pointer')
  rmSync(join(made.goldens, 'a.png'))
  await made.check('a', RED, { update: true, results: folderWith() })
  expect(approve(made)).toEqual([expect.stringContaining('could not read the golden')])
})

test('no record writes outside the project, or anything but a golden', async () => {
  const outer = folderWith({ 'elsewhere/keep': '', 'app/keep': '' })
  const made = project(join(outer, 'app'))
  const outcome = await made.check('a', RED)
  symlinkSync(join(outer, 'elsewhere'), join(made.root, 'link'))
  const before = readdirSync(outer, { recursive: true })
  for (const [edit, why] of [
    [{ golden: '../elsewhere/a.png' }, 'lies outside'],
    [{ golden: join(outer, 'elsewhere/a.png') }, 'lies outside'],
    [{ golden: 'link/new/a.png' }, 'lies outside'],
    [{ golden: 'goldens/../../a.png', name: '../../a' }, 'cannot name a golden'],
    [{ golden: '.git/a.png' }, 'no place for a golden'],
    [{ golden: 'package.json' }, 'damaged'],
    [{ kind: 'script' }, 'damaged'],
    [{ files: { actual: '../pages/Index.ets' } }, 'lacks what the run drew'],
  ]) {
    writeRecord(made.results, { ...outcome, ...edit })
    expect(approve(made)).toEqual([expect.stringContaining(why)])
  }
  expect(readdirSync(outer, { recursive: true })).toEqual(before)
})

test('a picture that arkshot did not write is replaced only in a folder that the user names', async () => {
  const made = project()
  mkdirSync(made.goldens)
  writeFileSync(join(made.goldens, 'icon.png'), PNG.sync.write(new PNG({ width: 40, height: 20 })))
  await made.check('icon', RED)
  expect(approve(made)).toEqual([expect.stringContaining('arkshot did not write that file')])
  expect(approve(made, { goldens: made.goldens })).toEqual(['approved goldens/icon.png'])
})
