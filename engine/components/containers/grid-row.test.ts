import { expect, test } from 'vitest'
import { entry, openSource, rectOf, show, textsOf } from '../../page/page.fixture.ts'

const col = (id: string, options: string, more = '.height(10)') =>
  `GridCol(${options}) { Row().height(4) }.id('${id}')${more};`
const size = (width: number) => ({ size: { width, height: 400 } })

test('shares the width out, less the gutters, and wraps', async () => {
  const page = await show(`GridRow({ columns: 4, gutter: { x: 8, y: 6 } }) {
    ${col('a', '{ span: 2 }')} ${col('b', '{ offset: 1 }', '.height(30)')} ${col('c', '{ span: 9 }')} }.id('row').padding(8)`)
  expect(rectOf(page, 'a')).toEqual({ x: 8, y: 8, width: 168, height: 10 })
  expect(rectOf(page, 'b')).toEqual({ x: 272, y: 8, width: 80, height: 30 })
  expect(rectOf(page, 'c')).toEqual({ x: 8, y: 44, width: 344, height: 10 })
  expect(rectOf(page, 'row').height).toBe(62)
})

test.each([
  ['is dropped where the child wraps', '{ span: 6, offset: 3 }', { x: 0, y: 10 }],
  ['runs on into the next row', '{ span: 2, offset: 8 }', { x: 60, y: 10 }],
  ['skips a row', '{ span: 2, offset: 20 }', { x: 60, y: 20 }],
])('an offset %s', async (_, options, expected) => {
  expect(rectOf(await show(`GridRow() { ${col('a', '{ span: 6 }')} ${col('b', options)} }`), 'b')).toMatchObject(
    expected,
  )
})

test.each([
  [300, 25],
  [360, 180],
  [600, 300],
  [840, 210],
])('at a width of %d, a span comes from the next smaller breakpoint', async (width, expected) => {
  const page = await show(`GridRow() { ${col('a', '{ span: { sm: 6, lg: 3 } }')} }`, size(width))
  expect(rectOf(page, 'a').width).toBe(expected)
})

test('orders, aligns and reverses', async () => {
  const cells = `${col('a', '{ order: 2 }', '.height(30)')} ${col('b', '')} ${col('c', '', '.alignSelf(ItemAlign.Stretch)')}`
  const ui = `GridRow({ direction: GridRowDirection.RowReverse }) { ${cells} }.alignItems(ItemAlign.End)`
  const page = await show(ui)
  expect(rectOf(page, 'b')).toMatchObject({ x: 330, y: 20 })
  expect(rectOf(page, 'c')).toMatchObject({ x: 300, height: 30 })
  expect(rectOf(page, 'a').x).toBe(270)
  expect(rectOf(await show(`${ui}.direction(Direction.Rtl)`), 'b').x).toBe(0)
})

test('tells of the first breakpoint and of each change, by its own width if asked', async () => {
  const ui = `Column() {
    GridRow({ breakpoints: { value: ['100vp', '200vp'], reference: BreakpointsReference.ComponentSize } }) { GridCol() }
      .width(this.wide).onBreakpointChange((name: string) => { this.seen += name + ' ' })
    Text(this.seen).id('more').onClick(() => { this.wide += 30 })
  }`
  const page = await openSource(entry(ui, "@State wide: number = 150; @State seen: string = ''"))
  await page.click('#more')
  expect(textsOf(page)).toEqual(['sm '])
  await page.click('#more')
  expect(textsOf(page)).toEqual(['sm md '])
})

test('the inspector has the values of the current breakpoint', async () => {
  const ui = `GridRow({ columns: { xs: 2, sm: 6 }, gutter: { x: 4 } }) { ${col('a', '{ span: { sm: 3, md: 1 } }')} }.id('row')
    .onClick(() => {
      const [row, cell] = ['row', 'a'].map((id) => JSON.parse(getInspectorByKey(id)).$attrs)
      console.log(row.columns, row.gutter, row.breakpoints, cell.span)
    })`
  const page = await show(ui, { density: 2 })
  await page.click('#row')
  expect(page.logs[0]).toContain('6 <8.000000, 0.000000 [320vp, 600vp, 840vp,] 3')
})
