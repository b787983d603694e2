import { describe, expect, test } from 'vitest'
import { openSource, rectOf, show } from '../../page/page.fixture.ts'
import { BLACK, BLUE, pictureOf, pictureOfPage, RED, WHITE } from '../../paint/picture.fixture.ts'

test.each([
  ['Polyline().points([[0, 0], [50, 50]])', 0, 0],
  ['Rect({ width: 30 })', 30, 0],
  ['Circle({ width: 30, height: 20 })', 30, 20],
  ['Line().startPoint([40, 5]).endPoint([10, 30])', 40, 30],
  ['Line().endPoint([40, 0]).strokeWidth(6)', 40, 6],
  ["Path().commands('M20 20 L100 60')", 50, 30],
  ["Path({ commands: 'M0 0 Q50 80 100 0' })", 50, 40],
  ["Path().commands('M0 0 H100').width(70).strokeWidth(3)", 70, 3],
  ["Path().commands('M0 0 L10 10 oops')", 0, 0],
  ['Shape() { Rect({ width: 30, height: 20 }).offset({ x: 5, y: 10 }) }', 35, 30],
  ['Shape().viewPort({ width: 40, height: 20 })', 40, 20],
  ['Shape().viewPort({ width: 40, height: 20 }).height(50)', 100, 50],
])('%s is %d x %d vp at density 2', async (source, width, height) => {
  expect(rectOf(await show(`${source}.id('a')`, { density: 2 }), 'a')).toMatchObject({ width, height })
})

describe('Polyline and Polygon', () => {
  const CORNER = '.points([[10, 10], [90, 10], [90, 90]]).stroke(Color.Red).strokeWidth(6)'

  test('both are filled black, and only a Polygon strokes its last side', async () => {
    const open = await pictureOf(`Polyline()${CORNER}`)
    open.has(70, 30, BLACK)
    open.has(50, 8, RED)
    open.has(49, 51, WHITE)
    ;(await pictureOf(`Polygon()${CORNER}`)).has(49, 51, RED)
  })

  test('points may be subclasses of Array, whose constructors are left alone', async () => {
    const page = await openSource(`
      class Pair extends Array<number> { constructor(x: number, y: number) { super(); this.push(x, y) } }
      class Pairs extends Array<Pair> { constructor(pairs: Pair[]) { super(); pairs.forEach((pair) => this.push(pair)) } }
      @Entry @Component struct Page {
        build() { Polygon().points(new Pairs([new Pair(0, 0), new Pair(80, 0), new Pair(0, 80)])) }
      }`)
    const picture = await pictureOfPage(page)
    picture.has(38, 38, BLACK)
    picture.has(41, 41, WHITE)
  })

  test('100,000 points that double back on every step are filled and stroked', async () => {
    // The teeth between y = 20 and 60 cover a quarter of each pixel at y = 30, and the base below them is solid.
    const saw = 'Array.from({ length: 100000 }, (_, i) => [10 + i / 499.7, i % 2 ? 20 : 60])'
    const filled = await pictureOf(`Polygon().points(${saw}.concat([[210, 80], [10, 80]]))`)
    expect(filled.runs(70)).toEqual([[10, 200]])
    const row = Array.from({ length: 200 }, (_, x) => filled.at(10 + x, 30)[0])
    expect(1 - row.reduce((sum, value) => sum + value) / 200 / 255).toBeCloseTo(10.5 / 40, 1)
    const stroked = await pictureOf(`Polyline().points(${saw}).fillOpacity(0).stroke('#80000000').strokeWidth(2)`)
    for (const x of [20, 100, 200]) stroked.has(x, 40, [127, 127, 127], 1)
    stroked.has(100, 70, WHITE)
  })
})

describe('strokes', () => {
  const LINE = 'Line().startPoint([20, 10]).endPoint([80, 10]).strokeWidth(10)'

  test.each([
    ['', [20, 60]],
    ['.strokeLineCap(LineCapStyle.Square)', [15, 70]],
    ['.strokeDashArray([20, 5])', [20, 20, 45, 20, 70, 10]],
    ['.strokeDashArray([20, 5]).strokeDashOffset(10)', [20, 10, 35, 20, 60, 20]],
    ['.strokeDashArray([20])', [20, 20, 60, 20]],
    ['.strokeDashArray([20, -5])', [20, 60]],
    ['.strokeWidth(0)', []],
    ['.stroke(undefined)', []],
  ])('a line with %s', async (attributes, runs) => {
    expect((await pictureOf(`${LINE}.stroke(Color.Black)${attributes}`)).runs(10).flat()).toEqual(runs)
  })

  test.each([
    ['', BLACK, BLACK],
    ['.strokeLineJoin(LineJoinStyle.Round)', WHITE, BLACK],
    ['.strokeLineJoin(LineJoinStyle.Bevel)', WHITE, WHITE],
    ['.strokeMiterLimit(1.4)', WHITE, WHITE],
  ])('a right angle with %s', async (attributes, tip, shoulder) => {
    const picture = await pictureOf(
      `Polyline().points([[30, 90], [30, 30], [90, 30]]).stroke(Color.Black).strokeWidth(40)${attributes}`,
    )
    picture.has(11, 11, tip)
    picture.has(17, 17, shoulder)
  })
})

test("fillOpacity replaces the colour's alpha, but multiplies it on a Path", async () => {
  const tint = ".fill('#80000000').fillOpacity(0.5)"
  ;(await pictureOf(`Rect().width(20).height(20)${tint}`)).has(5, 5, [127, 127, 127], 1)
  ;(await pictureOf(`Path().commands('H20 V20 H0 Z')${tint}`)).has(5, 5, [191, 191, 191], 1)
})

test('without antiAlias each pixel is in or out', async () => {
  const shades = async (on: boolean) => {
    const picture = await pictureOf(`Circle().width(60).height(60).antiAlias(${on})`)
    return new Set(Array.from({ length: 3600 }, (_, at) => picture.at(at % 60, Math.floor(at / 60))[0]))
  }
  expect(await shades(false)).toEqual(new Set([0, 255]))
  expect((await shades(true)).size).toBeGreaterThan(10)
})

test('a Circle sits in the corner of the content box, and an Ellipse fills it', async () => {
  const box = '({ width: 120, height: 60 }).padding(10)'
  expect((await pictureOf(`Circle${box}`)).runs(30)).toEqual([[10, 40]])
  expect((await pictureOf(`Ellipse${box}`)).runs(30)).toEqual([[10, 100]])
})

test("a Rect's radii go clockwise from the top left, and one axis stands for both", async () => {
  const corners = await pictureOf('Rect({ width: 80, height: 80 }).radius([[0, 0], [0, 0], [20, 20]])')
  corners.has(78, 78, WHITE)
  corners.has(1, 78, BLACK)
  const even = await pictureOf('Rect({ width: 80, height: 80, radiusWidth: 20 })')
  even.has(4, 4, WHITE)
  even.has(6, 6, BLACK)
})

describe('Shape', () => {
  test('its shapes inherit what they leave unset', async () => {
    const picture = await pictureOf(`Shape() {
      Rect({ width: 40, height: 40 })
      Rect({ width: 40, height: 40 }).offset({ x: 50 }).fill(Color.Blue).foregroundColor(Color.Black)
    }.fill(Color.Red).stroke(Color.Blue).strokeWidth(4)`)
    picture.has(20, 20, RED)
    picture.has(70, 20, BLACK)
    picture.has(49, 20, BLUE)
  })

  test('the view port is scaled to fit and centred, and the box clips', async () => {
    const picture = await pictureOf(`Shape() { Rect({ width: 500, height: 15 }).offset({ x: 15 }) }
      .viewPort({ x: 10, y: 10, width: 20, height: 20 }).width(200).height(100)`)
    // A scale of 5 puts the port's corner at x = 50.
    expect(picture.runs(24)).toEqual([[75, 125]])
    expect(picture.runs(25)).toEqual([])
  })
})
