import { describe, expect, test } from 'vitest'
import { colorAt, entry, nodeOf, openSource, rectOf, type TestPage } from '../../page/page.fixture.ts'

const STATE = "@State s: string = ''; @State on: boolean = true; c: TextInputController = new TextInputController()"

/** A field `#f` above a box `#go` that runs `action`. */
function fieldPage(field: string, action = ''): Promise<TestPage> {
  const ui = `Column() {
    ${field}.id('f')
    Row().id('go').width(50).height(50).onClick(() => { ${action} })
    Text(this.s).id('echo')
  }`
  return openSource(entry(ui, STATE))
}

const textOf = (page: TestPage, id = 'f') => nodeOf(page, id).text

describe('layout', () => {
  // A line of 16 fp is 19 high.
  test.each([
    ['TextInput()', 40],
    ['TextInput().padding(0)', 24],
    ['TextInput().showUnderline(true)', 48],
    ['TextInput().padding(2).showUnderline(true)', 28],
    ['Search()', 40],
    ['TextArea()', 35],
    ['TextArea().maxLength(9).showCounter(true)', 47],
    ["TextArea({ placeholder: 'a\\nb' }).fontSize(8)", 54],
    ["TextArea({ text: 'a\\nb\\nc' })", 73],
    ["TextArea({ text: 'a\\nb\\nc' }).maxLines(2)", 54],
  ])('%s fills the width and is %d high', async (field, height) => {
    const page = await fieldPage(field)
    expect(rectOf(page, 'f')).toMatchObject({ width: 360, height })
    expect(page.warnings).toEqual([])
  })

  test('an error takes room below the field for as long as it shows', async () => {
    const page = await fieldPage("TextInput().showError(this.on ? 'Wrong' : undefined)", 'this.on = false')
    expect(rectOf(page, 'go').y).toBe(62)
    await page.click('#go')
    expect(rectOf(page, 'go').y).toBe(40)
  })

  test('a long line scrolls to keep the caret at the end of the content box', async () => {
    const page = await fieldPage('TextInput().caretColor(Color.Red)')
    await page.do('click #f', `type ${'wide '.repeat(30)}x`)
    expect(await colorAt(page, 343, 20)).toBe('#FFFF0000')
  })
})

describe('editing', () => {
  test.each([
    ['.type(InputType.Number)', 'a1.2-3', '123'],
    ['.type(InputType.NUMBER_DECIMAL)', '1.2.3x', '1.23'],
    ['.type(InputType.PhoneNumber)', '+1a-2#', '+1-2#'],
    ['.type(InputType.Email)', 'a@b@c.d,', 'a@bc.d'],
    ['.type(InputType.Password)', 'abc', '•••'],
    [".type(InputType.Number).inputFilter('[a-c]')", 'a1dc', 'ac'],
    [".inputFilter('[')", 'a1', 'a1'],
    ['.maxLength(3)', 'abcde', 'abc'],
    ['.maxLength(-1)', 'abcde', 'abcde'],
    ['.onWillInsert(() => false)', 'a', 'Name'],
  ])('%s turns %s into %s', async (chain, typed, shown) => {
    const page = await fieldPage(`TextInput({ placeholder: 'Name' })${chain}`)
    await page.do('click Name', `type ${typed}`)
    expect(textOf(page)).toBe(shown)
  })

  test('events come in order, and the enter key ends the editing', async () => {
    const page = await fieldPage(`TextInput().onChange((v) => console.log(v))
      .onEditChange((on) => console.log('edit ' + on)).onSubmit((key, e) => console.log(key + ' ' + e.text))`)
    await page.do('click #f', 'type abc', 'key Left', 'key Backspace', 'key Enter')
    expect(page.logs).toEqual(['edit true', 'abc', 'ac', '6 ac', 'edit false'])
  })

  test.each(['TextInput({ text: $$this.s })', 'TextArea({ text: $$this.s })', 'Search({ value: $$this.s })'])(
    '%s is bound both ways',
    async (field) => {
      const page = await fieldPage(field, "this.s = 'new'")
      await page.do('click #f', 'type ac', 'key Left', 'type b', 'type b')
      expect(textOf(page, 'echo')).toBe('abbc')
      await page.click('#go')
      expect(textOf(page)).toBe('new')
    },
  )

  test('a change of state style keeps what was typed', async () => {
    const page = await fieldPage("TextInput({ text: 'a' }).stateStyles({ focused: { .backgroundColor(Color.Red) } })")
    await page.do('click #f', 'type b', 'key Enter')
    expect(textOf(page)).toBe('ab')
  })

  test('the enter key breaks the line in a TextArea', async () => {
    const page = await fieldPage('TextArea()')
    await page.do('click #f', 'type a', 'key Enter', 'type b')
    expect(textOf(page)).toBe('a\nb')
  })

  test('typing replaces what the controller has selected', async () => {
    const page = await fieldPage("TextInput({ text: 'abcd', controller: this.c })", 'this.c.setTextSelection(1, 3)')
    await page.do('click #f', 'click #go', 'type X')
    expect(textOf(page)).toBe('aXd')
  })
})

describe('icons and buttons', () => {
  test('the eye reveals a password', async () => {
    const page = await fieldPage("TextInput({ text: 'abc' }).type(InputType.Password)")
    await page.do('click 332,20')
    expect(textOf(page)).toBe('abc')
  })

  test('the cross empties a Search', async () => {
    const page = await fieldPage("Search({ value: 'abc', placeholder: 'Find' })")
    await page.do('click 340,20')
    expect(textOf(page)).toBe('Find')
  })

  test('the button of a Search submits its text', async () => {
    const page = await fieldPage("Search({ value: 'abc' }).searchButton('Seek').onSubmit((v) => console.log(v))")
    await page.do('click Seek')
    expect(page.logs).toEqual(['abc'])
  })
})

test("the inspector gives a field's type by name", async () => {
  const page = await fieldPage(
    'TextInput().type(InputType.Email)',
    "console.log(JSON.parse(getInspectorByKey('f')).$attrs.type)",
  )
  await page.click('#go')
  expect(page.logs).toEqual(['InputType.Email'])
})
