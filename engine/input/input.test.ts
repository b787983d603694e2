import { describe, expect, test } from 'vitest'
import { show } from '../page/page.fixture.ts'

const box = (name, chain = '') =>
  `Row().id('${name}').width(50).height(50).onClick(() => console.log('${name}'))${chain}\n`

async function logsAfter(ui, ...steps) {
  const page = await show(ui)
  await page.do(...steps)
  return page.logs.join(' ')
}

describe('a click', () => {
  test.each([
    ['goes to the topmost sibling', `Stack() { ${box('a')}${box('b')} }`, 'click #a', 'b'],
    ['follows zIndex', `Stack() { ${box('a', '.zIndex(1)')}${box('b')} }`, 'click #b', 'a'],
    ['is blocked by a sibling with no handler', `Stack() { ${box('a')}Row().width(50).height(50) }`, 'click #a', ''],
    ['passes through what is disabled', `Stack() { ${box('a')}${box('b', '.enabled(false)')} }`, 'click #a', 'a'],
    [
      'passes through what is hidden',
      `Stack() { ${box('a')}${box('b', '.visibility(Visibility.Hidden)')} }`,
      'click #a',
      'a',
    ],
    ['stops at the innermost handler', `Row() { ${box('a')} }.onClick(() => console.log('outer'))`, 'click #a', 'a'],
    [
      "reaches a parent's handler",
      "Row() { Text('some words') }.onClick(() => console.log('outer'))",
      'click words',
      'outer',
    ],
    ['reaches a child that overflows', `Row() { ${box('a')} }.width(10)`, 'click 40,10', 'a'],
    ['misses what is clipped away', `Row() { ${box('a')} }.width(10).clip(true)`, 'click 40,10', ''],
    ['follows transforms', box('a', '.translate({ x: 100 }).scale({ x: 2, y: 2 })'), 'click 170,70', 'a'],
    ['aims through transforms', box('a', '.translate({ x: 100 })'), 'click #a', 'a'],
    ['is lost when the finger leaves', box('a'), 'drag #a 100,0', ''],
  ])('%s', async (_, ui, step, logs) => expect(await logsAfter(ui, step)).toBe(logs))

  test('reports its point in vp', async () => {
    const page = await show(
      'Row().width(50).height(50).margin(10).onClick((e) => console.log(e.x, e.y, e.windowX, e.target.area.width))',
      { density: 2 },
    )
    await page.click({ x: 15, y: 30 })
    expect(page.logs).toEqual(['5 20 15 50'])
  })

  test('prefers a whole text to a part of one', async () => {
    const ui =
      "Column() { Text('Play all').onClick(() => console.log('all'))\nText('Play').onClick(() => console.log('one')) }"
    expect(await logsAfter(ui, 'click Play', 'click all')).toBe('one all')
  })

  test.each([
    ['click Stpo', /No visible component shows the text 'Stpo'. Did you mean 'Stop'/],
    ['click #b', /has the id 'b'/],
    ['click 400,10', /outside the window/],
    ['release', /nothing to release/],
    ['clik Stop', /Did you mean 'click'/],
    ['wait soon', /wait MS/],
    ['key Tabb', /Did you mean 'Tab'/],
  ])('%s is an error', (step, message) => expect(logsAfter("Text('Stop')", step)).rejects.toThrow(message))
})

describe('focus', () => {
  const stop = (name, chain = '') => box(name, `.onFocus(() => console.log('@${name}'))${chain}`)
  const grid = `Column() { Row() { ${stop('a')}${stop('b')} }\n${stop('x', '.enabled(false)')}Text('t')\nRow() { ${stop('c')} } }`

  test.each([
    ['Tab goes round in source order', grid, 'Tab Tab Tab Tab', '@a @b @c @a'],
    ['Shift+Tab goes back', grid, 'Tab Shift+Tab', '@a @c'],
    ['arrows follow rows and columns, and stop at the end', grid, 'Down Right Right Down Down Left Up', '@a @b @c @b'],
    ['Enter and Space click', grid, 'Tab Enter Tab Space', '@a a @b b'],
    [
      'the first Tab stays on the default',
      `Row() { ${stop('a')}${stop('b', '.defaultFocus(true)')} }`,
      'Tab Enter',
      '@b b',
    ],
    ['tabIndex orders', `Row() { ${stop('a', '.tabIndex(2)')}${stop('b', '.tabIndex(1)')} }`, 'Tab Tab', '@b @a'],
    [
      'a handler can consume a key',
      `Row() { ${stop('a', '.onKeyEvent(() => true)')}${stop('b')} }`,
      'Tab Tab Enter',
      '@a',
    ],
  ])('%s', async (_, ui, keys, logs) => {
    expect(await logsAfter(ui, ...keys.split(' ').map((key) => `key ${key}`))).toBe(logs)
  })

  test('a touch hides it without moving it', async () => {
    const page = await show(grid)
    await page.do('key Tab', 'key Tab', 'click #a')
    expect([...page.world.focus.holder.states]).toEqual([])
    await page.do('key Tab', 'key Enter')
    expect(page.logs).toEqual(['@a', '@b', 'a', 'b'])
  })
})
