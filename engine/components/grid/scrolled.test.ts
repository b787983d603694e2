import { describe, expect, it } from 'vitest'
import { entry, nodeOf, openSource, rectOf, show, type TestPage } from '../../page/page.fixture.ts'
import { builtCount, said } from '../list/list.fixture.ts'
import { items, shown } from './grid.fixture.ts'

const THREE = ".columnsTemplate('1fr 1fr 1fr').width(90).height(100)"

describe('the lines of a Grid with one template', () => {
  it('are as thick as their thickest item, whose breadth the track settles', async () => {
    const page = await show(`Grid() { ${items(4, '.width(5).height(10 + 10 * i)')} }${THREE}.rowsGap(5)`)
    expect(shown(page)).toEqual(['0,0 30x10', '30,0 30x20', '60,0 30x30', '0,35 30x40'])
  })

  it('are columns under rowsTemplate, from the right if the direction says so', async () => {
    const grid = `Grid() { ${items(3, '.width(20)')} }.rowsTemplate('1fr 1fr').columnsGap(5).width(100).height(60)`
    expect(shown(await show(grid))).toEqual(['0,0 20x30', '0,30 20x30', '25,0 20x30'])
    expect(shown(await show(`${grid}.direction(Direction.Rtl)`))).toEqual(['80,0 20x30', '80,30 20x30', '55,0 20x30'])
  })

  it('fill the room on offer, but are wrapped where it has no limit or there is a maxCount', async () => {
    const grid = `Grid() { ${items(3, '.height(20)')} }.id('g').columnsTemplate('1fr 1fr').rowsGap(5).padding(1)`
    expect(rectOf(await show(grid), 'g')).toMatchObject({ width: 360, height: 780 })
    expect(rectOf(await show(`${grid}.maxCount(1)`), 'g').height).toBe(47)
    expect(rectOf(await show(`Scroll() { ${grid} }`), 'g').height).toBe(47)
  })

  it('stretch items, and their children, that have no size of their own', async () => {
    const page = await show(`Grid() {
      GridItem().height(30); GridItem() { Column().id('c').width(10) }; GridItem().height(10)
    }${THREE}.alignItems(GridItemAlignment.STRETCH)`)
    expect(shown(page)).toEqual(['0,0 30x30', '30,0 30x30', '60,0 30x10'])
    expect(rectOf(page, 'c').height).toBe(30)
  })

  it('put an item in the columns that it names, on the next line if they are passed', async () => {
    const page = await show(`Grid() {
      GridItem().height(10).columnStart(1).columnEnd(1)
      GridItem().height(10).columnStart(0).columnEnd(1)
      GridItem().height(10).columnStart(0).columnEnd(3)
      GridItem().height(10).columnStart(2)
    }${THREE}`)
    expect(shown(page)).toEqual(['30,0 30x10', '0,10 60x10', '60,10 30x10', '0,20 30x10'])
  })

  it('flow around an item that spans them, and share its length', async () => {
    const page = await show(
      `Grid() { GridItem().height(50).rowStart(4).rowEnd(5); ${items(5, '.height(10)')} }${THREE}.rowsGap(10)`,
    )
    expect(shown(page)).toEqual(['0,0 30x50', '30,0 30x10', '60,0 30x10', '30,30 30x10', '60,30 30x10', '0,60 30x10'])
  })
})

it.each(['.rowStart(0).rowEnd(1e9)', '.height(0)', '.visibility(Visibility.None)'])(
  'a scrolling Grid gets past items with %s',
  async (chain) => {
    const page = await show(`Grid() { ${items(3, chain)}; GridItem().id('last').height(10) }${THREE}`)
    expect(rectOf(page, 'last')).toEqual({ x: 0, y: 0, width: 30, height: 10 })
  },
)

describe('GridLayoutOptions', () => {
  const withOptions = async (options: string, chain = '.height(10)') =>
    shown(await show(`Grid(undefined, { regularSize: [1, 1], ${options} }) { ${items(4, chain)} }${THREE}`))

  it('gives an irregular item a whole line by default', async () => {
    expect(await withOptions('irregularIndexes: [1, -1, 9]')).toEqual([
      '0,0 30x10',
      '0,10 90x10',
      '0,20 30x10',
      '30,20 30x10',
    ])
  })

  it('ignores a size that is too broad', async () => {
    const options = 'irregularIndexes: [0, 1], onGetIrregularSizeByIndex: (i: number) => [1, i ? 2 : 4]'
    expect(await withOptions(options)).toEqual(['0,0 30x10', '30,0 60x10', '0,10 30x10', '30,10 30x10'])
  })

  it('fills holes on a line, and settles no breadth, once an item spans lines', async () => {
    const options = 'irregularIndexes: [1, 2], onGetIrregularSizeByIndex: (i: number) => i == 1 ? [2, 1] : [1, 9]'
    expect(await withOptions(options, '.width(10).height(20)')).toEqual([
      '10,0 10x20',
      '40,0 10x20',
      '40,30 10x20',
      '10,50 10x20',
    ])
  })
})

const SOURCE = `class Source implements IDataSource {
  count: number
  listener?: DataChangeListener
  constructor(count: number) { this.count = count }
  totalCount() { return this.count }
  getData(index: number) { return index }
  registerDataChangeListener(listener: DataChangeListener) { this.listener = listener }
  unregisterDataChangeListener() {}
  resize(count: number) { this.count = count; this.listener?.onDataReloaded() }
}`

/** Lazy items in two columns of a 100 px square, with a button `#go` that runs `action`. Lines are 30 px apart. */
function lazy(count: number, action: string, { chain = '', item = '.height(20)' } = {}): Promise<TestPage> {
  const ui = `Column() {
    Grid(this.s) {
      LazyForEach(this.data, (i: number) => { GridItem().id('i' + i)${item}.onAttach(() => console.log('built')) })
    }.id('g').columnsTemplate('1fr 1fr').rowsGap(10).width(100).height(100)
    .onScrollIndex((first: number, last: number) => console.log(first + '-' + last))${chain}
    Button().id('go').size({ width: 20, height: 20 }).onClick(() => { ${action} })
  }`
  return openSource(SOURCE + entry(ui, `s: Scroller = new Scroller(); data: Source = new Source(${count})`))
}

describe('scrolling a Grid', () => {
  it('builds and measures no more for 100,000 items than for 100', async () => {
    const [few, many] = [await lazy(100, ''), await lazy(100_000, 'this.s.scrollEdge(Edge.Bottom)')]
    // Four lines are in view, and as many are cached.
    expect([builtCount(few), builtCount(many)]).toEqual([16, 16])
    expect(many.world.work.measures).toBe(few.world.work.measures)
    await many.click('#go')
    expect(rectOf(many, 'i99999')).toMatchObject({ x: 50, y: 80 })
    expect(builtCount(many)).toBe(32)
    expect(many.world.work.measures).toBeLessThan(3 * few.world.work.measures)
    expect(nodeOf(many, 'g').children).toHaveLength(16)
  })

  it('builds cachedCount lines ahead, and shows them if asked', async () => {
    const page = await lazy(100, '', { chain: '.cachedCount(1, true)' })
    expect([builtCount(page), shown(page).length, said(page)]).toEqual([10, 10, ['0-7']])
  })

  it.each([
    ['scrollTo({ xOffset: 0, yOffset: 45 })', 'i4', 15, '2-9'],
    ['scrollTo({ xOffset: 0, yOffset: 30005 })', 'i2002', 25, '2000-2007'],
    ['scrollTo({ xOffset: 0, yOffset: 1e9 })', 'i9999', 80, '9992-9999'],
    ["scrollTo({ xOffset: 0, yOffset: '100%' })", 'i0', 0, '0-7'],
    ['scrollPage({ next: true })', 'i8', 20, '6-13'],
    ['scrollToIndex(501)', 'i501', 80, '494-501'],
    ['scrollToIndex(3)', 'i3', 30, '0-7'],
    ['scrollToIndex(10000)', 'i0', 0, '0-7'],
    ['scrollToIndex(501, false, ScrollAlign.START)', 'i501', 0, '500-507'],
    ['scrollToIndex(501, true, ScrollAlign.CENTER)', 'i501', 40, '496-503'],
    ['scrollToIndex(9999, false, ScrollAlign.START)', 'i9999', 80, '9992-9999'],
    ['scrollToIndex(20, false, ScrollAlign.START, { extraOffset: { value: 5, unit: 1 } })', 'i20', -5, '20-27'],
  ])('follows %s', async (call, id, y, indexes) => {
    const page = await lazy(10_000, `this.s.${call}`)
    await page.click('#go')
    await page.wait(3000)
    expect([rectOf(page, id).y, said(page).at(-1)]).toEqual([y, indexes])
  })

  it('lands on an item, and back on 0, among lines that it has only estimated', async () => {
    const action = `if (this.s.currentOffset().yOffset) this.s.scrollTo({ xOffset: 0, yOffset: 0 })
      else this.s.scrollToIndex(700, false, ScrollAlign.START)`
    const page = await lazy(1000, action, { item: '.height(10 + i % 37)' })
    await page.click('#go')
    expect(rectOf(page, 'i700').y).toBe(0)
    await page.click('#go')
    expect(rectOf(page, 'i0').y).toBe(0)
  })

  it('learns the spans of the items that a jump passes', async () => {
    const item = '.height(20).columnStart(i % 3 ? -1 : 0).columnEnd(1)'
    const page = await lazy(1000, 'this.s.scrollToIndex(302, false, ScrollAlign.START)', { item })
    await page.click('#go')
    expect(shown(page).slice(0, 3)).toEqual(['0,0 50x20', '50,0 50x20', '0,30 100x20'])
  })

  it('tells a Scroller of its offset and its items', async () => {
    const ask = 'JSON.stringify([this.s.currentOffset().yOffset, this.s.getItemRect(5), this.s.getItemIndex(10, 50)])'
    const page = await lazy(100, 'this.s.scrollBy(0, 45)', { chain: `.onDidScroll(() => console.log(${ask}))` })
    await page.click('#go')
    expect(said(page)).toContain('[45,{"x":50,"y":15,"width":50,"height":20},6]')
  })

  it('follows a drag to its end, and says so', async () => {
    const page = await lazy(10, '', { chain: ".onReachEnd(() => console.log('end'))" })
    await page.drag({ x: 20, y: 90 }, { x: 0, y: -80 }, 1000)
    expect(rectOf(page, 'i9').y).toBe(80)
    expect(said(page).sort()).toEqual(['0-7', '0-9', '2-9', 'end'])
  })

  it('springs back from past either edge', async () => {
    const page = await lazy(10, '', { chain: '.edgeEffect(EdgeEffect.Spring)' })
    await page.drag({ x: 20, y: 10 }, { x: 0, y: 80 }, 1000)
    expect(rectOf(page, 'i0').y).toBeGreaterThan(5)
    await page.wait(2000)
    expect(rectOf(page, 'i0').y).toBe(0)
    await page.drag({ x: 20, y: 95 }, { x: 0, y: -90 }, 1000)
    expect(rectOf(page, 'i9').y).toBeLessThan(75)
    await page.wait(2000)
    expect(rectOf(page, 'i9').y).toBe(80)
  })

  it('comes back into its content when that shrinks', async () => {
    const action = 'if (this.s.isAtEnd()) this.data.resize(4); else this.s.scrollEdge(Edge.End)'
    const page = await lazy(1000, action)
    await page.click('#go')
    await page.click('#go')
    expect(shown(page)).toEqual(['0,0 50x20', '50,0 50x20', '0,30 50x20', '50,30 50x20'])
  })

  it('keeps its offset when a parent first tries it at another size', async () => {
    const ui = `Flex({ direction: FlexDirection.Column }) {
      Grid(this.s) { ${items(10, '.height(30)')} }.columnsTemplate('1fr')
      Row().id('go').size({ width: 20, height: 100 }).flexShrink(0).onClick(() => this.s.scrollBy(0, 90))
    }.height(200)`
    const page = await openSource(entry(ui, 's: Scroller = new Scroller()'))
    await page.click('#go')
    await page.click('#go')
    expect(rectOf(page, 'i6').y).toBe(0)
  })

  it('is shown whole at the full height', async () => {
    const page = await show(`Grid() { ${items(100, '.height(i < 50 ? 20 : 40)')} }.columnsTemplate('1fr 1fr')`, {
      fullHeight: true,
    })
    expect([(await page.pixels()).height, rectOf(page, 'i99').y]).toEqual([1500, 1460])
  })

  it('hands the rest of a drag to the Scroll around it', async () => {
    const page = await show(`Scroll() { Column() {
      Grid() { ${items(6, '.height(60)')} }.id('g')${THREE}
        .nestedScroll({ scrollForward: NestedScrollMode.SELF_FIRST, scrollBackward: NestedScrollMode.SELF_FIRST })
      Row().height(200)
    } }.height(150)`)
    await page.drag({ x: 20, y: 90 }, { x: 0, y: -50 }, 1000)
    expect([rectOf(page, 'g').y, rectOf(page, 'i0').y]).toEqual([-30, -50])
  })
})
