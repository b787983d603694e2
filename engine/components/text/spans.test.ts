import { describe, expect, it } from 'vitest'
import { colorAt, entry, nodeOf, openSource, rectOf, show } from '../../page/page.fixture.ts'
import { RED_SQUARE } from './text.fixture.ts'

// At 100 px a digit is 57 wide and a space 27; a line is 117 high, with its baseline at 93.

const inCorner = (ui: string): string => `Column() { ${ui} }.width('100%').alignItems(HorizontalAlign.Start)`

describe('in the tree', () => {
  it('a Text has the whole text, and each span the box around what it shows', async () => {
    const page = await show(
      inCorner(`Text('unused') {
        Span('00').id('a')
        ContainerSpan() { Span('0 0000').id('b'); ImageSpan('${RED_SQUARE}').width(20).id('image') }.id('box')
      }.fontSize(100).padding(10).id('t')`),
    )
    expect(nodeOf(page, 't')).toMatchObject({ text: '000 0000 ', lines: ['000 ', '0000 '] })
    expect(nodeOf(page, 'a')).toMatchObject({ text: '00', rect: { x: 10, y: 10, width: 114, height: 117 } })
    expect(nodeOf(page, 'b').lines).toEqual(['0 ', '0000'])
    expect(rectOf(page, 'b')).toEqual({ x: 10, y: 10, width: 228, height: 234 })
    expect(rectOf(page, 'image')).toEqual({ x: 238, y: 224, width: 20, height: 20 })
    expect(rectOf(page, 'box')).toMatchObject({ x: 10, y: 10, width: 248 })
  })

  it('a span has no box of its own', async () => {
    const page = await show(
      inCorner("Text() { Span(' ').id('a').width(300).margin(9).backgroundColor(Color.Red) }.fontSize(100)"),
    )
    expect([rectOf(page, 'a'), await colorAt(page, 9, 9), page.warnings]).toEqual([
      { x: 0, y: 0, width: 27, height: 117 },
      '#FFFFFFFF',
      [],
    ])
  })

  it('onHover, which the device delivers to a span, warns', async () => {
    const page = await show("Text() { Span('a').onHover(() => {}) }")
    expect(page.warnings.map(({ message }) => message)).toEqual([expect.stringContaining('onHover')])
  })

  it('any other child warns, even one that the compiler cannot see', async () => {
    const page = await openSource(entry("Text() { Span('a'); this.other() }", '@Builder other() { Column() }'))
    expect(page.warnings.map(({ code }) => code)).toEqual(['not-a-span'])
  })
})

describe('inheritance', () => {
  it.each([
    ["Span('00')", '.fontSize(100).letterSpacing(3).lineHeight(150)', 120, 150],
    ["Span('00').fontSize(100).letterSpacing(0).lineHeight(0)", '.letterSpacing(3).lineHeight(150)', 114, 117],
    ["Span('00').font({ size: 100 })", '.fontWeight(FontWeight.Medium)', 116, 117],
    ["Span('00').baselineOffset({ value: 20, unit: 1 }); Span('0')", '.fontSize(100).baselineOffset(5)', 171, 142],
  ])('%s under %s', async (spans, chain, width, height) => {
    expect(rectOf(await show(inCorner(`Text() { ${spans} }.id('t')${chain}`)), 't')).toMatchObject({ width, height })
  })

  it('sets the case of each span', async () => {
    const page = await show(
      "Text() { Span('straße '); Span('AB').textCase(TextCase.LowerCase) }.textCase(TextCase.UpperCase)",
    )
    expect(page.tree()).toMatchObject({ text: 'straße AB', lines: ['STRAßE ab'] })
  })

  it('fits only the spans that have no size', async () => {
    // 57 px are fixed; ten digits in the other 120 fit at 21 px.
    const ui =
      "Text() { Span('0').fontSize(100); Span('0000000000').id('a') }.width(177).maxLines(1).minFontSize(10).maxFontSize(40)"
    expect(rectOf(await show(inCorner(ui)), 'a').width).toBe(120)
  })
})

describe('changes', () => {
  const toggling = (spans: string): string =>
    entry(
      inCorner(`Text() { ${spans} }.fontSize(100).id('t').onClick(() => { this.on = true })`),
      '@State on: boolean = false',
    )

  it('measures and shapes nothing for a new colour, decoration or background', async () => {
    const page = await openSource(
      toggling(`Span('I ').fontColor(this.on ? Color.Red : Color.Blue).decoration({ type: this.on ? 1 : 0 })
        .textBackgroundStyle({ color: this.on ? Color.Yellow : Color.White })`),
    )
    const { work, fonts } = page.world
    const before = [work.measures, fonts.shapings]
    await page.click('#t')
    expect([await colorAt(page, 13, 60), await colorAt(page, 40, 60)]).toEqual(['#FFFF0000', '#FFFFFF00'])
    expect([work.measures, fonts.shapings]).toEqual(before)
  })

  it.each([
    "Span('0'); Span(this.on ? '00' : '').id('a')",
    "Span('0'); ContainerSpan() { Span(this.on ? '00' : '').id('a') }",
    "Span('0'); ContainerSpan() { if (this.on) { Span('00').id('a') } }",
    "Span(this.on ? '0' : ''); ContainerSpan() { Span('00').id('a') }",
  ])('follows %s', async (spans) => {
    const page = await openSource(toggling(spans))
    await page.click('#t')
    expect([rectOf(page, 't').width, rectOf(page, 'a')]).toEqual([171, { x: 57, y: 0, width: 114, height: 117 }])
  })

  it('does work in proportion to the number of spans', async () => {
    const workFor = async (count: number): Promise<number[]> => {
      const { world } = await show(
        `Text() { ForEach([...Array(${count}).keys()], () => { Span('ab ') }, (i: number) => '' + i) }`,
      )
      return [world.work.measures - count, world.fonts.shapings]
    }
    expect(await workFor(1000)).toEqual(await workFor(100))
  })
})

describe('onClick', () => {
  const ui = inCorner(`Text() {
    Span('00 ')
    Span('11 22').id('a').onClick(() => console.log('span'))
    ImageSpan('${RED_SQUARE}').width(50).id('image').onClick(() => console.log('image'))
    Span('3')
  }.fontSize(100).onClick(() => console.log('text'))`)

  it.each([
    ['11', 'span'],
    ['22', 'span'],
    ['#a', 'span'],
    ['11 22', 'span'],
    ['#image', 'image'],
    // Both lie inside the box around the wrapped span.
    ['00', 'text'],
    ['3', 'text'],
  ])('a click on %s goes to the %s', async (target, heard) => {
    const page = await show(ui)
    await page.click(target)
    expect(page.logs).toEqual([heard])
  })
})

it.each([
  ['verticalAlign(ImageSpanAlignment.TOP)', 0],
  ['verticalAlign(ImageSpanAlignment.CENTER)', 49],
  ['verticalAlign(ImageSpanAlignment.BASELINE)', 73],
  ['verticalAlign(undefined)', 97],
  ['baselineOffset({ value: 30, unit: 1 })', 43],
])('an ImageSpan with %s is at %i', async (call, y) => {
  const page = await show(
    inCorner(`Text() { Span('0'); ImageSpan('${RED_SQUARE}').height(20).id('i').${call} }.fontSize(100)`),
  )
  expect(rectOf(page, 'i')).toEqual({ x: 57, y, width: 20, height: 20 })
})
