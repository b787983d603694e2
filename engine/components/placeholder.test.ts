import { expect, test } from 'vitest'
import { entry, openSource, rectOf, show } from '../page/page.fixture.ts'

const SURFACES = [
  "Web({ src: 'https://example.com', controller: new webview.WebviewController() }).javaScriptAccess(true)",
  "Video({ src: 'a.mp4', controller: new VideoController() }).autoPlay(true)",
  "XComponent({ id: 'x', type: XComponentType.SURFACE, controller: new XComponentController() })",
]
const withWeb = (ui: string, members?: string) =>
  openSource(`import { webview } from '@kit.ArkWeb'\n${entry(ui, members)}`)

test.each(SURFACES)('%s takes the room that it is offered, and says that it is a placeholder', async (surface) => {
  const page = await withWeb(`Column() {
    Column() { ${surface}.id('free') }.width(200).height(120).padding(10)
    Column() { ${surface}.id('low').height(30) }.width(200)
  }`)
  expect(rectOf(page, 'free')).toMatchObject({ width: 180, height: 100 })
  expect(rectOf(page, 'low')).toMatchObject({ width: 200, height: 30 })
  expect(page.warnings.map(({ code }) => code)).toContain('unsupported-component')
})

test('a surface in a Scroll is as high as the Scroll', async () => {
  const page = await show("Scroll() { Video({}).id('v') }.height(300)")
  expect(rectOf(page, 'v')).toMatchObject({ width: 360, height: 300 })
})

test('the controllers of placeholders warn and do nothing', async () => {
  const page = await withWeb(
    'Row()',
    `aboutToAppear() {
      new webview.WebviewController().loadUrl('https://example.com')
      new VideoController().start()
      new XComponentController().getXComponentSurfaceId()
    }`,
  )
  expect(page.warnings.map(({ code }) => code)).toEqual(Array(3).fill('unsupported-api'))
})

test('a symbol is one em square: 16 fp alone, and the size of its Text as a span', async () => {
  const page = await show(`Column() {
    SymbolGlyph($r('sys.symbol.ohos_wifi')).id('plain').fontColor([Color.Red])
    SymbolGlyph($r('sys.symbol.ohos_wifi')).id('large').fontSize(40)
    Text() {
      SymbolSpan($r('sys.symbol.ohos_wifi')).id('inherits')
      SymbolSpan($r('sys.symbol.ohos_wifi')).id('own').fontSize(10)
    }.id('text').fontSize(30)
  }`)
  const sizes = ['plain', 'large', 'inherits', 'own'].map((id) => [rectOf(page, id).width, rectOf(page, id).height])
  expect(sizes).toEqual([16, 40, 30, 10].map((em) => [em, em]))
  expect(rectOf(page, 'text').width).toBe(40)
  expect(new Set(page.warnings.map(({ code }) => code))).toEqual(new Set(['unsupported-component']))
})
