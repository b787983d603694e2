import { describe, expect, test } from 'vitest'
import { pngOf } from '../images/image.fixture.ts'
import { colorAt, entry, openSource, show } from '../page/page.fixture.ts'
import { BLACK, BLUE, pictureOf, pictureOfPage, RED, WHITE } from './picture.fixture.ts'

const box = (color: string): string => `Row().width(100).height(100).backgroundColor('${color}')`
const grey = (level: number) => [level, level, level]
const HALVES = "Row() { Row().width(50).height(100).backgroundColor('#000000') }.width(100).height(100)"

describe('colour effects on rgb(200, 100, 50)', () => {
  test.each([
    ['grayscale(1)', grey(118)],
    // Half the colour, and half of half its luminance.
    ['grayscale(0.5)', [129, 79, 54]],
    ['brightness(1.2)', [251, 151, 101]],
    ['contrast(2)', [255, 72, 0]],
    ['saturate(0)', grey(127)],
    ['sepia(1)', [165, 147, 114]],
    ['invert(1)', [55, 155, 205]],
    ['hueRotate(120)', [50, 200, 100]],
    ["hueRotate('-60deg')", [150, 75, 125]],
    ["colorBlend('#800000FF')", [200, 100, 178]],
    ['invert(1).brightness(1.2)', [4, 104, 154]],
    ['brightness(NaN).contrast(undefined).invert(-1).blur(-3)', [200, 100, 50]],
  ])('%s', async (effect, color) => {
    const picture = await pictureOf(`${box('#C86432')}.${effect}`)
    picture.has(50, 50, color, 1)
    picture.has(100, 50, WHITE)
  })

  test('they take in what is behind, also through a faded parent, and spare the border', async () => {
    const inner = 'Row().width(50).height(50).invert(1).border({ width: 4, color: Color.Blue })'
    const picture = await pictureOf(
      `Stack() { Stack() { ${inner} }.opacity(0.75) }.width(100).height(100).backgroundColor('#FF0000')`,
    )
    picture.has(50, 50, [64, 191, 191], 1)
    picture.has(26, 50, [64, 0, 191], 1)
  })

  test('a transparent background keeps its alpha', async () => {
    const page = await show(`${box('#80FF0000')}.invert(1)`, { background: 'transparent' })
    expect(await colorAt(page, 50, 50)).toBe('#8000FFFF')
  })
})

describe('blur', () => {
  // An edge becomes the normal distribution's integral, with σ = 0.57735 r + 0.5.
  test.each([
    [5, 53, 217],
    [20, 62, 217],
    [20, 37, 38],
  ])('of radius %d at x = %d', async (radius, x, level) => {
    const picture = await pictureOf(`${HALVES}.blur(${radius})`)
    picture.has(x, 50, grey(level), 5)
    picture.has(0, 99, BLACK, 1)
    picture.has(0, 100, WHITE)
  })

  test('backdropBlur leaves the content sharp', async () => {
    const pane =
      "Row() { Row().width(50).height(10).backgroundColor('#FF0000') }.width(100).height(100).backdropBlur(20)"
    const picture = await pictureOf(`Stack() { ${HALVES}\n${pane} }`)
    picture.has(62, 10, grey(217), 5)
    picture.has(49, 50, RED)
  })

  test.each([
    // Thin adds 5 % of light, then a fifth of white; in the dark, 42 % of #1A1A1A.
    ['backgroundBlurStyle(BlurStyle.Thin)', 61],
    ['foregroundBlurStyle(BlurStyle.Thin, { colorMode: ThemeColorMode.DARK })', 11],
    ['backgroundBlurStyle(BlurStyle.Thin, { scale: 0 })', 0],
    ['backgroundBlurStyle(BlurStyle.NONE).blur(1e30)', 0],
  ])('%s on black', async (style, level) => {
    ;(await pictureOf(`${box('#000000')}.${style}`)).has(50, 50, grey(level), 1)
  })
})

describe('shapes', () => {
  test.each([
    ['clip(new Circle({ width: 100, height: 40 }))', [[30, 40]]],
    ["clip(Rect().width('50%').height(50).offset({ x: 10 }).position({ x: 5 }))", [[15, 50]]],
    ["clipShape(new PathShape({ commands: 'M0 0H30V50H0Z' }).position({ x: 20 }))", [[20, 30]]],
    ['clipShape(new EllipseShape().size({ width: 80, height: 40 }))', [[0, 80]]],
    ['clipShape(new RectShape())', [[0, 100]]],
    ['maskShape(new RectShape({ width: 300, height: 50 }).fill(Color.White).offset({ x: 60 }))', [[60, 40]]],
    ['mask(new Rect({ width: 50, height: 50 }))', []],
  ])('%s', async (attribute, runs) => {
    const page = await openSource(
      `import { EllipseShape, PathShape, RectShape } from '@kit.ArkUI'\n${entry(`${box('#000000')}.${attribute}`)}`,
    )
    expect([(await pictureOfPage(page)).runs(20), page.warnings]).toEqual([runs, []])
  })

  test('a grey mask lets through its linear luminance, 21.6 %', async () => {
    ;(await pictureOf(`${box('#000000')}.mask(Rect({ width: 50, height: 50 }).fill(Color.Gray))`)).has(
      9,
      9,
      grey(200),
      1,
    )
  })

  test('an attribute that a shape value lacks warns, and the shape still clips', async () => {
    const page = await show(`${box('#000000')}.clip(Rect().strokeWidth(2).width(30).height(30))`)
    expect([(await pictureOfPage(page)).runs(20), page.warnings.length]).toEqual([[[0, 30]], 1])
  })

  test('a ProgressMask follows updateProgress', async () => {
    const ui = `${box('#FFFFFF')}.mask(this.mask).onClick(() => this.mask.updateProgress(50))`
    const page = await openSource(entry(ui, '@State mask: ProgressMask = new ProgressMask(0, 100, Color.Black)'))
    expect((await pictureOfPage(page)).runs(50)).toEqual([[0, 100]])
    await page.click('5,5')
    expect((await pictureOfPage(page)).runs(50)).toEqual([
      [0, 15],
      [50, 50],
    ])
  })
})

describe('backgroundImage', () => {
  const image = `backgroundImage('data:image/png;base64,${pngOf(20, 10, 0xff000000).toString('base64')}'`
  test.each([
    [')', 5, [[0, 20]]],
    [', ImageRepeat.X)', 5, [[0, 100]]],
    [', ImageRepeat.X)', 15, []],
    [').backgroundImageSize({ height: 30 }).backgroundImagePosition({ x: 10, y: 40 })', 69, [[10, 60]]],
    [').backgroundImagePosition(Alignment.BottomEnd)', 95, [[80, 20]]],
    [').backgroundImageSize(ImageSize.Contain)', 51, []],
    [').backgroundImageSize(ImageSize.Cover)', 99, [[0, 100]]],
  ])('%s at y = %d', async (rest, y, runs) => {
    expect((await pictureOf(`${box('#FFFFFF')}.${image}${rest}`)).runs(y)).toEqual(runs)
  })
})

describe('half way through an animation from the default', () => {
  async function halfWay(ui: string) {
    const change = 'animateTo({ duration: 1000, curve: Curve.Linear }, () => { this.on = true })'
    const root = `Stack({ alignContent: Alignment.TopStart }) { ${ui} }.width(300).height(300).onClick(() => ${change})`
    const page = await openSource(entry(root, '@State on: boolean = false'))
    await page.click('299,299')
    await page.wait(500)
    return page
  }

  test.each([
    [HALVES, 'borderRadius', '40', '20'],
    [HALVES, 'shadow', '{ radius: 20, offsetX: 30 }', '{ radius: 10, offsetX: 15 }'],
    [HALVES, 'rotate', '{ x: 1, angle: 80 }', '{ x: 1, angle: 40 }'],
    [
      HALVES,
      'linearGradient',
      "{ colors: [['#FEFF0000', 0], ['#800000FF', 1]] }",
      "{ colors: [['#7FFF0000', 0], ['#400000FF', 1]] }",
    ],
    // It is σ that moves evenly.
    [HALVES, 'blur', '10', String(5 - 0.25 / 0.57735)],
    [HALVES, 'brightness', '2', '1.5'],
    [HALVES, 'hueRotate', '100', '50'],
    ["Text('Ag')", 'fontSize', '40', '28'],
    ["Text('Ag')", 'fontColor', "'#E6FC2431'", "'#E68A2431'"],
  ])('%s.%s', async (ui, name, to, middle) => {
    const moving = await (await halfWay(`${ui}.${name}(this.on ? ${to} : undefined)`)).pixels()
    const still = await (await show(`${ui}.${name}(${middle})`)).pixels()
    expect(Buffer.compare(moving.data, still.data)).toBe(0)
  })

  test('a gradient moves its colours', async () => {
    const page = await halfWay(
      `${box('#FFFFFF')}.linearGradient({ colors: [0, 1].map((at) => [this.on ? Color.Blue : Color.Red, at]) })`,
    )
    ;(await pictureOfPage(page)).has(50, 50, [128, 0, 128], 1)
  })

  test.each([
    ['TOP_LEFT', 0, 40],
    ['RIGHT', 30, 40],
    ['RESIZE_FILL', 0, 70],
  ])('renderFit %s', async (fit, start, width) => {
    const picture = await pictureOfPage(
      await halfWay(`Rect().fill(Color.Blue).width(this.on ? 40 : 100).height(20).renderFit(RenderFit.${fit})`),
    )
    expect(picture.runs(10)).toEqual([[start, width]])
    picture.has(start, 10, BLUE)
  })
})

test.each(['undefined', 'null', 'NaN', '-1', '1e30', '1e308', "'junk'", '[]', '{}'])(
  '%s breaks no effect',
  async (junk) => {
    const chains = [
      '.blur($).backdropBlur($, $).grayscale($).contrast($).saturate($).sepia($).hueRotate($).colorBlend($)',
      '.backgroundEffect({ radius: $, brightness: $ }).foregroundBlurStyle($, $).renderFit($).overlay($, $)',
      '.clip(Rect({ width: $, height: 9, radius: $ }).offset({ x: $ })).mask(new ProgressMask($, $, $))',
      '.clipShape(Circle({ width: $, height: $ })).maskShape(Path({ commands: $ }).fill(Color.White))',
      '.transform({ matrix4x4: new Array(16).fill($) })',
      '.transform($).clip($).mask($)',
      `.backgroundImage('data:image/png;base64,${pngOf(2, 2, 0xff000000).toString('base64')}', 3).backgroundImageSize({ width: $ }).backgroundImagePosition({ x: $ })`,
    ]
    const rows = chains.map((chain) => `Row().width(20).height(20)${chain.replaceAll('$', junk)}`)
    ;(await pictureOf(`Column() { ${rows.join('\n')}\n${box('#FF0000')} }`)).has(5, 200, RED)
  },
)
