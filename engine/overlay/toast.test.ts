import { expect, test } from 'vitest'
import { colorAt, entry, openSource, type TestPage } from '../page/page.fixture.ts'

const IMPORT = "import { promptAction } from '@kit.ArkUI'"

/** A blue page that runs `action` when it is clicked. */
async function clicked(action: string, imports = IMPORT, options = {}): Promise<TestPage> {
  const ui = `Column().width('100%').height('100%').zIndex(9).backgroundColor(Color.Blue).onClick(() => { ${action} })`
  const page = await openSource(`${imports}\n${entry(ui)}`, options)
  await page.do('click 1,1', 'settle')
  return page
}

const toastsOf = (page: TestPage) => page.tree().children

test.each([
  [IMPORT, 'promptAction'],
  ["import promptAction from '@ohos.promptAction'", 'promptAction'],
  ["import prompt from '@ohos.prompt'", 'prompt'],
  ['', 'this.getUIContext().getPromptAction()'],
])('shows above the page, 80 from the bottom: %s %s', async (imports, api) => {
  const page = await clicked(`${api}.showToast({ message: 'Hi' })`, imports)
  expect(page.tree()).toMatchObject({
    type: 'Column',
    children: [{ type: 'Toast', rect: { x: 130, y: 664, width: 100, height: 36 }, children: [{ text: 'Hi' }] }],
  })
  expect(await colorAt(page, 150, 682)).toBe('#FFFFFFFF')
  expect(page.warnings).toEqual([])
})

test.each([
  ['bottom: 10', 130, 734],
  ["bottom: '50%'", 130, 354],
  ['bottom: -5', 130, 664],
  ['alignment: Alignment.TopStart, offset: { dx: 5, dy: 7 }, bottom: 300', 5, 7],
  ['alignment: Alignment.Bottom', 130, 744],
])('is placed by %s', async (options, x, y) => {
  const page = await clicked(`promptAction.showToast({ message: 'Hi', ${options} })`)
  expect(toastsOf(page)).toMatchObject([{ rect: { x, y } }])
})

test('a long message wraps within margins of 16', async () => {
  const [toast] = toastsOf(await clicked("promptAction.showToast({ message: 'word '.repeat(30) })"))
  expect(toast?.rect.width).toBeLessThanOrEqual(328)
  expect(toast?.children[0]?.lines?.length).toBeGreaterThan(2)
})

test.each([
  ['undefined', 1500],
  ['10', 1500],
  ['4000', 4000],
  ['99999', 10_000],
])('a duration of %s stays for %d ms between its transitions', async (duration, ms) => {
  const page = await clicked(`promptAction.showToast({ message: 'Hi', duration: ${duration} })`)
  await page.wait(ms)
  expect(await colorAt(page, 150, 682)).toBe('#FFFFFFFF')
  await page.wait(100)
  expect(toastsOf(page)).toEqual([])
})

test('lets touches through, and a new toast replaces it', async () => {
  const page = await clicked("promptAction.showToast({ message: 'At ' + Date.now() % 1000 })")
  await page.click('180,682')
  expect(toastsOf(page)).toMatchObject([{ children: [{ text: 'At 100' }] }])
})

test('takes the dark theme, or a colour of its own', async () => {
  const dark = await clicked("promptAction.showToast({ message: 'Hi' })", IMPORT, { dark: true, background: '#2E3033' })
  const own = await clicked(
    "promptAction.showToast({ message: 'Hi', backgroundColor: Color.Red, backgroundBlurStyle: BlurStyle.NONE })",
  )
  expect([await colorAt(dark, 150, 682), await colorAt(own, 150, 682)]).toEqual(['#FF2E3033', '#FFFF0000'])
})

test('closeToast takes the id that openToast gives', async () => {
  expect(
    toastsOf(await clicked("promptAction.openToast({ message: 'Hi' }).then((id) => promptAction.closeToast(id))")),
  ).toEqual([])
})

test('throws 401 without a message', async () => {
  expect((await clicked('try { promptAction.showToast({}) } catch (error) { console.log(error.code) }')).logs).toEqual([
    '401',
  ])
})
