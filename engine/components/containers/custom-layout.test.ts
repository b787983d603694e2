import { expect, test } from 'vitest'
import { openSource, rectOf } from '../../page/page.fixture.ts'

const source = (limits: string, attributes = '') => `
@Component struct Stairs {
  @BuilderParam content: () => void
  onMeasureSize(self: GeometryInfo, children: Measurable[], offer: ConstraintSizeOptions): SizeResult {
    console.log(offer.maxWidth, self.padding.left, children[0].getMargin().start)
    const sizes = children.map((child) => child.measure(${limits}))
    return { width: sizes.reduce((sum, size) => sum + size.width, 0), height: 70 }
  }
  onPlaceChildren(self: GeometryInfo, children: Layoutable[]) {
    let x = 0
    children.forEach((child, index) => { child.layout({ x, y: index * 10 }); x += child.measureResult.width })
  }
  build() { this.content() }
}
@Entry @Component struct Main {
  @State wide: number = 30
  @Builder steps() {
    Row().id('a').width(this.wide).height(20).margin({ left: 2 }).onClick(() => { this.wide = 50 })
    Row().id('b').width(90).height(20)
  }
  build() { Row() { Stairs({ content: () => { this.steps() } })${attributes}; Row().id('next').width(1).height(1) }.alignItems(VerticalAlign.Top) }
}`

test('a component measures and places its children in vp, and again when one changes', async () => {
  const page = await openSource(source('{}'), { density: 2 })
  expect(rectOf(page, 'b')).toEqual({ x: 30, y: 10, width: 90, height: 20 })
  expect(rectOf(page, 'next').x).toBe(120)
  await page.click('#a')
  expect([rectOf(page, 'b').x, rectOf(page, 'next').x]).toEqual([50, 140])
})

test("limits beat a child's own size", async () => {
  const page = await openSource(source('{ minWidth: 40, maxWidth: 60 }'))
  expect([rectOf(page, 'a').width, rectOf(page, 'b').width]).toEqual([40, 60])
})

test("it is offered what the component's own attributes leave", async () => {
  const page = await openSource(source('{}', '.width(200).padding(5)'))
  expect(page.logs[0]).toContain('190 5 2')
})
