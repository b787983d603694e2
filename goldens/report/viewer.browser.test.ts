/** Drives report.html in the Chromium on PATH: `npm run test:report`. REPORT_SCREENSHOTS names a folder for pictures. */
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Browser, chromium } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { entry } from '../../engine/page/page.fixture.ts'
import { writeRecord } from '../store/results.ts'
import { finishResults } from './index.ts'
import { project } from './project.fixture.ts'

const MARKUP = '<img src=x onerror=window.ran=1></script><script>window.ran=1</script><!--'

const card = (color, title = 'Weekly steps', space = 12) =>
  entry(`Column({ space: ${space} }) {
  Row().id('bar').width(120).height(20).backgroundColor('${color}')
  Text(${JSON.stringify(title)}).fontSize(18).maxLines(1)
  Button('Share')
}.width('100%').padding(20).alignItems(HorizontalAlign.Start)`)

/** From 100 ms on, a bar grows from 20 vp to `to` in 400 ms. */
const growing = (to) =>
  entry(
    `Row() {
  Row().id('bar').width(this.w).height(40).backgroundColor('#0000FF')
    .animation({ duration: 400, curve: 'linear' }).onClick(() => { this.w = ${to} })
}.size({ width: '100%', height: '100%' })`,
    '@State w: number = 20',
  )

const root = mkdtempSync(join(tmpdir(), 'arkshot-'))
/** Far from the results folder, so that it can rely on no file. */
const alone = join(root, 'alone/report.html')
let beside = ''
let browser: Browser

beforeAll(async () => {
  const made = project(root, { size: { width: 200, height: 150 }, density: 2 })
  const still = await made.change('cards/colour', card('#0A59F7'), card('#0A59F8'), { test: MARKUP })
  writeRecord(made.results, { ...still, notes: ['The golden was drawn by skia-canvas 4.0.0; this is 4.0.1.'] })
  await made.change('cards/same', card('#0A59F7'), card('#0A59F7'))
  await made.change('cards/text', card('#0A59F7'), card('#0A59F7', MARKUP))
  await made.change('layout', card('#0A59F7'), card('#0A59F7', MARKUP, 16), { kind: 'tree' })
  await made.change('motion', growing(120), growing(180), { kind: 'animation', steps: ['wait 100', 'click #bar'] })
  await made.check('new', card('#0A59F7'))
  await made.check('resized', card('#0A59F7'), { update: true })
  await made.check('resized', card('#0A59F7'), { size: { width: 220, height: 150 } })
  made.thrown('thrown', `Error: ${MARKUP}`)
  mkdirSync(join(root, 'alone'))
  copyFileSync(finishResults(made.results, { notes: [MARKUP] }).report, alone)
  beside = finishResults(made.results, { maxEmbeddedBytes: 0 }).report

  const places = process.env.PATH.split(delimiter)
  const executablePath = places.flatMap((at) => [join(at, 'chromium'), join(at, 'chromium-browser')]).find(existsSync)
  if (!executablePath) throw new Error('This test needs chromium on PATH.')
  browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}, 120_000)

afterAll(async () => {
  await browser?.close()
  rmSync(root, { recursive: true, force: true })
})

/** Any error, breach of the policy or request for more than the report fails the test. */
async function openReport(name, { file = alone, ...options } = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 860 }, offline: true, ...options })
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => faults.push(...(message.type() === 'error' ? [message.text()] : [])))
  page.on('request', (request) => {
    if (file === alone && !request.isNavigationRequest()) faults.push(request.url())
  })
  onTestFinished(async () => {
    await page.close()
    expect(faults).toEqual([])
  })
  await page.goto(pathToFileURL(file).href)
  await choose(page, name)
  return page
}

async function choose(page, name) {
  await page.locator('nav button', { hasText: name }).click()
  await page.locator('h2', { hasText: name }).waitFor()
}

const poll = (read) => expect.poll(read, { timeout: 10_000 })
const textsOf = (page, selector) => page.locator(`${selector}:visible`).allTextContents()
const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key)
}

function pixelOf(page, role, x, y) {
  const read = (canvas, [x, y]) => [...canvas.getContext('2d').getImageData(x, y, 1, 1).data].slice(0, 3)
  return page.locator(`.layer.${role} canvas`).evaluate(read, [x, y])
}

async function screenshot(page, name) {
  const folder = process.env.REPORT_SCREENSHOTS
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`) })
}

test('a still shows its pictures, components, notes and command', async () => {
  const page = await openReport('cards/colour')
  expect(await textsOf(page, 'header .tag')).toEqual(['7 failed', '1 passed'])
  expect(await pixelOf(page, 'expected', 60, 60)).toEqual([0x0a, 0x59, 0xf7])
  expect(await pixelOf(page, 'actual', 60, 60)).toEqual([0x0a, 0x59, 0xf8])
  expect(await textsOf(page, '.components tr:first-child td')).toEqual([
    'Row #bar',
    'pages/Index.ets:5:3',
    "Row().id('bar').width(120).height(20).backgroundColor('#0A59F8')",
    '9,600 px',
  ])
  expect(await textsOf(page, 'article .notice')).toEqual([expect.stringContaining('skia-canvas 4.0.0')])
  expect(await textsOf(page, 'article code')).toEqual(['npx arkshot approve arkshot-results goldens/cards/colour.png'])
  await page
    .locator('.sheet')
    .first()
    .hover({ position: { x: 60.5, y: 60.5 } })
  expect(await page.textContent('.probe')).toContain('expected #FF0A59F7 · actual #FF0A59F8')
  await screenshot(page, 'still')
})

test('markup in names, messages, notes, source lines and page text stays text', async () => {
  const page = await openReport('cards/colour')
  expect(await textsOf(page, 'dd')).toContain(MARKUP)
  expect(await textsOf(page, '.notes .notice')).toEqual([MARKUP])
  for (const [name, selector] of [
    ['cards/text', '.components'],
    ['layout', '.diff'],
    ['thrown', '.message'],
  ]) {
    await choose(page, name)
    expect(await page.textContent(selector)).toContain(MARKUP)
    expect(await page.locator('img').count()).toBe(0)
  }
  expect(await page.textContent('article')).toContain('This cannot be approved')
  expect(await page.evaluate(() => window.ran)).toBeUndefined()
})

test('the policy stops a script that is not the viewer', async () => {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(pathToFileURL(alone).href)
  await page.evaluate(() => document.body.append(Object.assign(document.createElement('script'), { text: 'ran = 1' })))
  expect(await page.evaluate(() => window.ran)).toBeUndefined()
})

test('the slider divides the pictures where it is dragged, and the difference marks the change', async () => {
  const page = await openReport('cards/text', { colorScheme: 'dark' })
  await page.getByRole('button', { name: 'Slider' }).click()
  const { x, y, width } = await page.locator('.sheet').boundingBox()
  await page.mouse.click(x + width / 4, y + 20)
  expect(Math.abs((await page.locator('.divider').boundingBox()).x - (x + width / 4))).toBeLessThan(6)
  expect(await page.locator('.layer.actual').evaluate((it) => getComputedStyle(it).clipPath)).toMatch(
    / 2[3-6][.\d]*%\)/,
  )
  await screenshot(page, 'slider-dark')
  await choose(page, 'cards/colour')
  await press(page, '3')
  const [red, green] = await pixelOf(page, 'difference', 60, 60)
  expect(red - green).toBeGreaterThan(128)
  expect(await pixelOf(page, 'difference', 10, 10)).toEqual([255, 255, 255])
})

test('zoom reaches real pixels, closes in on the change, and scrolls both pictures', async () => {
  const page = await openReport('cards/colour', { viewport: { width: 1000, height: 860 } })
  const width = async () => (await page.locator('canvas').first().boundingBox()).width
  const scrolls = () => page.locator('.viewport').evaluateAll((ports) => ports.map((port) => port.scrollLeft))
  expect(await width()).toBeLessThan(400)
  await press(page, 'z')
  expect(await width()).toBe(400)
  await press(page, '+', '+', '+')
  expect(await width()).toBe(3200)
  const [port, change] = await Promise.all(['.viewport', '.bounds'].map((it) => page.locator(it).first().boundingBox()))
  expect(Math.abs(change.x + change.width / 2 - (port.x + port.width / 2))).toBeLessThan(10)
  await page
    .locator('.viewport')
    .first()
    .evaluate((it) => it.scrollTo(200, 100))
  await poll(scrolls).toEqual([200, 200])
  await screenshot(page, 'zoom')
  await press(page, '0')
  expect(await width()).toBeLessThan(400)
})

test('the scrubber opens at the first difference and rebuilds any frame from patches', async () => {
  const page = await openReport('motion')
  const clock = () => page.textContent('.clock')
  const barWidths = () =>
    page.locator('canvas').evaluateAll((canvases) =>
      canvases.map(
        (it) =>
          it
            .getContext('2d')
            .getImageData(0, 150, 400, 1)
            .data.filter((level, at) => at % 4 === 0 && level < 128).length / 2,
      ),
    )
  expect(await clock()).toBe('120 ms')
  await poll(async () => (await page.locator('canvas').first().boundingBox()).width).toBe(400)
  expect(await barWidths()).toEqual([25, 28])
  await page.getByLabel('Frame', { exact: true }).press('End')
  await poll(clock).toBe('500 ms')
  expect(await barWidths()).toEqual([120, 180])
  await press(page, ...Array(10).fill(','))
  await poll(clock).toBe('300 ms')
  expect(await barWidths()).toEqual([70, 100])
  await screenshot(page, 'animation')
  await press(page, '3')
  const [red, green] = await pixelOf(page, 'difference', 170, 150)
  expect(red - green).toBeGreaterThan(128)
  expect(await pixelOf(page, 'difference', 250, 150)).toEqual([255, 255, 255])
  await press(page, 'f')
  await poll(clock).toBe('120 ms')
  await press(page, 'p')
  await poll(clock).toBe('500 ms')
})

test('a tree is a line diff', async () => {
  const page = await openReport('layout')
  expect(await textsOf(page, '.diff .removed')).toContainEqual(expect.stringContaining('Weekly steps'))
  expect(await textsOf(page, '.diff .same')).toContainEqual(expect.stringContaining('#bar'))
  await screenshot(page, 'tree')
})

test('a new golden has one picture, and a change of size gets a difference', async () => {
  const page = await openReport('new')
  expect(await textsOf(page, 'figcaption')).toEqual(['Actual400×300'])
  expect(await page.getByRole('button', { name: 'Slider' }).isDisabled()).toBe(true)
  await choose(page, 'resized')
  await press(page, '3')
  expect(await page.textContent('.changed')).toBe('12,000 px changed')
  await screenshot(page, 'size')
})

test('the keyboard filters, moves and switches the theme, and the address keeps the case', async () => {
  const page = await openReport('new')
  await press(page, '/')
  await page.keyboard.type('CARDS pixels')
  expect(await textsOf(page, 'nav span')).toEqual(['cards/colour', 'cards/text'])
  await press(page, 'Enter', 'j', 'j')
  await poll(() => page.textContent('h2')).toBe('cards/text')
  await page.reload()
  expect(await page.textContent('h2')).toBe('cards/text')
  await page.getByLabel('Filter').fill('nothing like it')
  await poll(() => page.textContent('main')).toBe('No failure matches.')
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
  const light = await background()
  await press(page, 'Enter', 't')
  expect(await background()).not.toBe(light)
})

test('pictures that are left as files are shown from beside the report', async () => {
  const page = await openReport('motion', { file: beside, viewport: { width: 420, height: 860 } })
  expect(await page.locator('img').evaluateAll((all) => all.map((it) => it.naturalWidth))).toEqual([400, 400])
  expect(await page.textContent('.notes')).toContain('the pictures of 5 failures are not in it')
  expect(await page.textContent('article .notice')).toContain('cannot be scrubbed')
  await screenshot(page, 'narrow')
})
