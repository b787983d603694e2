import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { afterEach, expect, test, vi } from 'vitest'
import { UsageError } from '../../core/index.ts'
import { PNG_SIGNATURE, pngChunk } from '../../engine/index.ts'
import { readChunks } from '../png/chunks.ts'
import { readRecords } from '../store/results.ts'
import { box, Project, resave } from '../verify.fixture.ts'

afterEach(() => vi.restoreAllMocks())

/** `png` with the text chunks of `donor`, after `edit`. */
function withTextOf(png: Buffer, donor: Buffer, edit = (text: string) => text): Buffer {
  const texts = [...readChunks(donor)].filter(({ type }) => type === 'tEXt')
  const image = [...readChunks(png)].filter(({ type }) => type !== 'tEXt' && type !== 'IEND').map(({ bytes }) => bytes)
  const edited = texts.map(({ data }) => pngChunk('tEXt', Buffer.from(edit(data.toString()))))
  return Buffer.concat([PNG_SIGNATURE, ...image, ...edited, pngChunk('IEND')])
}

test('a missing golden fails every time, until an update writes it', async () => {
  const project = new Project()
  for (const _attempt of [1, 2]) {
    const outcome = await project.verify(box())
    expect(outcome).toMatchObject({ status: 'failed', reason: 'missing', golden: 'goldens/area/name.png' })
    expect(Object.keys(outcome.files)).toEqual(['actual'])
  }
  expect(existsSync(project.goldens)).toBe(false)
  expect((await project.update(box())).status).toBe('written')
  expect(readdirSync(join(project.goldens, 'area'))).toEqual(['name.png'])
  expect(readdirSync(join(project.results, 'files'))).toEqual([])
})

test('an unchanged golden passes without being decoded', async () => {
  const project = new Project()
  await project.update(box())
  const decode = vi.spyOn(PNG.sync, 'read')
  expect((await project.verify(box())).status).toBe('passed')
  expect(decode).not.toHaveBeenCalled()
  await project.verify(box({ x: 5 }))
  expect(decode).toHaveBeenCalledOnce()
})

test.each([
  ['red', '#646464', '#656464'],
  ['blue on black', '#000000', '#000001'],
  ['alpha', '#FF000000', '#FE000000'],
])('one level of %s fails, and names the component and its line', async (_, before, after) => {
  const project = new Project()
  await project.update(box({ color: before }), {}, { background: 'transparent' })
  const outcome = await project.verify(box({ color: after }), {}, { background: 'transparent' })
  const bounds = { x: 4, y: 6, width: 10, height: 8 }
  expect(outcome).toMatchObject({ status: 'failed', reason: 'pixels', changed: { count: 80, levels: 1, bounds } })
  expect(outcome.components).toEqual([
    { type: 'Row', id: 'box', source: 'Index.ets:5:5', code: expect.stringMatching(/^Row\(\)/), bounds, pixels: 80 },
  ])
  expect([...readRecords(project.results)]).toEqual([outcome])
  expect(JSON.stringify(outcome)).not.toContain(project.root)
})

test('a shift of 1 px fails, and the difference shows the two columns', async () => {
  const project = new Project()
  await project.update(box())
  const outcome = await project.verify(box({ x: 5, more: "Column().width('100%').height('100%')" }))
  expect(outcome.changed).toEqual({ count: 16, levels: 155, bounds: { x: 4, y: 6, width: 11, height: 8 } })
  expect(outcome.components[0]).toMatchObject({ id: 'box', pixels: 8 })
  expect(project.evidence(outcome, 'expected')).toEqual(readFileSync(project.golden()))
  const { data } = PNG.sync.read(project.evidence(outcome, 'difference'))
  const red = Array.from({ length: 40 }, (_, x) => x).filter((x) => data.readUInt32BE((6 * 40 + x) * 4) === 0xff0000ff)
  expect(red).toEqual([4, 14])
})

test('a change of size is reported as that, whatever the tolerance', async () => {
  const project = new Project({ tolerance: { levels: 254, pixels: 1e6 } })
  await project.update(box())
  const outcome = await project.verify(box(), {}, { size: { width: 30, height: 40 } })
  expect(outcome).toMatchObject({ reason: 'size', message: expect.stringContaining('from 40x30 to 30x40 px') })
})

test.each([
  [{ levels: 2 }, 'passed'],
  [{ levels: 1 }, 'failed'],
  [{ pixels: 80 }, 'passed'],
  [{ pixels: 79 }, 'failed'],
])('80 pixels that move by 2 levels under %o: %s', async (tolerance, status) => {
  const project = new Project()
  await project.update(box())
  expect((await project.verify(box({ color: '#646664' }), { tolerance })).status).toBe(status)
})

test.each([
  [['#box'], undefined],
  [[{ x: 4, y: 6, width: 10, height: 8 }], undefined],
  [[{ x: -5, y: 0, width: 18, height: 99 }], 2 * 16],
])('the masks %o leave %s changed pixels at density 2', async (masks, count) => {
  const project = new Project()
  await project.update(box(), {}, { density: 2 })
  expect((await project.verify(box({ color: '#FF0000' }), { masks }, { density: 2 })).changed?.count).toBe(count)
})

test('a mask covers no more than its component, and a mistyped one is an error even when all matches', async () => {
  const project = new Project()
  const beside = (color: string) => `Row().width(1).height(8).position({ x: 14, y: 6 }).backgroundColor('${color}')`
  await project.update(box({ more: beside('#000000') }))
  expect((await project.verify(box({ more: beside('#010000') }), { masks: ['#box'] })).changed?.count).toBe(8)
  await expect(project.verify(box({ more: beside('#000000') }), { masks: ['#bx'] })).rejects.toThrow("mean 'box'")
})

test("a node's golden is its own pixels, wherever it is; masks stay in the window's terms", async () => {
  const project = new Project({ node: '#box' })
  await project.update(box())
  expect(PNG.sync.read(readFileSync(project.golden()))).toMatchObject({ width: 10, height: 8 })
  expect((await project.verify(box({ x: 20 }))).status).toBe('passed')
  const { changed } = await project.verify(box({ color: '#000000' }), {
    masks: [{ x: 0, y: 0, width: 10, height: 30 }],
  })
  expect(changed?.bounds).toEqual({ x: 6, y: 0, width: 4, height: 8 })
})

test('a golden that an optimiser saved passes, and an update rewrites it only when its pixels change', async () => {
  const project = new Project()
  const transparent = { background: 'transparent' }
  await project.update(box(), {}, transparent)
  const optimised = resave(readFileSync(project.golden()), (data) => data.set([9, 9, 9, 0]))
  writeFileSync(project.golden(), optimised)
  expect((await project.update(box(), {}, transparent)).status).toBe('passed')
  expect(readFileSync(project.golden())).toEqual(optimised)
  expect((await project.update(box({ x: 5 }), {}, transparent)).status).toBe('updated')
  expect((await project.verify(box({ x: 5 }), {}, transparent)).status).toBe('passed')
})

test('a golden whose pixels were edited with its record kept fails', async () => {
  const project = new Project()
  await project.update(box())
  const original = readFileSync(project.golden())
  const edited = resave(original, (data) => data.set([254]))
  writeFileSync(project.golden(), withTextOf(edited, original))
  expect((await project.verify(box())).changed).toMatchObject({ count: 1, levels: 1 })
})

test('other versions neither fail nor rewrite a golden, and are told of when it does fail', async () => {
  const project = new Project()
  await project.update(box())
  const original = readFileSync(project.golden())
  const older = withTextOf(original, original, (text) =>
    text.replace(/"skia-canvas":"[^"]*"/, '"skia-canvas":"0.9"').replace('"format":1', '"format":7'),
  )
  writeFileSync(project.golden(), older)
  expect(await project.update(box())).toMatchObject({ status: 'passed', notes: [] })
  expect(readFileSync(project.golden())).toEqual(older)
  expect((await project.verify(box({ x: 5 }))).notes).toEqual([
    expect.stringContaining('format 7'),
    expect.stringContaining('written with skia-canvas 0.9'),
  ])
})

const latin1 = (png: Buffer, edit: (text: string) => string) => Buffer.from(edit(png.toString('latin1')), 'latin1')

test.each<[string, string, (png: Buffer) => Buffer]>([
  ['lfs-pointer', 'Git LFS', () => Buffer.from('version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n')],
  ['line-endings', 'CRLF', (png) => latin1(png, (text) => text.replace(/\r?\n/g, '\r\n'))],
  ['line-endings', 'CRLF', (png) => latin1(png, (text) => text.replaceAll('\n', '\r\n'))],
  ['line-endings', 'CRLF', (png) => latin1(png, (text) => text.replaceAll('\r\n', '\n'))],
  ['damaged', 'empty', () => Buffer.alloc(0)],
  ['damaged', 'cut short', (png) => png.subarray(0, 8)],
  ['damaged', 'cut short', (png) => png.subarray(0, -1)],
  ['damaged', 'checksum', (png) => latin1(png, (text) => text.replace(/IDAT./s, 'IDAT?'))],
])('a golden that is %s is named as such (%s), and an update mends it', async (reason, words, spoil) => {
  const project = new Project()
  await project.update(box())
  writeFileSync(project.golden(), spoil(readFileSync(project.golden())))
  expect(await project.verify(box())).toMatchObject({ reason, message: expect.stringContaining(words) })
  expect((await project.update(box())).status).toBe('updated')
})

test.each([
  { tolerance: 0.1 },
  { tolerance: { pixels: 0.01 } },
  { tolerance: { level: 1 } },
  { tolerance: { levels: Number.NaN } },
  { masks: ['box'] },
  { masks: [{ x: 0, y: 0 }] },
  { kind: 'film' },
  { node: 'box' },
  { duration: 100 },
])('%o is a wrong call', (request) => expect(new Project().verify(box(), request as never)).rejects.toThrow(UsageError))
