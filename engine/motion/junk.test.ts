import { afterAll, expect, test } from 'vitest'
import { colorAt, entry, openSource, rectOf } from '../page/page.fixture.ts'
import { refuseNonFinite } from '../paint/finite.fixture.ts'

afterAll(refuseNonFinite())

const JUNK = ['null', 'NaN', '-1e9', '0', '1e-300', '1e300', "'12abc'"]

const ANIMATIONS = `[
  { duration: v }, { delay: v }, { tempo: v }, { iterations: v }, { playMode: v, curve: v, onFinish: v },
  ...[curves.cubicBezierCurve, curves.springCurve, curves.interpolatingSpring, curves.springMotion, curves.stepsCurve]
    .flatMap((make) => [make(v, 1, 1, 1), make(1, v, 1, v), make(1, 1, v, 1), make(v, v, v, v)])
    .map((curve) => ({ curve })),
  { curve: curves.customCurve(() => v) },
]`

test.each(JUNK)('an animation with %s in its options or its curve stays finite, and ends', async (junk) => {
  const ui = `Stack({ alignContent: Alignment.TopStart }) {
    ForEach(this.all, (options, at: number) => {
      Text('a').id('' + at).width(this.to).height(20).fontSize(this.to / 4).rotate({ angle: 40 - this.to })
        .backgroundColor(this.to > 20 ? Color.Red : Color.Blue).borderRadius(40 - this.to).animation(options)
    }, (_, at: number) => '' + at)
  }.onAppear(() => setTimeout(() => { this.to = 40 }))`
  const source = `import { curves } from '@kit.ArkUI'\nconst v = ${junk}\n${entry(ui, `@State to: number = 20; all = ${ANIMATIONS}`)}`
  const page = await openSource(source, { size: { width: 60, height: 60 } })
  await page.wait(300)
  await page.pixels()
  await page.settle()
  for (let at = 0; at < 26; at++)
    expect(rectOf(page, `${at}`), `animation ${at}`).toEqual({ x: 0, y: 0, width: 40, height: 20 })
  expect(await colorAt(page, 38, 1)).toBe('#FFFF0000')
})
