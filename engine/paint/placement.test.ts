import { expect, test } from 'vitest'
import type { Point } from '../../core/index.ts'
import { show } from '../page/page.fixture.ts'
import type { Node } from '../tree/node.ts'
import { pictureOf } from './picture.fixture.ts'
import { toLocal, toParent } from './placement.ts'

/** 80 x 60, so that the camera stands 576 + 50 px away. */
async function boxWith(attributes: string): Promise<Node> {
  const page = await show(`Row().width(80).height(60).${attributes}`)
  return page.world.root.node.children[0] as Node
}

function expectNear(actual: Point | undefined, x: number, y: number): void {
  expect(actual?.x).toBeCloseTo(x)
  expect(actual?.y).toBeCloseTo(y)
}

const COS_30 = Math.sqrt(3) / 2

test.each([
  ["translate({ x: 5, y: '50%' })", 85, 30],
  ['scale({ x: 2 })', 120, 0],
  ['scale({ x: 2, y: 3, centerX: 0, centerY: 10 })', 160, -20],
  ['rotate({ angle: 90 })', 70, 70],
  ["rotate({ z: -1, angle: '90deg' })", 10, -10],
  ['translate({ x: 5 }).rotate({ angle: 90 }).scale({ x: 2 })', 75, 110],
  ['scale({ x: 2, centerX: 0 }).rotate({ angle: 0 })', 120, 0],
  ['rotate({ y: 1, angle: 30 })', 40 + (40 * COS_30 * 626) / 646, 30 - (30 * 626) / 646],
  ['rotate({ x: 1, angle: 30 })', 40 + (40 * 626) / 641, 30 - (30 * COS_30 * 626) / 641],
  ['rotate({ y: 1, angle: 30, perspective: -1 })', 40 + (40 * COS_30 * 72) / 92, 30 - (30 * 72) / 92],
  ['translate({ z: 626 })', 60, 15],
  ['scale({ x: NaN }).rotate({ angle: undefined }).translate({ x: Infinity })', 80, 0],
])('%s moves the top right corner, and back', async (attributes, x, y) => {
  const node = await boxWith(attributes)
  expectNear(toParent(node, { x: 80, y: 0 }), x, y)
  expectNear(toLocal(node, { x, y }), 80, 0)
})

test.each(['scale({ x: 0 })', 'rotate({ y: 1, angle: 90 })'])('nothing is hit under %s', async (attributes) => {
  expect(toLocal(await boxWith(attributes), { x: 40, y: 30 })).toBeUndefined()
})

test.each(['', '.opacity(0.99)'])('perspective is painted where it is hit %s', async (more) => {
  const picture = await pictureOf(
    `Row() { Row() }.width(80).height(60).backgroundColor(Color.Black).rotate({ y: 1, angle: 30, perspective: -2 })${more}`,
  )
  // 40 − 34.64 × 144 / 124 = −0.2 and 40 + 34.64 × 144 / 164 = 70.4.
  expect(picture.runs(30)).toEqual([[0, 70]])
})
