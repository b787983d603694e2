import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { entry, openSource, textsOf } from '../page/page.fixture.ts'

const evaluate = async (expression, options) =>
  textsOf(await openSource(entry(`Text('' + (${expression}))`), options))[0]

test('Math.random follows the seed', async () => {
  const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => evaluate('Math.random()', { seed })))
  expect(first).toBe(again)
  expect(first).not.toBe(other)
})

test.each([
  ['new Date().toISOString()', '2025-01-01T08:00:00.000Z'],
  ['new Date().getHours()', '8'],
  ['new Date(2020, 1, 29, 23).toISOString()', '2020-02-29T23:00:00.000Z'],
  ["new Date('2020-02-29T23:00').getTime() - Date.parse('2020/2/29 23:00')", '0'],
  ["new Date('2020-02-29T23:00+02:00').getHours()", '21'],
  ['new Date(0)', 'Thu Jan 01 1970 00:00:00 GMT+0000'],
  ['new Date() instanceof Date', 'true'],
  ["new Date().toLocaleTimeString('en-GB')", '08:00:00'],
  ['new Intl.DateTimeFormat().format()', '1/1/2025'],
])('%s does not depend on the machine', async (expression, expected) => {
  vi.stubEnv('TZ', 'Asia/Shanghai')
  onTestFinished(() => vi.unstubAllEnvs())
  expect(await evaluate(expression)).toBe(expected)
})

test("the locale is the page's", async () => {
  expect(await evaluate('(1234.5).toLocaleString()', { locale: 'de-DE' })).toBe('1.234,5')
})

test('a page has nothing of Node.js', async () => {
  const names = ['process', 'require', 'module', 'Buffer', 'fetch', 'WebSocket', 'XMLHttpRequest', '__dirname']
  const types = names.flatMap((name) => [`typeof ${name}`, `typeof globalThis.${name}`, `eval('typeof ${name}')`])
  expect(await evaluate(`[...new Set([${types}])]`)).toBe('undefined')
})

test.each([
  ['an import', "import fs from 'node:fs'\nfs.readFileSync", {}],
  ['an import by the short name', "import http from 'http'\nhttp.get", {}],
  ['the require of a script', "import './old.js'", { 'old.js': "require('child_process')" }],
])('%s finds no module of Node.js', async (_, head, files) => {
  await expect(openSource(`${head}\n${entry('Row()')}`, {}, files)).rejects.toThrow(/Cannot find the module/)
})

test('nor does import(), and the file and network kits reach nothing', async () => {
  const source = `import fs from '@ohos.file.fs'\nimport http from '@ohos.net.http'
    import('node:fs').catch((error: Error) => console.log(error.message))
    console.log(String(fs.readTextSync(${JSON.stringify(import.meta.filename)})).length)
    http.createHttp()
    ${entry('Row()')}`
  const page = await openSource(source)
  expect(page.logs).toEqual(['0', expect.stringContaining("Cannot find the module 'node:fs'")])
  expect(page.warnings.map(({ code }) => code)).toEqual(['unsupported-api', 'unsupported-api'])
})

test('two pages share neither globals nor built-ins', async () => {
  const expression = '[globalThis.n = (globalThis.n ?? 0) + 1, Array.prototype.n = ([].n ?? 0) + 1]'
  expect([await evaluate(expression), await evaluate(expression)]).toEqual(['1,1', '1,1'])
})

test('promises are resolved at time 0, and timers wait for the virtual clock', async () => {
  const members = `@State text: string = ''
    async aboutToAppear() {
      this.text = await Promise.resolve('loaded')
      const start = Date.now()
      const id = setInterval(() => { this.text += ' ' + (Date.now() - start) }, 100)
      await new Promise<void>((done) => setTimeout(done, 250))
      clearInterval(id)
    }`
  const page = await openSource(entry('Text(this.text)', members))
  await page.settle()
  expect(textsOf(page)).toEqual(['loaded'])
  await page.wait(1000)
  expect(textsOf(page)).toEqual(['loaded 100 200'])
})

test('a chain of zero delays lets time pass', async () => {
  const page = await openSource(
    entry('Row()', 'aboutToAppear() { const again = () => { setTimeout(again, 0) }; again() }'),
  )
  await page.wait(20)
  expect(page.time).toBe(20)
})

describe('modules', () => {
  test('relative imports, cycles, enums, re-exports and imports of types alone', async () => {
    const files = {
      'lib/index.ets': "export * from './a'\nexport { default as Card } from './Card'",
      'lib/a.ts': "import { two } from './b'\nexport enum Kind { A = 1, B }\nexport const sum = () => Kind.B + two()",
      'lib/b.ts': "import { Kind } from './a'\nexport const two = () => Kind.B",
      'lib/Card.ets': "@Component export default struct Card { static label = 'card'; build() { Text(Card.label) } }",
    }
    const source = `import { sum, Card } from './lib'\nimport { Shape2 } from './only-types'\nlet s: Shape2\n${entry("Column() { Text('' + sum())\nCard() }")}`
    expect(textsOf(await openSource(source, {}, files))).toEqual(['4', 'card'])
  })

  test('a system module that is missing loads, and warns where it is called', async () => {
    const page = await openSource(
      `import { camera } from '@kit.CameraKit'\ncamera.getCameraManager().on('x')\n${entry('Row()')}`,
    )
    expect(page.warnings).toMatchObject([
      { code: 'unsupported-api', message: expect.stringContaining('camera.getCameraManager'), location: { line: 2 } },
    ])
  })
})

describe('errors point into the source', () => {
  test('from a handler, with a code frame', async () => {
    const page = await openSource(entry("Text('go').onClick(() => {\n  const a: string[] = []\n  a[0].trim()\n})"))
    await expect(page.click('go')).rejects.toThrow(
      /Index.ets:6:8: error: TypeError.*\n.*\n.*\n> 6 \| {3}a\[0\].trim\(\)\n {4}\| {8}\^/,
    )
  })

  test.each([
    ['from an imported file', `import { f } from './f'\n${entry('Text(f())')}`, /f.ets:2:9: error: Error: no/],
    [
      'for a missing module',
      `\nimport { g } from './g'\n${entry('Text(g())')}`,
      /Index.ets:2:\d+: error: Cannot find the module '.\/g'/,
    ],
    ['for an undefined name', entry('Text(nothing)'), /Index.ets:4:6: error: ReferenceError: nothing is not defined/],
    ['for a name declared twice', `let a = 1\nlet a = 2\n${entry('Row()')}`, /Index.ets:2:5: .*already been declared/],
    ['for a file with no page', '@Component struct A { build() {} }', /Index.ets:1:19: .*@Entry/],
  ])('%s', async (_, source, message) => {
    await expect(
      openSource(source, {}, { 'f.ets': "export function f(): string {\n  throw new Error('no')\n}" }),
    ).rejects.toThrow(message)
  })

  test('an unhandled rejection is a warning, as the device carries on', async () => {
    const page = await openSource(entry('Row()', "async aboutToAppear() { throw new Error('late') }"))
    expect(page.warnings).toMatchObject([{ code: 'unhandled-rejection', location: { line: 2 } }])
  })
})
