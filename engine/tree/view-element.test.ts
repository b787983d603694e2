import { expect, test } from 'vitest'
import { entry, openSource, textsOf } from '../page/page.fixture.ts'

const child = (members: string, ui: string): string =>
  `@Component struct C { ${members}\nbuild() { Column() { ${ui} } } }`
const open = (before: string, ui: string, members = '') =>
  openSource(`${before}\n${entry(`Column() { ${ui} }`, members)}`)
const shown = async (...source: Parameters<typeof open>): Promise<string[]> => textsOf(await open(...source))

test('getUIContext works in an initialiser, and each component has its own id', async () => {
  const [a, b] = await shown(
    child('px = this.getUIContext().vp2px(7)', "Text(this.px + ' ' + this.getUniqueId())"),
    'C()\nC()',
  )
  expect(a).toMatch(/^7 \d+$/)
  expect(b).not.toBe(a)
})

test('a query that is not supported warns and gives undefined', async () => {
  const page = await open('', "Text('' + this.queryNavigationInfo())")
  expect(textsOf(page)).toEqual(['undefined'])
  expect(page.warnings).toMatchObject([{ code: 'unsupported-api' }])
})

test("initialisers see the parent's value of a @Prop, but not of a plain field or a @State", async () => {
  const members = "a = 1; @State b: number = 1; @Prop c: number = 1; early = '' + this.a + this.b + this.c"
  const ui = "Text(this.early)\nText('' + this.a + this.b + this.c)"
  expect(await shown(child(members, ui), 'C({ a: 2, b: 2, c: 2 })')).toEqual(['112', '222'])
})

test('a value for a field that the struct lacks warns', async () => {
  const page = await open(child("title = ''", ''), "C({ titel: 'a' })")
  expect(page.warnings).toMatchObject([{ code: 'unknown-field', message: expect.stringContaining("'title'") }])
})

test.each(['@Link n: number', '@Require n: number'])(
  'a missing value for %s is an error at the call',
  async (field) => {
    await expect(open(child(field, ''), 'C()')).rejects.toThrow(/Index.ets:6:12: /)
  },
)

test('a builder keeps its this behind a ! and as the function of a ForEach', async () => {
  const members = "name = 'parent'; @Builder label() { Text(this.name) }"
  const before = child("name = 'child'; @BuilderParam content?: () => void", 'this.content!()')
  const ui = 'C({ content: this.label })\nForEach([1], this.label)'
  expect(await shown(before, ui, members)).toEqual(['child', 'parent'])
})

test('a call on a ForEach warns', async () => {
  const page = await open('', 'ForEach([1], () => { Row() }).onMove(() => {})')
  expect(page.warnings).toMatchObject([{ message: expect.stringContaining('ForEach.onMove') }])
})

test("the page's own decorator wraps a struct's method", async () => {
  const twice = `function twice(_: Object, key: string, d: PropertyDescriptor) {
    const once = d.value; d.value = function () { return once.call(this) + once.call(this) } }`
  expect(await shown(twice, 'Text(this.word())', "s = 'a'; @twice word() { return this.s }")).toEqual(['aa'])
})

test('@Concurrent and @Sendable functions are ordinary ones', async () => {
  const before = "@Concurrent function a() { return 'a' }\n@Sendable export function b() { return 'b' }"
  expect(await shown(before, 'Text(a() + b())')).toEqual(['ab'])
})
