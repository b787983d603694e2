import { describe, expect, it } from 'vitest'
import { colorAt, openSource, rectOf, show } from '../../page/page.fixture.ts'
import { liveNodeOf } from './text.fixture.ts'

// In HarmonyOS Sans Regular a digit is 0.57 em wide, a space 0.27 em, and a line 1.172 em high.

async function sizeOf(ui: string): Promise<number[]> {
  const { width, height } = rectOf(await show(`Column() { ${ui}.id('t') }`), 't')
  return [width, height]
}

async function linesOf(ui: string): Promise<readonly string[] | undefined> {
  return (await show(`${ui}.id('t')`)).tree().lines
}

describe('size', () => {
  it.each([
    ["Text('00')", 19, 19],
    ["Text('00').fontSize(100)", 114, 117],
    ["Text('00').font({ size: 100, weight: FontWeight.Medium })", 116, 117],
    ["Text('00').fontSize(100).fontWeight(550)", 114, 117],
    ["Text('00').fontSize(100).font({})", 19, 19],
    ["Text('00').fontSize(-1)", 19, 19],
    ["Text('00').fontSize('50%')", 19, 19],
    ["Text('00').fontSize(NaN).lineHeight(-3).maxLines(-1).letterSpacing('9%')", 19, 19],
    ["Text('00').fontSize(0)", 0, 0],
    ["Text('00').lineHeight(40)", 19, 40],
    ["Text('00').lineHeight('200%')", 19, 32],
    ["Text('00').letterSpacing(5)", 29, 19],
    ["Text('00').baselineOffset(-20)", 19, 39],
    ["Text('00').lineSpacing({ value: 10, unit: 1 })", 19, 26],
    ["Text('00').lineHeight(40).lineSpacing({ value: 10, unit: 1 })", 19, 50],
    ["Text('00').textIndent(30)", 49, 19],
    ["Text('00').textIndent('50%')", 199, 19],
    ["Text('0\\n0000').fontSize(100).textIndent(30)", 228, 234],
    ["Text('00').textIndent(-5).baselineOffset('9%').textShadow(null).decoration(7).lineSpacing(NaN)", 19, 19],
    ["Text('00').padding(5)", 29, 29],
    ["Text('00').maxLines(0)", 0, 0],
    ["Text('')", 0, 0],
    ["Text('0000 0000').fontSize(100)", 255, 234],
    ["Text('0000 0000').fontSize(100).constraintSize({ maxHeight: 150 })", 255, 150],
  ])('%s is %i by %i', async (ui, width, height) => {
    expect(await sizeOf(ui)).toEqual([width, height])
  })

  it('follows the font scale', async () => {
    expect(rectOf(await show("Text('00').id('t')", { fontScale: 2 }), 't')).toMatchObject({ width: 37, height: 38 })
  })

  it.each([
    [2, 'maxFontScale(1.5)', 171],
    [2, 'maxFontScale(0.1)', 114],
    [0.5, 'minFontScale(1)', 114],
  ])('at a font scale of %d, follows %s', async (fontScale, call, width) => {
    expect(rectOf(await show(`Text('00').fontSize(100).id('t').${call}`, { fontScale }), 't').width).toBe(width)
  })

  it('turns a font feature off', async () => {
    const width = async (text: string, chain = ''): Promise<number> =>
      (await sizeOf(`Text('${text}').fontSize(100)${chain}`))[0] ?? 0
    const apart = (await width('A')) + (await width('V'))
    expect(await width('AV')).toBeLessThan(apart - 2)
    expect(await width('AV', `.fontFeature('junk, "kern" off')`)).toBeGreaterThanOrEqual(apart - 1)
  })

  it('shares a baseline in a Flex', async () => {
    const page = await show(
      "Flex({ alignItems: ItemAlign.Baseline }) { Text('0').fontSize(100).id('a'); Text('0').padding(4).id('b') }",
    )
    // Baselines at 93, and at 4 + 15.
    expect(rectOf(page, 'b').y - rectOf(page, 'a').y).toBe(74)
  })
})

describe('lines', () => {
  const long = "Text('12 34 56 78 90').fontSize(50).width(140)"

  it('wraps, clips and ellipsizes', async () => {
    expect(await linesOf(long)).toEqual(['12 34 ', '56 78 ', '90'])
    expect(await linesOf(`${long}.maxLines(2)`)).toEqual(['12 34 ', '56 78 '])
    expect(await linesOf(`${long}.maxLines(2).textOverflow({ overflow: TextOverflow.Ellipsis })`)).toEqual([
      '12 34 ',
      '56 …',
    ])
    expect(await linesOf(`${long}.textOverflow({ overflow: TextOverflow.Ellipsis })`)).toHaveLength(3)
  })

  it('shows the start of a marquee, and says so only if it would scroll', async () => {
    const marquee = '.textOverflow({ overflow: TextOverflow.MARQUEE })'
    const page = await show(long + marquee)
    expect(page.tree()).toMatchObject({ lines: ['12 34 56 78 90'], rect: { width: 140, height: 59 } })
    expect([page.warnings.length, (await show(`Text('0')${marquee}`)).warnings.length]).toEqual([1, 0])
  })

  it('takes the largest size that fits', async () => {
    // Ten digits in 120 px fit at 21 px, which makes a line of 25.
    expect(await sizeOf("Text('0000000000').width(120).maxLines(1).minFontSize(10).maxFontSize(40)")).toEqual([120, 25])
  })

  it('drops the lines that do not fit under LAYOUT_CONSTRAINT_FIRST', async () => {
    const policy = 'heightAdaptivePolicy(TextHeightAdaptivePolicy.LAYOUT_CONSTRAINT_FIRST)'
    expect(await linesOf(`${long}.height(130).${policy}`)).toEqual(['12 34 ', '56 78 '])
  })
})

describe('placing', () => {
  it.each([
    ['', 28.5, 150],
    ['.align(Alignment.TopEnd)', 28.5, 58.5],
    ['.align(Alignment.Bottom).textAlign(TextAlign.End)', 271.5, 241.5],
    ['.height(50)', 28.5, 58.5],
  ])('in a larger box, with %j', async (attributes, x, y) => {
    const node = liveNodeOf(await show(`Text('0').fontSize(100).width(300).height(300).id('t')${attributes}`), 't')
    expect(node.component.text?.(node)?.pointOf(0, 1)).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y) })
  })

  it('paints in the theme colour over the background', async () => {
    // The middle of the stem of an I; #182431 at 0.9 over white.
    const color = await colorAt(await show("Text('I').fontSize(200)"), 26, 120)
    expect(color).toMatch(/^#FF2[EF]3[9A]45$/)
  })
})

describe('changes', () => {
  const toggling = (chain: string): string => `
    @Entry @Component struct Page {
      @State on: boolean = false
      build() { Column() { Text('00 00').id('t').onClick(() => { this.on = true })${chain} } }
    }`

  it('measures and shapes nothing for a new colour', async () => {
    const page = await openSource(toggling('.fontColor(this.on ? Color.Red : Color.Blue).animation({ duration: 100 })'))
    const node = liveNodeOf(page, 't')
    const { work, fonts } = node.world
    const before = [work.measures, fonts.shapings]
    await page.click('#t')
    await page.wait(50)
    expect(node.props).toMatchObject({ fontColor: expect.toBeOneOf([0xff800080, 0xff7f0080, 0xff80007f]) })
    expect([work.measures, fonts.shapings]).toEqual(before)
  })

  it('shapes nothing for a new width', async () => {
    const page = await openSource(toggling('.width(this.on ? 30 : 100)'))
    const { fonts } = liveNodeOf(page, 't').world
    await page.click('#t')
    expect(rectOf(page, 't').height).toBe(38)
    expect(fonts.shapings).toBe(1)
  })

  it('lays out each step of an animated font size', async () => {
    const page = await openSource(
      toggling('.fontSize(this.on ? 80 : 20).animation({ duration: 100, curve: Curve.Linear })'),
    )
    await page.click('#t')
    await page.wait(50)
    expect(rectOf(page, 't').height).toBe(59)
  })
})

it('warns of what it cannot draw', async () => {
  const page = await show("Text('a\u{13000}').fontFamily('Arial, Noto Sans Tamil').copyOption(CopyOptions.InApp)")
  expect(page.warnings.map(({ code }) => code)).toEqual(['unknown-font', 'missing-glyph'])
  expect(page.warnings[1]?.message).toContain('U+13000')
})

it('falls back quietly from a family that the device lacks too', async () => {
  expect((await show("Text('a').fontFamily('Arial')")).warnings).toEqual([])
})
