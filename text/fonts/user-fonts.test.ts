import { readFileSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { UsageError } from '../../core/index.ts'
import { type Face, FontSet } from '../index.ts'
import { lay, prepare } from '../text.fixture.ts'
import { fontWithOnly, MONO_FILE, otfWithSquare, sansTtf, symbolsFile } from './fonts.fixture.ts'
import { padded } from './sfnt.ts'
import { parseFonts } from './user-fonts.ts'

function setWith(data: Uint8Array, name?: string): FontSet {
  const fonts = new FontSet()
  fonts.add(data, 'file', name)
  return fonts
}

const faceOf = (fonts: FontSet, family: string, weight: number): Face =>
  fonts.stackFor({ families: [family], weight, italic: false }).primary.face

function collectionOf(files: Buffer[]): Buffer {
  const header = Buffer.alloc(12 + 4 * files.length)
  header.write('ttcf\0\x01\0\0', 'latin1')
  header.writeUInt32BE(files.length, 8)
  let offset = header.length
  const moved = files.map((file, index) => {
    const copy = Buffer.concat([file], padded(file.length))
    header.writeUInt32BE(offset, 12 + 4 * index)
    for (let at = 20; at < 12 + 16 * file.readUInt16BE(4); at += 16)
      copy.writeUInt32BE(file.readUInt32BE(at) + offset, at)
    offset += copy.length
    return copy
  })
  return Buffer.concat([header, ...moved])
}

describe('formats', () => {
  it('reads the same outlines from WOFF and WOFF2', () => {
    const glyphsIn = (extension: 'woff' | 'woff2'): unknown[] => {
      const face = parseFonts(readFileSync(symbolsFile('symbols', extension)), 'file')[0]?.load(400) as Face
      // The dingbats.
      return Array.from({ length: 0xc0 }, (_, index) => face.font.nominalGlyph(0x2700 + index))
        .filter((glyph) => glyph !== undefined)
        .map((glyph) => [face.outline(glyph), face.advance(glyph), face.bounds(glyph)])
    }
    expect(glyphsIn('woff').length).toBeGreaterThan(100)
    expect(glyphsIn('woff2')).toEqual(glyphsIn('woff'))
  })

  it('reads the outlines of an OTF', () => {
    const face = faceOf(setWith(otfWithSquare('A'), 'Square'), 'Square', 400)
    expect(face.font.glyphExtents(face.font.nominalGlyph(0x41) ?? 0)).toEqual({
      xBearing: 10,
      yBearing: 120,
      width: 100,
      height: -100,
    })
    expect(face.outline(1)).not.toEqual(face.outline(0))
  })

  it('makes a family of a collection', () => {
    const fonts = setWith(collectionOf([sansTtf('Regular'), sansTtf('Medium')]), 'Pair')
    const digit = (weight: number): number => lay('0', { fonts, style: { families: ['Pair'], weight } }).width
    expect([digit(400), digit(500)]).toEqual([57, 58])
  })

  it('moves along the weight axis of a variable font, and thickens a font without a bold', () => {
    const fonts = setWith(readFileSync(MONO_FILE), 'Code')
    const dotWidth = (weight: number): number => {
      const face = faceOf(fonts, 'Code', weight)
      return face.bounds(face.font.nominalGlyph(0x2e) ?? 0).width
    }
    expect(dotWidth(100)).toBeLessThan(dotWidth(400))
    expect(dotWidth(400)).toBeLessThan(dotWidth(900))
    fonts.add(sansTtf('Regular'), 'file', 'Plain')
    const faces = [faceOf(fonts, 'Code', 700), faceOf(fonts, 'Plain', 500), faceOf(fonts, 'Plain', 700)]
    expect(faces.map((face) => face.emboldened)).toEqual([false, false, true])
  })

  it.each([
    ['text', Buffer.from('<html>'), /'file' is not a font/],
    ['nothing', Buffer.alloc(0), /'file' is not a font/],
    ['a header alone', Buffer.from('OTTO'.padEnd(12, '\0')), /'file' is damaged/],
    ['half a TTF', sansTtf('Regular').subarray(0, 70_000), /'file' is damaged/],
    ['half a WOFF', readFileSync(symbolsFile('math', 'woff')).subarray(0, 5000), /'file' is damaged/],
    ['half a WOFF2', readFileSync(MONO_FILE).subarray(0, 5000), /'file' is damaged/],
  ])('rejects %s', (_, data, message) => {
    expect(() => setWith(data)).toThrow(UsageError)
    expect(() => setWith(data)).toThrow(message)
  })
})

describe('added fonts', () => {
  it('go by their own names unless they are given one', () => {
    const data = sansTtf('Medium')
    expect(setWith(data).has('harmonyos sans medium')).toBe(true)
    expect(['Brand', 'HarmonyOS Sans Medium'].map((name) => setWith(data, 'Brand').has(name))).toEqual([true, false])
  })

  it('come after the bundled fonts for text that does not name them', () => {
    const rare = '\u{13000}'
    const fonts = setWith(fontWithOnly(rare), 'Rare')
    fonts.add(readFileSync(MONO_FILE), 'mono')
    expect(prepare(rare).missing).toEqual([rare])
    expect(prepare(rare, { fonts }).missing).toEqual([])
    expect(lay('0', { fonts }).width).toBe(57)
  })

  it('change the set only the first time', () => {
    const fonts = new FontSet()
    const width = (): number => lay('0', { fonts, style: { families: ['Code'] } }).width
    const add = (): boolean => fonts.add(readFileSync(MONO_FILE), 'file', 'Code')
    expect([width(), add(), width(), add(), fonts.revision]).toEqual([57, true, 60, false, 1])
  })
})

it('sees that a font in ARKSHOT_FONT_DIR was replaced', () => {
  const folder = folderWith()
  vi.stubEnv('ARKSHOT_FONT_DIR', folder)
  onTestFinished(() => {
    vi.unstubAllEnvs()
  })
  const widths = ['Regular', 'Medium'].map((weight) => {
    const file = join(folder, 'HarmonyOS_Sans_Regular.ttf')
    writeFileSync(file, sansTtf(weight))
    utimesSync(file, 0, 0)
    return lay('0', { fonts: new FontSet() }).width
  })
  expect(widths).toEqual([57, 58])
})

it('knows which of the missing families the device has', () => {
  const names = ['Arial', 'sans-serif', 'monospace', 'HarmonyHeiTi', 'HarmonyOS Sans Digit', 'Noto Sans Tamil']
  expect(names.filter((name) => new FontSet().lacksDeviceFamily(name))).toEqual(names.slice(4))
})
