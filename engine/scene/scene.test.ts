import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { catalog } from '../../core/index.ts'
import * as api from '../../index.ts'
import {
  animatableExtend,
  Button,
  Color,
  Column,
  Curve,
  extend,
  ForEach,
  If,
  Row,
  state,
  styles,
  Text,
} from '../../index.ts'
import { components } from '../components/registry.ts'
import { nodeOf, openScene, rectOf, show, textsOf } from '../page/page.fixture.ts'

test('a scene gives the same picture as the page that it mirrors', async () => {
  const scene = await openScene(() =>
    Column({ space: 8 }, Text('Hi').fontColor(Color.Red), [Button('Go'), false]).padding(12),
  )
  const page = await show("Column({ space: 8 }) { Text('Hi').fontColor(Color.Red)\nButton('Go') }.padding(12)")
  expect((await scene.png()).equals(await page.png())).toBe(true)
})

test('state re-runs only what reads it, in If and ForEach too', async () => {
  const items = state(['a'])
  const title = state('list')
  const page = await openScene(() =>
    Column(
      Text(title).onClick(() => {
        items.value = [...items.value, 'b']
      }),
      ForEach(items, (item) => Text(item)),
      If(
        () => items.value.length > 1,
        () => Text('many'),
        () => Text('one'),
      ),
    ),
  )
  expect(textsOf(page)).toEqual(['list', 'a', 'one'])
  await page.click('list')
  const { runs } = page.world.work
  title.value = 'all'
  expect(textsOf(page)).toEqual(['all', 'a', 'b', 'many'])
  expect(page.world.work.runs - runs).toBe(1)
})

test('an element is a value: chaining leaves the original alone', async () => {
  const box = Row().width(10).height(10)
  const page = await openScene(() => Column(box.id('a').width(20), box.id('b')))
  expect([rectOf(page, 'a').width, rectOf(page, 'b').width]).toEqual([20, 10])
})

test('styles, extend and animatableExtend', async () => {
  const tall = styles((it) => it.height(70))
  const padded = extend(Text, (it, by) => it.apply(tall).margin({ left: by }))
  const wide = animatableExtend(Text, (it, width) => it.width(width))
  const size = state(100)
  const page = await openScene(() =>
    Text('x')
      .id('a')
      .apply(wide(size))
      .animation({ duration: 100, curve: Curve.Linear })
      .apply(padded(size))
      .stateStyles({ pressed: (it) => it.height(90) })
      .onClick(() => {
        size.value = 200
      }),
  )
  await page.press('#a')
  expect(rectOf(page, 'a').height).toBe(90)
  await page.do('release', 'wait 25')
  expect(rectOf(page, 'a')).toEqual({ x: 200, y: 0, width: 125, height: 70 })
})

test("the context's timers run on the page's clock", async () => {
  const page = await openScene(({ setTimeout, now }) => {
    const text = state('early')
    setTimeout(() => {
      text.value = `at ${now()}`
    }, 40)
    return Text(text)
  })
  await page.wait(50)
  expect(textsOf(page)).toEqual(['at 40'])
})

test('nodes and warnings carry the line of the scene', async () => {
  const page = await openScene(() => Row().id('a').sharedTransition('a'))
  expect(nodeOf(page, 'a').source).toMatch(/scene.test.ts:\d+:\d+$/)
  expect(page.warnings[0].location.file).toMatch(/scene.test.ts$/)
})

test("a file's default export runs in a realm of its own", async () => {
  const source =
    "import { Text, type Scene } from 'arkshot'\nexport default (() =>\n  Text(`${new Date().getFullYear()}`)) satisfies Scene"
  const page = await openScene(join(folderWith({ 'scene.ts': source }), 'scene.ts'))
  expect(page.tree()).toMatchObject({ text: '2025', source: expect.stringMatching(/scene.ts:3:\d+$/) })
})

const ARGUMENTS = {
  Toggle: [{ type: api.ToggleType.Switch, isOn: true }],
  Radio: [{ value: 'a', group: 'g' }],
  Slider: [{ value: 30, style: api.SliderStyle.InSet }],
  Rating: [{ rating: 2 }],
  Progress: [{ value: 30, type: api.ProgressType.Ring }],
  TextInput: [{ placeholder: 'Name' }],
  TextArea: [{ text: 'Text' }],
  Refresh: [{ refreshing: true }],
}

test.each([...Object.keys(ARGUMENTS), 'Checkbox', 'CheckboxGroup', 'Counter', 'LoadingProgress'])(
  '%s looks as it does in a page',
  async (name) => {
    const [args, options] = [ARGUMENTS[name] ?? [], { size: { width: 120, height: 80 }, strict: true }]
    const scene = await openScene(() => Column(Reflect.get(api, name)(...args)), options)
    const page = await show(`Column() { ${name}(${args.map((arg) => JSON.stringify(arg))}) }`, options)
    expect((await scene.png()).equals(await page.png())).toBe(true)
  },
)

test('containers that assemble their children take those of a scene, and obey their controllers', async () => {
  const [tabs, swiper] = [new api.TabsController(), new api.SwiperController()]
  const page = await openScene(
    () =>
      Column(
        api
          .Tabs(
            { controller: tabs },
            api.TabContent(Text('one')).tabBar('A'),
            api.TabContent(Text('two').id('tab')).tabBar('B'),
          )
          .height(200),
        api.Swiper(swiper, Text('first'), Text('second').id('slide')).height(100).width('100%'),
        api.WaterFlow(ForEach([1, 2], (n) => api.FlowItem().id(`flow${n}`).width('100%').height(20))).height(100),
        api.Refresh({ refreshing: false }, Row().id('pulled').width(10).height(10)).height(50),
        api.Badge({ count: 1, style: {} }, Row().id('marked').width(40).height(40)),
      ),
    { strict: true },
  )
  tabs.changeIndex(1)
  swiper.showNext()
  await page.settle()
  expect([rectOf(page, 'tab').x < 360, rectOf(page, 'slide').x, rectOf(page, 'flow2').y]).toEqual([true, 0, 320])
  expect([rectOf(page, 'pulled').y, rectOf(page, 'marked').y]).toEqual([400, 450])
})

test('a field and a switch report to state', async () => {
  const [name, on] = [state(''), state(false)]
  const page = await openScene(() =>
    Column(
      api
        .TextInput(() => ({ text: name.value }))
        .id('name')
        .onChange((text) => Object.assign(name, { value: text })),
      api
        .Toggle(() => ({ type: api.ToggleType.Switch, isOn: on.value }))
        .id('on')
        .onChange((value) => Object.assign(on, { value })),
    ),
  )
  await page.do('click #name', 'type Ada', 'click #on')
  expect([name.value, on.value]).toEqual(['Ada', true])
})

test('a handler after a value is passed on, not read as a live value', async () => {
  const [shown, finished] = [state(false), []]
  const fade = api.TransitionEffect.OPACITY.animation({ duration: 100 })
  const page = await openScene(() =>
    Column(If(shown, () => Row().transition(fade, (appeared) => finished.push(appeared)))),
  )
  shown.value = true
  await page.wait(0)
  expect(finished).toEqual([])
  await page.wait(200)
  expect(finished).toEqual([true])
})

test('the manual names each component that a page has and a scene lacks', () => {
  const manual = readFileSync(new URL('../../docs/library.md', import.meta.url), 'utf8')
  const lacking = components.map(({ name }) => name).filter((name) => catalog.components.has(name) && !(name in api))
  expect(lacking.filter((name) => !manual.includes(`\`${name}\``))).toEqual([])
})
