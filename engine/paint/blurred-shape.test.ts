import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rasterize } from './backend/index.ts'
import { paintBlurredShape } from './blurred-shape.ts'
import { roundRect, setPath } from './round-rect.ts'

test('nine patches show what blurring the whole shape does, but for rounding', () => {
  const quarters = (max: number) => fc.integer({ min: 0, max: 4 * max }).map((count) => count / 4)
  const corners = fc.record({
    topLeft: quarters(30),
    topRight: quarters(30),
    bottomRight: quarters(9),
    bottomLeft: quarters(9),
  })
  fc.assert(
    fc.property(
      fc.tuple(quarters(9), quarters(9), quarters(150), quarters(150)),
      corners,
      quarters(10),
      ([x, y, width, height], radii, blur) => {
        const shape = roundRect({ x: 40 + x, y: 40 + y, width: width + 4, height: height + 4 }, radii)
        const sigma = blur + 1
        const size = { width: 250, height: 250 }
        const patched = rasterize(size, (canvas) =>
          expect(paintBlurredShape(canvas, shape, sigma, 0xcc000000)).toBe(true),
        )
        const whole = rasterize(size, (canvas) => {
          canvas.filter = `blur(${sigma}px)`
          canvas.fillStyle = '#000000cc'
          setPath(canvas, shape)
          canvas.fill()
        })
        const worst = whole.data.reduce((most, level, at) => Math.max(most, Math.abs(level - patched.data[at])), 0)
        expect(worst).toBeLessThanOrEqual(3)
      },
    ),
    { seed: 3, numRuns: 40 },
  )
})
