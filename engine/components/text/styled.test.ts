import { describe, expect, it } from 'vitest'
import { StyledString } from '../../../text/index.ts'
import { colorAt, entry, nodeOf, openScene, openSource, rectOf, type TestPage } from '../../page/page.fixture.ts'
import { Span, Text, TextController } from '../../scene/index.ts'
import { RED_SQUARE } from './text.fixture.ts'

// At 100 px a digit is 57 wide and a space 27; a line is 117 high, with its baseline at 93.

const PRELUDE = `import { LengthMetrics } from '@kit.ArkUI'
const Key = StyledStringKey
const vp = LengthMetrics.vp
const styled = (text, ...styles) => new MutableStyledString(text,
  styles.map(([styledKey, styledValue, start, length]) => ({ styledKey, styledValue, start, length })))
const joined = (first, ...rest) => { const all = styled(first); rest.forEach((part) => all.appendStyledString(part)); return all }
`

/** The Text `#t` in the window's corner, and below it a button that runs `action`. */
function showing(value: string, { chain = '', action = '', top = '' } = {}): Promise<TestPage> {
  const ui = `Column() {
    Text('unused', { controller: this.controller }) { Span('unused too') }.fontSize(100).id('t')${chain}
    Button('Act').onClick(() => { ${action} })
  }.width('100%').alignItems(HorizontalAlign.Start)`
  const members = `controller = new TextController(); value = ${value}
    aboutToAppear() { this.controller.setStyledString(this.value) }`
  return openSource(`${PRELUDE}${top}\n${entry(ui, members)}`)
}

const sizeOf = (page: TestPage): number[] => [rectOf(page, 't').width, rectOf(page, 't').height]

async function colorsAt(page: TestPage, points: readonly (readonly [number, number])[]): Promise<string[]> {
  const colors: string[] = []
  for (const [x, y] of points) colors.push(await colorAt(page, x, y))
  return colors
}

describe('setStyledString', () => {
  it('overrules the string and the children, and copies', async () => {
    const page = await showing("styled('00')", { action: "this.value.insertString(0, '1')" })
    await page.click('Act')
    expect([nodeOf(page, 't').text, sizeOf(page), page.warnings]).toEqual(['00', [114, 117], []])
  })

  it('shows an edit when it is called again', async () => {
    const action = "this.value.insertString(0, '1'); this.controller.setStyledString(this.value)"
    const page = await showing("styled('00')", { action })
    await page.click('Act')
    expect(nodeOf(page, 't').lines).toEqual(['100'])
  })

  it('refuses what is no styled string', async () => {
    const action = "try { this.controller.setStyledString('a') } catch (error) { console.log(error.code) }"
    const page = await showing("styled('00')", { action })
    await page.click('Act')
    expect(page.logs).toEqual(['401'])
  })

  it('works in a scene, as spans do', async () => {
    const controller = new TextController()
    const page = await openScene(() => Text(undefined, { controller }, Span('a'), Span('b')))
    expect(page.tree().text).toBe('ab')
    controller.setStyledString(new StyledString('c'))
    await page.wait(0)
    expect([page.tree().lines, controller.getLayoutManager()?.getLineCount()]).toEqual([['c'], 1])
  })

  it('shapes nothing for new colours on the same ranges', async () => {
    const colored = (color: string): string =>
      `styled('II', [Key.FONT, new TextStyle({ fontColor: '${color}' }), 0, 1])`
    const page = await showing(colored('blue'), { action: `this.controller.setStyledString(${colored('red')})` })
    const { shapings } = page.world.fonts
    await page.click('Act')
    expect([await colorAt(page, 13, 60), page.world.fonts.shapings]).toEqual(['#FFFF0000', shapings])
  })
})

it.each([
  ["styled('00', [Key.FONT, new TextStyle({ fontSize: vp(200) }), 1])", '', 171, 234],
  ["styled('00', [Key.LETTER_SPACING, new LetterSpacingStyle(vp(10)), 1])", '.letterSpacing(2)', 126, 117],
  ["styled('00', [Key.LINE_HEIGHT, new LineHeightStyle(vp(0))])", '.lineHeight(200)', 114, 117],
  ["styled('00', [Key.BASELINE_OFFSET, new BaselineOffsetStyle(vp(-20)), 1])", '', 114, 137],
  ["styled('0\\n0', [Key.PARAGRAPH_STYLE, new ParagraphStyle({ paragraphSpacing: vp(9) })])", '', 57, 243],
  ["styled('0', [Key.PARAGRAPH_STYLE, new ParagraphStyle({ textIndent: vp(9), leadingMargin: vp(20) })])", '', 86, 117],
  ["styled('00', [Key.PARAGRAPH_STYLE, new ParagraphStyle({ textIndent: vp(9) }), 1])", '', 114, 117],
  ["styled('')", '', 0, 0],
])('%s%s is %i by %i', async (value, chain, width, height) => {
  expect(sizeOf(await showing(value, { chain }))).toEqual([width, height])
})

it("limits a paragraph's lines without hiding the next paragraph", async () => {
  const style = 'new ParagraphStyle({ maxLines: 1, overflow: TextOverflow.Ellipsis })'
  const page = await showing(`styled('00 1111 2\\n3', [Key.PARAGRAPH_STYLE, ${style}, 0, 1])`)
  expect(nodeOf(page, 't').lines).toEqual(['00 …', '3'])
})

describe('decorations', () => {
  // At 180 px a line is 211 high with its baseline at 167, and a rule is 10 thick.
  const ruled = (text: string, options: string): Promise<TestPage> =>
    showing(`styled('${text}', [Key.DECORATION, new DecorationStyle({ ${options} })])`, {
      chain: '.fontSize(180).fontColor(Color.Blue)',
    })

  it.each([
    ['Underline', 167 + 0.16 * 211],
    ['Overline', 5],
    ['LineThrough', 167 - (180 * 6) / 21 - 5],
  ])('%s lies about %d, in black', async (type, middle) => {
    const page = await ruled('  ', `type: TextDecorationType.${type}`)
    const column = [-4, 3, 6].map((offset) => [20, Math.round(middle) + offset] as const)
    expect(await colorsAt(page, column)).toEqual(['#FF000000', '#FF000000', '#FFFFFFFF'])
  })

  it('takes the colour of the text if it is transparent', async () => {
    expect(await colorAt(await ruled('  ', 'type: 1, color: Color.Transparent'), 20, 200)).toBe('#FF0000FF')
  })

  it('keeps an underline clear of a descender', async () => {
    const page = await ruled('p', 'type: 1, color: Color.Red')
    // The stem of the p spans about 14 to 30.
    expect([await colorAt(page, 34, 203), await colorAt(page, 60, 203)]).toEqual(['#FFFFFFFF', '#FFFF0000'])
  })
})

it('casts a shadow in px, outside the box too', async () => {
  const page = await showing(
    "styled('I', [Key.TEXT_SHADOW, new TextShadowStyle({ radius: 0, offsetX: 200, color: 'red' })])",
  )
  expect(await colorAt(page, 213, 60)).toBe('#FFFF0000')
})

describe('an image', () => {
  const image = (options: string): string =>
    `joined('0', new StyledString(new ImageAttachment({ resourceValue: '${RED_SQUARE}', ${options} })))`

  it('has its padding inside its size and its margin outside', async () => {
    const page = await showing(image('size: { width: 40 }, layoutStyle: { margin: vp(7), padding: vp(10) }'))
    expect(sizeOf(page)).toEqual([111, 117])
    // 20 px of picture, 17 from the text and from the bottom of the line.
    const row = [73, 74, 93, 94].map((x) => [x, 99] as const)
    expect(await colorsAt(page, row)).toEqual(['#FFFFFFFF', '#FFFF0000', '#FFFF0000', '#FFFFFFFF'])
  })

  it('keeps its room, and warns, if it cannot be loaded', async () => {
    const page = await showing(image("resourceValue: 'none.png', size: { width: 40, height: 200 }"))
    expect([sizeOf(page), page.warnings.length]).toEqual([[97, 200], 1])
  })
})

describe('a custom span', () => {
  const top = `class Own extends CustomSpan {
    metrics = { width: 30 }
    onMeasure(info) { console.log(JSON.stringify(info)); return this.metrics }
    onDraw(context, info) { console.log(JSON.stringify(info)) }
  }
  const own = new Own()`
  const value = "joined('0', new StyledString(own))"

  it('is told the font size, and where its line is', async () => {
    const page = await showing(value, { top, chain: '.padding(5)' })
    await page.pixels()
    expect([...new Set(page.logs)].map((log) => JSON.parse(log))).toEqual([
      { fontSize: 100 },
      { x: expect.closeTo(62), lineTop: 5, lineBottom: 122, baseline: 98 },
    ])
  })

  it.each([
    ['{ width: 50, height: 200 }', [107, 200]],
    ['{ width: NaN, height: -1 }', [57, 117]],
    ['undefined', [57, 117]],
  ])('is measured again as %s after invalidate', async (metrics, size) => {
    const page = await showing(value, { top, action: `own.metrics = ${metrics}; own.invalidate()` })
    await page.click('Act')
    expect(sizeOf(page)).toEqual(size)
  })
})

describe('gestures', () => {
  const gesture = "new GestureStyle({ onClick: () => console.log('click'), onLongPress: () => console.log('long') })"
  const chain = ".onClick(() => console.log('text'))"

  it.each([
    ['00 11 22 33', ['click 11', 'click 22', 'long-press 22', 'click 00', 'click 33'], 'click click long text text'],
    ['אב גד הו 33', ['click גד', 'long-press הו', 'click אב', 'click 33'], 'click long text text'],
  ])('reach the style under the point in %s', async (text, steps, heard) => {
    const page = await showing(`styled('${text}', [Key.GESTURE, ${gesture}, 3, 5])`, { chain })
    expect(nodeOf(page, 't').lines).toHaveLength(2)
    for (const step of steps) await page.do(step)
    expect(page.logs.join(' ')).toBe(heard)
  })

  it('draw a link in blue, and report a click on it', async () => {
    const page = await showing("styled('I 0', [Key.URL, new UrlStyle('https://example.com/a'), 0, 1])", { chain })
    await page.click('I')
    expect([await colorAt(page, 13, 60), page.logs]).toEqual(['#FF0A59F7', ['Link opened: https://example.com/a']])
  })
})

it('describes its layout to the page', async () => {
  const action = `const manager = this.controller.getLayoutManager()
    console.log(JSON.stringify([manager.getLineCount(), manager.getLineMetrics(1), manager.getGlyphPositionAtCoordinate(60, 130),
      manager.getRectsForRange({ start: 1, end: 2 })]))`
  const page = await showing("styled('0000 111')", { action })
  await page.click('Act')
  expect(JSON.parse(page.logs[0] as string)).toMatchObject([
    2,
    { startIndex: 5, endIndex: 8, topHeight: 117, baseline: 210, height: 117 },
    { position: 6, affinity: 1 },
    [{ rect: { left: expect.closeTo(57), right: expect.closeTo(114), top: 0, bottom: 117 }, direction: 1 }],
  ])
})
