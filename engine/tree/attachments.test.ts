import { expect, test } from 'vitest'
import { colorAt, entry, openScene, openSource, rectOf, show, textsOf } from '../page/page.fixture.ts'
import { Alignment, Row } from '../scene/index.ts'

const MEMBERS = `@State size_: number = 20; @State on: boolean = true
  @Builder badge() {
    Row().id('badge').width(this.size_).height(10).backgroundColor(Color.Red).onClick(() => { this.size_ += 10 })
      .onDisAppear(() => console.log('gone'))
  }`
const HOST = "Row() { Row().width(100).height(50).onClick(() => console.log('child')) }.id('host').margin(10)"

test.each(['this.badge()', 'this.badge', '() => { this.badge() }'])(
  '%s is aligned, takes no room and follows state',
  async (builder) => {
    const page = await openSource(
      entry(`Column() { ${HOST}.overlay(${builder}, { align: Alignment.BottomEnd, offset: { y: -5 } }) }`, MEMBERS),
    )
    expect(rectOf(page, 'badge')).toEqual({ x: 90, y: 45, width: 20, height: 10 })
    await page.click('#badge')
    await page.click('20,20')
    expect(rectOf(page, 'badge')).toMatchObject({ x: 80, width: 30 })
    expect(rectOf(page, 'host')).toEqual({ x: 10, y: 10, width: 100, height: 50 })
    expect([await colorAt(page, 85, 50), page.logs, page.warnings]).toEqual(['#FFFF0000', ['child'], []])
  },
)

test('it goes when it is unset', async () => {
  const ui = `Row().width(50).height(50).overlay(this.on ? this.badge() : undefined).onClick(() => { this.on = false })`
  const page = await openSource(entry(ui, MEMBERS))
  await page.click('40,40')
  expect([await colorAt(page, 5, 5), page.logs]).toEqual(['#FFFFFFFF', ['gone']])
})

test('it does not scroll with the content', async () => {
  const page = await openSource(
    entry('Scroll() { Row().width(100).height(900) }.height(200).overlay(this.badge())', MEMBERS),
  )
  await page.drag('50,150', { x: 0, y: -100 })
  expect([rectOf(page, 'badge').y, await colorAt(page, 5, 5)]).toEqual([0, '#FFFF0000'])
})

test('text is shown', async () => {
  expect(textsOf(await show("Row().width(200).height(100).overlay('Draft')"))).toEqual(['Draft'])
})

test('a scene passes an element', async () => {
  const page = await openScene(() =>
    Row().width(100).height(100).overlay(Row().id('a').width('50%').height(10), { align: Alignment.Center }),
  )
  expect(rectOf(page, 'a')).toEqual({ x: 25, y: 45, width: 50, height: 10 })
})
