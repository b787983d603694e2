import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { allNodes, openSource, type TestPage } from '../../page/page.fixture.ts'
import { boxOf, builtCount, eager, item, lazy, listPage, said, slowDrag, topOf, withSource } from './list.fixture.ts'

const OFFSET = 'console.info(this.s.currentOffset().yOffset)'
const itemIds = (page: TestPage): string[] => allNodes(page.tree()).flatMap(({ id }) => (id?.match(/^i\d/) ? [id] : []))

describe('a Scroller', () => {
  test.each([
    ['scrollToIndex(10)', 'i10', 0],
    ['scrollToIndex(10, false, ScrollAlign.CENTER)', 'i10', 75],
    ['scrollToIndex(10, false, ScrollAlign.END)', 'i10', 150],
    ['scrollToIndex(10, false, ScrollAlign.AUTO)', 'i10', 150],
    ['scrollToIndex(2, false, ScrollAlign.AUTO)', 'i2', 100],
    ['scrollToIndex(10, false, ScrollAlign.START, { extraOffset: { value: 20, unit: 1 } })', 'i10', -20],
    ['scrollToIndex(25, true, ScrollAlign.CENTER)', 'i25', 75],
    ['scrollToIndex(29)', 'i29', 150],
    ['scrollToIndex(30)', 'i0', 0],
    ['scrollToIndex(NaN)', 'i0', 0],
    ['scrollTo({ xOffset: 0, yOffset: 520 })', 'i10', -20],
    ['scrollTo({ xOffset: 0, yOffset: 1e9 })', 'i29', 150],
    ['scrollBy(0, -50)', 'i0', 0],
    ['scrollPage({ next: true })', 'i4', 0],
    ['scrollEdge(Edge.Bottom)', 'i29', 150],
  ])('%s', async (call, id, top) => {
    const page = await listPage(lazy(30), { actions: [`this.s.${call}`] })
    await page.do('click #go0', 'settle')
    expect(topOf(page, id)).toBe(top)
  })

  test('counts its offset from the first item, and leaves room at both ends', async () => {
    const chain = '.contentStartOffset(20).contentEndOffset(30)'
    const page = await listPage(eager(10), { chain, actions: [OFFSET, 'this.s.scrollEdge(Edge.Bottom)'] })
    await page.do('click #go0', 'click #go1', 'click #go0')
    expect([said(page), topOf(page, 'i9')]).toEqual([['-20', '330'], 120])
  })

  test('gives the rectangles of the items that are shown', async () => {
    const look =
      'console.info(JSON.stringify([this.s.getItemRect(1), this.s.getItemRect(5), this.s.getItemIndex(20, 130), this.s.getItemIndex(2, 2)]))'
    const page = await listPage(eager(10), { chain: '.padding(10)', actions: [look] })
    await page.click('#go0')
    expect(JSON.parse(said(page)[0] as string)).toEqual([
      { x: 10, y: 60, width: 180, height: 50 },
      { x: 0, y: 0, width: 0, height: 0 },
      2,
      -1,
    ])
  })
})

describe('a finger', () => {
  test('drags, and the page hears of the indexes and the edges', async () => {
    const chain = `.onScrollIndex((a, b, c) => console.info(a, b, c))
      .onReachStart(() => console.info('start')).onReachEnd(() => console.info('end')).edgeEffect(EdgeEffect.None)`
    const page = await listPage(eager(4, item('60')), { chain })
    await slowDrag(page, 0, -60, { x: 100, y: 150 })
    expect([said(page), topOf(page, 'i3')]).toEqual([['start', '0 3 1', '0 3 2', 'end'], 140])
  })

  test('a List whose items fit has reached its end', async () => {
    expect(said(await listPage(eager(2), { chain: ".onReachEnd(() => console.info('end'))" }))).toEqual(['end'])
  })

  test('pulls past the start, and it springs back', async () => {
    const page = await listPage(eager(10))
    await slowDrag(page, 0, 100)
    expect(topOf(page, 'i0')).toBe(Math.round((200 / 1.848) * Math.log(1 + (100 * 1.848) / 200)))
    await page.settle()
    expect(topOf(page, 'i0')).toBe(0)
  })

  test.each([
    ['START', 70, 'i1', 0],
    ['START', 80, 'i2', 0],
    ['CENTER', 80, 'i2', 75],
  ])('snaps to %s after %d', async (align, distance, id, top) => {
    const page = await listPage(lazy(30), { chain: `.scrollSnapAlign(ScrollSnapAlign.${align})` })
    await slowDrag(page, 0, -distance, { x: 100, y: 150 })
    await page.settle()
    expect(topOf(page, id)).toBe(top)
  })

  test('passes on to the Scroll around it what it cannot take', async () => {
    const nested = '{ scrollForward: NestedScrollMode.PARENT_FIRST, scrollBackward: NestedScrollMode.SELF_FIRST }'
    const page = await openSource(
      withSource(`Scroll() { Column() { Row().height(40)
        List() { ${lazy(30)} }.id('list').height(200).nestedScroll(${nested}) } }.height(200)`),
    )
    await slowDrag(page, 0, -70, { x: 100, y: 150 })
    expect([topOf(page, 'list'), topOf(page, 'i0')]).toEqual([0, -30])
  })

  test('a fling over uneven items is the same however often it is looked at', async () => {
    const after = async (stepMs: number) => {
      const page = await listPage(lazy(500, item('20 + (n * 37) % 90')), { options: 'initialIndex: 40' })
      await page.drag({ x: 100, y: 20 }, { x: 0, y: 170 }, 50)
      for (let ms = 0; ms < 420; ms += stepMs) await page.wait(stepMs)
      return allNodes(page.tree()).map(({ id, rect }) => [id, rect])
    }
    expect(await after(7)).toEqual(await after(420))
  })
})

describe('lazy items', () => {
  const group = (count: number) => `ListItemGroup() { ${lazy(count)} }`

  test.each([
    ['in a List', lazy],
    ['in a group', group],
  ])('%s, 100,000 cost what 100 do, and a jump builds a window', async (_, children) => {
    const actions = ['this.s.scrollEdge(Edge.Bottom)', 'this.s.scrollTo({ xOffset: 0, yOffset: 2500010 })']
    const [few, many] = [await listPage(children(100), { actions }), await listPage(children(100_000), { actions })]
    // Four are in view, and as many are cached.
    expect([builtCount(few), builtCount(many)]).toEqual([8, 8])
    expect(many.world.work).toEqual(few.world.work)
    await many.click('#go0')
    expect([topOf(many, 'i99999'), builtCount(many), itemIds(many).length]).toEqual([150, 16, 8])
    await many.click('#go1')
    expect([topOf(many, 'i50000'), itemIds(many).length]).toEqual([-10, 15])
    expect(builtCount(many)).toBeLessThan(40)
  })

  test('scrolling measures only the items that come in, and keeps them in order', async () => {
    const page = await listPage(lazy(100), {
      options: 'initialIndex: 10',
      chain: '.cachedCount(1)',
      actions: ['this.s.scrollBy(0, -50)'],
    })
    const before = page.world.work.measures
    await page.click('#go0')
    // The window, the Column, the List, and the new item with its Row.
    expect(page.world.work.measures - before).toBe(5)
    expect(itemIds(page)).toEqual(['i8', 'i9', 'i10', 'i11', 'i12', 'i13'])
  })

  const keyed = `LazyForEach(this.data, (n: number) => { ${item()} }, (n: number) => '' + n)`
  const members = 'data: Source = new Source(20)'
  const prepend = 'this.data.items.unshift(99); this.data.listener.onDataAdd(0)'

  test.each([
    ['the index stays', '', 'i4'],
    ['the item stays', '.maintainVisibleContentPosition(true)', 'i5'],
  ])('after an insertion above, %s', async (_, chain, id) => {
    const page = await listPage(keyed, { members, chain, options: 'initialIndex: 5', actions: [prepend] })
    await page.click('#go0')
    expect(topOf(page, id)).toBe(0)
  })

  test('data that shrinks, empties and comes back', async () => {
    const reload = (count: number) => `this.data.items = upTo(${count}); this.data.listener.onDataReloaded()`
    const page = await listPage(keyed, { members, options: 'initialIndex: 15', actions: [6, 0, 2].map(reload) })
    await page.click('#go0')
    expect(topOf(page, 'i5')).toBe(150)
    await page.click('#go1')
    expect(itemIds(page)).toEqual([])
    await page.click('#go2')
    expect([itemIds(page), topOf(page, 'i1')]).toEqual([['i0', 'i1'], 50])
  })

  test.each(['scrollEdge(Edge.Bottom)', 'scrollToIndex(20, true)'])('%s reaches an item just added', async (call) => {
    const add = `this.data.items.push(99); this.data.listener.onDataAdd(20); this.s.${call}`
    const page = await listPage(keyed, { members, actions: [add] })
    await page.do('click #go0', 'settle')
    expect(topOf(page, 'i99')).toBe(150)
  })

  test('scrollEdge in a @Watch reaches the item that set it off', async () => {
    const page = await listPage(`ForEach(this.all, (n: number) => { ${item()} })`, {
      members: "@State @Watch('follow') all: number[] = upTo(20); follow() { this.s.scrollEdge(Edge.Bottom) }",
      actions: ['this.all.push(99)'],
    })
    await page.click('#go0')
    expect(topOf(page, 'i99')).toBe(150)
  })

  test('siblings travel when one is deleted inside animateTo', async () => {
    const remove = 'this.data.items.shift(); this.data.listener.onDataDelete(0)'
    const page = await listPage(keyed, {
      members,
      actions: [`animateTo({ duration: 100, curve: Curve.Linear }, () => { ${remove} })`],
    })
    await page.do('click #go0', 'wait 40')
    expect(topOf(page, 'i1')).toBe(30)
  })

  test('custom components and a virtual Repeat', async () => {
    const page = await openSource(`
      @Component struct Cell { n: number = 0; build() { ListItem() { Row().height(400) }.id('i' + this.n) } }
      ${withSource('List() { Repeat(upTo(1000)).virtualScroll().each((r) => { Cell({ n: r.item }) }) }.cachedCount(1)')}`)
    expect([itemIds(page), topOf(page, 'i1')]).toEqual([['i0', 'i1', 'i2'], 400])
  })

  test("a parent's trial offers move nothing", async () => {
    const page = await openSource(
      withSource(`Flex({ direction: FlexDirection.Column }) { Row().height(100).flexShrink(0)
        List({ initialIndex: 18 }) { ${lazy(20)} }.id('list') }.height(200)`),
    )
    expect([boxOf(page, 'list'), topOf(page, 'i18')]).toEqual([[0, 100, 360, 100], 100])
  })

  test('after any jumps over uneven groups, walking back ends at the first item with no gap on the way', async () => {
    const children = `LazyForEach(new Source(12), (g: number) => {
      ListItemGroup() { LazyForEach(new Source(1 + (g * 5) % 7), (n: number) => { ${item('15 + ((n + g) * 37) % 90')} }) }.id('g' + g) })`
    await fc.assert(
      fc.asyncProperty(fc.nat(11), fc.nat(2), fc.integer({ min: 1, max: 3 }), async (index, cached, lanes) => {
        const chain = `.cachedCount(${cached}).lanes(${lanes})`
        const page = await listPage(children, {
          chain,
          actions: [`this.s.scrollToIndex(${index})`, 'this.s.scrollBy(0, -130)', OFFSET],
        })
        await page.click('#go0')
        for (let step = 0; step < 30 && !(topOf(page, 'g0') === 0 && boxOf(page, 'g0')?.[3]); step++) {
          await page.click('#go1')
          const groups = allNodes(page.tree()).filter(({ type, rect }) => type === 'ListItemGroup' && rect.height > 0)
          const ends = groups.map(({ rect }) => rect.y + rect.height)
          for (const [at, { rect }] of groups.slice(1).entries())
            expect(Math.abs(rect.y - (ends[at] as number))).toBeLessThanOrEqual(1)
          expect(ends.at(-1)).toBeGreaterThanOrEqual(200)
        }
        await page.click('#go2')
        expect(said(page)).toEqual(['0'])
      }),
      { seed: 6, numRuns: 8 },
    )
  })
})
