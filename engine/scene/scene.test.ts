import { join } from 'node:path'
import { expect, test } from 'vitest'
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
import { folderWith, nodeOf, openScene, rectOf, show, textsOf } from '../page/page.fixture.ts'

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
