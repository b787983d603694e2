import { expect, it } from 'vitest'
import { rectOf, show } from '../../page/page.fixture.ts'

const panel = (chain: string, height = "'100%'") =>
  show(`Stack() {
    Row().width('100%').height('100%').onClick(() => console.log('behind'))
    Panel(true) { Row().id('body').width('100%').height(${height}) }${chain}
  }`)

it.each([
  ['', 390 + 24],
  ['.dragBar(false).halfHeight(100)', 680],
  ['.mode(PanelMode.Full)', 8 + 24],
  ['.type(PanelType.Minibar)', 780 - 48 + 24],
  ['.type(PanelType.Temporary).mode(PanelMode.Mini)', 390 + 24],
  ['.type(PanelType.CUSTOM).customHeight(PanelHeight.WRAP_CONTENT)', 770],
])('puts its content under the drag bar: %s', async (chain, y) => {
  expect(rectOf(await panel(chain, '10'), 'body').y).toBe(y)
})

it('is dragged to the nearest mode, and takes only the touches on its sheet', async () => {
  const page = await panel(".onChange((width, height, mode) => console.log([width, height, mode].join(' ')))")
  await page.click('180,100')
  await page.click('180,600')
  await page.drag('180,400', { x: 0, y: -300 })
  expect(page.logs).toEqual(['360 366 1', 'behind', '360 748 2'])
})
