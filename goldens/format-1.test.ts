/** Stored goldens and configuration of the first release open whole in every later one. Never rewrite format-1/. */
import { createHash } from 'node:crypto'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { folderWith } from '../core/folder.fixture.ts'
import { pngChunk } from '../engine/index.ts'
import { show } from '../engine/page/page.fixture.ts'
import { readChunks } from './png/chunks.ts'
import { inspectPicture } from './png/record.ts'
import { approveResults } from './report/approve.ts'
import { anchored, loadConfig } from './run/load-config.ts'
import { bundledRunner, filesIn } from './run/run.fixture.ts'
import { verify } from './verify.ts'

const { runIn } = await bundledRunner()

const FIXTURES = fileURLToPath(new URL('format-1', import.meta.url))

const NAMES = [
  'indexed.Part',
  'indexed.masked',
  'indexed@32x16-2x-dark-zh-CN-font1.5',
  'moving',
  'moving.layout',
  'options',
  'transparent',
  'true-colour',
]
const ALL_PASSED = NAMES.map((name) => `scenes/${name} passed`)

function hashOf(folder: string): string {
  const hash = createHash('sha256')
  for (const file of filesIn(folder))
    if (file !== 'README.md') hash.update(file).update(readFileSync(join(folder, file)))
  return hash.digest('hex').slice(0, 16)
}

function copy(): string {
  const folder = folderWith()
  cpSync(FIXTURES, folder, { recursive: true })
  return folder
}

const check = (folder: string, more = {}) => runIn(folder, { config: 'arkshot.config.ts', options: {}, ...more })

function changeRecord(file: string, change: object): void {
  const bytes = readFileSync(file)
  const chunks = Array.from(readChunks(bytes), ({ type, data }) => {
    if (type !== 'tEXt') return pngChunk(type, data)
    const record = JSON.parse(data.toString('latin1').replace('arkshot\0', ''))
    return pngChunk(type, Buffer.from(`arkshot\0${JSON.stringify({ ...record, ...change })}`, 'latin1'))
  })
  writeFileSync(file, Buffer.concat([bytes.subarray(0, 8), ...chunks]))
}

test('the fixtures are as the first release left them', () => {
  expect(hashOf(FIXTURES)).toBe('932f163909d03424')
})

test('the goldens pass, and an update leaves them alone', async () => {
  const folder = copy()
  const { lines, obsolete } = await check(folder, { update: true })
  expect([lines.sort(), obsolete]).toEqual([ALL_PASSED.toSorted(), []])
  expect(hashOf(join(folder, 'stored'))).toBe(hashOf(join(FIXTURES, 'stored')))
})

test('they pass by their pixels when their digests are of no use', async () => {
  const folder = copy()
  for (const name of filesIn(join(folder, 'stored')).filter((file) => file.endsWith('png'))) {
    const file = join(folder, 'stored', name)
    changeRecord(file, { digests: ['none'] })
    expect(inspectPicture(file)).toMatchObject({ provenance: { format: 1, writer: 'cli' }, digests: undefined })
  }
  expect((await check(folder)).lines.sort()).toEqual(ALL_PASSED.toSorted())
})

test('a golden of a later format that does not match says which format it is in, and is never replaced', async () => {
  const folder = copy()
  const stored = (name: string): string => join(folder, 'stored/scenes', name)
  changeRecord(stored('options.png'), { format: 2 })
  writeFileSync(stored('options.tree.txt'), '# arkshot tree; format 2; writer cli; arkshot 9.0.0\n<Row/>\n')
  changeRecord(stored('moving.apng'), { format: 2 })
  const before = hashOf(stored('.'))
  const page = await show('Row()', { size: { width: 32, height: 16 } })
  const places = { goldens: stored('.'), results: join(folder, 'out'), root: folder }
  for (const update of [false, true]) {
    for (const kind of ['still', 'tree', 'animation'] as const) {
      const name = kind === 'animation' ? 'moving' : 'options'
      const { status, message } = await verify(page, { ...places, name, kind, update })
      expect(status).toBe('failed')
      expect(message).toContain('It is in format 2, from a later version. Upgrade arkshot to read it.')
    }
  }
  const refused = { status: 'refused', why: 'it is in a later format. Upgrade arkshot' }
  expect([...approveResults(places.results, { root: folder })]).toMatchObject([refused, refused, refused])
  expect(hashOf(stored('.'))).toBe(before)
})

test.each(['ts', 'mts', 'mjs', 'js', 'json'])('arkshot.config.%s opens whole', async (extension) => {
  const written = JSON.parse(readFileSync(join(FIXTURES, 'arkshot.config.json'), 'utf8'))
  const { config, root } = await loadConfig(FIXTURES, `arkshot.config.${extension}`)
  expect({ ...config, options: anchored(config.options, root) }).toEqual({
    ...written,
    options: anchored(written.options, root),
  })
})

test('a configuration of a later format is refused for that, whatever else it holds', async () => {
  const folder = folderWith({ 'arkshot.config.json': '{ "devices": [], "format": 2 }' })
  await expect(loadConfig(folder, undefined)).rejects.toThrow(
    'format must be 1, the only format that this version of arkshot reads, not 2.',
  )
})
