import { expect, test } from 'vitest'
import { entry, openSource, textsOf } from './page.fixture.ts'

const QUICK = { limits: { busyMs: 40 } }
/** The members of an `entry` start on line 2. */
const stoppedAt = (line: number): RegExp =>
  new RegExp(`Index.ets:${line}:\\d+: error: .* limit 'busyMs' of 40 ms.* --limit busyMs=80 .*\\[over-limit\\]`)

test.each([
  ['a life-cycle call', 'aboutToAppear() {\nwhile (true) {} }'],
  ['a loop without a block', 'aboutToAppear() { let i = 0\nouter: do continue outer; while (++i) }'],
  ['a loop that calls a function', 'one(): number { return 1 } aboutToAppear() {\nfor (;;) this.one() }'],
  ['a loop that catches', 'aboutToAppear() { try {\nfor (;;) try { for (;;); } catch {} } catch {} }'],
  ['a loop that writes state', '@State n: number = 0; aboutToAppear() {\nwhile (true) this.n++ }'],
  ['await in a loop', 'async aboutToAppear() {\nfor (;;) await 0 }'],
  ['then without end', '\naboutToAppear() { const go = () => Promise.resolve().then(go).catch(go); go() }'],
  ['a method that calls itself later', 'aboutToAppear() { this.go() }\nasync go() { await 0; this.go() }'],
  ['a timer', 'aboutToAppear() { setTimeout(() => {\nfor (;;); }, 10) }'],
  ['an endless iterator', '\naboutToAppear() { Math.max(...{ [Symbol.iterator]: () => ({ next: () => ({}) }) }) }'],
  ['a regular expression', "async aboutToAppear() { await 0;\n('a'.repeat(50) + '!').replace(/^(a+)+$/, '') }"],
])('stops %s, and names the line', async (_, members) => {
  const warnings: unknown[] = []
  const options = { ...QUICK, onWarning: (warning: unknown) => warnings.push(warning) }
  const run = openSource(entry('Text()', members), options).then((page) => page.wait(10))
  await expect(run).rejects.toThrow(stoppedAt(3))
  expect(warnings).toEqual([])
})

test('stops the top level of a module, and an argument in build', async () => {
  await expect(openSource(`\n  while (true) {}\n${entry('Text()')}`, QUICK)).rejects.toThrow('Index.ets:2:3: ')
  await expect(openSource(entry('Text(this.spin())', 'spin() { for (;;); }'), QUICK)).rejects.toThrow(stoppedAt(2))
})

test('stops a CommonJS module where the page calls it, and leaves its mode as it is', async () => {
  const files = {
    'loose.js': 'exports.loose = (function () { return this })() !== undefined; exports.spin = () => { for (;;); }',
    'strict.js': "'use strict'; exports.strict = (function () { return this })() === undefined",
  }
  const imports = "import { loose, spin } from './loose'; import { strict } from './strict';"
  const page = await openSource(
    imports + entry("Text([loose, strict].join()).id('a').onClick(() => spin())"),
    QUICK,
    files,
  )
  expect(textsOf(page)).toEqual(['true,true'])
  await expect(page.click('#a')).rejects.toThrow(stoppedAt(4))
})

test('building is not held against a large page, but is against a loop that rebuilds', async () => {
  const rows = 'ForEach(new Array(1000).fill(0), () => { Text(this.slow()) })'
  const slow = 'slow() { let sum = 0; for (let i = 0; i < 5e4; i++) sum += i % 7; return "" }'
  await openSource(entry(`Column() { ${rows} }`, slow), { limits: { busyMs: 200 } })
  const ui =
    "Column() { if (this.odd) { Row() } Text('a').onClick(() => { for (;;) animateTo({}, () => { this.odd = !this.odd }) }) }"
  const page = await openSource(entry(ui, '@State odd: boolean = false'), QUICK)
  await expect(page.click('a')).rejects.toThrow(stoppedAt(4))
})

test('a page that was stopped stays so, and others run on', async () => {
  const source = entry("Text('a').onClick(() => { try { for (;;); } catch {} })")
  const page = await openSource(source, QUICK)
  await expect(page.click('a')).rejects.toThrow(stoppedAt(4))
  await expect(page.wait(1)).rejects.toThrow(stoppedAt(4))
  expect(textsOf(await openSource(source, QUICK))).toEqual(['a'])
})

test('stops a loop that keeps what it allocates, but not one that makes garbage', async () => {
  const loop = (body: string): string => entry('Text()', `aboutToAppear() { const all = []\n${body} }`)
  const limits = { memoryMb: 50 }
  const keeping = openSource(loop('for (;;) all.push(new Array(1e4).fill(0))'), { limits })
  await expect(keeping).rejects.toThrow(/Index.ets:3:1: .*--limit memoryMb=100/)
  await openSource(loop('for (let i = 0; i < 200; i++) all[0] = new Array(1e5).fill(0)'), { limits })
})

test('a regular expression that may backtrack still matches as ever', async () => {
  const text = "'one two three, four five'"
  const all = `[${text}.replace(/(\\w+ ?)+/g, '<$&>'), ${text}.split(new RegExp('(?:,| )+')).length].join()`
  expect(textsOf(await openSource(entry(`Text(${all})`)))).toEqual(['<one two three>, <four five>,5'])
})
