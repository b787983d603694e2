import { mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { pngOf } from '../images/image.fixture.ts'
import { colorAt, entry, openScene, textsOf } from '../page/page.fixture.ts'
import type { SceneOptions } from '../page/settings.ts'

const RED = pngOf(1, 1, 0xffff0000)
const MAIN = 'app/entry/src/main'
const PAGE = `${MAIN}/ets/pages/Index.ets`
const OUT = '../../../../../other'
const APP = {
  'app/AppScope/app.json5': '{ app: {} }',
  [`${MAIN}/module.json5`]: "{ module: { name: 'entry' } }",
  [`${MAIN}/resources/rawfile/own.txt`]: '',
  'other/a.png': RED,
  'other/a.json': '{ "string": [{ "name": "word", "value": "outside" }] }',
}

/** `links` are from a link to its target. */
function treeOf(files: Record<string, string | Uint8Array>, links: Record<string, string> = {}): string {
  const folder = folderWith(files)
  for (const [link, target] of Object.entries(links)) {
    mkdirSync(dirname(join(folder, link)), { recursive: true })
    symlinkSync(join(folder, target), join(folder, link))
  }
  return folder
}

const imageOf = (source: string): string => `Image(${source}).width(9).height(9)`
const calling = (code: string): string => `Row().onAppear(() => { try { ${code} } catch (error) {} })`

describe('a file outside the project', () => {
  const head =
    "import font from '@ohos.font'\nimport image from '@ohos.multimedia.image'\nconst controller = new TextController()\n"
  const manager = 'getContext().resourceManager'
  const links = {
    [`${MAIN}/ets/link.png`]: 'other/a.png',
    [`${MAIN}/resources/rawfile/linked`]: 'other',
    [`${MAIN}/resources/base/media/link.png`]: 'other/a.png',
  }

  /** The messages of the refusals, without the option and with it. */
  async function refusalsOf(ui: string, more = {}): Promise<string[][]> {
    const other = join(folderWith({ 'a.png': RED }), 'a.png')
    const source = head + entry(ui.replace('ABSOLUTE', other).replace('FILE_URL', pathToFileURL(other).href))
    const folder = treeOf({ ...APP, [PAGE]: source }, { ...links, ...more })
    const refusals = []
    for (const options of [{}, { allowRead: [join(folder, 'other'), dirname(other)] }] satisfies SceneOptions[]) {
      const page = await openScene(join(folder, PAGE), options)
      await page.pixels()
      refusals.push(page.warnings.filter(({ code }) => code !== 'bad-font').map(({ message }) => message))
    }
    return refusals
  }

  const REFUSED = [[expect.stringMatching(/(other|a\.png).* outside the project .*--allow-read.*allowRead/)], []]

  test.each([
    imageOf(`'${OUT}/a.png'`),
    imageOf("'link.png'"),
    imageOf("'ABSOLUTE'"),
    imageOf("'FILE_URL'"),
    imageOf(`$rawfile('../${OUT}/a.png')`),
    imageOf("$rawfile('linked/a.png')"),
    imageOf("'resource://rawfile/linked/a.png'"),
    imageOf("$r('app.media.link')"),
    "Row().width(9).height(9).backgroundImage('link.png')",
    "Text() { ImageSpan('link.png') }",
    `Text(undefined, { controller }).onAppear(async () => {
      controller.setStyledString(await StyledString.fromHtml('<img src="link.png">')) })`,
    calling("new ImageBitmap('link.png')"),
    calling("image.createImageSource('FILE_URL')"),
    calling("font.registerFont({ familyName: 'F', familySrc: 'link.png' })"),
    calling(`${manager}.getRawFileContentSync('linked/a.png')`),
    calling(`${manager}.getRawFileListSync('linked')`),
    calling(`${manager}.getMediaByNameSync('link')`),
    calling(`${manager}.getMediaBase64ByNameSync('link')`),
  ])('is read by %s only when it is allowed', async (ui) => expect(await refusalsOf(ui)).toEqual(REFUSED))

  test('is no element file', async () => {
    const [refused, allowed] = await refusalsOf("Text($r('app.string.word'))", {
      [`${MAIN}/resources/base/element/string.json`]: 'other/a.json',
    })
    expect([refused?.slice(0, 1), allowed]).toEqual(REFUSED)
  })

  test('is not imported as data', async () => {
    const source = `import data from '../${OUT}/a.json'\n${entry('Text(data.string[0].value)')}`
    const folder = treeOf({ ...APP, [PAGE]: source })
    await expect(openScene(join(folder, PAGE))).rejects.toThrow(/Index.ets:1:.*--allow-read.*\[outside-project\]/)
    expect(textsOf(await openScene(join(folder, PAGE), { allowRead: [folder] }))).toEqual(['outside'])
  })

  test('is not offered in place of a missing one, and a circle of links ends', async () => {
    const raw = `${MAIN}/resources/rawfile`
    const ui = `Column() { ${imageOf("$rawfile('linked/b.png')")}; ${imageOf("$rawfile('self')")} }`
    const circles = { [`${raw}/one`]: raw, [`${raw}/two`]: raw, [`${raw}/self`]: `${raw}/self` }
    const page = await openScene(join(treeOf({ ...APP, [PAGE]: entry(ui) }, { ...links, ...circles }), PAGE))
    expect(page.warnings.map(({ code }) => code)).toEqual(['missing-resource', 'missing-resource'])
    expect(page.warnings[0]?.message).not.toContain('a.png')
  })
})

test.each([
  ['the folder above pages', 'pages', {}, true],
  ['a package', 'src', { 'demo/package.json': '{}' }, true],
  ['a repository', 'src', { 'demo/.git/HEAD': '' }, true],
  ['the working folder', 'src', {}, true],
  ['its own folder, failing those', 'src', {}, false],
])('the project of a lone page is %s', async (kind, name, files, shown) => {
  const page = `demo/${name}/Index.ets`
  const folder = treeOf({ ...files, [page]: entry(imageOf("'../images/a.png'")), 'demo/images/a.png': RED })
  const cwd = vi.spyOn(process, 'cwd')
  onTestFinished(() => cwd.mockRestore())
  if (kind === 'the working folder') cwd.mockReturnValue(join(folder, 'demo'))
  const { warnings } = await openScene(join(folder, page))
  expect(warnings.map(({ code }) => code)).toEqual(shown ? [] : ['outside-project'])
})

test('links to the project, a page, a folder of code and oh_modules are followed', async () => {
  const library = 'store/kit/src/main'
  const ui = `Column() { ${imageOf("$r('app.media.mark')")}; Text(word + data.end + own.end) }.alignItems(HorizontalAlign.Start)`
  const imports = "import { word } from '../shared/word'\nimport { own } from 'kit'\nimport data from 'kit/data.json'"
  const folder = treeOf(
    {
      ...APP,
      [PAGE]: `${imports}\n${entry(ui)}`,
      'app/entry/oh-package.json5': "{ dependencies: { kit: '1.0.0' } }",
      'code/word.ets': "export const word = 'linked'",
      'store/kit/oh-package.json5': "{ name: 'kit', main: 'Index.ets' }",
      'store/kit/Index.ets': "export { default as own } from './data.json'",
      'store/kit/data.json': '{ "end": "!" }',
      [`${library}/module.json5`]: "{ module: { name: 'kit', type: 'har' } }",
      [`${library}/resources/base/media/mark.png`]: RED,
    },
    { 'app/entry/oh_modules': 'store', [`${MAIN}/ets/shared`]: 'code', alias: 'app', 'Page.ets': PAGE },
  )
  for (const path of ['Page.ets', PAGE.replace('app', 'alias')]) {
    const page = await openScene(join(folder, path), { strict: true })
    expect([textsOf(page), await colorAt(page, 4, 4)]).toEqual([['linked!!'], '#FFFF0000'])
  }
})

test('a path may have spaces, Chinese, brackets, % and #', async () => {
  const name = '我的 应用 (100%25) #1'
  const ui = `Column() { ${imageOf(`'${name}.png'`)}; Text('go').onClick(() => fail())
Text('own').onClick(() => { throw new Error('no') }) }.alignItems(HorizontalAlign.Start)`
  const folder = treeOf({
    [`${name}/${name}.ets`]: `import { fail } from './${name}.ts'\n${entry(ui)}`,
    [`${name}/${name}.ts`]: "export function fail() {\n  throw new Error('no')\n}",
    [`${name}/${name}.png`]: RED,
  })
  const page = await openScene(pathToFileURL(join(folder, name, `${name}.ets`)))
  expect(await colorAt(page, 4, 4)).toBe('#FFFF0000')
  await expect(page.click('go')).rejects.toThrow(`${join(folder, name, name)}.ts:2:9: error`)
  await expect(page.click('own')).rejects.toThrow(`${join(folder, name, name)}.ets:6:35: error`)
})
