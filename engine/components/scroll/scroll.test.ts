import { describe, expect, test } from 'vitest'
import { colorAt, entry, openScene, openSource, rectOf, show, type TestPage } from '../../page/page.fixture.ts'
import { Column, Row, Scroll, Scroller } from '../../scene/index.ts'

/** A 200 x 200 Scroll over 1000 of content, above a button that runs `action`. */
function scrollPage(chain = '', action = '', members = ''): Promise<TestPage> {
  const ui = `Column() {
    Scroll(this.s) { Column().id('content').width(200).height(this.h).backgroundColor(Color.Red) }.id('scroll').width(200).height(200)${chain}
    Row().id('go').width(200).height(50).onClick(() => { ${action} })
  }`
  return openSource(entry(ui, `s: Scroller = new Scroller(); @State h: number = 1000; ${members}`))
}

const offsetOf = (page: TestPage): number => 0 - rectOf(page, 'content').y

/** Slow enough to start no fling. */
const slowDrag = (page: TestPage, y: number, from = { x: 100, y: 100 }) =>
  page.drag(from, { x: 0, y }, Math.abs(y) * 10)

describe('layout', () => {
  const child = (width, height) => `Row().id('a').width(${width}).height(${height})`

  test.each([
    ['wraps a short child', `Scroll() { ${child(50, 60)} }`, [50, 60], [0, 0, 50, 60]],
    ['stops at the room on offer', `Scroll() { ${child(50, 2000)} }`, [50, 780], [0, 0, 50, 2000]],
    [
      'stops there even with a size',
      `Scroll() { ${child(50, 2000)} }.width(400).height(1500)`,
      [360, 780],
      [155, 0, 50, 2000],
    ],
    [
      'keeps that size as the base of percentages',
      `Scroll() { ${child(50, "'100%'")} }.height(1500)`,
      [50, 780],
      [0, 0, 50, 1500],
    ],
    ['centres short content', `Scroll() { ${child(50, 60)} }.width(100).height(100)`, [100, 100], [25, 20, 50, 60]],
    [
      'follows align',
      `Scroll() { ${child(50, 60)} }.width(100).height(100).align(Alignment.TopEnd)`,
      [100, 100],
      [50, 0, 50, 60],
    ],
    [
      'keeps the base of percentages',
      `Scroll() { ${child(50, "'200%'")} }.height(100).padding(10)`,
      [70, 100],
      [10, 10, 50, 160],
    ],
    [
      'runs across',
      `Scroll() { ${child(900, 60)} }.scrollable(ScrollDirection.Horizontal)`,
      [360, 60],
      [0, 0, 900, 60],
    ],
    [
      'starts at initialOffset',
      `Scroll() { ${child(50, 900)} }.height(100).initialOffset({ yOffset: '50%' })`,
      [50, 100],
      [0, -50, 50, 900],
    ],
  ])('%s', async (_, ui, size, rect) => {
    const page = await show(`${ui}.id('s')`)
    expect(Object.values(rectOf(page, 's')).slice(2)).toEqual(size)
    expect(Object.values(rectOf(page, 'a'))).toEqual(rect)
    expect(page.warnings).toEqual([])
  })

  test('clips the picture and the touches', async () => {
    const page = await show(
      `Scroll() { ${child(50, 900)}.backgroundColor(Color.Red).onClick(() => console.log('hit')) }.height(100)`,
    )
    expect([await colorAt(page, 5, 99), await colorAt(page, 5, 100)]).toEqual(['#FFFF0000', '#FFFFFFFF'])
    await page.do('click 5,150', 'click 5,50')
    expect(page.logs).toEqual(['hit'])
  })

  test('scrolling measures nothing', async () => {
    const page = await scrollPage()
    const { measures } = page.world.work
    await page.do('drag #scroll 0,-90 100', 'settle')
    expect(offsetOf(page)).toBeGreaterThan(90)
    expect(page.world.work.measures).toBe(measures)
  })

  test('content that shrinks pulls the offset back', async () => {
    const page = await scrollPage('.initialOffset({ yOffset: 700 })', 'this.h = 300')
    await page.click('#go')
    expect(offsetOf(page)).toBe(100)
  })
})

describe('Scroller', () => {
  test.each([
    ['this.s.scrollTo({ xOffset: 9, yOffset: 120 })', 120],
    ["this.s.scrollTo({ xOffset: 0, yOffset: '30vp' })", 30],
    ['this.s.scrollTo({ xOffset: 0, yOffset: 5000 })', 800],
    ['this.s.scrollTo({ xOffset: 0, yOffset: NaN }); this.s.scrollTo(undefined); this.s.fling(NaN)', 0],
    ['this.h = 2000; this.s.scrollTo({ xOffset: 0, yOffset: 1500 })', 1500],
    ['this.s.scrollTo({ xOffset: 0, yOffset: 300, animation: true })', 300],
    ['this.s.scrollTo({ xOffset: 0, yOffset: 5000, animation: { duration: 30000 } })', 800],
    ['this.s.scrollBy(0, 30); this.s.scrollBy(0, 40)', 70],
    ['this.s.scrollBy(0, -30)', 0],
    ['this.s.scrollPage({ next: true }); this.s.scrollPage({ next: true, animation: true })', 400],
    ['this.s.scrollEdge(Edge.Bottom)', 800],
    ['this.h = 1200; this.s.scrollEdge(Edge.End)', 1000],
    // Friction 0.75 takes 3.15 px/s of speed for each px, down to 120 px/s.
    ['this.s.fling(-1065)', 300],
  ])('%s ends at %d', async (action, offset) => {
    const page = await scrollPage('', action)
    await page.do('click #go', 'settle')
    expect(offsetOf(page)).toBe(offset)
  })

  test('an animation follows its curve, whichever way the time is cut up', async () => {
    const action = 'this.s.scrollTo({ xOffset: 0, yOffset: 400, animation: { duration: 1000, curve: Curve.Linear } })'
    const [whole, cut] = [await scrollPage('', action), await scrollPage('', action)]
    await whole.do('click #go', 'wait 250')
    await cut.do('click #go', 'wait 3', 'wait 114', 'wait 133')
    expect([offsetOf(whole), offsetOf(cut)]).toEqual([100, 100])
  })

  test('tells where it is, and nothing before it is bound', async () => {
    const log = 'console.log(JSON.stringify(this.s.currentOffset()), this.s.isAtEnd())'
    const page = await scrollPage(
      '',
      `this.s.scrollTo({ xOffset: 0, yOffset: 800 }); ${log}`,
      `aboutToAppear() { ${log} }`,
    )
    await page.click('#go')
    expect(page.logs).toEqual(['undefined false', '{"xOffset":0,"yOffset":800} true'])
  })

  test('works from onPageShow, before the first layout', async () => {
    expect(offsetOf(await scrollPage('', '', 'onPageShow() { this.s.scrollTo({ xOffset: 0, yOffset: 50 }) }'))).toBe(50)
  })

  test('works as @State, and warns of a member that it lacks', async () => {
    const ui =
      "Scroll(this.s) { Row().id('content').size({ width: 50, height: 2000 }) }.onClick(() => { this.s.scrollBy(0, 5); this.s.getFrameNode() })"
    const page = await openSource(entry(ui, '@State s: Scroller = new Scroller()'))
    await page.click('5,5')
    expect(offsetOf(page)).toBe(5)
    expect(page.warnings).toMatchObject([{ code: 'unsupported-api' }])
  })

  test('controls a scene', async () => {
    const scroller = new Scroller()
    const page = await openScene(() => Scroll(scroller, Column(Row().id('content').width(50).height(2000))))
    scroller.scrollBy(0, 40)
    expect(offsetOf(page)).toBe(40)
  })
})

describe('dragging', () => {
  test('the content follows the finger and stops at the edges', async () => {
    const page = await scrollPage()
    await slowDrag(page, -60)
    await page.settle()
    expect(offsetOf(page)).toBe(60)
    await slowDrag(page, 90)
    expect(offsetOf(page)).toBe(0)
  })

  test('a quick release flings, and a touch holds the fling', async () => {
    // 900 px/s becomes 1080, and friction 1 takes 4.2 px/s for each px, down to 120 px/s.
    const page = await scrollPage()
    await page.do('drag #scroll 0,-90 100', 'settle')
    expect(offsetOf(page)).toBe(Math.round(90 + (1080 - 120) / 4.2))
    const held = await scrollPage()
    await held.do('drag #scroll 0,-90 100', 'wait 100', 'click #scroll', 'settle')
    expect(offsetOf(held)).toBe(Math.round(90 + (1080 / 4.2) * (1 - Math.exp(-0.42))))
  })

  test.each([
    '.enableScrollInteraction(false)',
    '.scrollable(ScrollDirection.None)',
    '.onScrollFrameBegin(() => ({ offsetRemain: 0 }))',
    '.onWillScroll(() => ({ xOffset: 0, yOffset: 0 }))',
  ])('%s holds the content', async (chain) => {
    const page = await scrollPage(chain)
    await page.do('drag #scroll 0,-90 100', 'settle')
    expect(offsetOf(page)).toBe(0)
  })

  test('EdgeEffect.Spring stretches with growing resistance, and springs back', async () => {
    const page = await scrollPage('.edgeEffect(EdgeEffect.Spring)')
    await slowDrag(page, 90)
    const unit = 200 / 1.848
    expect(offsetOf(page)).toBe(-Math.round(unit * Math.log(1 + 90 / unit)))
    await page.settle()
    expect(offsetOf(page)).toBe(0)
  })

  test('a fling carries a Spring past its edge and back', async () => {
    const page = await scrollPage('.edgeEffect(EdgeEffect.Spring).initialOffset({ yOffset: 700 })')
    await page.do('drag #scroll 0,-90 100', 'wait 80')
    expect(offsetOf(page)).toBeGreaterThan(810)
    await page.settle()
    expect(offsetOf(page)).toBe(800)
  })

  test('the thumb drags the content the other way, in proportion', async () => {
    // The thumb is 48 long, and has 152 to travel for 800 of content.
    const page = await scrollPage()
    await slowDrag(page, 38, { x: 190, y: 10 })
    expect(offsetOf(page)).toBe(200)
  })

  test('a key brings the focused node into view', async () => {
    const page = await show(
      "Scroll() { Column() { Button('a').margin({ bottom: 300 })\nButton('b') }.id('content') }.height(100)",
    )
    await page.do('key Tab', 'key Tab')
    expect(offsetOf(page)).toBe(280)
  })
})

describe('nesting', () => {
  test.each([
    ['SELF_ONLY', 0, 30],
    ['SELF_FIRST', 20, 30],
    ['PARENT_FIRST', 40, 10],
    ['PARALLEL', 40, 30],
  ])('%s shares a drag of 50 as %d outside and %d inside', async (mode, outer, inner) => {
    const page = await show(`Scroll() { Column() {
      Scroll() { Row().id('inner').width(200).height(230) }.id('box').height(200)
        .nestedScroll({ scrollForward: NestedScrollMode.${mode}, scrollBackward: NestedScrollMode.SELF_ONLY })
      }.id('content').height(240).justifyContent(FlexAlign.Start) }.height(200)`)
    await slowDrag(page, -50)
    await page.settle()
    expect([offsetOf(page), rectOf(page, 'box').y - rectOf(page, 'inner').y]).toEqual([outer, inner])
  })

  test('a touch on the parent holds a fling that its child began', async () => {
    const page = await show(`Scroll() { Column() {
      Scroll() { Row().width(200).height(150) }.height(100).nestedScroll({ scrollForward: NestedScrollMode.SELF_FIRST, scrollBackward: NestedScrollMode.SELF_FIRST })
      }.id('content').height(900) }.height(200)`)
    await page.do('drag 100,95 0,-90 100', 'wait 100', 'click 100,190', 'settle')
    expect(offsetOf(page)).toBe(Math.round(40 + (1080 / 4.2) * (1 - Math.exp(-0.42))))
  })

  test('a fling passes to the parent, which starts and stops once', async () => {
    const page = await show(`Scroll() { Column() {
      Scroll() { Row().width(200).height(300) }.height(200).nestedScroll({ scrollForward: NestedScrollMode.SELF_FIRST, scrollBackward: NestedScrollMode.SELF_FIRST })
      }.id('content').height(900) }.height(200).onScrollStart(() => console.log('start')).onScrollStop(() => console.log('stop'))`)
    await page.do('drag 100,100 0,-90 100', 'settle')
    expect(offsetOf(page)).toBe(Math.round(90 + (1080 - 120) / 4.2 - 100))
    expect(page.logs).toEqual(['start', 'stop'])
  })
})

describe('events', () => {
  const logging = (...names: string[]): string =>
    names.map((name) => `.on${name}((...args) => { console.log('${name}', ...args) })`).join('')

  test('a jump tells of itself at once, and of where it arrived after layout', async () => {
    const chain = logging(
      'WillScroll',
      'Scroll',
      'ScrollEdge',
      'DidScroll',
      'ReachStart',
      'ReachEnd',
      'ScrollStart',
      'ScrollStop',
    )
    const page = await scrollPage(chain, "this.s.scrollTo({ xOffset: 0, yOffset: 800 }); console.log('done')")
    await page.click('#go')
    expect(page.logs).toEqual([
      'ReachStart',
      'WillScroll 0 800 0 6',
      'Scroll 0 800',
      'ScrollEdge 2',
      'done',
      'DidScroll 0 800 0',
      'ReachEnd',
    ])
  })

  test('a drag and its fling are one spell, whose moves add up', async () => {
    const page = await scrollPage(logging('ScrollStart', 'ScrollStop', 'DidScroll'))
    await page.do('drag #scroll 0,-90 100', 'settle')
    const moves = page.logs.slice(1, -1).map((line) => line.split(' ').map(Number))
    expect([page.logs[0], page.logs.at(-1)]).toEqual(['ScrollStart', 'ScrollStop'])
    expect([...new Set(moves.map((move) => move[3]))]).toEqual([1, 2, 0])
    expect(moves.reduce((sum, move) => sum + (move[2] ?? 0), 0)).toBeCloseTo(90 + 960 / 4.2, 3)
  })
})

describe('the bar', () => {
  const BLUE = '#FF0000FF'
  const RED = '#FFFF0000'
  const column = async (page: TestPage, x: number, ys: number[]) => {
    const colors: string[] = []
    for (const y of ys) colors.push(await colorAt(page, x, y))
    return colors
  }

  test('is 4 from the edge, and as long against the node as the node against its content', async () => {
    const page = await scrollPage(
      '.scrollBar(BarState.On).scrollBarColor(Color.Blue).scrollBarWidth(10)',
      'this.h = 400; this.s.scrollBy(0, 100)',
    )
    await page.do('click #go', 'wait 5000')
    expect(await column(page, 191, [49, 52, 147, 150])).toEqual([RED, BLUE, BLUE, RED])
    expect([await colorAt(page, 185, 100), await colorAt(page, 195, 100), await colorAt(page, 196, 100)]).toEqual([
      RED,
      BLUE,
      RED,
    ])
  })

  test('BarState.Auto shows it for two seconds after loading and after a move', async () => {
    const page = await scrollPage('.scrollBarColor(Color.Blue)', 'this.s.scrollBy(0, 1)')
    const seen: string[] = []
    for (const steps of [['settle'], ['wait 2000'], ['wait 300'], ['click #go', 'settle'], ['wait 2200']]) {
      await page.do(...steps)
      seen.push(await colorAt(page, 194, 20))
    }
    expect(seen).toEqual([BLUE, BLUE, RED, BLUE, RED])
  })

  test.each(['.scrollBar(BarState.Off)', '.scrollBarWidth(0)', '.scrollBar(BarState.On).onAppear(() => this.h = 200)'])(
    '%s hides it',
    async (chain) => {
      expect(await colorAt(await scrollPage(chain), 194, 20)).toBe(RED)
    },
  )
})
