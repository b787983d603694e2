import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { UsageError } from '../core/index.ts'
import { GoldenStore, ResultsFolder, type Still, verifyStill } from './legacy.ts'
import { still } from './still.fixture.ts'

let folder: string
let store: GoldenStore
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'arkshot-verify-'))
  store = new GoldenStore(join(folder, 'goldens'))
})
afterEach(() => rmSync(folder, { recursive: true }))

const verify = (picture: Still, update = false) =>
  verifyStill(picture, 'area/name', { store, results: new ResultsFolder(join(folder, 'results')), update })
const results = () => readdirSync(join(folder, 'results/goldens/area'))

test('a missing golden fails every time, until an update writes it', async () => {
  for (const _attempt of [1, 2]) expect(await verify(still())).toMatchObject({ status: 'failed', reason: 'missing' })
  expect(existsSync(store.folder)).toBe(false)
  expect(results()).toEqual(['name.actual.png'])
  expect((await verify(still(), true)).status).toBe('added')
  expect(readdirSync(join(store.folder, 'area'))).toEqual(['name.png'])
  expect(results()).toEqual([])
})

test('an unchanged golden passes without reading pixels', async () => {
  await verify(still(), true)
  const pixels = vi.fn()
  expect((await verify({ ...still(), pixels })).status).toBe('passed')
  expect(pixels).not.toHaveBeenCalled()
})

test.each([
  ['red', [100, 100, 100, 255], [101, 100, 100, 255]],
  ['blue on black', [0, 0, 0, 255], [0, 0, 1, 255]],
  ['alpha', [207, 207, 207, 255], [207, 207, 207, 254]],
  ['a nearly transparent pixel', [48, 48, 48, 0], [48, 48, 48, 1]],
])('one level of %s in one pixel fails, and the difference shows where', async (_, before, after) => {
  await verify(still({ spot: before }), true)
  const verdict = await verify(still({ spot: after }))
  const difference = { count: 1, levels: 1, bounds: { x: 2, y: 1, width: 1, height: 1 } }
  expect(verdict).toMatchObject({ status: 'failed', reason: 'changed', difference })
  expect(results()).toEqual(['name.actual.png', 'name.difference.png', 'name.expected.png'])
  const { data } = PNG.sync.read(readFileSync(join(folder, 'results/goldens/area/name.difference.png')))
  expect([...data.subarray(24, 28)]).toEqual([255, 0, 0, 255])
  expect(data[0]).toBe(data[1])
})

test('a change of size is reported as that', async () => {
  await verify(still(), true)
  const message = expect.stringContaining('the size changed from 4x3 to 3x4 px')
  expect(await verify(still({ width: 3, height: 4 }))).toMatchObject({ status: 'failed', message })
})

test('an update rewrites a golden only when its visible pixels changed', async () => {
  const recompressed = await still({ spot: [9, 9, 9, 0], deflateLevel: 0 }).png()
  store.write('area/name', recompressed)
  expect((await verify(still({ spot: [0, 0, 0, 0] }), true)).status).toBe('passed')
  expect(store.read('area/name')).toEqual(recompressed)
  expect((await verify(still(), true)).status).toBe('updated')
  expect(store.read('area/name')).toEqual(await still().png())
})

test.each([
  ['version https://git-lfs.github.com/spec/v1\n', 'Git LFS pointer'],
  ['\x89PNG\r\n', 'damaged'],
  ['', 'damaged'],
])('a golden that holds %j is named for what it is', async (content, words) => {
  store.write('area/name', Buffer.from(content, 'latin1'))
  expect(await verify(still())).toMatchObject({ reason: 'unreadable', message: expect.stringContaining(words) })
})

test.each(['', '../up', '/root', 'a//b', 'a\\b', 'a:b', 'what?', 'end.', 'NUL', 'a/com1.x', 'x'.repeat(201)])(
  '%j cannot name a golden',
  (name) => expect(() => store.fileOf(name)).toThrow(UsageError),
)

test('results for a golden elsewhere stay inside the results folder', () => {
  const inner = new ResultsFolder(join(folder, 'project/results'))
  const { actual } = inner.record(store.fileOf('首页 1'), { actual: Uint8Array.of(1) })
  expect(actual).toBe(join(folder, 'project/results/_/goldens/首页 1.actual.png'))
})
