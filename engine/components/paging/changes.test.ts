import { describe, expect, it } from 'vitest'
import { entry, openSource, rectOf, textsOf } from '../../page/page.fixture.ts'

const MEMBERS = `@State names: string[] = ['a', 'b']\n@State at: number = 1`
const PAGES = {
  Tabs: `Tabs({ index: this.at }) { ForEach(this.names, (name: string) => {
    TabContent() { Text('in ' + name) }.id(name).tabBar('tab ' + name) }, (name: string) => name) }`,
  Swiper: `Swiper() { ForEach(this.names, (name: string) => { Text('in ' + name).id(name) }, (name: string) => name) }
    .index(this.at)`,
}

function pageWith(pages: string, change: string, members = MEMBERS) {
  const ui = `Column() { Text('change').onClick(() => { ${change} })\n${pages}.width(360).height(200) }`
  return openSource(entry(ui, members))
}

describe.each(Object.entries(PAGES))('%s whose pages change', (_name, pages) => {
  it('shows a page that is added with its index', async () => {
    const page = await pageWith(pages, `this.names.push('c'); this.at = 2`)
    await page.click('change')
    expect(rectOf(page, 'c')).toMatchObject({ x: 0, width: 360 })
    expect(textsOf(page)).toContain('in c')
  })

  it('goes to the first page when its own is taken away', async () => {
    const page = await pageWith(pages, 'this.names.pop()')
    await page.click('change')
    expect(rectOf(page, 'a')).toMatchObject({ x: 0, width: 360 })
    expect(textsOf(page).filter((text) => text.endsWith(' b'))).toEqual([])
  })

  it('keeps its index until there are pages', async () => {
    const page = await pageWith(pages, `this.names = ['a', 'b']`, MEMBERS.replace(`['a', 'b']`, '[]'))
    await page.drag({ x: 300, y: 150 }, { x: -200, y: 0 })
    await page.click('change')
    expect(rectOf(page, 'b')).toMatchObject({ x: 0, width: 360 })
  })

  it('survives losing every page in the middle of a turn', async () => {
    const page = await pageWith(pages, 'this.names = []')
    await page.drag({ x: 50, y: 120 }, { x: 250, y: 0 })
    await page.click('change')
    await page.settle()
    expect(textsOf(page)).toEqual(['change'])
  })
})
