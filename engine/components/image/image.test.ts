import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../../core/folder.fixture.ts'
import { pngOf } from '../../images/image.fixture.ts'
import { colorAt, entry, openScene, openSource, rectOf } from '../../page/page.fixture.ts'

const FILES = {
  'resources/base/media/wide.png': pngOf(40, 20, 0xffff0000),
  'resources/base/media/misnamed.JPG': pngOf(1, 1, 0xff0000ff),
  'common/green.png': pngOf(1, 1, 0xff00ff00),
  'common/halves.png': pngOf(2, 1, 0xffff0000, 0xff0000ff),
  'common/junk.png': 'not an image',
}
const WIDE = "Image($r('app.media.wide')).id('i')"
const show = (ui: string, members?: string) => openSource(entry(ui, members), {}, FILES)

test.each([
  ['.width(100).height(100)', 100, 100],
  ['.width(100)', 100, 50],
  ['.height(30)', 60, 30],
  ['.width(100).padding(10)', 100, 60],
  ['.height(200)', 300, 200],
  ['', 300, 200],
  ['.fitOriginalSize(true)', 40, 20],
  ['.fitOriginalSize(true).sourceSize({ width: 10, height: 8 })', 10, 8],
  ['.width(100).aspectRatio(1)', 100, 100],
  ['.width(50).orientation(ImageRotateOrientation.RIGHT)', 50, 100],
])('a 40 × 20 image%s in 300 × 200', async (chain, width, height) => {
  expect(rectOf(await show(`Column() { ${WIDE}${chain} }.width(300).height(200)`), 'i')).toMatchObject({
    width,
    height,
  })
})

test('with no limit on its height, an unsized image keeps its proportions', async () => {
  const page = await show(`Scroll() { Column() { ${WIDE} } }`)
  expect(rectOf(page, 'i')).toMatchObject({ width: 360, height: 180 })
})

test.each([
  ["$r('app.media.misnamed')", '#FF0000FF'],
  ["'common/green.png'", '#FF00FF00'],
  ["'/common/green.png'", '#FF00FF00'],
  [`'data:image/png;base64,${pngOf(1, 1, 0xff123456).toString('base64')}'`, '#FF123456'],
  [`'data:image/svg+xml,%3Csvg viewBox="0 0 1 1"><rect width="1" height="1" fill="%23f0f"/></svg>'`, '#FFFF00FF'],
  ['undefined', '#FFFFFFFF'],
])('Image(%s)', async (source, color) => {
  const page = await show(`Image(${source}).width(10).height(10)`)
  expect(await colorAt(page, 5, 5)).toBe(color)
  expect(page.warnings).toEqual([])
})

test('fillColor fills even a shape whose fill is none', async () => {
  const source = '<svg viewBox="0 0 1 1" fill="none"><rect width="1" height="1"/></svg>'
  const page = await show(`Image('data:,${source}').width(10).fillColor(Color.Blue)`)
  expect(await colorAt(page, 5, 5)).toBe('#FF0000FF')
})

test('onComplete tells of the data and then of the decoding, once for each source', async () => {
  const page = await show(
    `Image(this.source).id('i').width(this.side).height(100).objectFit(ImageFit.Contain)
      .onClick(() => { this.side = 90 }).onComplete((event) => console.info(JSON.stringify(event)))`,
    "@State source: Resource = $r('app.media.wide'); @State side: number = 100",
  )
  await page.click('#i')
  const event = { width: 40, height: 20, componentWidth: 100, componentHeight: 100 }
  const content = { contentWidth: 100, contentHeight: 50, contentOffsetX: 0, contentOffsetY: 25 }
  expect(page.logs.map((line) => JSON.parse(line))).toEqual(
    [0, 1].map((loadingStatus) => ({ ...event, ...content, loadingStatus })),
  )
})

test('a broken image warns at its line, calls onError and shows its alt', async () => {
  const page = await show(
    `Image('common/junk.png').alt($r('app.media.wide')).width(10).onError(() => console.info('error'))`,
  )
  expect(page.warnings).toMatchObject([{ code: 'bad-image', location: { line: 4 } }])
  expect(page.logs).toEqual(['error'])
  expect(await colorAt(page, 2, 2)).toBe('#FFFF0000')
})

test('a missing image has no size of its own', async () => {
  const page = await show("Column() { Image($r('app.media.wied')).id('i').width(50) }")
  expect(rectOf(page, 'i')).toMatchObject({ width: 50, height: 0 })
  expect(page.warnings.map(({ message }) => message)).toEqual([
    "There is no resource 'app.media.wied'. Did you mean 'wide'?",
  ])
})

test('an image on the network is a placeholder', async () => {
  const page = await show("Image('https://images.invalid/a.png').id('i').width(80)")
  expect(page.warnings).toMatchObject([{ code: 'network-file' }])
  expect(rectOf(page, 'i')).toMatchObject({ width: 80, height: 80 })
  expect(await colorAt(page, 10, 10)).not.toBe('#FFFFFFFF')
})

test('a page that is opened again sees a changed file', async () => {
  const folder = folderWith({ 'Index.ets': entry("Image('a.png')") })
  for (const color of ['FF112233', 'FF332211']) {
    writeFileSync(join(folder, 'a.png'), pngOf(1, 1, Number.parseInt(color, 16)))
    expect(await colorAt(await openScene(join(folder, 'Index.ets')), 5, 5)).toBe(`#${color}`)
  }
})

test.each([
  ['.matchTextDirection(true).direction(Direction.Rtl)', '#FF0000FF'],
  ['.matchTextDirection(true)', '#FFFF0000'],
  ['.direction(Direction.Rtl)', '#FFFF0000'],
])('a red and blue image%s has %s on its left, and keeps its corners', async (chain, left) => {
  const image = `Image('common/halves.png').width(80).height(40).borderRadius({ topLeft: 16 })${chain}`
  const page = await show(`Column() { ${image} }.width('100%').alignItems(HorizontalAlign.Start)`)
  expect([await colorAt(page, 5, 30), await colorAt(page, 1, 1)]).toEqual([left, '#FFFFFFFF'])
})
