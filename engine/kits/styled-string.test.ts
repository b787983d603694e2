import { expect, test } from 'vitest'
import { entry, openSource } from '../page/page.fixture.ts'
import type { SceneOptions } from '../page/settings.ts'

const FILES = {
  'resources/base/element/color.json': '{"color":[{"name":"brand","value":"#123456"}]}',
  'resources/base/element/float.json': '{"float":[{"name":"gap","value":"12px"}]}',
  'resources/base/media/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="2"/>',
}

/** A page that runs `code` as it appears. */
function run(code: string, options?: SceneOptions) {
  const imports = "import { ColorMetrics, LengthMetrics } from '@kit.ArkUI'\n"
  return openSource(imports + entry('Column()', `async aboutToAppear() {\n${code}\n}`), options, FILES)
}

test('two pages each report px by their own density, after an await too', async () => {
  const code = `
    await Promise.resolve()
    const font = new TextStyle({ fontSize: LengthMetrics.px(48) })
    const text = new MutableStyledString('ab', [{ styledKey: StyledStringKey.FONT, styledValue: font }])
    const back = await StyledString.fromHtml(StyledString.toHtml(text.subStyledString(1)))
    console.log(font.fontSize, back.getStyles(0, 1)[0].styledValue.fontSize)`
  const pages = await Promise.all([run(code, { density: 2 }), run(code, { density: 3 })])
  expect(pages.map((page) => page.logs)).toEqual([['24 24'], ['16 16']])
})

test('resources are those of the page', async () => {
  const page = await run(
    `
    console.log(new TextStyle({ fontColor: $r('app.color.brand') }).fontColor)
    console.log(ColorMetrics.resourceColor($r('app.color.brand')).red)
    console.log(new LetterSpacingStyle(LengthMetrics.resource($r('app.float.gap'))).letterSpacing)
    const image = new StyledString(new ImageAttachment({ resourceValue: $r('app.media.dot') }))
    const back = await StyledString.fromHtml(StyledString.toHtml(image))
    console.log(back.getStyles(0, 1)[0].styledValue.value.getImageInfoSync().size.width)`,
    { density: 2 },
  )
  expect([page.logs, page.warnings]).toEqual([['#FF123456', '18', '6', '3'], []])
})

test('classes keep their kinship, and can be extended', async () => {
  const page = await run(
    `
    class Note extends UserDataSpan { name: string = 'n' }
    class Big extends TextStyle { constructor() { super({ fontSize: LengthMetrics.px(8) }) } }
    const text = new MutableStyledString('a', [{ styledKey: StyledStringKey.USER_DATA, styledValue: new Note }])
    const promise = StyledString.fromHtml('a')
    console.log(text instanceof StyledString, promise instanceof Promise, (await promise) instanceof StyledString)
    console.log(text.getStyles(0, 1)[0].styledValue.name, new Big().fontSize, new TextStyle() instanceof Big)`,
    { density: 2 },
  )
  expect(page.logs).toEqual(['true true true', 'n 4 false'])
})

test('an option of a later release warns', async () => {
  const page = await run('new TextStyle({ strokeWidth: LengthMetrics.vp(1) })')
  expect(page.warnings).toMatchObject([{ code: 'unsupported-value', message: expect.stringContaining('strokeWidth') }])
})

test("the code of an error is text, as a device's is", async () => {
  const page = await run(
    "try { new MutableStyledString('a').removeString(5, 1) } catch (e) { console.log(e.code === '401') }",
  )
  expect(page.logs).toEqual(['true'])
})
