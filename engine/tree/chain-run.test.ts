import { describe, expect, test } from 'vitest'
import { colorAt, entry, nodeOf, openSource, rectOf, show } from '../page/page.fixture.ts'

const widthOf = (page, id = 'a') => rectOf(page, id).width

/** The widths of `#a` before and after each step. */
async function widthsThrough(page, ...steps) {
  const widths = [widthOf(page)]
  for (const step of steps) {
    await page.do(step)
    widths.push(widthOf(page))
  }
  return widths
}

describe('@Styles and @Extend', () => {
  test("a component's @Styles comes before a global one, reads state and handles events", async () => {
    const page = await openSource(`@Styles function box() { .width(1) }\n@Styles function tall() { .height(30) }
      ${entry("Row().id('a').box()", '@State w: number = 20; @Styles box() { .width(this.w).tall().onClick(() => { this.w = 40 }) }')}`)
    expect(await widthsThrough(page, 'click #a')).toEqual([20, 40])
    expect(rectOf(page, 'a').height).toBe(30)
  })

  test("an 'if' in @Styles has no effect", async () => {
    const page = await openSource(
      `@Styles function box() { .width(10)\n if (true) { .width(99) } }\n${entry("Row().id('a').box()")}`,
    )
    expect(widthOf(page)).toBe(10)
    expect(page.warnings).toMatchObject([{ code: 'styles-logic', location: { line: 2 } }])
  })

  test('@Extend takes state and functions, calls other extends, and is chosen by component', async () => {
    const page = await openSource(`
      @Extend(Text) function sized(w: number, h: number = 10) { .width(w).height(h) }
      @Extend(Row) function sized(w: number) { .width(w * 2) }
      @Extend(Text) function tappable(w: number, tap: () => void) { .sized(w).onClick(tap) }
      ${entry("Column() { Text('x').id('a').tappable(this.w, () => { this.w += 5 })\nRow().id('b').sized(this.w) }", '@State w: number = 20')}`)
    expect(await widthsThrough(page, 'click x')).toEqual([20, 25])
    expect(widthOf(page, 'b')).toBe(50)
  })
})

describe('stateStyles', () => {
  const box = (chain) => show(`Row().id('a').height(50).width(5).focusable(true)${chain}`)

  test.each([
    ['normal gives way to a state', '.stateStyles({ pressed: { .width(20) }, normal: { .width(10) } })', [10, 20, 10]],
    [
      'a state with no block leaves normal on',
      '.stateStyles({ focused: { .width(20) }, normal: { .width(10) } })',
      [10, 10, 10],
    ],
    ['a plain attribute before it comes back', '.stateStyles({ pressed: { .width(20) } })', [5, 20, 5]],
    ['an attribute after it wins', '.stateStyles({ pressed: { .width(20) } }).width(7)', [7, 7, 7]],
  ])('%s', async (_, chain, widths) => {
    expect(await widthsThrough(await box(chain), 'press #a', 'release')).toEqual(widths)
  })

  test('leaving a state undoes nothing by itself', async () => {
    const page = await box('.stateStyles({ pressed: { .backgroundColor(Color.Red) } })')
    await page.click('#a')
    expect(await colorAt(page, 2, 2)).toBe('#FFFF0000')
  })

  test('disabled follows enabled(), and takes a @Styles by reference', async () => {
    const members = '@State on: boolean = true; @Styles off() { .width(30) }'
    const ui =
      "Row().id('a').size({ width: 10, height: 10 }).enabled(this.on).stateStyles({ disabled: this.off }).onClick(() => { this.on = false })"
    expect(await widthsThrough(await openSource(entry(ui, members)), 'click #a')).toEqual([10, 30])
  })

  test("a component's own attribute has no effect, also through an extend", async () => {
    const page = await openSource(`@Extend(Text) function big() { .fontSize(50) }
      ${entry("Column() { Text('x').id('a').stateStyles({ normal: { .fontSize(40).big() } })\nText('x').id('b') }")}`)
    expect(rectOf(page, 'a').height).toBe(rectOf(page, 'b').height)
    expect(page.warnings.map(({ code, location }) => [code, location.line])).toEqual([
      ['state-styles-own-attribute', 5],
      ['state-styles-own-attribute', 1],
    ])
  })
})

describe('attributeModifier', () => {
  const modifier = `export class Sizes implements AttributeModifier<ButtonAttribute> {
    normal: number = 50
    applyNormalAttribute(it: ButtonAttribute) { it.width(this.normal).height(40) }
    applyPressedAttribute(it: ButtonAttribute) { it.width(60) }
    applyFocusedAttribute(it: ButtonAttribute) { it.width(70) }
    applyDisabledAttribute(it: ButtonAttribute) { it.width(80) } }`

  test('follows its fields and every state, from another file', async () => {
    const ui =
      "Button('x').id('a').attributeModifier(this.m).enabled(this.m.normal < 52).onClick(() => { this.m.normal++ })"
    const page = await openSource(
      `import { Sizes } from './sizes'\n${entry(ui, '@State m: Sizes = new Sizes()')}`,
      {},
      { 'sizes.ets': modifier },
    )
    expect(await widthsThrough(page, 'press #a', 'release', 'key Tab', 'key Enter')).toEqual([50, 60, 51, 70, 80])
  })

  test('a misspelt attribute is an error at its line', async () => {
    const source = `class M { applyNormalAttribute(it: RowAttribute) {\nit.widht(1) } }\n${entry('Row().attributeModifier(new M())')}`
    await expect(openSource(source)).rejects.toThrow(/Index.ets:2:4: .*Did you mean 'width'/)
  })
})

describe('.animation()', () => {
  const animated = (chain, before = '') =>
    openSource(
      `${before}\n${entry(`Row() { ${chain} }.width(300).height(300).alignItems(VerticalAlign.Top).onClick(() => { this.on = !this.on })`, '@State on: boolean = false')}`,
    )
  const linear = '.animation({ duration: 1000, curve: Curve.Linear })'

  test('covers the attributes before it, back to the previous one', async () => {
    const page = await animated(`Row().id('a').width(this.on ? 200 : 100)${linear}
      .backgroundColor(this.on ? '#0000C8' : '#C80000').animation({ duration: 500, curve: 'linear' }).height(this.on ? 90 : 10)`)
    await page.do('click 250,250', 'wait 250')
    expect(rectOf(page, 'a')).toMatchObject({ width: 125, height: 90 })
    expect(await colorAt(page, 5, 5)).toBe('#FF640064')
  })

  test('lasts 1000 ms by default, and settle waits for it', async () => {
    const page = await animated(
      "Row().id('a').width(this.on ? 200 : 100).animation({ onFinish: () => console.log('done') })",
    )
    expect(await widthsThrough(page, 'click 250,250', 'wait 500', 'settle')).toEqual([100, 100, 150, 200])
    expect([page.time, page.logs]).toEqual([1000, ['done']])
  })

  test('an endless animation does not hold up settle', async () => {
    const page = await animated('Row().opacity(this.on ? 0 : 1).animation({ iterations: -1 })')
    await page.do('click 250,250', 'settle')
    expect(page.time).toBe(0)
  })

  test('a native width lays out once and moves the siblings too', async () => {
    const page = await animated(`Row().width(this.on ? 200 : 100)${linear}\nRow().id('b').width(10)`)
    await page.click('250,250')
    const { measures } = page.world.work
    await page.wait(300)
    expect(rectOf(page, 'b').x).toBe(130)
    expect(page.world.work.measures).toBe(measures)
  })

  test('@AnimatableExtend lays out on every frame', async () => {
    const page = await animated(
      "Text('aaa bbb ccc').id('a').wide(this.on ? 160 : 40).animation({ duration: 2000, curve: Curve.Ease })",
      '@AnimatableExtend(Text) function wide(w: number) { .width(w) }',
    )
    expect(nodeOf(page, 'a').lines).toHaveLength(3)
    await page.do('click 250,250', 'wait 1000')
    // Ease(0.5) is 0.8024.
    expect(widthOf(page)).toBe(Math.round(40 + 120 * 0.8024))
    expect(nodeOf(page, 'a').lines).toHaveLength(1)
  })

  test('@AnimatableExtend animates an AnimatableArithmetic that extends Array', async () => {
    const pair = `class Pair extends Array<number> implements AnimatableArithmetic<Pair> {
        constructor(a: number, b: number) { super(a, b) }
        plus(o: Pair) { return new Pair(this[0] + o[0], this[1] + o[1]) }
        subtract(o: Pair) { return this.plus(o.multiply(-1)) }
        multiply(k: number) { return new Pair(this[0] * k, this[1] * k) }
        equals(o: Pair) { return this[0] === o[0] && this[1] === o[1] } }
      @AnimatableExtend(Row) function both(p: Pair) { .width(p[0]).height(p[1]) }`
    const page = await animated(`Row().id('a').both(this.on ? new Pair(110, 0) : new Pair(10, 50))${linear}`, pair)
    await page.do('click 250,250', 'wait 200')
    expect(rectOf(page, 'a')).toMatchObject({ width: 30, height: 40 })
  })

  test('@AnimatableExtend refuses any other value', async () => {
    const page = animated(
      'Row()\n.odd(new Odd())',
      'class Odd { plus() {} }; @AnimatableExtend(Row) function odd(v: Odd) { .width(1) }',
    )
    await expect(page).rejects.toThrow(/Index.ets:6:2: .*AnimatableArithmetic.*without subtract, multiply, equals/)
  })
})

describe('what is not drawn is said', () => {
  test('a real attribute warns at its own line, and one with no effect is quiet', async () => {
    const page = await show("Text('a').copyOption(CopyOptions.InApp).accessibilityText('a')\n  .sharedTransition('a')")
    expect(page.warnings).toMatchObject([{ code: 'unsupported-attribute', location: { line: 5, column: 4 } }])
  })

  test('a real component is a placeholder of its size', async () => {
    const page = await show("Web({ src: '' }).id('a').width(120).height(80).javaScriptAccess(true)")
    expect(nodeOf(page, 'a')).toMatchObject({ type: 'Web', rect: { width: 120, height: 80 } })
    expect(await colorAt(page, 10, 10)).not.toBe('#FFFFFFFF')
    expect(page.warnings).toMatchObject([{ code: 'unsupported-component', location: { line: 4, column: 1 } }])
  })

  test('strict makes a warning an error', async () => {
    await expect(show("Row().sharedTransition('a')", { strict: true })).rejects.toThrow(/error: Row.sharedTransition/)
  })
})
