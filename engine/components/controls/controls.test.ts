import { describe, expect, test } from 'vitest'
import { colorAt, entry, openSource, rectOf, show, type TestPage, textsOf } from '../../page/page.fixture.ts'

const column = (ui: string, members = ''): Promise<TestPage> =>
  openSource(entry(`Column() { ${ui} }.alignItems(HorizontalAlign.Start)`, members))

describe('Toggle', () => {
  test('has the sizes and margins of the theme, and keeps the margins that the page leaves alone', async () => {
    const page = await column(`
      Toggle({ type: ToggleType.Switch }).id('a')
      Toggle({ type: ToggleType.Checkbox }).id('b').margin({ left: 1 })
      Toggle({ type: ToggleType.Button }) { Row().width(30).height(10) }.id('c')`)
    expect(rectOf(page, 'a')).toEqual({ x: 6, y: 14, width: 36, height: 20 })
    expect(rectOf(page, 'b')).toEqual({ x: 1, y: 62, width: 20, height: 20 })
    expect(rectOf(page, 'c')).toEqual({ x: 0, y: 96, width: 46, height: 28 })
  })

  test('a click writes back and calls onChange once, then onClick; a drag turns it off', async () => {
    const page = await column(
      `Toggle({ type: ToggleType.Switch, isOn: $$this.on }).id('a')
         .onChange((on) => console.log('change ' + on)).onClick(() => console.log('click'))
       Text('' + this.on)`,
      '@State on: boolean = false',
    )
    await page.click('#a')
    await page.settle()
    expect(textsOf(page)).toEqual(['true'])
    expect(await colorAt(page, 12, 24)).toBe('#FF007DFF')
    await page.drag('#a', { x: -16, y: 0 })
    expect(page.logs).toEqual(['change true', 'click', 'change false'])
  })

  test('the selected style does not undo the choice', async () => {
    const page = await column(`Toggle({ type: ToggleType.Switch, isOn: false }).id('a')
      .stateStyles({ normal: { .width(36) }, selected: { .width(50) } })`)
    await page.click('#a')
    await page.settle()
    expect(rectOf(page, 'a').width).toBe(50)
  })
})

describe('Radio', () => {
  const radio = (id: string, group: string, more = ''): string =>
    `Radio({ value: '${id}', group: '${group}' }).id('${id}')${more}.onChange((on) => console.log('${id} ' + on))\n`

  test('only one of a group is checked, and a second click changes nothing', async () => {
    const page = await column(radio('a', 'g', '.checked(true)') + radio('b', 'g') + radio('c', 'h', '.checked(true)'))
    await page.click('#b')
    await page.click('#b')
    expect(page.logs).toEqual(['a false', 'b true'])
  })

  test('of two that are built checked, the last stays', async () => {
    const page = await column(radio('a', 'g', '.checked(true)') + radio('b', 'g', '.checked(true)'))
    expect(page.logs).toEqual(['a false'])
  })
})

describe('CheckboxGroup', () => {
  const group = (head: string, first = ''): Promise<TestPage> =>
    column(`CheckboxGroup({ group: 'g' }).id('all')${head}.onChange((r) => console.log(r.status + ':' + r.name.join()))
      Checkbox({ name: 'a', group: 'g' }).id('a')${first}
      Checkbox({ name: 'b', group: 'g' }).id('b')`)

  test('reports its members, and selects or clears them all', async () => {
    const page = await group('')
    for (const target of ['#a', '#all', '#all']) await page.click(target)
    expect(page.logs).toEqual(['1:a', '0:a,b', '2:'])
  })

  test('shows what its members say from the first frame', async () => {
    expect(await colorAt(await group('', '.select(true)'), 24, 18)).toBe('#FF007DFF')
    expect(await colorAt(await group('.selectAll(true)'), 24, 65)).toBe('#FF007DFF')
  })

  test("selectAll yields to a member's own select", async () => {
    expect((await group('.selectAll(true)', '.select(false)')).logs).toEqual(['1:b'])
  })
})

describe('Slider', () => {
  // The rail is 200 long, from x = 12.
  const slider = (options: string, more = ''): Promise<TestPage> =>
    column(`Slider({ ${options} }).id('s').width(224)${more}.onChange((v, mode) => console.log(mode + ':' + v))`)

  test('fills the width and is 40 high', async () => {
    expect(rectOf(await show(`Column() { Slider().id('s') }`), 's')).toMatchObject({ width: 360, height: 40 })
  })

  test.each([
    ['step: 10', 70],
    ['min: 0, max: 1, step: 0.1', 0.7],
  ])('a click with %s goes to the nearest step', async (options, value) => {
    const page = await slider(options)
    await page.click('156,20')
    expect(page.logs).toEqual([`0:${value}`, `3:${value}`, `2:${value}`])
  })

  test('a drag moves the block, within slideRange', async () => {
    const page = await slider('value: 20, step: 20', '.slideRange({ to: 60 })')
    await page.drag('#s', { x: 150, y: 0 })
    expect(page.logs).toEqual(['0:20', '1:40', '1:60', '2:60'])
  })

  test('a touch that scrolls the page ends without a move', async () => {
    const page = await show(`Scroll() { Column() {
      Slider({ value: 20 }).id('s').margin({ top: 200 }).onChange((v, mode) => console.log(mode + ':' + v))
    }.height(2000) }`)
    await page.drag('#s', { x: 10, y: -100 })
    expect(page.logs).toEqual(['0:20', '2:20'])
  })

  test('SLIDE_ONLY ignores the track', async () => {
    const page = await slider('', '.sliderInteractionMode(SliderInteraction.SLIDE_ONLY)')
    await page.click('156,20')
    expect(page.logs).toEqual([])
  })

  test('writes back, reversed', async () => {
    const page = await column(
      `Slider({ value: $$this.v, reverse: true }).width(224)\nText('' + this.v)`,
      '@State v: number = 0',
    )
    await page.click('62,20')
    expect(textsOf(page)).toEqual(['75'])
  })
})

test('a Rating takes the step under the finger, unless it is an indicator', async () => {
  const page = await column(`Rating({ rating: 1 }).id('a').onChange((v) => console.log('' + v))
    Rating({ rating: 1, indicator: true }).id('b').onChange(() => console.log('no'))`)
  expect(rectOf(page, 'a')).toMatchObject({ width: 140, height: 28 })
  expect(rectOf(page, 'b')).toMatchObject({ width: 60, height: 12 })
  await page.click('60,14')
  await page.click('#b')
  expect(page.logs).toEqual(['2.5'])
})

test('the keys of a Counter call the page while they are enabled', async () => {
  const page = await column(`Counter() { Row().width(10).height(10).id('a') }.enableDec(false)
    .onInc(() => console.log('inc')).onDec(() => console.log('dec'))`)
  expect(rectOf(page, 'a')).toMatchObject({ x: 45, y: 11 })
  await page.click('+')
  await page.click('-')
  expect(page.logs).toEqual(['inc'])
})

test('bad values and empty boxes draw without an error', async () => {
  const page =
    await column(`Slider({ value: NaN, min: 5, max: 5, step: -1 }).showSteps(true).trackThickness(-1).height(0)
    Rating({ rating: -3 }).stars(1e9).stepSize(0)
    Toggle({ type: ToggleType.Switch }).width(0).height(0)
    Counter().width(0)
    Radio(undefined).width(0)`)
  await page.pixels()
  expect(page.warnings).toEqual([])
})
