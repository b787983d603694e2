import { expect, test } from 'vitest'
import { parseColor } from './color.ts'
import { ColorMetrics, LengthMetrics, LengthUnit } from './metrics.ts'

test('a length is in vp unless it says otherwise', () => {
  expect(new LengthMetrics(3)).toEqual({ value: 3, unit: LengthUnit.VP })
  expect(new LengthMetrics(3, 9 as never)).toEqual({ value: 0, unit: LengthUnit.VP })
  expect(LengthMetrics.resource('12fp')).toEqual({ value: 12, unit: LengthUnit.FP })
  expect(LengthMetrics.resource('50%')).toEqual(LengthMetrics.percent(0.5))
})

test('colours blend, and refuse what is not one', () => {
  const blend = ColorMetrics.numeric(0xff0000).blendColor(ColorMetrics.rgba(0, 0, 255, 0.2))
  expect(blend).toMatchObject({ red: 204, green: 0, blue: 51, alpha: 255, color: 'rgba(204, 0, 51, 1)' })
  expect(() => ColorMetrics.resourceColor('nope')).toThrow(expect.objectContaining({ code: 401 }))
})

test('every alpha survives the string that attributes read', () => {
  for (let alpha = 1; alpha < 256; alpha++) {
    const color = alpha * 2 ** 24 + 0x102030
    expect(parseColor(ColorMetrics.numeric(color).color)).toBe(color)
  }
})
