import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, it } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { MONO_FILE } from '../../text/fonts/fonts.fixture.ts'
import { entry, openSource, rectOf, show, type TestPage } from '../page/page.fixture.ts'

/** Four digits are 228 px wide in HarmonyOS Sans, and 240 in the monospaced font. */
const DIGITS = "Text('0000').id('text').fontSize(100).fontFamily('Code')"
const FILES = { 'resources/rawfile/code.woff2': readFileSync(MONO_FILE), 'fonts/code.woff2': readFileSync(MONO_FILE) }

const widthOf = (page: TestPage): number => rectOf(page, 'text').width

function registering(imports: string, call: string, files: object = FILES): Promise<TestPage> {
  return openSource(`${imports}\n${entry(`Column() { ${DIGITS}.onClick(() => { ${call} }) }`)}`, {}, files)
}

describe('registerFont', () => {
  it.each([
    ["import font from '@ohos.font'", 'font', "$rawfile('code.woff2')"],
    ["import { font } from '@kit.ArkUI'", 'font', "'/fonts/code.woff2'"],
    ['', 'this.getUIContext().getFont()', "$rawfile('code.woff2')"],
  ])('reaches text that is already laid out: %s %s %s', async (imports, font, source) => {
    const page = await registering(imports, `${font}.registerFont({ familyName: 'Code', familySrc: ${source} })`)
    expect(widthOf(page)).toBe(228)
    await page.click('#text')
    expect([widthOf(page), page.warnings]).toEqual([240, []])
    expect(widthOf(await show(DIGITS))).toBe(228)
  })

  it.each([
    ["{ familyName: 'Code', familySrc: 'bad.ttf' }", /'bad\.ttf' is not a font/],
    ["{ familyName: 'Code', familySrc: 'none.ttf' }", /no file 'none\.ttf'/],
    ['undefined', /needs a familyName and a familySrc/],
  ])('warns of %s and goes on', async (options, message) => {
    const page = await registering("import font from '@ohos.font'", `font.registerFont(${options})`, { 'bad.ttf': '?' })
    await page.click('#text')
    expect([widthOf(page), page.warnings.map((each) => each.message)]).toEqual([228, [expect.stringMatching(message)]])
  })
})

describe('the fonts option', () => {
  it.each([`Code=${MONO_FILE}`, { name: 'Code', file: pathToFileURL(MONO_FILE) }])('takes %s', async (font) => {
    expect(widthOf(await show(DIGITS, { fonts: [font] }))).toBe(240)
  })

  it('names a file that is missing or no font', async () => {
    const bad = join(folderWith({ 'a=b.ttf': 'text' }), 'a=b.ttf')
    await expect(show(DIGITS, { fonts: ['Code=none.ttf'] })).rejects.toThrow("There is no font file 'none.ttf'.")
    await expect(show(DIGITS, { fonts: [bad] })).rejects.toThrow(`'${bad}' is not a font.`)
  })
})
