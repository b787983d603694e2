import { expect, test } from 'vitest'
import { showing } from '../app/app.fixture.ts'
import { colorAt, entry, openSource, type TestPage, textsOf } from '../page/page.fixture.ts'
import type { SceneOptions } from '../page/settings.ts'

const IMPORT = "import { router } from '@kit.ArkUI'"
const CALLS = ['aboutToAppear', 'onPageShow', 'onPageHide', 'aboutToDisappear']

/** A page that logs its life cycle, and does the next of `globalThis.actions` on each click. */
function pageNamed(name: string, members = ''): string {
  const ui = `Column() { Text('${name}' + this.clicks) }.width('100%').height('100%')
    .onClick(() => { this.clicks++; globalThis.actions.shift()(this) })`
  const calls = CALLS.map((call) => `${call}() { console.log('${name}.${call}') }`)
  return entry(ui, `@State clicks: number = 0\n${calls.join('\n')}\n${members}`)
}

/** Opens `Index`, beside `B` and `C`, and does each action on a click. The logs are those of the last one. */
async function after(actions: string[], files = {}, options?: SceneOptions): Promise<TestPage> {
  const list = actions.map((action) => `async (view) => { ${action} }`).join()
  const source = `${IMPORT}\nimport old from '@system.router'\nglobalThis.actions = [${list}]\n${pageNamed('A')}`
  const page = await openSource(source, options, { 'B.ets': pageNamed('B'), 'sub/C.ets': pageNamed('C'), ...files })
  for (const _ of actions) {
    page.logs.length = 0
    await page.click('9,500')
  }
  return page
}

const PUSH_B = "router.pushUrl({ url: 'B' })"
const PUSH_C = "router.pushUrl({ url: 'sub/C' })"

test.each([
  [[PUSH_B], 'B0', 'B.aboutToAppear A.onPageHide B.onPageShow'],
  [["old.push({ uri: 'B' })"], 'B0', 'B.aboutToAppear A.onPageHide B.onPageShow'],
  [["view.getUIContext().getRouter().pushUrl({ url: 'B' })"], 'B0', 'B.aboutToAppear A.onPageHide B.onPageShow'],
  [["router.replaceUrl({ url: 'B' })"], 'B0', 'B.aboutToAppear A.onPageHide B.onPageShow A.aboutToDisappear'],
  [[PUSH_B, 'router.back()'], 'A1', 'B.onPageHide A.onPageShow B.aboutToDisappear'],
  [[PUSH_B, PUSH_C, 'router.back(1)'], 'A1', 'C.onPageHide A.onPageShow C.aboutToDisappear B.aboutToDisappear'],
  [[PUSH_B, PUSH_C, "router.back({ url: 'B' })"], 'B1', 'C.onPageHide B.onPageShow C.aboutToDisappear'],
  [[PUSH_B, "router.back({ url: 'sub/C' })"], 'B1', ''],
  [[PUSH_B, 'router.clear(); router.back()'], 'B1', 'A.aboutToDisappear'],
  [[PUSH_B, "router.pushUrl({ url: 'Index' }, router.RouterMode.Single)"], 'A1', 'B.onPageHide A.onPageShow'],
])('%j shows %s', async (actions, text, calls) => {
  const page = await after(actions)
  expect([textsOf(page), page.logs.join(' '), page.warnings]).toEqual([[text], calls, []])
})

test('tells its state, and carries parameters as JSON', async () => {
  const page = await after([
    "router.pushUrl({ url: 'sub/C', params: { list: [1], method() {} } })",
    'console.log(JSON.stringify([router.getState(), router.getLength(), router.getParams().list instanceof Array]))',
  ])
  expect(JSON.parse(page.logs[0])).toEqual([{ index: 2, name: 'C', path: 'sub/', params: { list: [1] } }, '2', true])
})

test('the first page has the parameters of the option, until a page goes back with others', async () => {
  const log = 'console.log(router.getParams()?.id)'
  const pages = [
    await after([log]),
    await after([log], {}, { params: { id: 4 } }),
    await after([PUSH_B, "router.back({ url: 'Index', params: { id: 5 } })", log], {}, { params: { id: 4 } }),
  ]
  expect(pages.flatMap(({ logs }) => logs)).toEqual(['undefined', '4', '5'])
})

test.each([
  ["await router.pushUrl({ url: 'Lost' })", 100002],
  ["await router.replaceUrl({ url: 'Lost' })", 200002],
  ["await router.pushNamedRoute({ name: 'lost' })", 100004],
  ['router.pushUrl({})', 401],
  [`for (let count = 0; count < 32; count++) await ${PUSH_B}`, 100003],
])('%s fails with %d', async (action, code) => {
  expect((await after([`try { ${action} } catch (error) { console.log(error.code) }`])).logs.at(-1)).toBe(`${code}`)
})

test('a page that throws for want of parameters warns, and is drawn with inert ones', async () => {
  const page = await openSource(`${IMPORT}\n${entry("Text('Title: ' + String(router.getParams().book.title))")}`)
  expect([textsOf(page), page.warnings]).toMatchObject([['Title: '], [{ code: 'missing-params' }]])
})

test('a named route is known once its file is imported', async () => {
  const files = { 'N.ets': "@Entry({ routeName: 'n' }) @Component struct N { build() { Text('named') } }" }
  const page = await after(["await import('./N'); router.pushNamedRoute({ name: 'n' }, console.log)"], files)
  expect([textsOf(page), page.logs.at(-1)]).toEqual([['named'], 'undefined'])
})

test('a page can redirect while it is being built', async () => {
  const source = `${IMPORT}\n${entry("Text('A')", "aboutToAppear() { router.replaceUrl({ url: 'B' }) }")}`
  expect(textsOf(await openSource(source, {}, { 'B.ets': pageNamed('B') }))).toEqual(['B0'])
})

test('what the new page throws fails the step, even if the caller catches', async () => {
  const files = { 'B.ets': entry('Row()', "aboutToAppear() { throw new Error('broken') }") }
  await expect(after([`try { await ${PUSH_B} } catch {}`], files)).rejects.toThrow(/B\.ets:2.*broken/)
})

test.each([
  ['false', 'A1'],
  ['true', 'B0'],
])('the Back key asks onBackPress, which says %s', async (answer, text) => {
  const page = await after([PUSH_B], { 'B.ets': pageNamed('B', `onBackPress() { return ${answer} }`) })
  await page.do('key Back', 'key Back')
  expect(textsOf(page)).toEqual([text])
})

test('a covered page is neither painted nor laid out, and is up to date when it returns', async () => {
  const members = `@State side: number = 50
    aboutToAppear() { router.pushUrl({ url: 'B' }); setTimeout(() => { this.side = 90 }, 10) }
    pageTransition() { PageTransitionEnter({ duration: 100 }).slide(SlideEffect.Left) }`
  const ui = 'Row().width(this.side).height(90).backgroundColor(Color.Red)'
  const page = await openSource(`${IMPORT}\n${entry(ui, members)}`, {}, { 'B.ets': entry('Row()') })
  await page.wait(10)
  expect(await colorAt(page, 5, 5)).toBe('#FFFFFFFF')
  await page.key('Back')
  expect([await colorAt(page, 80, 5), page.warnings]).toEqual(['#FFFF0000', []])
})

test('an inert parameter can be parsed as JSON, and real JSON still is', async () => {
  const shown = "JSON.parse(router.getParams().task).name + JSON.parse('[7]')[0]"
  const page = await openSource(showing(shown, "import router from '@ohos.router'"))
  expect([textsOf(page), page.warnings]).toMatchObject([['7'], [{ code: 'missing-params' }]])
})
