import { describe, expect, test } from 'vitest'
import { colorAt, entry, nodeOf, openSource, rectOf, show, textsOf } from '../../page/page.fixture.ts'

describe('LoadingProgress', () => {
  test('is a square of the side that is given', async () => {
    const page = await show(`Column() { LoadingProgress().width(40).id('a') }`)
    expect(rectOf(page, 'a')).toMatchObject({ width: 40, height: 40 })
  })

  test('moves, and repeats every 1200 ms', async () => {
    const page = await show('Column() { LoadingProgress().width(40) }', { size: { width: 40, height: 40 } })
    const after = async (ms: number): Promise<string> => {
      await page.wait(ms)
      return (await page.pixels()).data.join()
    }
    const first = await after(300)
    expect(await after(600)).not.toBe(first)
    expect(await after(600)).toBe(first)
  })
})

describe('Progress', () => {
  test.each([
    ['Linear', '', 360, 4],
    ['Ring', '', 72, 72],
    ['Eclipse', '.height(30)', 30, 30],
    ['ScaleRing', '.width(50)', 50, 50],
    ['Capsule', '.width(100)', 100, 28],
  ])('%s%s is %d by %d', async (type, size, width, height) => {
    const page = await show(`Column() { Progress({ value: 1, type: ProgressType.${type} })${size}.id('a') }`)
    expect(rectOf(page, 'a')).toMatchObject({ width, height })
  })

  test('a new value is reached smoothly, on a track of the background colour', async () => {
    const ui = `Progress({ value: this.v, total: 10 }).width(100).style({ strokeWidth: 10 })
      .color(Color.Red).backgroundColor(Color.Blue).onClick(() => { this.v = 99 })`
    const page = await openSource(entry(`Column() { ${ui} }`, '@State v: number = 5'))
    expect([await colorAt(page, 45, 5), await colorAt(page, 60, 5)]).toEqual(['#FFFF0000', '#FF0000FF'])
    await page.click('50,5')
    await page.wait(10)
    expect(await colorAt(page, 90, 5)).toBe('#FF0000FF')
    await page.settle()
    expect(await colorAt(page, 90, 5)).toBe('#FFFF0000')
  })

  test('a capsule shows its percentage', async () => {
    const page = await show(`Column() {
      Progress({ value: 29, type: ProgressType.Capsule }).style({ showDefaultPercentage: true }) }`)
    expect(textsOf(page)).toEqual(['29%'])
  })
})

test.each([
  ['count: 0', undefined],
  ['count: 7.9', '7'],
  ['count: 100', '99+'],
  ['count: 10, maxCount: 9', '9+'],
  ["value: 'new'", 'new'],
])('a Badge with %s shows %s, and is as large as its child', async (options, text) => {
  const page = await show(`Column() { Badge({ ${options}, style: {} }) { Row().width(40).height(30) }.id('a') }`)
  expect(nodeOf(page, 'a').text).toBe(text)
  expect(rectOf(page, 'a')).toMatchObject({ width: 40, height: 30 })
})

test("a Badge's count reads from left to right in any language", async () => {
  const ui = 'Badge({ count: 120, position: { x: 0, y: 0 }, style: {} }) { Row().width(60).height(30) }'
  const drawn = async (locale: string) => (await show(ui, { size: { width: 60, height: 30 }, locale })).pixels()
  expect(await drawn('ar')).toEqual(await drawn('en-US'))
})

test.each([
  [1.7, '', 16],
  [1.75, '', 23],
  [3, '', 23],
  [2, 'badgeSize: 20', 20],
])('at a font scale of %s, a dot with {%s} is %s vp across', async (fontScale, style, across) => {
  const ui = `Badge({ value: '', position: { x: 0, y: 0 }, style: { ${style} } }) { Row().width(30).height(30) }`
  const page = await show(ui, { size: { width: 30, height: 30 }, fontScale })
  const { data } = await page.pixels()
  const middle = data.subarray(4 * 30 * (across >> 1)).subarray(0, 4 * 30)
  expect(middle.filter((green, at) => at % 4 === 1 && green < 160)).toHaveLength(across)
})
