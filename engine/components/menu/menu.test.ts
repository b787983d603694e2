import { expect, test } from 'vitest'
import { colorAt, entry, openSource, rectOf, show, textsOf } from '../../page/page.fixture.ts'

test('items are 48 high, and as wide as the menu inside its padding', async () => {
  const page = await show(
    "Menu() { MenuItem({ content: 'a' }); MenuItemGroup({ header: 'h' }) { MenuItem({ content: 'b' }).id('b') } }.width(200)",
  )
  expect(rectOf(page, 'b')).toEqual({ x: 4, y: 100, width: 192, height: 48 })
})

test('an item of a submenu toggles, writes back and closes every menu', async () => {
  const members = `@State on: boolean = false
    @Builder inner() { Menu() { MenuItem({ content: 'bold' }).selectIcon(true).selected($$this.on).onChange((on) => console.log(on)) } }
    @Builder outer() { Menu() { MenuItem({ content: 'style', builder: () => this.inner() }) } }`
  const page = await openSource(entry("Text(String(this.on)).id('a').bindMenu(this.outer)", members))
  await page.do('click #a', 'wait 500', 'click style', 'wait 500')
  expect(textsOf(page)).toEqual(['false', 'style', 'bold'])
  await page.do('click bold', 'wait 500')
  expect([page.logs, textsOf(page)]).toEqual([['true'], ['true']])
})

test("a menu has the theme's card behind it, and gives its panel its corners", async () => {
  const menu = "Menu() { MenuItem({ content: '' }) }"
  expect(await colorAt(await show(menu, { dark: true }), 80, 28)).toBe('#FF2E3033')
  const ui =
    "Column() { Row().bindMenu(true, this.items) }.size({ width: 300, height: 300 }).backgroundColor('#000000')"
  const page = await openSource(entry(ui, `@Builder items() { ${menu}.radius(0) }`))
  await page.wait(500)
  // The anchor is at 150,0, and the panel 8 below it.
  expect(await colorAt(page, 151, 9)).toBe('#FFFFFFFF')
})

test('a Select shows and reports the option that is chosen', async () => {
  const select = "Select([{ value: 'a' }, { value: 'b' }]).id('s').value('pick').selected($$this.at)"
  const ui = `Column() { ${select}.onSelect((at, text) => console.log(at, text)); Text('at ' + this.at) }`
  const page = await openSource(entry(ui, '@State at: number = -1'))
  expect(rectOf(page, 's').height).toBe(40)
  await page.do('click pick', 'wait 500', 'click b', 'wait 500')
  expect([page.logs, textsOf(page)]).toEqual([['1 b'], ['b', 'at 1']])
})
