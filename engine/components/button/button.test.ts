import { describe, expect, it } from 'vitest'
import { colorAt, rectOf, show } from '../../page/page.fixture.ts'
import { liveNodeOf } from '../text/text.fixture.ts'

// In HarmonyOS Sans Medium a digit is 0.58 em wide, and a line 1.172 em high.

const button = (ui: string): ReturnType<typeof show> => show(`${ui}.id('b')`)

describe('size', () => {
  it.each([
    ["Button('00')", 51, 40],
    ["Button('00', { controlSize: ControlSize.SMALL })", 30, 28],
    ["Button('00').controlSize(ControlSize.SMALL)", 30, 28],
    ["Button('00').padding(2)", 23, 40],
    ["Button('00').padding(20)", 59, 59],
    ["Button('00').fontSize(50)", 90, 59],
    ["Button('00').labelStyle({ font: { size: 50 } })", 90, 59],
    ["Button('00').fontSize(50).height(30)", 90, 30],
    ["Button('')", 32, 40],
    ['Button()', 0, 0],
    ['Button() { Row().width(70).height(10) }', 70, 10],
    ["Button('0', { type: ButtonType.Circle })", 40, 40],
    ["Button('0').type(ButtonType.Circle).width(70)", 70, 70],
    ["Button('0').type(ButtonType.Circle).width(70).height(50)", 50, 50],
    ["Button('0').type(ButtonType.Circle).borderRadius(30)", 60, 60],
    ['Button({ type: ButtonType.Circle }) { Row().width(70).height(30) }', 30, 30],
  ])('%s is %i by %i', async (ui, width, height) => {
    expect(rectOf(await button(ui), 'b')).toMatchObject({ width, height })
  })
})

describe('label', () => {
  it('shrinks to 9 fp before it is cut', async () => {
    // Ten digits are 93 px wide at 16 fp and 52.2 px at 9 fp.
    expect((await button("Button('1234567890').width(85)")).tree()).toMatchObject({
      text: '1234567890',
      lines: ['1234567890'],
    })
    expect((await button("Button('1234567890').width(80)")).tree().lines).toEqual(['1234567…'])
  })

  it('keeps a size that the page has set', async () => {
    expect((await button("Button('1234567890').width(85).fontSize(16)")).tree().lines).toEqual(['123…'])
  })

  it('wraps and grows under labelStyle', async () => {
    const page = await button(
      "Button('12 34 56 78').width(60).fontSize(20).labelStyle({ maxLines: 3, overflow: TextOverflow.Clip })",
    )
    expect(page.tree().lines).toEqual(['12 ', '34 ', '56 '])
    expect(rectOf(page, 'b').height).toBe(69)
  })
})

describe('look', () => {
  it.each([
    ['', 20],
    ['.controlSize(ControlSize.SMALL)', 14],
    ['.borderRadius(0)', 0],
    ['.type(ButtonType.Capsule).borderRadius(5)', 40],
    ['.type(ButtonType.Normal)', 0],
    ['.type(ButtonType.Normal).borderRadius(5)', 5],
  ])('rounds its corners with %j to %i', async (attributes, radius) => {
    const node = liveNodeOf(await button(`Button('').width(200).height(80)${attributes}`), 'b')
    expect(node.component.look?.(node).radii?.bottomRight).toBe(radius)
  })

  it.each([
    ['', 0xff007dff, 0xffffffff],
    ['.role(ButtonRole.ERROR)', 0xfffa2a2d, 0xffffffff],
    ['.buttonStyle(ButtonStyleMode.NORMAL)', 0x0c182431, 0xff007dff],
    ['.role(ButtonRole.ERROR).buttonStyle(ButtonStyleMode.TEXTUAL)', 0, 0xfffa2a2d],
    ['.backgroundColor(Color.Black).buttonStyle(ButtonStyleMode.TEXTUAL).fontColor(Color.Black)', 0, 0xff000000],
  ])('takes its colours from %j', async (attributes, backgroundColor, fontColor) => {
    expect(liveNodeOf(await button(`Button('a')${attributes}`), 'b').props).toMatchObject({
      backgroundColor,
      fontColor,
    })
  })

  const WHITE = "Button('').width(100).backgroundColor(Color.White)"

  it('darkens over 100 ms while pressed', async () => {
    const page = await button(WHITE)
    await page.press('#b')
    expect(await colorAt(page, 50, 20)).toBe('#FFFFFFFF')
    await page.wait(100)
    // #182431 at 25/255 over white.
    expect(await colorAt(page, 50, 20)).toBe('#FFE8EAEB')
    await page.release()
    await page.wait(100)
    expect(await colorAt(page, 50, 20)).toBe('#FFFFFFFF')
  })

  it('darkens less under the pointer', async () => {
    const page = await button(WHITE)
    await page.hover('#b')
    await page.wait(250)
    expect(await colorAt(page, 50, 20)).toBe('#FFF4F5F5')
  })

  it('shows no press without stateEffect', async () => {
    const page = await button(`${WHITE}.stateEffect(false)`)
    await page.press('#b')
    await page.wait(100)
    expect(await colorAt(page, 50, 20)).toBe('#FFFFFFFF')
  })

  it('multiplies its opacity by 0.4 when disabled', async () => {
    const page = await button("Button('').width(100).backgroundColor(Color.Black).opacity(0.5).enabled(false)")
    // A fifth of black is 0xCC, which compositing may round down.
    expect(await colorAt(page, 50, 20)).toBeOneOf(['#FFCCCCCC', '#FFCBCBCB'])
  })
})
