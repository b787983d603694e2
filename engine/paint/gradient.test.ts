import { describe, test } from 'vitest'
import { BLACK, BLUE, type Picture, pictureOf, RED, type Rgb, WHITE } from './picture.fixture.ts'

const RAMP = 'colors: [[Color.Black, 0], [Color.White, 1]]'
const grey = (share: number): Rgb => [255 * share, 255 * share, 255 * share]
const paint = (attribute: string): Promise<Picture> => pictureOf(`Row().width(200).height(100).${attribute}`)

describe('linearGradient', () => {
  test.each([
    ['', 20.5 / 100],
    ['angle: 90,', 50.5 / 200],
    ["angle: '0.5turn',", 20.5 / 100],
    ["angle: '300grad',", 1 - 50.5 / 200],
    ['direction: GradientDirection.Top,', 1 - 20.5 / 100],
    ['direction: GradientDirection.Top, angle: 90,', 50.5 / 200],
    ['angle: 135,', (50.5 + 20.5) / 300],
    ['direction: GradientDirection.RightBottom,', (50.5 / 200 + 20.5 / 100) / 2],
    ['direction: GradientDirection.LeftBottom,', (149.5 / 200 + 20.5 / 100) / 2],
  ])('{ %s }', async (options, share) => {
    const picture = await paint(`linearGradient({ ${options} ${RAMP} })`)
    picture.has(50, 20, grey(share), 1)
  })

  test('repeats the span of its stops, both ways', async () => {
    const picture = await paint(
      'linearGradient({ angle: 90, repeating: true, colors: [[Color.Black, 0.3], [Color.White, 0.5]] })',
    )
    for (const x of [30, 70, 190]) picture.has(x, 5, grey(10.5 / 40), 1)
    picture.has(0, 5, grey(20.5 / 40), 1)
  })

  test('interpolates without premultiplying, over the background colour', async () => {
    const picture = await paint(
      'backgroundColor(Color.Red).linearGradient({ angle: 90, colors: [[Color.Blue, 0], [Color.Transparent, 1]] })',
    )
    picture.has(100, 5, [128, 0, 64], 2)
  })

  test('a stop before an earlier one makes a hard edge, and a bad colour is skipped', async () => {
    const picture = await paint(
      "linearGradient({ angle: 90, colors: [[Color.Red, 0.5], ['?', 0.9], [Color.Blue, 0.2]] })",
    )
    picture.has(99, 5, RED)
    picture.has(100, 5, BLUE)
  })

  test('a period too fine to draw gives the mean colour', async () => {
    const picture = await paint('linearGradient({ repeating: true, colors: [[Color.Black, 0], [Color.White, 1e-9]] })')
    picture.has(50, 50, grey(0.5), 1)
  })
})

describe('radialGradient', () => {
  test('a radius in vp is a circle', async () => {
    const picture = await paint(`radialGradient({ center: [50.5, 50.5], radius: 40, ${RAMP} })`)
    picture.has(60, 50, grey(0.25), 1)
    picture.has(50, 80, grey(0.75), 1)
    picture.has(150, 50, WHITE)
  })

  test('a percentage is an ellipse that still fills the box', async () => {
    const picture = await paint(
      "radialGradient({ center: [0.5, 0.5], radius: '50%', colors: [[Color.White, 0], [Color.Black, 1]] })",
    )
    picture.has(50, 0, grey(0.5), 1)
    picture.has(0, 25, grey(0.5), 1)
    picture.has(199, 99, BLACK)
    picture.has(199, 100, WHITE)
  })

  test('a radius of 0 leaves the last colour', async () => {
    const picture = await paint(
      'radialGradient({ center: [0, 0], radius: 0, colors: [[Color.Red, 0], [Color.Blue, 1]] })',
    )
    picture.has(5, 5, BLUE)
  })
})

describe('sweepGradient', () => {
  test.each([
    ['end: 360', 0.25],
    ['end: 360, rotation: 180', 0.75],
    ['start: 45, end: 135', 0.5],
    ['start: 100, end: 200', 0],
    ['end: 60, repeating: true', 0.5],
    ['end: 720', 0.25],
  ])("{ %s } at 6 o'clock", async (options, share) => {
    const picture = await paint(`sweepGradient({ center: [100.5, 50], ${options}, ${RAMP} })`)
    picture.has(100, 90, grey(share), 1)
  })
})
