import { describe, expect, test, vi } from 'vitest'
import { Rect } from '../components/shapes/index.ts'
import { openSource, show } from '../page/page.fixture.ts'
import { BLACK, BLUE, pictureOf, pictureOfPage, RED, WHITE } from './picture.fixture.ts'

const square = (color: string): string => `Row().width(40).height(40).backgroundColor(Color.${color})`

test('zIndex orders siblings, and a hidden subtree is not painted', async () => {
  const picture = await pictureOf(`Stack() {
    ${square('Red')}.zIndex(1)
    ${square('Blue')}
    Row() { ${square('Black')} }.zIndex(2).visibility(Visibility.Hidden)
  }`)
  picture.has(20, 20, RED)
})

describe('opacity', () => {
  test('fades a subtree as one picture, overflow included', async () => {
    const picture = await pictureOf(`Stack() {
      ${square('Red')}
      ${square('Blue')}.offset({ x: 20 })
    }.opacity(0.5)`)
    picture.has(10, 10, [255, 127, 127], 1)
    picture.has(30, 10, [127, 127, 255], 1)
    picture.has(55, 10, [127, 127, 255], 1)
  })

  test('multiplies down the tree, and leaves siblings alone', async () => {
    const picture = await pictureOf(`Row() {
      Row() { ${square('Black')}.opacity(0.5) }.opacity(0.5)
      ${square('Black')}
    }`)
    picture.has(10, 10, [191, 191, 191], 1)
    picture.has(50, 10, BLACK)
  })
})

test('clip is off by default, and follows the corners when on', async () => {
  const scene = `Row() { ${square('Red')}.width(80) }.width(40).height(40).borderRadius(20)`
  const spilled = await pictureOf(scene)
  spilled.has(60, 20, RED)
  spilled.has(1, 1, RED)
  const clipped = await pictureOf(`${scene}.clip(true)`)
  clipped.has(60, 20, WHITE)
  clipped.has(1, 1, WHITE)
  clipped.has(20, 20, RED)
})

test('what is off the canvas or outside a clip is skipped, but not a child that reaches back in', async () => {
  const paint = vi.spyOn(Rect, 'paint')
  const picture = await pictureOf(`Column() {
    Column() { ForEach([1, 2, 3, 4], () => { Rect().width(40).height(40) }) }.height(60).clip(true)
    Row() { Rect().width(40).height(40) }.offset({ y: 999 })
    Row() { ${square('Blue')}.translate({ x: -999 }) }.offset({ x: 999 })
  }`)
  expect(paint).toHaveBeenCalledTimes(2)
  paint.mockRestore()
  picture.has(20, 120, BLUE)
})

describe('shadow', () => {
  // A radius of 16.45 gives σ = 10, and a Gaussian edge leaves 48 % at 0.05 σ and 14.7 % at 1.05 σ.
  const CARD = 'Row().width(100).height(200).shadow({ radius: 16.45, offsetX: 20'
  const ONE_SIGMA_OUT: [number, number, number] = [218, 218, 218]

  test('is a Gaussian in px at any density, and is left out under the box', async () => {
    const picture = await pictureOf(`${CARD} })`, 2)
    picture.has(220, 200, [133, 133, 133], 3)
    picture.has(230, 200, ONE_SIGMA_OUT, 3)
    picture.has(199, 200, WHITE)
  })

  test('fill paints it under the box too', async () => {
    ;(await pictureOf(`${CARD}, fill: true, color: Color.Red })`)).has(70, 100, RED)
  })

  test('grows with its node', async () => {
    const picture = await pictureOf(`${CARD} }).scale({ x: 1.5, y: 1.5, centerX: 0, centerY: 0 })`)
    picture.has(195, 150, ONE_SIGMA_OUT, 5)
  })

  test('needs a radius', async () => {
    ;(await pictureOf('Row().width(100).height(100).shadow({ radius: 0, offsetX: 20 })')).has(110, 50, WHITE)
  })
})

test('the focus ring is 2 vp wide and 2 vp out, unless the page styles the focus', async () => {
  const ring = async (more: string) => {
    const page = await show(
      `Button().width(60).height(60).margin(10).backgroundColor(Color.White).onClick(() => {})${more}`,
    )
    await page.key('Tab')
    return (await pictureOfPage(page)).runs(40).flat()
  }
  expect(await ring('')).toEqual([6, 2, 72, 2])
  expect(await ring('.stateStyles({ focused: { .opacity(1) } })')).toEqual([])
})

test('gradients, borders and transforms animate', async () => {
  const page = await openSource(`@Entry @Component struct Page {
    @State on: boolean = false
    build() {
      Row().id('a').width(100).height(100)
        .linearGradient({ colors: [[this.on ? Color.Blue : Color.Red, 0], [this.on ? Color.Blue : Color.Red, 1]] })
        .border({ width: this.on ? 10 : 2, color: this.on ? Color.Red : Color.Black })
        .scale({ x: this.on ? 3 : 1, centerX: 0 })
        .animation({ duration: 1000, curve: Curve.Linear })
        .onClick(() => { this.on = true })
    }
  }`)
  await page.click('#a')
  await page.wait(500)
  const picture = await pictureOfPage(page)
  picture.has(187, 50, [128, 0, 128], 1)
  picture.has(188, 50, [128, 0, 0], 1)
  picture.has(199, 50, [128, 0, 0], 1)
  picture.has(200, 50, WHITE)
})

test.each([
  'invert({ low: 0, high: 1, threshold: 0.5, thresholdRange: 0 })',
  'blur(4, { grayscale: [20, 20] })',
  'shadow({ radius: 5, type: ShadowType.BLUR })',
  "shadow({ radius: 5, color: 'average' })",
])('%s warns', async (attribute) => {
  expect((await show(`Row().${attribute}`)).warnings).toHaveLength(1)
})

test.each(['undefined', 'null', 'NaN', '-1', '1e30', '1e308', "'junk'", '[]', '{}'])(
  '%s breaks nothing',
  async (bad) => {
    const all = `{ ${'x y z angle centerX radius offsetX width style dashGap dashWidth start end'.split(' ').map((name) => `${name}: ${bad}`)},
    center: [${bad}, ${bad}], repeating: true, colors: [[Color.Red, ${bad}], [Color.Blue, 1]] }`
    const names =
      'border outline shadow linearGradient radialGradient sweepGradient translate scale rotate opacity'.split(' ')
    const rows = names.flatMap((name) => [bad, all].map((value) => `${square('Red')}.${name}(${value})`))
    const picture = await pictureOf(
      `Stack({ alignContent: Alignment.TopStart }) { ${rows.join('\n')}\n${square('Blue')} }`,
    )
    picture.has(20, 20, BLUE)
  },
)
