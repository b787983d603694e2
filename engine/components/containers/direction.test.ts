import { describe, expect, test } from 'vitest'
import { allNodes, colorAt, entry, openSource, rectOf, show } from '../../page/page.fixture.ts'

const box = (id: string, more = '') => `Row().id('${id}').width(40).height(20)${more};`
const RTL = '.direction(Direction.Rtl)'
const vp = (value: number) => `{ value: ${value}, unit: 1 } as LengthMetrics`

describe('right to left', () => {
  test.each([
    ['Row', `Row({ space: 5 }) { ${box('a')} ${box('b')} }`, [160, 115]],
    ['a reversed Row', `Row() { ${box('a')} ${box('b')} }.reverse(true)`, [0, 40]],
    [
      'Column',
      `Column() { ${box('a')} ${box('b', '.alignSelf(ItemAlign.End)')} }.alignItems(HorizontalAlign.Start)`,
      [160, 0],
    ],
    ['Flex', `Flex() { ${box('a')} ${box('b')} }`, [160, 120]],
    ['a wrapping Flex', `Flex({ wrap: FlexWrap.Wrap }) { ${box('a')} ${box('b')} }`, [160, 120]],
    [
      'Stack',
      `Stack({ alignContent: Alignment.TopStart }) { ${box('a')} ${box('b', '.position({ x: 7 })')} }`,
      [160, 7],
    ],
    ['physical edges', `Row() { ${box('a', '.margin({ left: 10 })')} ${box('b')} }.padding({ right: 5 })`, [155, 105]],
  ])('%s', async (_, ui, expected) => {
    const page = await show(`${ui}.width(200).height(100)${RTL}`)
    expect(['a', 'b'].map((id) => rectOf(page, id).x)).toEqual(expected)
  })

  test('is not inherited, and the language is the default', async () => {
    const ui = `Column() { Row() { ${box('a')} }.width(200); Row() { ${box('b')} }.width(200).direction(Direction.Ltr) }${RTL}`
    expect(rectOf(await show(ui), 'a').x).toBe(0)
    const arabic = await show(ui, { locale: 'ar-EG' })
    expect([rectOf(arabic, 'a').x, rectOf(arabic, 'b').x]).toEqual([160, 0])
  })

  test('start and end follow the direction of their own node, wherever it stands in the chain', async () => {
    const ui = `Column() {
      Row() { ${box('padded')} }.width(200).padding({ start: ${vp(10)} }).borderWidth({ start: ${vp(2)} }).direction(this.way)
      ${box('placed', `.position({ start: ${vp(30)} }).direction(this.way)`)}
      Button('Turn').onClick(() => { this.way = Direction.Ltr })
    }.width(200)`
    const page = await openSource(entry(ui, '@State way: Direction = Direction.Rtl'))
    expect([rectOf(page, 'padded').x, rectOf(page, 'placed').x]).toEqual([148, 130])
    await page.click('Turn')
    expect([rectOf(page, 'padded').x, rectOf(page, 'placed').x]).toEqual([12, 30])
  })

  test('the start corner is on the right', async () => {
    const page = await show(
      `Row().width(100).height(100).backgroundColor(Color.Black).borderRadius({ topStart: ${vp(40)} })${RTL}`,
    )
    expect([await colorAt(page, 2, 2), await colorAt(page, 97, 2)]).toEqual(['#FF000000', '#FFFFFFFF'])
  })

  test('text starts on the right when told to, and in a right-to-left language when it has no letter', async () => {
    const text = (content: string) =>
      `Text() { Span('${content}'); ImageSpan('').id('mark').width(10).height(10) }.width(200)`
    expect(rectOf(await show(text('a') + RTL), 'mark').x).toBeGreaterThan(150)
    expect(rectOf(await show(text('a'), { locale: 'ar' }), 'mark').x).toBeLessThan(50)
    expect(rectOf(await show(text('1'), { locale: 'ar' }), 'mark').x).toBeGreaterThan(150)
  })
})

describe('displayPriority', () => {
  const row = (priorities: number[], more: string, first = '') =>
    `Row() { ${priorities.map((priority, at) => box(`c${at}`, `.displayPriority(${priority})${at ? '' : first}`)).join(' ')} }${more}`

  test.each([
    ['drops the lowest', row([2, 1, 3], '.width(100)'), [40, 0, 40]],
    ['drops a priority whole, and ignores fractions', row([2.1, 2.9, 3], '.width(100)'), [0, 0, 40]],
    ['drops even the highest', row([2, 1, 3], '.width(30)'), [0, 0, 0]],
    ['needs a priority above 1', row([1, 0, 1], '.width(100)'), [40, 40, 40]],
    ['needs a length', row([2, 1, 3], '.constraintSize({ maxWidth: 100 })'), [40, 40, 40]],
    ['gives a weight what is left', row([3, 1, 2], '.width(70)', '.layoutWeight(1)'), [30, 0, 40]],
  ])('%s', async (_, ui, expected) => {
    const page = await show(ui)
    const shown = new Map(allNodes(page.tree()).map((child) => [child.id, child.rect.width]))
    expect(['c0', 'c1', 'c2'].map((id) => shown.get(id) ?? 0)).toEqual(expected)
  })
})
