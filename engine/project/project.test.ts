import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { ability, loading, MAIN, moduleJson, projectWith, showing } from '../app/app.fixture.ts'
import { entry, openScene, openSource, textsOf } from '../page/page.fixture.ts'

const INDEX = `${MAIN}/ets/pages/Index.ets`

const strings = (values: Record<string, string>): string =>
  JSON.stringify({ string: Object.entries(values).map(([name, value]) => ({ name, value })) })

/** `entry` uses the HAR `@app/ui`, which uses the HAR `base`; the HSP `pay`; and two packages from a registry. */
const LIBRARIES = {
  'entry/oh-package.json5': `{ name: 'entry', dependencies: {
    '@app/ui': 'file:../libs/ui', pay: '../pay', old: '^1.0.0', '@vendor/chart': '2.0.0' } }`,
  [`${MAIN}/ets/model/Names.ts`]: "export const value = 'own'",
  [`${MAIN}/resources/base/element/string.json`]: strings({ title: 'of entry' }),
  'libs/ui/oh-package.json5': "{ main: 'Main.ets', dependencies: { base: 'file:../base' } }",
  'libs/ui/Main.ets': "export * from 'base'",
  'libs/ui/src/main/module.json5': moduleJson('ui', 'har'),
  'libs/ui/src/main/ets/Deep.ets': "export const value = 'deep'",
  'libs/ui/src/main/ets/Card.ets': showing("AppStorage.get('user')"),
  'libs/base/Index.ets': "export const value = 'base'",
  'libs/base/src/main/module.json5': moduleJson('base', 'har'),
  'libs/base/src/main/resources/base/element/string.json': strings({ title: 'of base', unit: 'kg' }),
  'pay/Index.ets': "export const title = $r('app.string.title')",
  'pay/src/main/module.json5': moduleJson('pay', 'shared'),
  'pay/src/main/resources/base/element/string.json': strings({ title: 'of pay' }),
  'pay/src/main/ets/pages/Till.ets': showing("'till'"),
  'oh_modules/old/oh-package.json5': "{ main: 'lib/main' }",
  'oh_modules/old/lib/main.js': "module.exports = Object.assign(() => 'called', { value: require('./data').name })",
  'oh_modules/old/lib/data.json': '{ "name": "json" }',
  'oh_modules/old/esm.js': "export const value = 'esm'",
}

const opened = (source: string, options = {}) => openScene(projectWith({ ...LIBRARIES, [INDEX]: source }), options)

test.each([
  ['@app/ui', 'base'],
  ['@app/ui/src/main/ets/Deep', 'deep'],
  ['old', 'json'],
  ['old/esm', 'esm'],
  ['../Model/names', 'own'],
  ['model/Names', 'own'],
  ['ets/model/Names', 'own'],
  ['entry/src/main/ets/model/Names', 'own'],
  ['@bundle:org.sample.notes/entry/ets/model/Names', 'own'],
])('imports %s', async (specifier, text) => {
  expect(textsOf(await opened(showing('value', `import { value } from '${specifier}'`)))).toEqual([text])
})

test('a CommonJS module is its own default export', async () => {
  expect(textsOf(await opened(showing('old()', "import old from 'old'")))).toEqual(['called'])
})

test('a package that is not installed is inert and warns once; one that is not declared is an error', async () => {
  const imports = "import chart from '@vendor/chart'\nimport { bar } from '@vendor/chart/bar'\nchart.draw(); bar()"
  expect((await opened(showing('1', imports))).warnings).toMatchObject([{ code: 'missing-package' }])
  await expect(opened(showing('1', "import 'unheard-of'"))).rejects.toThrow("Cannot find the module 'unheard-of'")
})

test("the module's resources win over a HAR's, and an HSP keeps its own", async () => {
  const names = ['app.string.title', 'app.string.unit', '[pay].string.title']
  const ui = `Column() { ${names.map((name) => `Text($r('${name}'))`).join('\n')}\nText(title) }`
  const page = await opened(`import { title } from 'pay'\n${entry(ui)}`)
  expect(textsOf(page)).toEqual(['of entry', 'kg', 'of pay', 'of pay'])
})

test("the router reaches an HSP's page by its bundle URL, and no page that is not listed", async () => {
  const pushing = (url: string) =>
    entry("Text('index')", `onPageShow() { this.getUIContext().getRouter().push({ url: '${url}' }) }`)
  expect(textsOf(await opened(pushing('@bundle:org.sample.notes/pay/ets/pages/Till')))).toEqual(['till'])
  const unlisted = await openScene(projectWith({ [INDEX]: pushing('Loose'), [`${MAIN}/ets/Loose.ets`]: showing('1') }))
  expect([textsOf(unlisted), unlisted.warnings]).toMatchObject([['index'], [{ code: 'missing-page' }]])
})

test("a library's page runs under the entry module's ability", async () => {
  const source = ability(`onCreate() { AppStorage.setOrCreate('user', 'Ada') } ${loading('pages/Index')}`)
  const project = projectWith({ ...LIBRARIES, [`${MAIN}/ets/EntryAbility.ets`]: source })
  expect(textsOf(await openScene(join(project, 'libs/ui/src/main/ets/Card.ets')))).toEqual(['Ada'])
})

test('a lazy import runs its module when a name is first read', async () => {
  const source = showing('value', "import lazy { value } from './late'\nconsole.log('page')")
  const page = await openSource(source, {}, { 'late.ts': "console.log('late'); export const value = 1" })
  expect([page.logs, textsOf(page)]).toEqual([['page', 'late'], ['1']])
})

test('BuildProfile has the names and the fields of the build', async () => {
  const project = projectWith({
    'entry/build-profile.json5': "{ buildOption: { arkOptions: { buildProfileFields: { HOST: 'test' } } } }",
    [INDEX]: showing('[Profile.VERSION_NAME, Profile.DEBUG, Profile.HOST]', "import Profile from 'BuildProfile'"),
  })
  expect(textsOf(await openScene(project))).toEqual(['2.1,true,test'])
})

test.each([
  ["products: [{ name: 'default', targetSdkVersion: '5.0.0(12)', compileSdkVersion: 14 }]", 12],
  ["products: [{ name: 'other', targetSdkVersion: 10 }, { name: 'default', targetSdkVersion: '13' }]", 13],
  ["compileSdkVersion: 9, products: [{ name: 'default' }]", 9],
  ["products: [{ name: 'default', compatibleSdkVersion: '4.1.0(11)' }]", 18],
])('{ %s } targets API %d', async (app, version) => {
  const page = await openScene(projectWith({ 'build-profile.json5': `{ app: { ${app} } }` }))
  expect(page.world.apiVersion).toBe(version)
})

test.each([
  ['@ohos.net.http', { get: () => 'mock' }, "import http from '@ohos.net.http'"],
  ['@ohos.net.http', { get: () => 'mock' }, "import { http } from '@kit.NetworkKit'"],
  ['@kit.NetworkKit', { http: { get: () => 'mock' } }, "import { http } from '@kit.NetworkKit'"],
  ['@kit.NetworkKit', { http: { get: () => 'mock' } }, "import http from '@ohos.net.http'"],
  ['axios', { get: () => 'mock' }, "import * as http from 'axios'"],
])('a mock of %s, %j, serves: %s', async (name, mock, imports) => {
  const page = await openSource(showing('http.get()', imports), { mocks: { [name]: mock } })
  expect([textsOf(page), page.warnings]).toEqual([['mock'], []])
})

test('a mock of a system module keeps the members that it leaves out', async () => {
  const source = showing('[router.getParams(), router.getLength()]', "import router from '@ohos.router'")
  const mocks = { '@ohos.router': { getParams: () => 'mock' } }
  expect(textsOf(await openSource(source, { mocks }))).toEqual(['mock,1'])
})

test('a file can mock a file, and import the real one', async () => {
  const folder = folderWith({
    'Index.ets': showing('name', "import { name } from './api'"),
    'api.ets': "export const name = 'real'",
    'fake.ts': "import * as real from './api'\nexport const name = 'not ' + real.name",
  })
  const mocks = { [join(folder, 'api.ets')]: join(folder, 'fake.ts') }
  expect(textsOf(await openScene(join(folder, 'Index.ets'), { mocks }))).toEqual(['not real'])
})

test.each([{ mocks: { a: 'no/such/file.ts' } }, { mocks: { a: 3 } }, { storage: 'text' }, { params: [] }])(
  '%j is a wrong call',
  async (options) => {
    await expect(openSource(entry('Row()'), options as object)).rejects.toMatchObject({ name: 'UsageError' })
  },
)
