import { describe, expect, it } from 'vitest'
import { colorAt, entry, openSource, rectOf, textsOf } from '../../page/page.fixture.ts'

const MEMBERS = `@State at: number = 0
  controller: TabsController = new TabsController()
  @Builder tab(index: number) { Text(this.at === index ? 'on' + index : 'off' + index) }`

function tabs(attributes = '', options = '', bar = (index: number) => `'T${index}'`) {
  const pages = [0, 1, 2].map(
    (index) => `TabContent() { Text('page${index}').onAppear(() => console.log('built ${index}')) }
      .id('p${index}').tabBar(${bar(index)})`,
  )
  const ui = `Tabs({ controller: this.controller, ${options} }) { ${pages.join('\n')} }
    .id('tabs').onChange((index) => console.log('change ' + index))${attributes}`
  return openSource(entry(ui, MEMBERS))
}

describe('Tabs', () => {
  it.each([
    ['', '', { x: 0, y: 56, width: 360, height: 724 }],
    ['', 'barPosition: BarPosition.End', { x: 0, y: 0, width: 360, height: 724 }],
    ['.vertical(true).barWidth(100)', '', { x: 100, y: 0, width: 260, height: 780 }],
    ['.barHeight(40).divider({ strokeWidth: 2 })', '', { x: 0, y: 42, width: 360, height: 738 }],
    ['.barHeight(-5)', '', { x: 0, y: 56, width: 360, height: 724 }],
    ['.barOverlap(true)', '', { x: 0, y: 0, width: 360, height: 780 }],
  ])('leaves the content what the bar does not take: %s %s', async (attributes, options, rect) => {
    expect(rectOf(await tabs(attributes, options), 'p0')).toEqual(rect)
  })

  it('builds a page when it is first shown, and keeps it', async () => {
    const page = await tabs()
    await page.click('T2')
    await page.wait(299)
    expect(page.logs).toEqual(['built 0', 'built 2'])
    await page.wait(1)
    expect(rectOf(page, 'p2').x).toBe(0)
    await page.click('T0')
    await page.settle()
    expect(page.logs).toEqual(['built 0', 'built 2', 'change 2', 'change 0'])
    expect(page.warnings).toEqual([])
  })

  it('starts at its index, or at 0 if there is no such page', async () => {
    expect((await tabs('', 'index: 1')).logs).toEqual(['built 1'])
    expect((await tabs('', 'index: 7')).logs).toEqual(['built 0'])
  })

  it('turns on a drag past half its width, and writes the index back to the builders', async () => {
    const page = await tabs('', 'index: $$this.at', (index) => `this.tab(${index})`)
    await page.drag('#p0', { x: -100, y: 0 }, 1000)
    await page.settle()
    expect(rectOf(page, 'p0').x).toBe(0)
    await page.drag({ x: 300, y: 400 }, { x: -200, y: 0 }, 1000)
    await page.settle()
    expect(rectOf(page, 'p1').x).toBe(0)
    expect(textsOf(page).slice(-3)).toEqual(['off0', 'on1', 'off2'])
  })

  it('changes at once from a bottom bar, which is 48 vp high', async () => {
    const page = await tabs('', '', (index) => `new BottomTabBarStyle('', 'T${index}')`)
    await page.click('T1')
    expect(rectOf(page, 'p1')).toEqual({ x: 0, y: 48, width: 360, height: 732 })
  })

  it('stays where it is when the page refuses the change', async () => {
    const page = await tabs('.onContentWillChange(() => false)')
    await page.click('T1')
    await page.settle()
    expect(page.logs).toEqual(['built 0'])
  })

  it('writes its options for the inspector as the device does', async () => {
    const report = `const attrs = (id: string) => JSON.parse(getInspectorByKey(id)).$attrs
      console.log(attrs('tabs').divider.strokeWidth, attrs('p0').tabBar.indicator.height, attrs('p0').tabBar.padding)`
    const style = () => `SubTabBarStyle.of('T').indicator({ height: -1 }).padding(6)`
    const page = await tabs(`.divider({ strokeWidth: '3px' }).onAppear(() => { ${report} })`, '', style)
    expect(page.logs).toContain('3.00px 2.00vp 6.00vp')
  })

  it('follows its controller, and underlines the tab', async () => {
    const page = await tabs('.onAppear(() => this.controller.changeIndex(1))')
    await page.settle()
    // A label of 19 vp is centred in 56, and the line is 8 below it.
    expect([await colorAt(page, 180, 46), await colorAt(page, 60, 46)]).toEqual(['#FF007DFF', '#FFFFFFFF'])
  })
})
