import { describe, expect, test } from 'vitest'
import { BLACK, BLUE, pictureOf, RED, WHITE } from './picture.fixture.ts'

const BOX = 'Row().width(100).height(60)'

describe('corners', () => {
  test('each has its own radius', async () => {
    const picture = await pictureOf(`${BOX}.backgroundColor(Color.Red).borderRadius({ topLeft: 20 })`)
    // The arc crosses the diagonal at 20 × (1 − √½) = 5.86.
    picture.has(4, 4, WHITE)
    picture.has(6, 6, RED)
    picture.has(99, 0, RED)
    picture.has(0, 59, RED)
  })

  test.each(['30', '999', "'30%'"])('a radius of %s makes a capsule', async (radius) => {
    const picture = await pictureOf(`${BOX}.backgroundColor(Color.Red).borderRadius(${radius})`)
    picture.has(7, 7, WHITE)
    picture.has(9, 9, RED)
    picture.has(35, 0, RED)
  })
})

describe('solid borders', () => {
  test('lie inside the box, over the children', async () => {
    const picture = await pictureOf(
      'Stack() { Row().width(100).height(20).backgroundColor(Color.Red) }.width(100).height(60).borderWidth({ left: 3, right: 7 })',
    )
    expect(picture.runs(30)).toEqual([
      [0, 3],
      [93, 7],
    ])
  })

  test('sides meet on the mitre, with no seam', async () => {
    const picture = await pictureOf(`${BOX}.borderWidth(10).borderColor({ top: Color.Red, left: Color.Blue })`)
    picture.has(6, 3, RED)
    picture.has(3, 6, BLUE)
    picture.has(5, 5, [128, 0, 128], 2)
    picture.has(95, 30, BLACK)
    picture.has(50, 30, WHITE)
  })

  test('a translucent colour is no darker in the corners', async () => {
    const picture = await pictureOf(`${BOX}.borderWidth(10).borderColor('#80000000')`)
    for (const x of [2, 5, 50]) picture.has(x, 5, [127, 127, 127], 1)
  })

  test('border() resets a colour it leaves out, and keeps a radius', async () => {
    const picture = await pictureOf(`${BOX}.borderColor(Color.Red).borderRadius(20).border({ width: 4 })`)
    picture.has(50, 1, BLACK)
    picture.has(1, 1, WHITE)
  })
})

describe('patterns', () => {
  test('dashes are three widths long and one apart, and fit the side', async () => {
    const dashes = async (width: number) =>
      (
        await pictureOf(`Row().width(${width}).height(20).border({ width: { bottom: 4 }, style: BorderStyle.Dashed })`)
      ).runs(18)
    expect((await dashes(44)).flat()).toEqual([0, 12, 16, 12, 32, 12])
    expect((await dashes(48)).flat()).toEqual([0, 12, 18, 12, 36, 12])
    expect((await dashes(56)).flat()).toEqual([0, 11, 15, 11, 30, 11, 45, 11])
  })

  test('dashWidth and dashGap replace them', async () => {
    const picture = await pictureOf(
      `${BOX}.border({ width: { bottom: 4 }, style: BorderStyle.Dashed, dashWidth: { bottom: 30 }, dashGap: { bottom: 10 } })`,
    )
    expect(picture.runs(58).flat()).toEqual([0, 30, 40, 30, 80, 20])
  })

  test('a dot that overhangs the box is whole in a faded node too', async () => {
    const picture = await pictureOf(
      `${BOX}.margin(20).opacity(0.9).border({ width: { bottom: 10 }, style: BorderStyle.Dotted })`,
    )
    expect(picture.runs(75)[0]).toEqual([15, 10])
  })

  test('dots are round, two widths apart', async () => {
    const picture = await pictureOf('Row().width(110).height(70).border({ width: 10, style: BorderStyle.Dotted })')
    expect(picture.runs(65).flat()).toEqual([0, 10, 20, 10, 40, 10, 60, 10, 80, 10, 100, 10])
    picture.has(20, 60, WHITE)
  })
})

test('an outline lies outside the box, and escapes its clip', async () => {
  const picture = await pictureOf(`${BOX}.margin(20).clip(true).outline({ width: 5 })`)
  expect(picture.runs(50).flat()).toEqual([15, 5, 120, 5])
})
