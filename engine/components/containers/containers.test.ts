import { describe, expect, test } from 'vitest'
import { colorAt, rectOf, show } from '../../page/page.fixture.ts'

const TILES = `Row().width(40).height(20)\n Row().id('second').width(40).height(10)`

/** The corner of the second of two tiles in a 100 × 60 container. */
async function secondIn(create: string, chain = ''): Promise<number[]> {
  const { x, y } = rectOf(await show(`${create} { ${TILES} }.width(100).height(60)${chain}`), 'second')
  return [x, y]
}

test.each([
  [`Row({ space: '5' })`, '', [45, 25]],
  ['Row({ space: -5 })', '.alignItems(VerticalAlign.Bottom)', [40, 50]],
  [`Row({ space: '5%' })`, '.alignItems(99).justifyContent(FlexAlign.End)', [60, 25]],
  ['Row()', '.reverse(undefined)', [20, 25]],
  ['Column({ space: 5 })', '.alignItems(HorizontalAlign.Start)', [0, 25]],
  ['Column()', '.reverse(true)', [30, 30]],
  ['Stack()', '', [30, 25]],
  ['Stack({ alignContent: Alignment.TopEnd })', '', [60, 0]],
  ['Stack({ alignContent: Alignment.TopEnd })', '.align(Alignment.Start).alignContent(Alignment.Bottom)', [30, 50]],
  ['Flex()', '', [40, 0]],
  ['Flex({ direction: 9, wrap: null, justifyContent: -1 })', '', [40, 0]],
  ['Flex({ direction: FlexDirection.RowReverse, alignItems: ItemAlign.End })', '', [20, 50]],
  ['Flex({ direction: FlexDirection.Column, space: { main: { value: 5, unit: 1 } } })', '', [0, 25]],
  ['Flex({ direction: FlexDirection.ColumnReverse })', '', [0, 30]],
  ['Flex({ wrap: FlexWrap.WrapReverse })', '', [20, 0]],
  ['Flex({ wrap: FlexWrap.WrapReverse, direction: FlexDirection.RowReverse })', '', [40, 0]],
  ['Flex({ wrap: FlexWrap.Wrap, space: { main: { value: 30, unit: 1 }, cross: { value: 4, unit: 1 } } })', '', [0, 24]],
])('%s%s', async (create, chain, corner) => {
  expect(await secondIn(create, chain)).toEqual(corner)
})

test('a child that a Flex shrinks to nothing is not painted', async () => {
  const page = await show(`Flex() {
    Stack() { Row().width(20).height(20).backgroundColor(Color.Red) }.flexShrink(100)
    Row().width(150).height(20)
  }.width(100)`)
  expect(await colorAt(page, 2, 10)).toBe('#FFFFFFFF')
})

describe('Blank', () => {
  test('paints the free space in its colour', async () => {
    const page = await show(`Row() { Blank().color(Color.Red)\n ${TILES} }.width(100)`)
    expect([await colorAt(page, 19, 19), await colorAt(page, 20, 19)]).toEqual(['#FFFF0000', '#FFFFFFFF'])
  })

  test.each([
    [`'12vp'`, 12],
    [`'50%'`, 0],
    ['-3', 0],
  ])('a min of %s is %d', async (min, width) => {
    expect(rectOf(await show(`Row() { Blank(${min}).id('it') }`), 'it').width).toBe(width)
  })
})

describe('Divider', () => {
  test.each([
    ['', 100, 1],
    ['.strokeWidth(-3)', 100, 1],
    [`.strokeWidth('10%')`, 100, 1],
    ['.strokeWidth(6).width(50)', 50, 6],
    ['.strokeWidth(6).height(2)', 100, 2],
    ['.strokeWidth(6).vertical(true)', 6, 60],
  ])('Divider()%s is %d × %d', async (chain, width, height) => {
    const page = await show(`Column() { Divider().id('it')${chain} }.width(100).height(60)`)
    expect(rectOf(page, 'it')).toMatchObject({ width, height })
  })

  test('is centred in a taller box, and a square cap reaches half a stroke past it', async () => {
    const page = await show(
      'Divider().width(50).height(30).margin(10).strokeWidth(10).color(Color.Blue).lineCap(LineCapStyle.Square)',
    )
    const points = [
      [5, 20],
      [64, 29],
      [4, 25],
      [65, 25],
      [30, 19],
      [30, 30],
    ] as const
    const blue: boolean[] = []
    for (const [x, y] of points) blue.push((await colorAt(page, x, y)) === '#FF0000FF')
    expect(blue).toEqual([true, true, false, false, false, false])
  })
})
