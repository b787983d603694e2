import { expect, test } from 'vitest'
import { item, lazy, withSource } from '../components/list/list.fixture.ts'
import { openSource } from './page.fixture.ts'

const openWhole = (ui: string, members = '') => openSource(withSource(ui, members), { fullHeight: true })
const BAR = 'Row().height(60)'

test.each([
  ['a Scroll', 'Scroll() { Column().width(10).height(2000) }', 2000],
  ['a List between bars', `Column() { ${BAR}\n List() { ${lazy(40)} }.layoutWeight(1)\n ${BAR} }.height('100%')`, 2120],
  ['a List with a share of the window', `List() { ${lazy(40)} }.height('50%')`, 4000],
  ['a List that overflows the window', `Column() { ${BAR}\n List() { ${lazy(40)} } }`, 2060],
  ['items that are estimated too long', `List() { ${lazy(100, item('n < 10 ? 200 : 10'))} }.height('100%')`, 2900],
  ['items that are estimated too short', `List() { ${lazy(100, item('n < 90 ? 20 : 500'))} }.height('100%')`, 6800],
  ['a Grid', "Grid() { ForEach(upTo(40), () => { GridItem().height(50) }) }.columnsTemplate('1fr 1fr')", 1000],
  ['a page that fits', `List() { ${lazy(3)} }`, 780],
])('%s', async (_, ui, height) => {
  const page = await openWhole(ui)
  expect([(await page.pixels()).height, page.warnings]).toEqual([height, []])
})

test('grows for content that comes later', async () => {
  const members = '@State h: number = 900; aboutToAppear() { setTimeout(() => { this.h = 1200 }, 50) }'
  const page = await openWhole('Scroll() { Column().width(10).height(this.h) }', members)
  await page.wait(50)
  expect((await page.pixels()).height).toBe(1200)
})

test('warns of a scroller with a fixed height, and leaves the window as it is', async () => {
  const page = await openWhole(`List() { ${lazy(40)} }.height(300)`)
  expect([(await page.pixels()).height, page.warnings]).toMatchObject([780, [{ code: 'not-full-height' }]])
})

test('refuses a picture over the limit, without building the items', async () => {
  await expect(openWhole(`List() { ${lazy(100_000)} }`)).rejects.toThrow(
    /360 × 5000000 px. A side can be at most 1,000,000 px/,
  )
})
