import { describe, expect, test } from 'vitest'
import { entry, openSource, rectOf } from '../../page/page.fixture.ts'

const say = (text) => `(e) => console.log(\`${text}\`)`
const box = (chain, children = '') => `Stack() { ${children} }.width(200).height(200)${chain}\n`
const tap = (name, count = 1) => `TapGesture({ count: ${count} }).onAction(${say(name)})`
const hold = (options = '') =>
  `LongPressGesture(${options}).onAction(${say('long ${e.repeat}')}).onActionEnd(${say('lifted')})`
const pan = (options = '') =>
  `PanGesture(${options}).onActionStart(${say('start ${e.offsetX}')}).onActionEnd(${say('end ${e.offsetX} ${e.velocityX}')})`
const group = (mode, ...members) =>
  box(`.gesture(GestureGroup(GestureMode.${mode}, ${members}).onCancel(${say('cancel')}))`)

async function logsAfter(ui, steps) {
  const page = await openSource(entry(ui), { density: 2 })
  await page.do(...steps.split('; '))
  return page.logs.join(', ')
}

describe('one gesture', () => {
  test.each([
    ['a double tap', tap('double', 2), 'click 9,9; wait 100; click 9,9', 'double'],
    ['taps too far apart in time', tap('double', 2), 'click 9,9; wait 301; click 9,9; settle', ''],
    ['a long press', hold(), 'long-press 9,9', 'long false, lifted'],
    ['a press too short', hold(), 'press 9,9; wait 499; release; wait 500', ''],
    [
      'a repeating long press',
      hold('{ repeat: true, duration: 100 }'),
      'press 9,9; wait 250; release; wait 500',
      'long false, long true, lifted',
    ],
    ['a long press that moves', hold(), 'drag 9,9 50,0 600', ''],
    ['a pan starts after 5 vp and reports its velocity', pan(), 'drag 10,10 100,0 1000', 'start 5, end 100 100'],
    [
      'a pan in another direction',
      pan('{ direction: PanDirection.Left | PanDirection.Vertical }'),
      'drag 10,10 100,0',
      '',
    ],
    ['a pan for two fingers', pan('{ fingers: 2 }'), 'drag 10,10 100,0', ''],
    ['a swipe', `SwipeGesture().onAction(${say('${e.speed} ${e.angle}')})`, 'drag 10,10 0,100 500', '200 90'],
    ['a swipe too slow', `SwipeGesture().onAction(${say('swipe')})`, 'drag 10,10 0,100 2000', ''],
  ])('%s', async (_, gesture, steps, logs) => expect(await logsAfter(box(`.gesture(${gesture})`), steps)).toBe(logs))
})

describe('GestureGroup', () => {
  test.each([
    [
      'Exclusive: a double tap beats a single',
      group('Exclusive', tap('double', 2), tap('single')),
      'click 9,9; click 9,9; settle',
      'double',
    ],
    [
      'Exclusive: a single tap waits for the double to fail',
      group('Exclusive', tap('double', 2), tap('single')),
      'click 9,9; wait 299',
      '',
    ],
    ['Exclusive: and then fires', group('Exclusive', tap('double', 2), tap('single')), 'click 9,9; settle', 'single'],
    [
      'Exclusive: a single tap listed first always wins',
      group('Exclusive', tap('single'), tap('double', 2)),
      'click 9,9; click 9,9',
      'single, single',
    ],
    ['Parallel', group('Parallel', hold(), tap('tap')), 'long-press 9,9', 'long false, lifted, tap'],
    [
      'Sequence: hold, then pan',
      group('Sequence', hold('{ duration: 50 }'), pan()),
      'drag 10,10 100,0 1000',
      'long false, start 5, end 96 100',
    ],
    ['Sequence: left unfinished', group('Sequence', hold(), pan()), 'long-press 9,9', 'long false, cancel'],
    [
      'Sequence: over two touches',
      group('Sequence', tap('tap'), hold()),
      'click 9,9; long-press 9,9',
      'tap, long false, lifted',
    ],
  ])('%s', async (_, ui, steps, logs) => expect(await logsAfter(ui, steps)).toBe(logs))
})

test.each([
  ['gesture', '', 'child'],
  ['priorityGesture', '', 'parent'],
  ['parallelGesture', '', 'child, parent'],
  ['gesture', ', GestureMask.IgnoreInternal', 'parent'],
])("a parent's %s%s against a child's click", async (method, mask, logs) => {
  expect(
    await logsAfter(box(`.${method}(${tap('parent')}${mask})`, box(`.onClick(${say('child')})`)), 'click 9,9'),
  ).toBe(logs)
})

test("a parent's pan takes a drag from a child's click", async () => {
  const ui = box(`.gesture(${pan()})`, box(`.onClick(${say('child')})`))
  expect(await logsAfter(ui, 'drag 10,10 100,0 1000')).toBe('start 5, end 100 100')
})

test.each([
  ['Default', 'inner, top, outer'],
  ['Transparent', 'inner, top, under, outer'],
  ['None', 'inner, under, outer'],
  ['Block', 'top'],
])('onTouch with HitTestMode.%s', async (mode, logs) => {
  const touched = (name) => `.onTouch(${say(name)})`
  const ui = box(
    touched('outer'),
    box(touched('under')) + box(`${touched('top')}.hitTestBehavior(HitTestMode.${mode})`, box(touched('inner'))),
  )
  expect(await logsAfter(ui, 'press 9,9')).toBe(logs)
})

test('onTouch follows the finger, and can stop the event', async () => {
  const inner = box('.onTouch((e) => { console.log(e.type, e.touches[0].x); e.stopPropagation() })')
  expect(await logsAfter(box(`.onTouch(${say('outer')})`, inner), 'drag 10,10 300,0 20')).toBe(
    '0 10, 2 160, 2 310, 1 310',
  )
})

test('onHover fires on entering and leaving', async () => {
  expect(await logsAfter(box(`.onHover(${say('${e}')})`), 'hover 9,9; hover 20,20; hover 300,300')).toBe('true, false')
})

test('responseRegion replaces the frame', async () => {
  const ui = box(`.responseRegion({ x: '50%', width: '100%' }).onClick(${say('${e.x}')})`)
  expect(await logsAfter(ui, 'click 50,9; click 250,9')).toBe('250')
})

test('a pan moves its own node and goes on across re-runs', async () => {
  const ui = box(".id('a').offset({ x: this.x }).gesture(PanGesture().onActionUpdate((e) => { this.x = e.offsetX }))")
  const page = await openSource(entry(ui, '@State x: number = 0'))
  await page.drag('#a', { x: 80, y: 0 })
  expect(rectOf(page, 'a').x).toBe(80)
})
