import { expect, test } from 'vitest'
import { colorAt, entry, openSource, rectOf } from '../page/page.fixture.ts'

const IMPORTS = `import { display, mediaquery, MeasureText, componentUtils } from '@kit.ArkUI'
import { emitter } from '@kit.BasicServicesKit'
import { hilog } from '@kit.PerformanceAnalysisKit'
import preferences from '@ohos.data.preferences'`

async function run(code, options, ui = 'Row()') {
  const page = await openSource(`${IMPORTS}\n${entry(`Column() { ${ui} }.onAppear(async () => { ${code} })`)}`, options)
  expect(page.warnings).toEqual([])
  return page
}

test('display describes the window', async () => {
  const page = await run(
    'const d = display.getDefaultDisplaySync(); console.log(d.width, d.height, d.densityDPI, d.scaledDensity, (await display.getAllDisplays()).length)',
    { density: 2, fontScale: 1.5 },
  )
  expect(page.logs).toEqual(['720 1560 320 3 1'])
})

test.each([
  ['(orientation: portrait)', true],
  ['(320vp<=width<600vp)', true],
  ['(600vp <= width)', false],
  ['(width >= 720)', true],
  ['(width > 720px)', false],
  ['screen and (min-width: 361vp)', false],
  ['(max-height: 100) or (dark-mode: false)', true],
  ['(max-height: 100), (device-type: tablet)', false],
  ['not screen and (round-screen: true)', true],
  ['(min-resolution: 2) and (max-resolution: 320dpi)', true],
  ['nonsense', false],
])('the media condition %s', async (condition, matches) => {
  const page = await run(
    `const m = mediaquery.matchMediaSync('${condition}'); m.on('change', (r) => console.log(m.matches, r.matches))`,
    { density: 2 },
  )
  expect(page.logs).toEqual([`${matches} ${matches}`])
})

test('measure agrees with a Text, in px', async () => {
  const options = "{ textContent: 'several words 文', fontSize: 20, constraintWidth: 80 }"
  const ui =
    "Text('several words 文').fontSize(20).id('one')\nText('several words 文').fontSize(20).width(80).id('many')"
  const page = await run(
    `console.log(MeasureText.measureText(${options}), MeasureText.measureTextSize(${options}).height)`,
    { density: 2 },
    ui,
  )
  expect(page.logs).toEqual([`${rectOf(page, 'one').width * 2} ${rectOf(page, 'many').height * 2}`])
})

test('componentUtils gives px', async () => {
  const page = await run(
    "const r = componentUtils.getRectangleById('a'); console.log(r.size.width, r.windowOffset.x, r.scale.x)",
    { density: 2 },
    "Row().id('a').width(30).margin(5).scale({ x: 2 })",
  )
  expect(page.logs).toEqual(['60 10 2'])
})

test('componentUtils gives transforms in vp, and the axis as written', async () => {
  const page = await run(
    "const r = componentUtils.getRectangleById('a'); console.log(r.translate.x, r.rotate.centerX, r.rotate.x, r.rotate.z)",
    { density: 2 },
    "Row().id('a').width(30).translate({ x: 3 }).rotate({ x: 2, angle: 0 })",
  )
  expect(page.logs).toEqual(['3 15 2 0'])
})

test('focusControl moves the focus', async () => {
  const page = await run(
    "console.log(focusControl.requestFocus('b'), focusControl.requestFocus('c'))",
    {},
    "Button('a')\nButton('b').id('b').onFocus(() => console.log('b'))",
  )
  expect(page.logs).toEqual(['true false', 'b'])
})

test('hilog fills in its format', async () => {
  expect((await run("hilog.info(0, 'tag', '%{public}s is %d', 'x', 5)")).logs).toEqual(['tag: x is 5'])
})

test('emitter delivers later, and once means once', async () => {
  const page =
    await run(`emitter.once({ eventId: 1 }, (e) => console.log('once', e.data.n)); emitter.on('a', (e) => console.log('on', e.data.n))
    for (const n of [1, 2]) { emitter.emit({ eventId: 1 }, { data: { n } }); emitter.emit('a', { data: { n } }) }
    console.log('sent')`)
  expect(page.logs).toEqual(['sent', 'once 1', 'on 1', 'on 2'])
})

test('preferences hold values by store, and tell of them when flushed', async () => {
  const page = await run(`const a = await preferences.getPreferences(getContext(), 'a')
    a.on('change', (key) => console.log('changed', key)); await a.put('k', 5); console.log('put'); await a.flush()
    console.log(preferences.getPreferencesSync(null, { name: 'a' }).getSync('k', 0), preferences.getPreferencesSync(null, { name: 'b' }).getSync('k', 0))`)
  expect(page.logs).toEqual(['put', 'changed k', '5 0'])
})

test.each([
  [false, '#FF007DFF'],
  [true, '#FF006CDE'],
])('system resources, dark: %s', async (dark, color) => {
  const page = await run(
    '',
    { dark },
    "Row().id('a').width($r('sys.float.padding_level8')).height(9).backgroundColor($r('sys.color.brand'))",
  )
  expect([rectOf(page, 'a').width, await colorAt(page, 1, 1)]).toEqual([16, color])
})
