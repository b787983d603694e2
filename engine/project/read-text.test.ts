import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { colorAt, entry, openSource, textsOf } from '../page/page.fixture.ts'
import { runHostModule } from './host-module.ts'
import { readJson } from './read-json.ts'

const WORDS = '设置与隐私，你好世界'
/** From Python's codecs. */
const IN_GBK: Record<string, string> = {
  [WORDS]: 'c9e8d6c3d3ebd2fecbbda3acc4e3bac3cac0bde7',
  图标: 'cdbcb1ea',
  形状: 'd0ced7b4',
}

const gbk = (text: string): Buffer =>
  Buffer.concat(
    text.split(/(\P{ASCII}+)/u).map((part) => Buffer.from(IN_GBK[part] ?? part, IN_GBK[part] ? 'hex' : 'utf8')),
  )
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le')

const FORMS: [string, (text: string) => Buffer][] = [
  ['UTF-8 with a BOM and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16LE with a BOM', (text) => utf16(`\ufeff${text}`)],
  ['UTF-16BE with a BOM', (text) => utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE', utf16],
  ['UTF-16BE', (text) => utf16(text).swap16()],
  ['GBK', gbk],
]

describe.each(FORMS)('in %s', (form, save) => {
  test('sources, mocks, JSON and SVG give what UTF-8 does', async () => {
    const mock = join(folderWith({ 'mock.ts': save(`export const brand = '${WORDS}'\n`) }), 'mock.ts')
    const ui = `Column() { Image($r('app.media.icon')).width(8).height(8)
      Text(\`${WORDS}\n2\`); Text($r('app.string.title')); Text(data.title); Text(deviceInfo.brand) }.alignItems(HorizontalAlign.Start)`
    const source = `import data from './data.json'\nimport deviceInfo from '@ohos.deviceInfo'\n${entry(ui)}`
    const page = await openSource(
      save(source),
      { mocks: { '@ohos.deviceInfo': mock } },
      {
        'data.json': save(`{ "title": "${WORDS}" }`),
        'resources/base/element/string.json': save(
          `// a comment\n{ string: [{ name: 'title', value: '${WORDS}', },], }`,
        ),
        'resources/base/media/icon.svg':
          save(`<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1">
        <defs><rect id="图标" width="1" height="1" fill="red"/><rect id="形状" width="1" height="1" fill="blue"/></defs>
        <use href="#形状"/></svg>`),
      },
    )
    expect(textsOf(page)).toEqual([`${WORDS}\n2`, WORDS, WORDS, WORDS])
    expect(await colorAt(page, 4, 4)).toBe('#FF0000FF')
    const guess = { code: 'encoding', message: expect.stringContaining('GBK') }
    expect(page.warnings).toMatchObject(form === 'GBK' ? [guess, guess, guess, guess] : [])
  })

  test('an error has its line, its column and its text', async () => {
    const source = save(`const a = \`\n\n\`\nconst b = '${WORDS}' + nothing\n${entry('Row()')}`)
    await expect(openSource(source)).rejects.toThrow(new RegExp(`Index.ets:4:26: [^]*> 4 \\| const b = '${WORDS}'`))
  })

  test('a configuration is read too, or refused by name', () => {
    const folder = folderWith({
      'config.ts': save(`import more from './more.json'\nexport default ['${WORDS}', more.name]`),
      'more.json': save(`{ "name": "${WORDS}", }`),
    })
    const run = () => runHostModule(join(folder, 'config.ts'), {}, () => {}).default
    if (form === 'GBK') expect(run).toThrow(/config.ts:2:18: .*GBK/)
    else expect(run()).toEqual([WORDS, WORDS])
  })
})

test('a script that Node.js loads for a configuration has to be UTF-8', () => {
  const folder = folderWith({ 'config.ts': "import './more.cjs'", 'more.cjs': gbk(`exports.name = '${WORDS}'`) })
  expect(() => runHostModule(join(folder, 'config.ts'), {}, () => {})).toThrow(/more.cjs:1:1: .*GBK/)
})

test.each([
  ['图片', Buffer.from('cdbcc6ac', 'hex'), ['encoding']],
  ['状态', Buffer.from('d7b4ccac', 'hex'), ['encoding']],
  ...['café', 'да', '5 µΩ', 'θɪn', 'Δé €'].map((text): [string, Buffer, string[]] => [text, Buffer.from(text), []]),
])('%s is told from what its bytes are in the other of GBK and UTF-8', async (text, bytes, codes) => {
  const page = await openSource(Buffer.from(entry(`Text('${bytes.toString('latin1')}')`), 'latin1'))
  expect([textsOf(page), page.warnings.map(({ code }) => code)]).toEqual([[text], codes])
})

test('strict refuses GBK, at its first Chinese character', async () => {
  await expect(openSource(gbk(entry(`Text('${WORDS}')`)), { strict: true })).rejects.toThrow(
    /Index.ets:4:7: error: .*GBK/,
  )
})

test.each([
  ['Latin-1', Buffer.from('Größe, café, élève', 'latin1')],
  ['Big5', Buffer.from('b35da977bb50c1f4a870a141a741a66ea540acc9', 'hex')],
  ['Shift-JIS', Buffer.from('90dd92e882c6837683898343836f8356815b', 'hex')],
  ['EUC-JP', Buffer.from('c0dfc4eaa4c8a5d7a5e9a5a4a5d0a5b7a1bc', 'hex')],
  ['EUC-KR', Buffer.from('bec8b3e7c7cfbcbcbfe420b0b3c0cec1a4bab820bab8c8a320b9d720bab8bec820bcb3c1a4', 'hex')],
  ['Windows-1251', Buffer.from('cde0f1f2f0eee9eae8', 'hex')],
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.of(0xa9), Buffer.from(` ${WORDS}`)])],
])('%s does not pass for Chinese', async (_, words) => {
  const source = Buffer.concat([Buffer.from(`${entry('Row()')}\n// `), words, Buffer.from(' .')])
  await expect(openSource(source)).rejects.toThrow(/Index.ets:6:\d+: error: This file is not valid UTF-8.*Big5/)
})

test.each([
  ['UTF-32', Buffer.from('fffe00007b0000007d000000', 'hex')],
  ['UTF-32', Buffer.from('0000007b0000007d', 'hex')],
  ['damaged UTF-16LE', utf16('\ufeff{}').subarray(0, -1)],
])('%s is named', (name, bytes) => {
  expect(() => readJson(join(folderWith({ 'a.json': bytes }), 'a.json'))).toThrow(name)
})

test.each([
  ['GBK', gbk(WORDS)],
  ['UTF-16LE', utf16('plain')],
  [undefined, Buffer.from(`\ufeff${WORDS}\ufffd`)],
])('a raw file in %s that the page decodes as UTF-8', async (name, bytes) => {
  const text = "util.TextDecoder.create().decodeToString(getContext().resourceManager.getRawFileContentSync('a.txt'))"
  const source = `import util from '@ohos.util'\nconst text = ${text}\n${entry('Row()')}`
  const { warnings } = await openSource(source, {}, { 'resources/rawfile/a.txt': bytes })
  expect(warnings).toMatchObject(name ? [{ code: 'encoding', message: expect.stringContaining(name) }] : [])
})

test.each(['big.ts', 'big.json'])('%s is refused for its size, unparsed', async (name) => {
  const opening = openSource(
    `import './${name}'\n${entry('Row()')}`,
    { limits: { sourceBytes: 200 } },
    { [name]: '{'.repeat(201) },
  )
  await expect(opening).rejects.toThrow(new RegExp(`${name}:1:1: .*--limit sourceBytes=201`))
})
