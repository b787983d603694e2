import { expect, test } from 'vitest'
import { rasterize } from '../../paint/backend/index.ts'
import { BLACK, BLUE, diagonal, drawn, RED, WHITE } from '../canvas/canvas.fixture.ts'
import { Brush } from './brush.ts'
import type { DrawingCanvas } from './canvas.ts'
import { drawContextOf } from './index.ts'

const run = (code: string) =>
  drawn(
    `const canvas = c.canvas; const brush = new drawing.Brush()
    const box = (from: number, to: number) => ({ left: from, top: from, right: to, bottom: to }); ${code}`,
    'new DrawingRenderingContext()',
  )

test('lengths are px, and attaching copies the brush', async () => {
  const page = await run(`canvas.drawRect(box(50, 60)); brush.setColor(255, 255, 0, 0); canvas.attachBrush(brush)
    brush.setColor(0xff0000ff); canvas.drawRect(box(0, 10)); canvas.attachBrush(brush); canvas.drawRect(10, 10, 20, 20)
    canvas.detachBrush(); canvas.drawRect(box(20, 30))`)
  expect(await diagonal(page, 9, 10, 25, 55)).toEqual([RED, BLUE, WHITE, WHITE])
})

test('the pen is drawn over the brush', async () => {
  const page = await run(`const pen = new drawing.Pen(); pen.setStrokeWidth(4); pen.setColor(0xffff0000)
    canvas.attachPen(pen); canvas.attachBrush(brush); canvas.drawRect(box(10, 30))`)
  expect(await diagonal(page, 7, 8, 11, 12)).toEqual([WHITE, RED, RED, BLACK])
})

test('a blend mode applies only where the figure is', async () => {
  const page = await run(`canvas.attachBrush(brush); canvas.drawRect(box(0, 30))
    brush.setColor(0xffff0000); brush.setBlendMode(drawing.BlendMode.SRC_IN); canvas.attachBrush(brush); canvas.drawRect(box(20, 40))
    brush.setBlendMode(drawing.BlendMode.CLEAR); canvas.attachBrush(brush); canvas.drawRect(box(0, 10))`)
  expect(await diagonal(page, 5, 15, 25, 35)).toEqual([WHITE, BLACK, RED, WHITE])
})

test('a contour in the other direction is a hole, and a clip can leave one', async () => {
  const page = await run(`const path = new drawing.Path(); path.addRect(box(0, 60))
    path.addCircle(20, 20, 8, drawing.PathDirection.COUNTER_CLOCKWISE)
    canvas.clipRect(box(40, 50), drawing.ClipOp.DIFFERENCE); canvas.attachBrush(brush); canvas.drawPath(path)`)
  expect(await diagonal(page, 5, 20, 35, 45, 55)).toEqual([BLACK, WHITE, BLACK, WHITE, BLACK])
})

test('a path starts at the origin, and a matrix composes in order', async () => {
  const page = await run(`const path = new drawing.Path(); path.lineTo(3, 4); path.rLineTo(0, -4)
    const m = new drawing.Matrix(); m.setTranslation(10, 0); m.preScale(2, 2, 0, 0); m.postTranslate(0, 1)
    console.log(path.getLength(false), path.getLength(true), JSON.stringify(m.mapPoints([{ x: 1, y: 1 }])))`)
  expect(page.logs).toEqual(['9 12 [{"x":12,"y":3}]'])
})

test('a canvas on a PixelMap changes its pixels', async () => {
  const page = await run(`const map = new OffscreenCanvasRenderingContext2D(10, 10).getPixelMap(0, 0, 10, 10)
    const own = new drawing.Canvas(map); own.drawColor(255, 255, 0, 0); canvas.drawImage(map, 0, 0)
    brush.setColorFilter(drawing.ColorFilter.createBlendModeColorFilter(0xff0000ff, drawing.BlendMode.SRC_IN))
    own.attachBrush(brush); own.drawRect(box(0, 10)); canvas.drawImage(map, 20, 20)`)
  expect(await diagonal(page, 5, 25, 35, 40)).toEqual([RED, BLUE, RED, WHITE])
})

test('what is no number throws 401', async () => {
  const page = await run('try { canvas.drawCircle(1, undefined, 1) } catch (error) { console.log(error.code) }')
  expect(page.logs).toEqual(['401'])
})

test('a lent canvas is not disturbed, and takes nothing once it is ended', async () => {
  const { world } = await run('')
  const { data } = rasterize({ width: 4, height: 1 }, (real) => {
    real.translate(1, 0)
    const { context, end } = drawContextOf(world, real, { width: 3, height: 1 })
    const canvas = context.canvas as DrawingCanvas
    expect(context.size).toEqual({ width: 1.5, height: 0.5 })
    canvas.restore()
    canvas.resetMatrix()
    canvas.attachBrush(new Brush(world))
    canvas.drawRect(0, 0, 1, 1)
    canvas.save()
    canvas.clipRect({ left: 0, top: 0, right: 1, bottom: 1 })
    end()
    canvas.drawRect(1, 0, 2, 1)
    real.fillRect(2, 0, 1, 1)
  })
  expect([...data].filter((_, at) => at % 4 === 3)).toEqual([0, 255, 0, 255])
})
