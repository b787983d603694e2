import { expect, it } from 'vitest'
import { colorAt, entry, openSource, rectOf } from '../../page/page.fixture.ts'

const container = (type: string, chain = '') =>
  openSource(
    entry(
      `SideBarContainer(SideBarContainerType.${type}) {
        Column().id('bar').backgroundColor('#ff0000')
        Column().id('content').backgroundColor('#0000ff')
      }${chain}`,
      '@State shown: boolean = true',
    ),
  )

it.each([
  ['Embed', '', [0, 240], [241, 119]],
  ['Embed', '.sideBarWidth(400).divider(null)', [0, 280], [280, 80]],
  ['Embed', '.sideBarWidth(100).minSideBarWidth(50).sideBarPosition(SideBarPosition.End)', [260, 100], [0, 259]],
  ['Overlay', '', [0, 240], [0, 360]],
  ['AUTO', '', [0, 240], [0, 360]],
])('shares the width: %s%s', async (type, chain, bar, content) => {
  const page = await container(type, chain)
  expect(['bar', 'content'].map((id) => [rectOf(page, id).x, rectOf(page, id).width])).toEqual([bar, content])
  expect(await colorAt(page, rectOf(page, 'bar').x + 50, 400)).toBe('#FFFF0000')
})

it('hides the bar with its button, and writes that back', async () => {
  const page = await container(
    'Embed',
    ".showSideBar($$this.shown).onChange((shown) => console.log(shown + ' ' + this.shown))",
  )
  await page.click('28,60')
  expect(rectOf(page, 'content').width).toBe(360)
  expect(page.logs).toEqual(['false false'])
})

it('is resized by a drag on its edge, within its limits', async () => {
  const page = await container('Embed')
  await page.drag('240,400', { x: 100, y: 0 })
  expect(rectOf(page, 'bar').width).toBe(280)
})
