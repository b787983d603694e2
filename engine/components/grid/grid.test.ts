import { describe, expect, it } from 'vitest'
import { runTests } from '../../hypium/hypium.fixture.ts'
import { colorAt, entry, openScene, openSource, rectOf, show } from '../../page/page.fixture.ts'
import { Grid, GridItem } from '../../scene/index.ts'
import { items, shown } from './grid.fixture.ts'

const TABLE = ".columnsTemplate('1fr 1fr 1fr').rowsTemplate('1fr 1fr').width(90).height(40)"

describe('a Grid with both templates', () => {
  it('fills its cells row by row, inside its padding, and leaves out the rest', async () => {
    const page = await show(`Grid() { ${items(5)} }.columnsTemplate('1fr 2fr').rowsTemplate('1fr 1fr')
      .columnsGap(10).rowsGap('10%').padding(5).width(110).height(110)`)
    expect(shown(page)).toEqual(['5,5 30x45', '45,5 60x45', '5,60 30x45', '45,60 60x45'])
  })

  it('takes all that is offered, or the base of percentages where that has no limit', async () => {
    const grid = `Grid() { ${items(1)} }.id('g').columnsTemplate('1fr').rowsTemplate('1fr')`
    expect(rectOf(await show(grid), 'g')).toMatchObject({ width: 360, height: 780 })
    expect(rectOf(await show(`Scroll() { ${grid} }.height(200)`), 'g')).toMatchObject({ width: 360, height: 200 })
  })

  it('centres an item that has any size of its own, and takes margins from the cell', async () => {
    const page = await show(
      `Grid() { GridItem().width('50%').height(10); GridItem().width(10); GridItem().margin(2) }${TABLE}`,
    )
    expect(shown(page)).toEqual(['8,5 15x10', '40,10 10x0', '62,2 26x16'])
  })

  it('puts an item where it asks only if it names a row and a column', async () => {
    const page = await show(`Grid() {
      GridItem().rowStart(0).rowEnd(1).columnStart(2).columnEnd(2)
      GridItem().columnStart(1).columnEnd(2)
      GridItem()
    }${TABLE}`)
    expect(shown(page)).toEqual(['60,0 30x40', '0,0 60x20', '0,20 30x20'])
  })

  it('shrinks an area to the room that is free, and moves one whose first cell is taken', async () => {
    const page = await show(`Grid(undefined, { regularSize: [1, 1],
      onGetRectByIndex: (i: number) => [[1, 1, 1, 1], [0, 0, 2, 9], [1, 1, -1, NaN]][i] }) { ${items(3)} }${TABLE}`)
    expect(shown(page)).toEqual(['30,20 30x20', '0,0 90x20', '0,20 30x20'])
  })

  it('keeps the cell of an item that is not displayed', async () => {
    const page = await show(`Grid() { GridItem().visibility(Visibility.None); GridItem() }${TABLE}`)
    expect(shown(page)).toEqual(['30,0 30x20'])
  })

  it('starts at the right when the direction is right to left', async () => {
    const page = await show(`Grid() { ${items(2)} }${TABLE}.direction(Direction.Rtl)`)
    expect(shown(page)).toEqual(['60,0 30x20', '30,0 30x20'])
  })
})

describe('a Grid with no template', () => {
  const adaptive = (chain: string, count = 5) =>
    show(`Grid() { ${items(count, '.width(30).height(20)')} }.id('g').columnsGap(10).rowsGap(5)${chain}`)
  const corners = async (chain: string) => shown(await adaptive(chain)).map((rect) => rect.split(' ')[0])

  it('fits cells of the first item’s size, and leaves out lines that do not fit', async () => {
    expect(await corners('.width(109).height(45)')).toEqual(['0,0', '40,0', '0,25', '40,25'])
  })

  it('wraps its cells, between minCount and maxCount to a line', async () => {
    expect(rectOf(await adaptive('.maxCount(2).padding(1)'), 'g')).toMatchObject({ width: 72, height: 72 })
    expect(await corners('.width(30).minCount(4)')).toEqual(['0,0', '40,0', '80,0', '120,0', '0,25'])
    expect(await corners('.width(110).minCount(5).maxCount(2)')).toEqual(['0,0', '40,0', '80,0', '0,25', '40,25'])
  })

  it.each([
    ['Row', ['0,0', '40,0', '0,55', '40,55', '0,110']],
    ['RowReverse', ['40,0', '0,0', '40,55', '0,55', '40,110']],
    ['Column', ['0,0', '0,25', '60,0', '60,25', '120,0']],
    ['ColumnReverse', ['0,25', '0,0', '60,25', '60,0', '120,25']],
  ])('runs in the direction %s, in lines of cellLength', async (direction, expected) => {
    expect(await corners(`.maxCount(2).cellLength(50).layoutDirection(GridDirection.${direction})`)).toEqual(expected)
  })
})

describe('GridItem', () => {
  it('has its selected style while it is selected', async () => {
    const page = await openSource(
      entry(
        `Grid() { GridItem().id('a').selected(this.on).onClick(() => { this.on = false })
          .stateStyles({ normal: { .backgroundColor(Color.Blue) }, selected: { .backgroundColor(Color.Red) } }) }${TABLE}`,
        '@State on: boolean = true',
      ),
    )
    expect(await colorAt(page, 5, 5)).toBe('#FFFF0000')
    await page.click('#a')
    expect(await colorAt(page, 5, 5)).toBe('#FF0000FF')
  })

  it('has round corners in the plain style, and is faint when disabled', async () => {
    const page = await show(`Grid() {
      GridItem({ style: GridItemStyle.PLAIN }).backgroundColor(Color.Black)
      GridItem().backgroundColor(Color.Black).enabled(false)
    }${TABLE}.backgroundColor(Color.White)`)
    expect([await colorAt(page, 0, 0), await colorAt(page, 15, 0)]).toEqual(['#FFFFFFFF', '#FF000000'])
    expect(await colorAt(page, 30, 0)).toBe('#FF999999')
  })
})

it('takes layout options in a scene', async () => {
  const options = { regularSize: [1, 1], irregularIndexes: [0] } as const
  const grid = Grid(undefined, options, GridItem().height(10), GridItem().height(10))
  const page = await openScene(() => grid.columnsTemplate('1fr 1fr').width(100))
  expect(shown(page)).toEqual(['0,0 100x10', '0,10 50x10'])
})

it('tells the inspector of the values that hold', async () => {
  const ask = "console.log(JSON.stringify(JSON.parse(getInspectorByKey('g')).$attrs))"
  const page = await show(`Grid() { ${items(1)} }.id('g').columnsTemplate('1fr 2fr').columnsGap(-1).rowsGap('5%')
    .cachedCount(-3).onClick(() => ${ask})`)
  await page.click('#g')
  expect(JSON.parse(page.logs[0] ?? '')).toMatchObject({
    columnsTemplate: '1fr 2fr',
    rowsTemplate: '',
    columnsGap: '0.00vp',
    rowsGap: '5.00%',
    cachedCount: 1,
    editMode: 'false',
  })
})

it('is scrollable to UiTest only with just one template', async () => {
  const code = `for (const grid of await Driver.create().findComponents(ON.type('Grid'))) console.log(await grid.isScrollable())`
  const index = entry(`Column() {
    Grid() { ${items(1)} }${TABLE}
    Grid() { ${items(9, '.height(20)')} }.columnsTemplate('1fr').height(40)
  }`)
  const { logs } = await runTests(`it('t', 0, async () => { ${code} })`, { index })
  expect(logs).toEqual(['false', 'true'])
})

it('warns of dragging items, and of nothing else in edit mode', async () => {
  const page = await show(`Grid() { ${items(1)} }.editMode(true).supportAnimation(true).onItemDragStart(() => {})`)
  expect(page.warnings.map(({ message }) => message)).toEqual(['Grid.onItemDragStart() is not supported yet.'])
})
