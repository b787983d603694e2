import { describe, expect, it } from 'vitest'
import { entry, openSource, rectOf } from '../../page/page.fixture.ts'

const LIST = `List() { ListItem() { Row().height(2000) }.id('item') }.id('content').width('100%').height('100%')`
const PLAIN = `Row().id('content').width('100%').height('100%')`
const FROM = { x: 100, y: 200 }

function refresh(content: string, options = '') {
  const ui = `Refresh({ refreshing: $$this.busy, ${options} }) { ${content} }
    .pullDownRatio(0.5)
    .onStateChange((state) => console.log(String(state)))
    .onRefreshing(() => { setTimeout(() => { this.busy = false }, 5000) })`
  return openSource(
    entry(ui, `@State busy: boolean = false\n@Builder head() { Row().id('head').width(40).height(20) }`),
  )
}

describe('Refresh', () => {
  it.each([LIST, PLAIN])('waits at 64 vp until the page has done: %s', async (content) => {
    const page = await refresh(content)
    await page.drag(FROM, { x: 0, y: 200 })
    await page.settle()
    expect(rectOf(page, 'content').y).toBe(64)
    await page.wait(7000)
    expect(rectOf(page, 'content').y).toBe(0)
    expect(page.logs).toEqual(['1', '2', '3', '4', '0'])
    expect(page.warnings).toEqual([])
  })

  it('goes back from a short pull', async () => {
    const page = await refresh(LIST)
    await page.drag(FROM, { x: 0, y: 100 })
    await page.settle()
    expect(page.logs).toEqual(['1', '0'])
  })

  it('is not pulled while its list can scroll back', async () => {
    const page = await refresh(LIST)
    await page.drag({ x: 100, y: 700 }, { x: 0, y: -600 })
    await page.drag(FROM, { x: 0, y: 200 })
    expect(page.logs).toEqual([])
  })

  it("centres the page's header in the opening", async () => {
    const page = await refresh(PLAIN, 'builder: this.head()')
    await page.drag(FROM, { x: 0, y: 200 })
    await page.settle()
    expect(rectOf(page, 'head')).toEqual({ x: 160, y: 22, width: 40, height: 20 })
  })
})
