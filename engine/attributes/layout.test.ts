import { expect, test } from 'vitest'
import { rectOf, show } from '../page/page.fixture.ts'

/** The rectangle of a box with 30 × 10 of content and the given attributes, at the window's corner. */
async function rectWith(chain: string): Promise<number[]> {
  const page = await show(`Stack() { Row().width(30).height(10) }.id('it')${chain}`)
  const { x, y, width, height } = rectOf(page, 'it')
  return [x, y, width, height]
}

test.each([
  [`.width('50').height('20px')`, [0, 0, 50, 20]],
  [`.width('calc(50% - 20vp)').height('40lpx')`, [0, 0, 160, 20]],
  [`.width('calc(wide)')`, [0, 0, 0, 10]],
  [`.size({ width: '10%', height: 0 })`, [0, 0, 36, 0]],
  [`.width(50).height(50).size({ height: 20 })`, [0, 0, 30, 20]],
  [`.width(50).size(undefined)`, [0, 0, 50, 10]],
  [`.margin({ left: -5, top: '10%' })`, [-5, 36, 30, 10]],
  [`.padding({ left: 4, right: -4, top: 'junk' })`, [0, 0, 34, 10]],
  [`.padding(5).padding({ top: 1 })`, [0, 0, 30, 11]],
  [`.constraintSize({ minWidth: 40, maxHeight: 5 })`, [0, 0, 40, 5]],
  [`.aspectRatio(1.5)`, [0, 0, 30, 20]],
  [`.position({ y: 7 })`, [0, 7, 30, 10]],
  [`.position({ right: 10, bottom: '10%' })`, [320, 692, 30, 10]],
  [`.offset({ left: 3, bottom: 4 })`, [3, -4, 30, 10]],
  [`.markAnchor({ x: '50%', y: -2 })`, [-15, 2, 30, 10]],
  [`.width(30.2).pixelRound({ end: PixelRoundCalcPolicy.FORCE_CEIL })`, [0, 0, 31, 10]],
])('%s', async (chain, rect) => {
  expect(await rectWith(chain)).toEqual(rect)
})

test.each([
  ...['-5', `'-5%'`, `'junk'`, `'50junk'`, `'auto'`, 'undefined', 'null', 'NaN', 'Infinity'].map(
    (value) => `.width(99).width(${value})`,
  ),
  '.padding(9).padding(-1)',
  `.margin(9).margin('junk')`,
  '.constraintSize({ minWidth: -1, maxWidth: -1 })',
  '.aspectRatio(1).aspectRatio(0)',
  '.position({ x: 9 }).position({})',
  '.offset({ x: 9 }).offset(undefined)',
  '.visibility(Visibility.None).visibility(7)',
])('%s falls back to the default', async (chain) => {
  expect(await rectWith(chain)).toEqual([0, 0, 30, 10])
})

test.each([
  [`.layoutWeight('1')`, 80],
  ['.layoutWeight(-1)', 30],
  ['.flexGrow(-1)', 30],
  [`.flexBasis('50')`, 50],
  [`.flexBasis('50%')`, 30],
  ['.flexBasis(0)', 30],
  ['.flexBasis(180).flexShrink(-1)', 90],
])('in a Flex, %s gives a width of %d', async (chain, width) => {
  const page = await show(`Flex() { Row().id('it').width(30).height(10)${chain}\n Row().width(20) }.width(100)`)
  expect(rectOf(page, 'it').width).toBe(width)
})
