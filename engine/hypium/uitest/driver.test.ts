import { expect, test } from 'vitest'
import { entry } from '../../page/page.fixture.ts'
import { runTests } from '../hypium.fixture.ts'

async function logsOf(ui: string, code: string): Promise<string[]> {
  const { results, logs } = await runTests(
    `it('t', 0, async () => { const driver = Driver.create()\n${code}\nexpect(true).assertTrue() }, 60000)`,
    { index: entry(ui) },
  )
  expect(results).toEqual({ t: 'passed' })
  return logs
}

test('selectors combine, and see only what is on the screen', async () => {
  const ui = `Column() { Text('one').id('a'); Row() { Button('two'); Text('three') }; Text('hidden').visibility(Visibility.Hidden)
    Text('far').position({ x: 0, y: 900 }) }`
  const selectors = [
    "ON.type('Text')",
    "ON.text('t', MatchPattern.STARTS_WITH).clickable()",
    "ON.type('Text').within(ON.type('Row'))",
    "ON.type('Text').isBefore(ON.text('two'))",
    "BY.key('a')",
    "ON.id('none')",
  ]
  const code = `for (const on of [${selectors}]) {
    const found = await driver.findComponents(on)
    console.log(found && (await Promise.all(found.map((each) => each.getText()))).join())
  }`
  expect(await logsOf(ui, code)).toEqual(['one,three', 'two', 'three', 'one', 'one', 'null'])
})

test('a click goes to what covers the component', async () => {
  const box = (id: string): string => `Row().width(40).height(20).id('${id}').onClick(() => console.log('${id}'))`
  const code = `const below = await driver.findComponent(ON.id('below'))
    await below.click()
    console.log(JSON.stringify(await below.getBounds()))`
  expect(await logsOf(`Stack() { ${box('below')}; ${box('above')} }`, code)).toEqual([
    'above',
    '{"left":0,"top":0,"right":40,"bottom":20}',
  ])
})

test('a swipe takes its distance over its speed, 600 px a second by default', async () => {
  const ui =
    'Row().width(360).height(780).gesture(PanGesture().onActionEnd((event) => console.log(event.offsetY > 290)))'
  const code = `const from = Date.now()
    await driver.swipe(50, 100, 50, 400)
    console.log(Date.now() - from)`
  expect(await logsOf(ui, code)).toEqual(['true', '500'])
})

test('scrollSearch scrolls until the component shows', async () => {
  const ui = "Scroll() { Column() { Row().height(1500).width(99); Text('end') } }.height(500)"
  const code = `console.log(await driver.findComponent(ON.text('end')))
    const scroll = await driver.findComponent(ON.scrollable(true))
    console.log(await (await scroll.scrollSearch(ON.text('end'))).getType())`
  expect(await logsOf(ui, code)).toEqual(['null', 'Text'])
})

test('pressBack leaves a page, and the inspector sees a covered one', async () => {
  const code = `await router.pushUrl({ url: 'pages/Other' })
    await driver.assertComponentExist(ON.text('other'))
    console.log(JSON.parse(getInspectorByKey('home')).$attrs.content)
    await driver.pressBack()
    console.log(await driver.findComponent(ON.text('other')))`
  expect(await logsOf("Text('Home').id('home')", code)).toEqual(['Home', 'null'])
})
