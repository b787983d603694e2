import { expect, test } from 'vitest'
import { entry, openSource, rectOf, type TestPage, textsOf } from '../page/page.fixture.ts'

const MEMBERS = `@State on: boolean = false\n@State y: number = 300
  @Builder box() { Row().id('box').width(80).height(60) }
  @Builder fill() { Row().id('box').width('100%').height('100%') }`

/** A page with an anchor of 100x40 at 130,300, which has been clicked. */
async function clicked(binding: string): Promise<TestPage> {
  const anchor = `Text(String(this.on)).id('a').size({ width: 100, height: 40 }).position({ x: 130, y: this.y })`
  const ui = `Stack() { ${anchor}.onClick(() => { this.on = true }).${binding} }.width('100%').height('100%')`
  const page = await openSource(entry(ui, MEMBERS))
  await page.do('click #a', 'wait 500')
  return page
}

test.each([
  // 8 of space and 8 of arrow lie between them.
  ['Bottom', 140, 356],
  ['TopLeft', 130, 224],
  ['RightBottom', 246, 280],
])('a popup stands at Placement.%s', async (placement, x, y) => {
  const page = await clicked(`bindPopup(this.on, { builder: this.box, placement: Placement.${placement} })`)
  expect(rectOf(page, 'box')).toMatchObject({ x, y })
})

test('a popup follows its anchor, and changes sides for want of room', async () => {
  const page = await clicked('bindPopup(this.on, { builder: this.box, onStateChange: () => { this.y = 730 } })')
  expect(rectOf(page, 'box').y).toBe(730 - 16 - 60)
})

test('a popup tells of its state, and shows the latest message', async () => {
  const page = await clicked(`bindPopup(this.on, { message: 'y' + this.y,
    onStateChange: (e) => { console.log(e.isVisible); this.on = e.isVisible; this.y++ } })`)
  expect(textsOf(page)).toEqual(['true', 'y301'])
  await page.do('click 5,5', 'wait 500')
  expect([page.logs, textsOf(page)]).toEqual([['true', 'false'], ['false']])
})

test("a menu opens along with its node's onClick, and an item closes it", async () => {
  const page = await clicked("bindMenu([{ value: 'cut', action: () => console.log('cut') }])")
  expect(textsOf(page)).toEqual(['true', 'cut'])
  await page.do('click cut', 'wait 500')
  expect([page.logs, textsOf(page)]).toEqual([['cut'], ['true']])
})

test('a context menu opens at a long press, and a tap on plain content closes it', async () => {
  const page = await clicked('bindContextMenu(this.box, ResponseType.LongPress)')
  await page.do('press 150,310', 'wait 600', 'release', 'wait 500')
  expect(rectOf(page, 'box')).toMatchObject({ x: 150, y: 310 })
  await page.do('click #box', 'wait 500')
  expect(() => rectOf(page, 'box')).toThrow()
})

test.each([
  ['', 772],
  ['height: SheetSize.MEDIUM', 468],
  ['detents: [200, 400]', 200],
])('a sheet with {%s} is %d high', async (options, height) => {
  const page = await clicked(`bindSheet(this.on, this.fill(), { ${options} })`)
  expect(rectOf(page, 'box')).toEqual({ x: 0, y: 780 - height, width: 360, height })
})

test('a sheet fits its content, or is dragged between detents', async () => {
  expect(rectOf(await clicked('bindSheet(this.on, this.box(), { height: SheetSize.FIT_CONTENT })'), 'box').y).toBe(720)
  const page = await clicked('bindSheet(this.on, this.fill(), { detents: [200, 400] })')
  await page.drag('100,590', { x: 0, y: -150 }, 1000)
  expect(rectOf(page, 'box').height).toBe(400)
})

test.each(['click 5,5', 'key Back', 'click 324,516', 'drag 100,490 0,250'])('%s closes a sheet', async (step) => {
  const page = await clicked(
    "bindSheet($$this.on, this.box(), { height: 300, onDisappear: () => console.log('gone') })",
  )
  await page.do(step, 'wait 500')
  expect([page.logs, textsOf(page)]).toEqual([['gone'], ['false']])
})

test('a cover fills the window until Back', async () => {
  const page = await clicked('bindContentCover($$this.on, this.fill())')
  expect(rectOf(page, 'box')).toEqual({ x: 0, y: 0, width: 360, height: 780 })
  await page.do('key Back', 'wait 500')
  expect(textsOf(page)).toEqual(['false'])
})
