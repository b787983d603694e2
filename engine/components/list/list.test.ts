import { describe, expect, test } from 'vitest'
import { colorAt, openScene, openSource, show } from '../../page/page.fixture.ts'
import { List, ListItem, ListItemGroup, Row } from '../../scene/index.ts'
import { boxOf, eager, item, lazy, listPage, slowDrag, topOf, withSource } from './list.fixture.ts'

const RED = '#FFFF0000'
const WHITE = '#FFFFFFFF'
const sized = (width: number | string, height: number | string) =>
  `ListItem().id('i' + n).width(${width}).height(${height})`

describe('size', () => {
  test.each([
    ['fills across and wraps along', `List({ space: 10 }) { ${eager(3)} }.id('list')`, [0, 0, 360, 170]],
    ['stops at the room on offer', `List() { ${eager(30)} }.id('list')`, [0, 0, 360, 780]],
    ['has no length without items', `List() {}.id('list').padding(5)`, [0, 0, 360, 10]],
    ['keeps a minimum', `List() { ${eager(1)} }.id('list').constraintSize({ minHeight: 80 })`, [0, 0, 360, 80]],
    ['holds all its items in a Scroll', `Scroll() { List() { ${lazy(30)} }.id('list') }`, [0, 0, 360, 1500]],
    [
      'wraps across when nothing limits it',
      `Scroll() { List() { ${eager(2, sized(40, '30 + n'))} }.id('list').listDirection(Axis.Horizontal) }`,
      [0, 0, 80, 31],
    ],
  ])('%s', async (_, ui, expected) => {
    expect(boxOf(await openSource(withSource(ui)), 'list')).toEqual(expected)
  })

  test("an item's percentages are of the content box", async () => {
    const page = await listPage(eager(2, sized("'50%'", "'25%'")), { chain: '.padding(20)' })
    expect(boxOf(page, 'i1')).toEqual([20, 60, 80, 40])
  })
})

describe('places', () => {
  test.each([
    ['space', 'space: 10', '', [0, 40, 40, 30]],
    ['a space that fills the viewport is dropped', 'space: 200', '', [0, 30, 40, 30]],
    ['a negative space is dropped', 'space: -5', '', [0, 30, 40, 30]],
    ['a divider widens the space', 'space: 2', '.divider({ strokeWidth: 6 })', [0, 36, 40, 30]],
    ['a divider with a junk width', '', ".divider({ strokeWidth: '10abc' })", [0, 30, 40, 30]],
    ['alignListItem', '', '.alignListItem(ListItemAlign.End)', [160, 30, 40, 30]],
    ['lanes', '', '.lanes(2).alignListItem(ListItemAlign.Center)', [130, 0, 40, 30]],
    ['a gutter', '', '.lanes(2, 20)', [110, 0, 40, 30]],
    ['horizontal', 'space: 10', '.listDirection(Axis.Horizontal)', [50, 0, 40, 30]],
    ['contentStartOffset', '', '.contentStartOffset(15)', [0, 45, 40, 30]],
    ['right to left', '', '.lanes(2).direction(Direction.Rtl)', [60, 0, 40, 30]],
    ['horizontal, right to left', '', '.listDirection(Axis.Horizontal).direction(Direction.Rtl)', [120, 0, 40, 30]],
    ['snapping to the centre', '', '.scrollSnapAlign(ScrollSnapAlign.CENTER)', [0, 115, 40, 30]],
  ])('%s', async (_, options, chain, expected) => {
    expect(boxOf(await listPage(eager(9, sized(40, 30)), { options, chain }), 'i1')).toEqual(expected)
  })

  test('the least lane length gives the count, and the greatest limits the items', async () => {
    const page = await listPage(eager(5), { chain: '.lanes({ minLength: 45, maxLength: 48 })' })
    expect([boxOf(page, 'i3'), boxOf(page, 'i4')]).toEqual([
      [150, 0, 48, 50],
      [0, 50, 48, 50],
    ])
  })

  test('a line is as long as its longest item', async () => {
    expect(topOf(await listPage(eager(3, item('20 + 10 * n')), { chain: '.lanes(2)' }), 'i2')).toBe(30)
  })

  test('an item that is gone keeps its place and its space', async () => {
    const gone = item('50', '.visibility(n === 1 ? Visibility.None : Visibility.Visible)')
    const page = await listPage(eager(3, gone), { options: 'space: 10' })
    expect([boxOf(page, 'i1'), topOf(page, 'i2')]).toEqual([[0, 60, 0, 0], 70])
  })

  test.each([
    [5, '', 'i5', 0],
    [19, '', 'i19', 150],
    [20, '', 'i0', 0],
    [-1, '', 'i0', 0],
    [5, '.lanes(2)', 'i4', 0],
  ])('initialIndex %d%s', async (index, chain, id, top) => {
    expect(topOf(await listPage(eager(20), { options: `initialIndex: ${index}`, chain }), id)).toBe(top)
  })

  test('cached items have their places but are not painted, and others have none', async () => {
    const page = await listPage(eager(9, item('50', '.backgroundColor(Color.Red)')), {
      chain: '.cachedCount(1).clip(false)',
    })
    expect([boxOf(page, 'i4'), boxOf(page, 'i5')]).toEqual([
      [0, 200, 200, 50],
      [0, 0, 0, 0],
    ])
    expect([await colorAt(page, 50, 190), await colorAt(page, 50, 210)]).toEqual([RED, WHITE])
  })

  test('siblings travel when an item goes inside animateTo', async () => {
    const page = await listPage(`ForEach(this.all, (n: number) => { ${item()} }, (n: number) => '' + n)`, {
      members: '@State all: number[] = [0, 1, 2]',
      actions: ['animateTo({ duration: 100, curve: Curve.Linear }, () => { this.all.shift() })'],
    })
    await page.do('click #go0', 'wait 40')
    expect(topOf(page, 'i1')).toBe(30)
  })
})

describe('painting', () => {
  test('a divider lies in the middle of the space, within its margins, and not after the last item', async () => {
    const chain = '.divider({ strokeWidth: 2, color: Color.Red, startMargin: 20, endMargin: 30 })'
    const page = await listPage(eager(2), { options: 'space: 10', chain })
    const points = [
      [20, 54],
      [169, 55],
      [19, 54],
      [170, 54],
      [50, 53],
      [50, 56],
      [50, 114],
    ] as const
    const colors = []
    for (const [x, y] of points) colors.push(await colorAt(page, x, y))
    expect(colors).toEqual([RED, RED, WHITE, WHITE, WHITE, WHITE, WHITE])
  })

  test.each([
    ['', WHITE],
    ['.clipContent(ContentClipMode.BOUNDARY)', RED],
  ])('the padding with %j', async (chain, expected) => {
    const page = await listPage(eager(9, item('50', '.backgroundColor(Color.Red)')), { chain: `.padding(20)${chain}` })
    expect(await colorAt(page, 50, 190)).toBe(expected)
  })

  test('a selected item is tinted, unless it has a style for that', async () => {
    const page = await listPage(`
      ListItem().width(200).height(50).selected(true)
      ListItem().width(200).height(50).selected(true).stateStyles({ selected: { .backgroundColor(Color.Red) } })`)
    expect(await colorAt(page, 50, 25)).toMatch(/^#FFE[56]F2FF$/)
    expect(await colorAt(page, 50, 75)).toBe(RED)
  })

  test('cards have their own sizes', async () => {
    const page = await listPage(
      `ListItemGroup({ style: ListItemGroupStyle.CARD }) { ListItem({ style: ListItemStyle.CARD }).id('item') }.id('group')`,
    )
    expect([boxOf(page, 'group'), boxOf(page, 'item')]).toEqual([
      [12, 0, 176, 56],
      [16, 4, 168, 48],
    ])
  })
})

describe('groups', () => {
  const members = `@State title: number = 20
    @Builder bar(id: string, height: number) { Row().id(id).width('100%').height(height).backgroundColor(Color.Red) }`
  /** Each is 20 + 3 x 50 + 2 x 5 + 10 = 190 long. */
  const groups = (chain = '') => `ForEach([0, 1, 2], (g: number) => {
    ListItemGroup({ header: this.bar('h' + g, this.title), footer: this.bar('f' + g, 10), space: 5 }) {
      ForEach([3 * g, 3 * g + 1, 3 * g + 2], (n: number) => { ${item('50', '.backgroundColor(Color.Blue)')} })
    }.id('g' + g)${chain} })`
  const to = (y: number) => `this.s.scrollTo({ xOffset: 0, yOffset: ${y} })`

  test('a group ignores its height and its aspect ratio, and keeps its margin and padding', async () => {
    const page = await listPage(groups(".height(30).aspectRatio(2).margin('5%').padding(4)"), { members })
    expect(['g0', 'h0', 'i1', 'f0'].map((id) => boxOf(page, id))).toEqual([
      [10, 10, 180, 198],
      [14, 14, 172, 20],
      [14, 89, 172, 50],
      [14, 194, 172, 10],
    ])
  })

  test("its items take the List's lanes, and it spans them", async () => {
    const page = await listPage(`ListItem().height(8) ${'\n'} ${groups()}`, { members, chain: '.lanes(2)' })
    expect([boxOf(page, 'g0'), boxOf(page, 'i1')]).toEqual([
      [0, 8, 200, 135],
      [100, 28, 100, 50],
    ])
  })

  test('a group that only touches the viewport is not reported, nor a header that it lacks', async () => {
    const plain = `ForEach(upTo(9), () => { ListItemGroup() { ${eager(2)} } })`
    const chain = `.onScrollIndex((start: number, end: number) => console.info(start, end))
      .onScrollVisibleContentChange((start, end) => console.info(JSON.stringify([start, end])))`
    const page = await listPage(plain, { chain, actions: ['this.s.scrollToIndex(4)'] })
    await page.click('#go0')
    const [indexes, edges = ''] = page.logs.filter((line) => line !== 'built').slice(-2)
    expect(indexes).toBe('4 5')
    expect(JSON.parse(edges)).toEqual([
      { index: 4, itemGroupArea: 1, itemIndexInGroup: 0 },
      { index: 5, itemGroupArea: 1, itemIndexInGroup: 1 },
    ])
  })

  test('a sticky header stays over the items until its group pushes it out', async () => {
    const page = await listPage(groups(), {
      members,
      chain: '.sticky(StickyStyle.Header)',
      actions: [to(100), to(170)],
    })
    await page.click('#go0')
    expect([topOf(page, 'h0'), await colorAt(page, 50, 10)]).toEqual([0, RED])
    await page.click('#go1')
    expect([topOf(page, 'h0'), topOf(page, 'h1')]).toEqual([-10, 20])
  })

  test('a sticky footer waits at the end of the viewport', async () => {
    const page = await listPage(groups(), { members, chain: '.sticky(StickyStyle.Footer)', actions: [to(100)] })
    await page.click('#go0')
    expect([topOf(page, 'f0'), topOf(page, 'f1')]).toEqual([80, 190])
  })

  test('a header follows the state that its arguments read', async () => {
    const page = await listPage(groups(), { members, actions: ['this.title = 40'] })
    await page.click('#go0')
    expect([topOf(page, 'i0'), topOf(page, 'g1')]).toEqual([40, 210])
  })

  test('a ListScroller reaches into a group, clear of a sticky header', async () => {
    const look = `console.info(JSON.stringify([this.s.getItemRectInGroup(1, 1), this.s.getVisibleListContentInfo(5, 5), this.s.getVisibleListContentInfo(5, 30)]))`
    const page = await listPage(groups(), {
      members,
      chain: '.sticky(StickyStyle.Header)',
      actions: ['this.s.scrollToItemInGroup(1, 1)', look, 'this.s.scrollToIndex(1, false, ScrollAlign.CENTER)'],
    })
    await page.do('click #go0', 'click #go1')
    expect(JSON.parse(page.logs.at(-1) as string)).toEqual([
      { x: 0, y: 20, width: 200, height: 50 },
      { index: 1, itemGroupArea: 2 },
      { index: 1, itemGroupArea: 1, itemIndexInGroup: 1 },
    ])
    await page.click('#go2')
    expect(topOf(page, 'g1')).toBe(5)
  })

  test('outside a List it warns', async () => {
    expect((await show('ListItemGroup() { ListItem() }')).warnings).toMatchObject([{ code: 'group-outside-list' }])
  })

  test('in a scene', async () => {
    const header = Row().width(10).height(20)
    const page = await openScene(() => List(ListItemGroup({ header }, ListItem().id('a').width(10).height(30))))
    expect(boxOf(page, 'a')).toEqual([0, 20, 10, 30])
  })
})

test('a horizontal List that runs from the right follows a finger that goes right', async () => {
  const page = await listPage(eager(9, sized(50, 50)), {
    chain: '.listDirection(Axis.Horizontal).direction(Direction.Rtl)',
  })
  await slowDrag(page, 30, 0)
  expect(boxOf(page, 'i0')).toEqual([180, 0, 50, 50])
})
