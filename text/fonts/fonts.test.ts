import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { UsageError } from '../../core/index.ts'
import { lay } from '../text.fixture.ts'
import { type Family, nearestMember } from './family.ts'
import { readFontFile } from './font-files.ts'

const CHINESE = 'HarmonyOS_Sans_SC/HarmonyOS_Sans_SC_Regular.ttf'
/** As `unzip -v` lists it. */
const CHINESE_CRC = 0x88e4e870

let folder: string
beforeEach(() => {
  folder = folderWith()
})
afterEach(() => {
  vi.unstubAllEnvs()
})

describe('font files', () => {
  it('unpacks a font from the archive', () => {
    expect(crc32(readFontFile(CHINESE, undefined))).toBe(CHINESE_CRC)
  })

  it('reads only the faces it needs from ARKSHOT_FONT_DIR, and names a missing or bad one', () => {
    writeFileSync(
      join(folder, 'HarmonyOS_Sans_Regular.ttf'),
      readFontFile('HarmonyOS_Sans/HarmonyOS_Sans_Medium.ttf', undefined),
    )
    writeFileSync(join(folder, 'HarmonyOS_Sans_Bold.ttf'), 'text')
    vi.stubEnv('ARKSHOT_FONT_DIR', folder)
    // A digit is 580 units wide in Medium.
    expect(lay('0').width).toBe(58)
    expect(() => lay('中')).toThrow(/has no HarmonyOS_Sans_SC_Regular\.ttf/)
    expect(() => lay('0', { style: { weight: 700 } })).toThrow(UsageError)
  })
})

describe('matching', () => {
  it.each([
    [400, [300, 500], 500],
    [400, [100, 600], 100],
    [500, [400, 600], 400],
    [300, [100, 400], 100],
    [200, [300, 400], 300],
    [600, [500, 900], 900],
    [900, [400, 700], 700],
  ])('for weight %i among %j picks %i', (wanted, weights, picked) => {
    const members = weights.map((weight) => ({ weight, italic: false, load: vi.fn() }))
    expect(nearestMember({ names: [], members } as unknown as Family, wanted, false).weight).toBe(picked)
  })

  it('passes over a family that it does not know', () => {
    expect(lay('0', { style: { families: ['Arial'] } }).width).toBe(57)
    expect(lay('0', { style: { families: ['Arial', 'harmonyos sans condensed'] } }).width).toBeLessThan(57)
  })
})
