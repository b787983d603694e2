import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { Face, tablesOf } from './face.ts'
import { openFontFile, readFontFile } from './font-files.ts'
import { FontStack } from './font-stack.ts'

const CHINESE = 'HarmonyOS_Sans_SC/HarmonyOS_Sans_SC_Regular.ttf'
const GLYPHS = Array.from({ length: 290 }, (_, index) => 29_200 - index * 100)

const whole = new Face(tablesOf(readFontFile(CHINESE, undefined)))
const open = (): Face => new Face(openFontFile(CHINESE, undefined))
const drawn = (face: Face): unknown[] =>
  GLYPHS.map((glyph) => (glyph % 200 ? face.bounds(glyph) : [face.outline(glyph), face.advance(glyph)]))

let folder: string
let copy: string
beforeEach(() => {
  folder = folderWith()
  copy = join(folder, 'fonts', 'HarmonyOS_Sans_SC_Regular.ttf.pieces')
  vi.stubEnv('ARKSHOT_CACHE_DIR', folder)
})
afterEach(() => {
  vi.unstubAllEnvs()
})

it('draws as the whole file does, also after the memory has grown', () => {
  const [first, second] = [open(), open(), open()]
  expect(drawn(first)).toEqual(drawn(whole))
  expect(drawn(second)).toEqual(drawn(whole))
})

it.each<[string, (bytes: Buffer) => Buffer]>([
  ['its directory is damaged', (bytes) => bytes.fill(7, 4, 60)],
  ['its outlines are damaged', (bytes) => bytes.fill(0, 3_000_000, 3_100_000)],
  ['it is cut short', (bytes) => bytes.subarray(0, 4_000_000)],
  ['whole pieces have moved', (bytes) => bytes.copyWithin(400 * 8196, 401 * 8196, 420 * 8196)],
])('replaces the copy when %s', (_, damage) => {
  open()
  const sound = readFileSync(copy)
  writeFileSync(copy, damage(Buffer.from(sound)))
  expect(drawn(open())).toEqual(drawn(whole))
  expect(readFileSync(copy).equals(sound)).toBe(true)
})

it('goes on when the cache is deleted under it and cannot be written again', () => {
  open()
  const face = open()
  rmSync(join(folder, 'fonts'), { recursive: true })
  writeFileSync(join(folder, 'fonts'), '')
  expect(drawn(face)).toEqual(drawn(whole))
})

it('gives the shaper every outline once a mark is to be shaped', () => {
  const readOutline = vi.fn()
  const face = new Face({ ...tablesOf(readFontFile(CHINESE, undefined)), readOutline })
  const stack = new FontStack([{ names: [], members: [{ weight: 400, italic: false, load: () => face }] }], 400, false)
  stack.fontFor('中')
  expect(readOutline).not.toHaveBeenCalled()
  stack.fontFor('中\u0301')
  expect(readOutline).toHaveBeenCalledExactlyOnceWith()
})
