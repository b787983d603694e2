import { expect, test } from 'vitest'
import { colorAt, entry, openSource, rectOf } from '../../page/page.fixture.ts'

const THUMB = "{ Row().id('thumb').width(20).height(40).backgroundColor(Color.Red) }"

/** A bar to the left of a Scroll of 200 over `content`. */
function barPage(state: string, content = 1000, thumb = THUMB) {
  const ui = `Row() {
    ScrollBar({ scroller: this.s, state: BarState.${state} }) ${thumb}.id('bar')
    Scroll(this.s) { Column().id('content').width(100).height(${content}) }
  }.height(200)`
  return openSource(entry(ui, 's: Scroller = new Scroller()'))
}

test('its thumb follows the content, and the content follows its thumb', async () => {
  const page = await barPage('On')
  expect(rectOf(page, 'bar')).toEqual({ x: 0, y: 0, width: 20, height: 200 })
  await page.drag({ x: 50, y: 150 }, { x: 0, y: -100 }, 1000)
  expect(rectOf(page, 'thumb').y).toBe(20)
  await page.drag('#thumb', { x: 0, y: 60 })
  expect([rectOf(page, 'thumb').y, rectOf(page, 'content').y]).toEqual([80, -400])
})

test.each([
  ['On', 1000, '#FFFF0000'],
  ['Auto', 1000, '#FFFFFFFF'],
  ['On', 100, '#FFFFFFFF'],
])('after a while, %s over %d shows %s', async (state, content, color) => {
  const page = await barPage(state, content)
  await page.wait(2400)
  expect(await colorAt(page, 10, 10)).toBe(color)
})

test('without a child it draws the usual thumb', async () => {
  const page = await barPage('On', 400, '')
  expect([await colorAt(page, 6, 90), await colorAt(page, 6, 110)]).toEqual(['#FFA3A7AD', '#FFFFFFFF'])
})

test('scrollBarColor colours the usual thumb', async () => {
  const page = await barPage('On', 1000, '.scrollBarColor(Color.Red)')
  expect(await colorAt(page, 6, 20)).toBe('#FFFF0000')
})

test.each([
  [true, -100, -100],
  [false, 0, -100],
])('with enableNestedScroll(%s) the outer content moves to %d and the inner to %d', async (nested, outer, inner) => {
  const ui = `Row() {
    ScrollBar({ scroller: this.s, state: BarState.On }) ${THUMB}.enableNestedScroll(${nested})
    Scroll() { Column() {
      Scroll(this.s) { Column().id('inner').width(100).height(1000) }.height(200)
        .nestedScroll({ scrollForward: NestedScrollMode.PARENT_FIRST, scrollBackward: NestedScrollMode.SELF_FIRST })
    }.id('outer').height(600) }
  }.height(200)`
  const page = await openSource(entry(ui, 's: Scroller = new Scroller()'))
  // The thumb travels 160 for a range of 800.
  await page.drag('#thumb', { x: 0, y: 20 })
  expect([rectOf(page, 'outer').y, rectOf(page, 'inner').y]).toEqual([outer, inner])
})
