import { expect, test } from 'vitest'
import { entry, openSource, textsOf } from '../page/page.fixture.ts'

const MEMBERS =
  "@State lead: number = 10; @State wide: number = 40; @State seen: string = ''; scroller: Scroller = new Scroller()"

function watch(handler: string, action: string) {
  const ui = `Column() {
    Scroll(this.scroller) { Column() {
      Row().height(this.lead); Column() { Row().width(this.wide).height(20)${handler} }; Row().height(500)
    }.alignItems(HorizontalAlign.Start).width(100) }.height(100)
    Row().id('go').width(50).height(50).onClick(() => { ${action} })
    Text(this.seen)
  }.alignItems(HorizontalAlign.Start)`
  return openSource(entry(ui, MEMBERS), { density: 2 })
}

const AREA =
  ".onAreaChange((old: Area, now: Area) => { this.seen += old.width + '>' + now.width + '@' + now.position.y + ',' + now.globalPosition.y + ' ' })"
const SIZE = ".onSizeChange((old: SizeOptions, now: SizeOptions) => { this.seen += old.width + '>' + now.width + ' ' })"
const visible = (ratios: string) =>
  `.onVisibleAreaChange(${ratios}, (more: boolean, ratio: number) => { this.seen += more + ':' + ratio + ' ' })`
const scrollTo = (y: number) => `this.scroller.scrollTo({ xOffset: 0, yOffset: ${y} })`

test.each([
  ['an area, when an ancestor moves', AREA, 'this.lead = 30', '0>40@0,10 40>40@0,30 '],
  ['an area, when an ancestor scrolls', AREA, scrollTo(4), '0>40@0,10 40>40@0,6 '],
  [
    'an area once, however it is animated',
    AREA,
    'animateTo({ duration: 300 }, () => { this.wide = 80 })',
    '0>40@0,10 40>80@0,10 ',
  ],
  ['no area for an offset', `${AREA}.offset({ y: this.wide })`, '', '0>40@0,10 '],
  ['a size', SIZE, 'this.wide = 60', '0>40 40>60 '],
  ['no size for a move', SIZE, 'this.lead = 30', '0>40 '],
  ['a ratio that passes a threshold', visible('[0.5]'), scrollTo(25), 'true:1 false:0.25 '],
  ['no ratio that passes none', visible('[0]'), scrollTo(25), 'true:1 '],
  ['that a node is out of sight', visible('[0]'), 'this.lead = 200', 'true:1 false:0 '],
  [
    'that a node is hidden',
    `${visible('[0]')}.visibility(this.lead > 10 ? Visibility.Hidden : Visibility.Visible)`,
    'this.lead = 11',
    'true:1 false:0 ',
  ],
])('tells %s', async (_, handler, action, expected) => {
  const page = await watch(handler, action)
  await page.click('#go')
  await page.settle()
  expect(textsOf(page)).toEqual([expected])
})

test('the calls during a motion do not depend on how time is stepped', async () => {
  const seen = async (steps: number) => {
    const page = await watch(
      visible('[0.5]'),
      'animateTo({ duration: 1000, curve: Curve.Linear }, () => { this.lead = 110 })',
    )
    await page.click('#go')
    for (let step = 0; step < steps; step++) await page.wait(1000 / steps)
    return textsOf(page)
  }
  const inOneJump = await seen(1)
  expect(inOneJump[0]).toMatch(/^true:1 false:0\.4\d* $/)
  expect(await seen(250)).toEqual(inOneJump)
})
