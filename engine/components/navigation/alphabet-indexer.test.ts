import { expect, it } from 'vitest'
import { rectOf, show, textsOf } from '../../page/page.fixture.ts'

const indexer = (chain: string) =>
  show(`AlphabetIndexer({ arrayValue: ['A', 'B', 'C'], selected: 0 }).id('bar').itemSize(20)
    .onSelect((index) => console.log('item ' + index))${chain}`)

it('is as large as its items and padding, and selects under a sliding finger', async () => {
  const page = await indexer('')
  expect(rectOf(page, 'bar')).toMatchObject({ width: 28, height: 64 })
  await page.drag('A', { x: 0, y: 40 })
  expect(page.logs).toEqual(['item 1', 'item 2'])
})

it("shows the page's rows in a popup for two seconds", async () => {
  const page = await indexer(`.usingPopup(true).alignStyle(IndexerAlign.Left).onRequestPopupData(() => ['Bo', 'By'])
    .onPopupSelect((row) => console.log('row ' + row))`)
  await page.click('B')
  await page.click('By')
  expect(page.logs).toEqual(['item 1', 'row 1'])
  await page.wait(2001)
  expect(textsOf(page)).toEqual(['A', 'B', 'C'])
})
