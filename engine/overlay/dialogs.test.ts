import { expect, test } from 'vitest'
import { allNodes, colorAt, entry, openSource, rectOf, type TestPage, textsOf } from '../page/page.fixture.ts'

const typed = (page: TestPage, type: string) => allNodes(page.tree()).filter((node) => node.type === type)

/** A page whose button has been clicked to run `code`. */
async function after(code: string, members = '', before = ''): Promise<TestPage> {
  const ui = `Column() { Button('go').onClick(() => { ${code} }) }`
  const page = await openSource(`import { promptAction } from '@kit.ArkUI'\n${before}\n${entry(ui, members)}`)
  await page.do('click go', 'wait 500')
  return page
}

const BOX =
  "@CustomDialog struct Box { c?: CustomDialogController\n build() { Row().id('box').width('50%').height(100) } }"
const box = (options: string): Promise<TestPage> =>
  after('this.c.open()', `c: CustomDialogController = new CustomDialogController({ builder: Box(), ${options} })`, BOX)

test('a custom dialog links to, consumes from and is closed through its owner', async () => {
  const structs = `@CustomDialog struct Ask { @Link n: number\n @Consume word: string\n mine?: CustomDialogController
      build() { Button(this.word + this.n).onClick(() => { if (++this.n > 1) this.mine?.close() }) } }
    @Component struct Owner { @State n: number = 0\n @Provide word: string = 'n'
      c: CustomDialogController = new CustomDialogController({ builder: Ask({ n: $n }) })
      build() { Text('count ' + this.n).onClick(() => this.c.open()) } }`
  const page = await openSource(`${structs}\n${entry('Column() { Owner() }')}`)
  await page.do('click count', 'wait 500', 'click n0')
  expect(textsOf(page)).toEqual(['count 1', 'n1'])
  await page.do('click n1', 'wait 500')
  expect(textsOf(page)).toEqual(['count 2'])
  expect(page.warnings).toEqual([])
})

test.each([
  // The card is 360 - 2 * 16 wide, and stands 16 above the bottom.
  ['', { x: 98, y: 340, width: 164, height: 100 }],
  ['alignment: DialogAlignment.Bottom, offset: { dx: 0, dy: -20 }', { x: 98, y: 644, width: 164, height: 100 }],
  ['alignment: DialogAlignment.BottomEnd, customStyle: true', { x: 180, y: 680, width: 180, height: 100 }],
])('a dialog is placed by {%s}', async (options, rect) => {
  expect(rectOf(await box(options), 'box')).toEqual(rect)
})

test('the mask is a fifth black', async () => {
  expect(await colorAt(await box(''), 5, 700)).toBe('#FFCCCCCC')
})

test.each(['click 5,700', 'key Back', 'key Escape'])('%s cancels a dialog', async (step) => {
  const page = await box("cancel: () => console.log('cancel'), onDidDisappear: () => console.log('gone')")
  await page.do('click #box', 'wait 500')
  expect(page.logs).toEqual([])
  await page.do(step, 'wait 500')
  expect([page.logs, typed(page, 'Dialog')]).toEqual([['cancel', 'gone'], []])
})

test('autoCancel and onWillDismiss keep a dialog open', async () => {
  const page = await box('autoCancel: false, onWillDismiss: (action) => console.log(action.reason)')
  await page.do('click 5,700', 'key Back', 'wait 500')
  expect([page.logs, typed(page, 'Dialog').length]).toEqual([['0'], 1])
})

test('a dialog can open while its page is being built, and keeps Tab inside', async () => {
  const show =
    "aboutToAppear() { AlertDialog.show({ message: 'm', confirm: { value: 'ok', action: () => console.log('ok') } }) }"
  const page = await openSource(entry("Button('page')", show))
  await page.do('wait 500', 'key Tab', 'key Tab', 'key Tab', 'key Enter', 'wait 500')
  expect([page.logs, textsOf(page)]).toEqual([['ok'], ['page']])
})

test('a long message scrolls, and leaves the buttons in the card', async () => {
  const page = await after("AlertDialog.show({ message: 'line\\n'.repeat(99), confirm: { value: 'ok', action() {} } })")
  // The card is 90% of 780 high, and so ends at 741; the button is 40 high and 16 above that.
  expect(typed(page, 'Button')[1]?.rect).toEqual({ x: 32, y: 685, width: 296, height: 40 })
})

test('a choice of an action sheet acts and closes it', async () => {
  const page = await after(
    "this.getUIContext().showActionSheet({ title: 't', sheets: [{ title: 'a', action: () => console.log('a') }] })",
  )
  await page.do('click a', 'wait 500')
  expect([page.logs, textsOf(page)]).toEqual([['a'], ['go']])
})

test.each(['showDialog', 'showActionMenu'])('%s gives the index, or fails when dismissed', async (name) => {
  const page = await after(`promptAction.${name}({ buttons: [{ text: 'a' }, { text: 'b' }] })
    .then((result) => console.log(result.index), (error) => console.log(error.message))`)
  await page.do('click b', 'wait 500', 'click go', 'wait 500', 'key Back', 'wait 500')
  expect(page.logs).toEqual(['1', 'cancel'])
})

test('openCustomDialog gives an id that closes it', async () => {
  const page = await after(
    'this.getUIContext().getPromptAction().openCustomDialog({ builder: () => { this.body() } }).then((id) => { this.n = id })',
    "n: number = 0\n@Builder body() { Text('shut').onClick(() => promptAction.closeCustomDialog(this.n)) }",
  )
  await page.do('click shut', 'wait 500')
  expect(textsOf(page)).toEqual(['go'])
})

test("the component library's AlertDialog is a placeholder, and not the built-in dialog", async () => {
  const members = "c: CustomDialogController = new CustomDialogController({ builder: AlertDialog({ content: 'x' }) })"
  const page = await after('this.c.open()', members, "import { AlertDialog } from '@kit.ArkUI'")
  expect(page.warnings.map(({ code }) => code)).toEqual(['unsupported-component'])
})
