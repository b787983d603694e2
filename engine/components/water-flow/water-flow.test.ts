import { describe, expect, it } from 'vitest'
import { entry, openSource, rectOf, textsOf } from '../../page/page.fixture.ts'

const SOURCE = `class Source {
  totalCount(): number { return 1000 }
  getData(index: number): number { return index }
  registerDataChangeListener() {}
  unregisterDataChangeListener() {}
}`
const MEMBERS = `scroller: Scroller = new Scroller()
  sections: WaterFlowSections = new WaterFlowSections()
  aboutToAppear() {
    this.sections.push({ itemsCount: 1, margin: 10 })
    this.sections.push({ itemsCount: 3, crossCount: 3, onGetItemMainSizeByIndex: () => 25 })
  }
  @Builder foot() { Row().id('foot').width(50).height(20) }`
const FOUR = `ForEach([100, 40, 30, 50], (height: number, index: number) => {
  FlowItem().id('i' + index).width('100%').height(height) })`
const MANY = `LazyForEach(new Source(), (n: number) => {
  FlowItem() { Text('' + n) }.id('i' + n).width('100%').height(100) }, (n: number) => '' + n)`

function flow(items: string, options = '', attributes = '') {
  const ui = `WaterFlow({ scroller: this.scroller, ${options} }) { ${items} }
    .columnsTemplate('1fr 1fr').width(300).height(300)${attributes}`
  return openSource(`${SOURCE}\n${entry(ui, MEMBERS)}`)
}

describe('WaterFlow', () => {
  it('puts each item in the shortest column, and the footer after the longest', async () => {
    const page = await flow(FOUR, 'footer: this.foot()', '.columnsGap(20).rowsGap(10)')
    const corners = ['i0', 'i1', 'i2', 'i3', 'foot'].map((id) => `${rectOf(page, id).x},${rectOf(page, id).y}`)
    expect(corners).toEqual(['0,0', '160,0', '160,50', '160,90', '0,140'])
    expect(page.warnings).toEqual([])
  })

  it('gives each section its own columns, margin and heights', async () => {
    const page = await flow(FOUR, 'sections: this.sections')
    expect(rectOf(page, 'i0')).toEqual({ x: 10, y: 10, width: 280, height: 100 })
    expect(rectOf(page, 'i3')).toEqual({ x: 200, y: 120, width: 100, height: 25 })
  })

  it('builds what is in view and its cache', async () => {
    expect(textsOf(await flow(MANY, '', '.cachedCount(2)'))).toHaveLength(8)
  })

  it('jumps to an item, and drops those before it', async () => {
    const page = await flow(MANY, '', '.cachedCount(0).onClick(() => this.scroller.scrollToIndex(41))')
    await page.click({ x: 10, y: 10 })
    expect(rectOf(page, 'i41')).toEqual({ x: 150, y: 0, width: 150, height: 100 })
    expect(textsOf(page)).toEqual(['40', '41', '42', '43', '44', '45'])
  })

  it('reaches its end', async () => {
    const events = `.onReachEnd(() => console.log('end')).onClick(() => this.scroller.scrollEdge(Edge.Bottom))`
    const page = await flow(MANY, '', events)
    await page.click({ x: 10, y: 10 })
    expect(rectOf(page, 'i999').y).toBe(200)
    expect(page.logs).toEqual(['end'])
  })
})
