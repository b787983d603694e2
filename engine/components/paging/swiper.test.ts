import { describe, expect, it } from 'vitest'
import { entry, openSource, rectOf, textsOf } from '../../page/page.fixture.ts'

function swiper(attributes = '') {
  const ui = `Column() {
    Swiper(this.controller) { ForEach([0, 1, 2, 3], (n: number) => { Text('page' + n).id('p' + n).height(100) }) }
      .id('s').width(300).onChange((index) => console.log('change ' + index))${attributes}
    Text('back').onClick(() => this.controller.showPrevious())
  }`
  return openSource(entry(ui, 'controller: SwiperController = new SwiperController()'))
}

describe('Swiper', () => {
  it('stretches a page, and takes its height', async () => {
    const page = await swiper('.index(2)')
    for (const id of ['s', 'p2']) expect(rectOf(page, id)).toEqual({ x: 0, y: 0, width: 300, height: 100 })
  })

  it('shares out what the margins and spaces leave', async () => {
    const page = await swiper('.displayCount(2).itemSpace(10).prevMargin(20).nextMargin(30)')
    const places = ['p3', 'p0', 'p1', 'p2'].map((id) => rectOf(page, id).x)
    expect(places).toEqual([-90, 30, 150, 270])
  })

  it.each([
    ['', ['change 3']],
    ['.loop(false)', []],
  ])('goes back from the first page only in a loop: %s', async (attributes, logs) => {
    const page = await swiper(attributes)
    await page.click('back')
    await page.settle()
    expect(page.logs).toEqual(logs)
  })

  it('moves along its curve', async () => {
    const page = await swiper('.curve(Curve.Linear).duration(400)')
    await page.click('back')
    await page.wait(100)
    expect([rectOf(page, 'p3').x, rectOf(page, 'p0').x]).toEqual([-225, 75])
  })

  it('turns on a short flick', async () => {
    const page = await swiper()
    await page.drag({ x: 200, y: 30 }, { x: -60, y: 0 }, 40)
    await page.settle()
    expect(page.logs).toEqual(['change 1'])
  })

  it('plays by itself without holding up a still', async () => {
    const page = await swiper('.autoPlay(true).interval(1000).curve(Curve.Linear).duration(200)')
    await page.settle()
    expect(page.logs).toEqual([])
    await page.wait(4200)
    expect(page.logs).toEqual(['change 1', 'change 2', 'change 3', 'change 0'])
  })

  it('counts in a digit indicator', async () => {
    expect(textsOf(await swiper('.index(1).indicator(Indicator.digit())'))).toContain('2/4')
  })

  it('builds only the lazy pages near the one in view', async () => {
    const source = `class Source {
      totalCount(): number { return 1000 }
      getData(index: number): number { return index }
      registerDataChangeListener() {}
      unregisterDataChangeListener() {}
    }`
    const ui = `Swiper() { LazyForEach(new Source(), (n: number) => { Text('' + n) }, (n: number) => '' + n) }.index(500)`
    expect(textsOf(await openSource(`${source}\n${entry(ui)}`))).toEqual(['499', '500', '501'])
  })
})
