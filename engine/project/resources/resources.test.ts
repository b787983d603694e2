import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../../core/folder.fixture.ts'
import { entry, openScene, openSource, textsOf } from '../../page/page.fixture.ts'
import type { SceneOptions } from '../../page/settings.ts'
import { formatString } from './format.ts'
import { resourcesOf } from './index.ts'
import { rankFolders } from './qualifiers.ts'

const elements = (type: string, values: Record<string, unknown>): string =>
  JSON.stringify({ [type]: Object.entries(values).map(([name, value]) => ({ name, value })) })

const MAIN = 'app/entry/src/main'
const PROJECT = {
  'beside.txt': 'beside the project',
  'app/AppScope/app.json5': "{ app: { bundleName: 'org.demo', }, }",
  'app/AppScope/resources/base/element/string.json': elements('string', { both: 'app', shared: 'shared' }),
  [`${MAIN}/module.json5`]: "// a comment\n{ module: { name: 'phone' } }",
  [`${MAIN}/ets/pages/Index.ets`]: entry('Column()'),
  [`${MAIN}/ets/common/a.txt`]: 'a',
  [`${MAIN}/resources/rawfile/deep/b.txt`]: 'b',
  [`${MAIN}/resources/base/element/string.json`]: elements('string', {
    both: 'module',
    hello: 'Hello',
    alias: '$string:hello',
    loop: '$string:loop',
    count: '%s has %d',
  }),
  [`${MAIN}/resources/base/element/any.json`]: `\ufeff{ "boolean": [{ "name": "on", "value": true },], /* c */
    "integer": [{ "name": "n", "value": 3 }], "color": [{ "name": "ink", "value": "#000" }],
    "strarray": [{ "name": "list", "value": [{ "value": "x" }, { "value": "$string:hello" }] }],
    "plural": [{ "name": "cats", "value": [{ "quantity": "one", "value": "%d cat" }, { "quantity": "other", "value": "%d cats" }] }] }`,
  [`${MAIN}/resources/dark/element/color.json`]: elements('color', { ink: '#fff' }),
  [`${MAIN}/resources/zh_CN/element/string.json`]: Buffer.from(
    `\ufeff${elements('string', { hello: '你好' })}`,
    'utf16le',
  ),
}

async function project(options?: SceneOptions) {
  const folder = folderWith(PROJECT)
  const page = await openScene(join(folder, MAIN, 'ets/pages/Index.ets'), options)
  const resources = resourcesOf(page.world)
  const value = (name: string, ...args: unknown[]): unknown => resources.resolve(resources.named(name, ...args))
  return { folder, page, resources, value }
}

test('each type has its value, and AppScope beats the module', async () => {
  const { value, page } = await project()
  const names = [
    'string.both',
    'string.shared',
    'string.alias',
    'boolean.on',
    'integer.n',
    'color.ink',
    'strarray.list',
  ]
  expect(names.map((name) => value(`app.${name}`))).toEqual(['app', 'shared', 'Hello', true, 3, '#000', ['x', 'Hello']])
  expect(value('app.string.count', 'Ada', 2)).toBe('Ada has 2')
  expect([value('app.plural.cats', 1, 1), value('app.plural.cats', 5, 5)]).toEqual(['1 cat', '5 cats'])
  expect(page.warnings).toEqual([])
})

test('qualifiers apply name by name, and to aliases', async () => {
  const { value } = await project({ dark: true, locale: 'zh-Hans-CN' })
  expect([value('app.color.ink'), value('app.string.alias'), value('app.integer.n')]).toEqual(['#fff', '你好', 3])
})

test.each([
  [{ locale: 'en-US' }, 'en_US en en_GB base', 'zh_CN'],
  [{ locale: 'zh-TW' }, 'zh_Hant base', 'zh_CN zh'],
  [{ density: 2.5 }, 'xxldpi xxxldpi xldpi mdpi base', 'rawfile resfile'],
  [{ dark: true }, 'en-dark en vertical phone dark xxldpi base', 'light horizontal tablet car mcc460_mnc00'],
])('%o ranks %s', (device, ranked, refused) => {
  const phone = { locale: 'en-US', dark: false, density: 3, size: { width: 360, height: 780 }, ...device }
  expect(rankFolders(`${refused} ${ranked}`.split(' '), phone)).toEqual(ranked.split(' '))
})

test('formatString', () => {
  expect(formatString('%2$s %1$d %%, %s', [7.9, 'a'])).toBe('a 7 %, 7.9')
  expect(formatString('%f %.1f %s', [1.5, 1.26])).toBe('1.500000 1.3 %s')
})

test('a Resource has a stable id, and works from the id alone', async () => {
  const { resources } = await project()
  const { id, type, bundleName, moduleName } = resources.named('app.string.hello')
  expect({ type, bundleName, moduleName }).toEqual({ type: 10003, bundleName: 'org.demo', moduleName: 'phone' })
  expect(id).toBeGreaterThanOrEqual(0x01000000)
  expect((await project()).resources.named('app.string.hello').id).toBe(id)
  expect(resources.resolve({ id, bundleName, moduleName } as never)).toBe('Hello')
})

test('what is missing, circular or misspelt warns', async () => {
  const { value, page, resources } = await project()
  for (const name of ['app.string.helo', 'app.string.loop', 'hello']) expect(value(name)).toBeUndefined()
  expect(resources.bytes(resources.rawFile('deep/c.txt'))).toBeUndefined()
  expect(page.warnings.map(({ message }) => message)).toEqual([
    "There is no resource 'app.string.helo'. Did you mean 'hello'?",
    "The resource '$string:loop' stands for itself.",
    "'hello' is not the name of a resource, such as 'app.string.title'.",
    "There is no raw file 'deep/c.txt'. Did you mean 'deep/b.txt'?",
  ])
})

test('paths reach the project and nothing outside it', async () => {
  const { resources, page, folder } = await project()
  const text = (source: unknown): string | undefined => resources.bytes(source)?.toString()
  const inside = ['common/a.txt', '../common/a.txt', resources.rawFile('deep/b.txt'), 'resource://RAWFILE/deep/b.txt']
  expect(inside.map(text)).toEqual(['a', 'a', 'b', 'b'])
  symlinkSync(join(folder, 'beside.txt'), join(folder, MAIN, 'ets/link.txt'))
  const outside = [
    '../../../../../beside.txt',
    resources.rawFile('../../../../../../beside.txt'),
    'link.txt',
    join(folder, 'beside.txt'),
  ]
  expect(outside.map(text)).toEqual(outside.map(() => undefined))
  expect(page.warnings.map(({ code }) => code)).toEqual(outside.map(() => 'outside-project'))
})

test('a path that climbs to the resources finds them, however far it climbs', async () => {
  const { resources } = await project()
  const paths = [1, 3, 9].map((steps) => `${'../'.repeat(steps)}resources/rawfile/deep/b.txt`)
  expect(paths.map((path) => resources.bytes(path)?.toString())).toEqual(['b', 'b', 'b'])
})

test('a broken file warns at its own line, and the others still serve', async () => {
  const page = await openSource(
    entry("Text($r('app.string.a'))"),
    {},
    {
      'resources/base/element/color.json': '{\n "color": [}',
      'resources/base/element/float.json': Buffer.from('"café"', 'latin1'),
      'resources/base/element/string.json': elements('string', { a: 'fine' }),
    },
  )
  expect(textsOf(page)).toEqual(['fine'])
  expect(page.warnings).toMatchObject([{ code: 'encoding' }, { code: 'json', location: { line: 2 } }])
})
