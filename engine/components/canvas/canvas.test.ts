import { expect, test } from 'vitest'
import { BLACK, diagonal, WHITE } from '../../kits/canvas/canvas.fixture.ts'
import { entry, openSource, rectOf } from '../../page/page.fixture.ts'

const CONTEXT = 'c = new CanvasRenderingContext2D()'

test('it takes the room on offer', async () => {
  const page = await openSource(entry(`Column() { Canvas(this.c).id('c').height(30) }.width(80)`, CONTEXT))
  expect(rectOf(page, 'c')).toMatchObject({ width: 80, height: 30 })
})

test('drawing repaints; a new size clears and calls onReady, and a move does not', async () => {
  const ui = `Column() {
    Canvas(this.c).width(this.side).height(50).margin({ top: this.top }).onReady(() => console.log(this.c.width))
    Button('draw').onClick(() => this.c.fillRect(0, 0, 20, 20))
    Button('move').onClick(() => { this.top = 10 })
    Button('grow').onClick(() => { this.side = 60 })
  }.alignItems(HorizontalAlign.Start).width('100%').height('100%')`
  const page = await openSource(entry(ui, `${CONTEXT}; @State side: number = 50; @State top: number = 0`))
  expect(await diagonal(page, 15)).toEqual([WHITE])
  await page.click('draw')
  await page.click('move')
  expect(await diagonal(page, 5, 15)).toEqual([WHITE, BLACK])
  await page.click('grow')
  expect(await diagonal(page, 15)).toEqual([WHITE])
  expect(page.logs).toEqual(['50', '60'])
})

test('drawing is lost before the component exists, and kept after', async () => {
  const members = `${CONTEXT}
    aboutToAppear() { this.c.fillRect(0, 0, 10, 10) }
    onPageShow() { this.c.fillRect(10, 10, 10, 10) }`
  expect(await diagonal(await openSource(entry('Canvas(this.c)', members)), 5, 15)).toEqual([WHITE, BLACK])
})

test('past the limit it warns', async () => {
  const page = await openSource(entry('Canvas(this.c).width(10001).height(10)', CONTEXT))
  expect(page.warnings.map(({ code }) => code)).toEqual(['canvas-too-large'])
})
