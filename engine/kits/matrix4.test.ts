import { expect, test } from 'vitest'
import { entry, openSource } from '../page/page.fixture.ts'
import { BLACK, pictureOfPage, WHITE } from '../paint/picture.fixture.ts'
import { matrix4 } from './matrix4.ts'

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 6))
const BAR =
  "Row().width(100).height(20).position({ x: 50, y: 90 }).backgroundColor(Color.Black).onClick(() => console.log('hit'))"

function open(chain: string, action = '', imports = "import { matrix4 } from '@kit.ArkUI'") {
  const ui = `Stack() { ${BAR}${chain} }.size({ width: 300, height: 300 }).onClick(() => { ${action} })`
  return openSource(`${imports}\n${entry(ui, '@State m: object = matrix4.identity()')}`)
}

test('each step applies after those before it, and changes the matrix in place', () => {
  const matrix = matrix4.identity().translate({ x: 10 })
  const copy = matrix.copy()
  matrix.rotate({ z: 1, angle: 90 }).scale({ x: 3, y: 2, centerY: 1 })
  expect([matrix.transformPoint([1, 0]), copy.transformPoint([1, 0])]).toEqual([near(0, 21), [11, 0]])
  expect(copy.combine(matrix).invert().transformPoint([0, 41])).toEqual(near(1, 0))
  expect(matrix4.identity().skew(0.5, 0).transformPoint([0, 10])).toEqual([5, 10])
})

test('init reads columns, and junk changes nothing', () => {
  const matrix = matrix4.init([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 7, 8, 0, 1])
  matrix.rotate({ angle: 45 }).translate({ x: Number.NaN }).scale(undefined).combine(null).setPolyToPoly({})
  expect(matrix.transformPoint([1, 1])).toEqual([8, 9])
})

test('setPolyToPoly takes points to points', () => {
  const points = (...pairs: number[][]) => pairs.map(([x, y]) => ({ x, y }))
  const src = points([0, 0], [1, 0], [1, 1], [0, 1])
  const map = (dst, pointCount) => matrix4.identity().setPolyToPoly({ src, dst, pointCount })
  expect(map(points([5, 5], [5, 7]), 2).transformPoint([0, 1])).toEqual(near(3, 5))
  // (x, y) / (1 + x)
  expect(map(points([0, 0], [0.5, 0], [0.5, 0.5], [0, 1]), 4).matrix4x4).toEqual(
    near(1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1),
  )
})

test('a transform is about the centre, and hit testing follows it', async () => {
  const page = await open(
    '.transform(matrix4.identity().rotate({ z: 1, angle: 90 }).translate({ x: 30 }))',
    '',
    "import matrix4 from '@ohos.matrix4'",
  )
  expect((await pictureOfPage(page)).runs(55)).toEqual([[120, 20]])
  await page.click('60,100')
  await page.click('130,55')
  expect([page.logs, page.warnings]).toEqual([['hit'], []])
})

test.each([
  ['scale({ x: -0.5 })', [[75, 50]]],
  ['rotate({ y: 1, angle: 60 })', [[75, 50]]],
  ['skew(20, 0)', [[60, 100]]],
  ['scale({ x: 0 })', []],
])('%s survives being taken apart', async (step, runs) => {
  expect((await pictureOfPage(await open(`.transform(matrix4.identity().${step})`))).runs(100)).toEqual(runs)
})

test('a change in place is seen through @State, and a turn keeps its size on the way', async () => {
  const page = await open(
    '.transform(this.m).animation({ duration: 1000, curve: Curve.Linear })',
    'this.m.rotate({ z: 1, angle: 90 })',
  )
  await page.click('299,299')
  await page.wait(500)
  const picture = await pictureOfPage(page)
  // At 45 degrees the bar ends 50 / √2 = 35.4 px from its centre on each axis.
  picture.has(133, 133, BLACK)
  picture.has(137, 137, WHITE)
})
