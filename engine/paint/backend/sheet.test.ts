import { expect, test } from 'vitest'
import { IDENTITY } from '../../../core/index.ts'
import { type Mark, Sheet } from './sheet.ts'

const SIZE = { width: 32, height: 32 }
const mark = (paint: Mark['paint']): Mark => ({ matrix: IDENTITY, clip: undefined, bytes: 0, paint })

test('each mark is painted once, and few are held', () => {
  const sheet = new Sheet(SIZE)
  let painted = 0
  for (let count = 0; count < 10_000; count++) sheet.add(mark(() => painted++))
  expect(sheet.waiting).toBeLessThan(5000)
  sheet.bitmap()
  sheet.bitmap()
  expect(painted).toBe(10_000)
})

test('the picture does not depend on how often it is looked at', () => {
  const [seldom, often] = [new Sheet(SIZE), new Sheet(SIZE)]
  for (let step = 0; step < 40; step++) {
    const disc = mark((canvas) => {
      canvas.fillStyle = `rgba(${step * 6}, ${255 - step * 5}, 77, 0.13)`
      canvas.beginPath()
      canvas.arc(step * 0.8, (step * 7) % 32, 9, 0, 7)
      canvas.fill()
    })
    seldom.add(disc)
    often.add(disc)
    often.bitmap()
  }
  expect(often.bitmap()).toEqual(seldom.bitmap())
})
