import fc from 'fast-check'
import { expect, test } from 'vitest'
import { colorAt } from '../../page/page.fixture.ts'
import { BLACK, BLUE, diagonal, drawn, GREEN, RED, WHITE } from './canvas.fixture.ts'

test('lengths are vp, or px if the context says so', async () => {
  const code = 'c.fillRect(10, 10, 10, 10); console.log(c.width)'
  const vp = await drawn(code)
  expect(await diagonal(vp, 19, 20, 39, 40)).toEqual([WHITE, BLACK, BLACK, WHITE])
  const px = await drawn(code, 'new CanvasRenderingContext2D(undefined, LengthMetricsUnit.PX)')
  expect(await diagonal(px, 9, 10, 19, 20)).toEqual([WHITE, BLACK, BLACK, WHITE])
  expect([...vp.logs, ...px.logs]).toEqual(['50', '100'])
})

test('alpha comes first, a number is opaque, and junk keeps the colour', async () => {
  const page = await drawn(`c.fillStyle = '#ff0000ff'; c.fillRect(0, 0, 5, 5)
    c.fillStyle = 0x00ff00; c.fillStyle = 'junk'; c.fillRect(5, 5, 5, 5)`)
  expect(await diagonal(page, 5, 15)).toEqual([BLUE, GREEN])
})

test('a line is one physical pixel wide by default', async () => {
  const page = await drawn('c.moveTo(0, 5.25); c.lineTo(50, 5.25); c.stroke()')
  expect(await diagonal(page, 9, 10, 11)).toEqual([WHITE, BLACK, WHITE])
})

test('the transform at the time of the fill moves the whole path and its shadow', async () => {
  const page = await drawn(`c.rect(0, 0, 5, 5); c.scale(2, 2)
    c.shadowColor = '#ff0000'; c.shadowOffsetX = 10; c.shadowOffsetY = 10; c.fill()`)
  expect(await diagonal(page, 19, 20, 39, 40, 59, 60)).toEqual([BLACK, WHITE, WHITE, RED, RED, WHITE])
})

test('restore brings back the styles, the transform and the clip', async () => {
  const page =
    await drawn(`c.restore(); c.save(); c.fillStyle = '#ff0000'; c.translate(10, 10); c.rect(0, 0, 5, 5); c.clip()
    c.fillRect(0, 0, 50, 50); c.restore(); c.fillRect(0, 0, 5, 5)`)
  expect(await diagonal(page, 5, 25, 35)).toEqual([BLACK, RED, WHITE])
})

test('clearing and compositing touch the canvas alone', async () => {
  const page = await drawn(`c.fillRect(0, 0, 20, 20); c.clearRect(0, 0, 5, 5)
    c.globalCompositeOperation = 'source-in'; c.fillStyle = '#0000ff'; c.fillRect(0, 0, 10, 10)`)
  expect(await diagonal(page, 5, 15, 30)).toEqual([WHITE, BLUE, WHITE])
})

test('without antialias, edges are hard', async () => {
  const page = await drawn('c.arc(25, 25, 20, 0, 2 * Math.PI); c.fill()', 'new CanvasRenderingContext2D()')
  expect(new Set((await page.pixels()).data)).toEqual(new Set([0, 255]))
})

test('a font size in px is physical, and one in vp is not', async () => {
  const page = await drawn(`const width = (font: string) => { c.font = font; return c.measureText('Hello').width }
    const plain = c.measureText('Hello').width
    console.log([width('28px'), width('28vp sans-serif'), width('monotony')].map((w) => (w / plain).toFixed(2)).join())`)
  expect(page.logs).toEqual(['2.00,4.00,4.00'])
})

test('pixels are read in px, and written back', async () => {
  const page = await drawn(`c.fillStyle = '#ff0000'; c.fillRect(0, 0, 5, 5)
    const data = c.getImageData(-1, 0, 6, 5)
    console.log(data.width, data.height, data.data.slice(4, 12).join())
    c.putImageData(data, 9, 10)
    c.drawImage(c.getPixelMap(0, 0, 5, 5), 20, 20)`)
  expect(page.logs).toEqual(['12 10 0,0,0,0,255,0,0,255'])
  expect(await diagonal(page, 19, 20, 29, 30, 40, 49, 50)).toEqual([WHITE, RED, RED, WHITE, RED, RED, WHITE])
})

test('an OffscreenCanvas gives a bitmap that later drawing leaves alone', async () => {
  const page = await drawn(`const off = new OffscreenCanvas(10, 10); const o = off.getContext('2d')
    o.fillRect(0, 0, 10, 10); const bitmap = off.transferToImageBitmap(); o.clearRect(0, 0, 10, 10)
    c.transferFromImageBitmap(bitmap); console.log(bitmap.width, o.toDataURL('image/jpeg').slice(0, 27))`)
  expect(await diagonal(page, 19, 20)).toEqual([BLACK, WHITE])
  expect(page.logs).toEqual(['10 data:image/jpeg;base64,/9j/'])
})

test('a Matrix2D translates after it scales', async () => {
  const page = await drawn('c.setTransform(new Matrix2D().translate(10, 10).scale(2, 2)); c.fillRect(0, 0, 5, 5)')
  expect(await diagonal(page, 19, 20, 39, 40)).toEqual([WHITE, BLACK, BLACK, WHITE])
})

test('a picture past the limit is refused', async () => {
  await expect(drawn('new OffscreenCanvas(6000, 10)')).rejects.toThrow('12000 x 20 px is too large')
})

test('a member that is missing warns', async () => {
  const page = await drawn('c.stopImageAnalyzer()')
  expect(page.warnings.map(({ message }) => message)).toEqual([
    'CanvasRenderingContext2D.stopImageAnalyzer is not supported yet, and does nothing.',
  ])
})

test('no bad number stops later drawing', async () => {
  const value = fc.constantFrom('NaN', 'Infinity', '-1', '0', '1e300', '1e8', '1e-30', 'undefined', 'null', '7', "'x'")
  const methods =
    `arc arcTo ellipse rect roundRect lineTo bezierCurveTo fillRect strokeRect clearRect scale rotate transform
    fill stroke clip fillText createRadialGradient createConicGradient saveLayer restore`.split(/\s+/)
  const call = fc.tuple(fc.constantFrom(...methods), fc.array(value, { minLength: 8, maxLength: 8 }))
  const set = fc.tuple(fc.constantFrom('lineWidth', 'shadowBlur', 'shadowOffsetX', 'miterLimit', 'globalAlpha'), value)
  const statement = fc.oneof(
    call.map(([name, args]) => `c.${name}(${args})`),
    set.map(([name, to]) => `c.${name} = ${to}`),
  )
  const scripts = fc.sample(fc.array(statement, { minLength: 10, maxLength: 10 }), { seed: 3, numRuns: 40 })
  const code = scripts.map(
    (script) => `c.shadowColor = '#ff0000'; ${script.join(';')}; c.getImageData(0, 0, 1, 1); c.reset()`,
  )
  const page = await drawn(`${code.join(';\n')}; c.fillRect(0, 0, 5, 5)`)
  expect(await colorAt(page, 5, 5)).toBe(BLACK)
})
