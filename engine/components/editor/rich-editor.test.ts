import { describe, expect, test } from 'vitest'
import { colorAt, entry, nodeOf, openSource, rectOf, type TestPage } from '../../page/page.fixture.ts'

/** An editor that loads `text` and runs `ready`, above a box that runs `action`. */
function editorPage(text: string, { chain = '', ready = '', action = '' } = {}): Promise<TestPage> {
  const ui = `Column() {
    RichEditor({ controller: this.c }).id('e').onReady(() => { this.c.setStyledString(${text}); ${ready} })${chain}
    Row().id('go').width(50).height(50).onClick(() => { ${action} })
  }`
  return openSource(entry(ui, 'c: RichEditorStyledStringController = new RichEditorStyledStringController()'))
}

const plain = (text: string): string => `new StyledString(${JSON.stringify(text)})`
const textOf = (page: TestPage) => nodeOf(page, 'e').text
const log = (value: string): string => `console.log(JSON.stringify(${value}));`
const RED =
  '{ start: 0, length: 2, styledKey: StyledStringKey.FONT, styledValue: new TextStyle({ fontColor: Color.Red }) }'
const COLORS = log(
  'this.c.getStyledString().getStyles(0, this.c.getStyledString().length, StyledStringKey.FONT).map((s) => [s.start, s.length, s.styledValue.fontColor])',
)

describe('layout', () => {
  // A line of 16 fp is 19 high, and the padding is 8 above and below.
  test.each([
    ['', '', 35],
    ['a\nb\n', '', 73],
    ['a\nb\nc', '.maxLines(2)', 54],
    ['', ".placeholder('a\\nb')", 54],
    ['a', '.padding(0)', 19],
  ])('%j%s fills the width and is %d high', async (text, chain, height) => {
    const page = await editorPage(plain(text), { chain })
    expect(rectOf(page, 'e')).toMatchObject({ width: 360, height })
    expect(page.warnings).toEqual([])
  })

  test('an empty editor is as high as its typing style', async () => {
    const page = await editorPage(plain(''), { ready: 'this.c.setTypingStyle({ lineHeight: 40 })' })
    expect(rectOf(page, 'e').height).toBe(56)
  })

  test('text that is too tall scrolls to keep the caret in view', async () => {
    const page = await editorPage(plain('a\nb\nc\nd'), { chain: '.height(35)', action: log('this.c.getCaretRect().y') })
    await page.do('click 300,17', 'click #go', 'key Up', 'key Up', 'click #go', 'type X')
    expect(page.logs).toEqual(['8', '8'])
    expect(textOf(page)).toMatch(/^a\nbX\nc\nd$/)
  })
})

describe('the controller', () => {
  test('copies both ways', async () => {
    const ready =
      "const s = new MutableStyledString('one'); this.c.setStyledString(s); s.insertString(0, 'x'); this.c.getStyledString().insertString(0, 'y');"
    const page = await editorPage(plain(''), {
      ready: `${ready} ${log('[this.c.getCaretOffset(), this.c.getStyledString() instanceof MutableStyledString]')}`,
    })
    expect([textOf(page), ...page.logs]).toEqual(['one', '[3,true]'])
  })

  test('refuses a caret outside the text, and keeps a selection inside it', async () => {
    const ready = `${log('[9, -1, NaN, 2].map((at) => this.c.setCaretOffset(at))')} ${log('this.c.getSelection()')}
      this.c.setSelection(1, 99); ${log('this.c.getSelection()')} this.c.setSelection(-1, -1); ${log('this.c.getSelection()')}`
    expect((await editorPage(plain('abcd'), { ready })).logs).toEqual([
      '[false,false,false,true]',
      '{"start":2,"end":2}',
      '{"start":1,"end":4}',
      '{"start":0,"end":4}',
    ])
  })

  test('the listener hears of typing and deleting, and may refuse', async () => {
    const ready = `this.c.onContentChanged({
      onWillChange: ({ range, replacementString }) => { ${log("['will', range.start, range.end, replacementString.getString()]")} return replacementString.getString() !== 'no' },
      onDidChange: (before, after) => { ${log("['did', before.start, before.end, after.start, after.end]")} } }); this.c.setStyledString(${plain('ab')})`
    const page = await editorPage(plain(''), { ready })
    await page.do('click #e', 'type no', 'type yes', 'key Backspace')
    expect(textOf(page)).toBe('abye')
    expect(page.logs).toEqual([
      '["will",2,2,"no"]',
      '["will",2,2,"yes"]',
      '["did",2,2,2,5]',
      '["will",4,5,""]',
      '["did",4,5,4,4]',
    ])
  })

  test('typed text takes the style before it, or the typing style', async () => {
    const page = await editorPage(`new StyledString('ab', [${RED}])`, {
      action: `${COLORS} this.c.setTypingStyle({ fontColor: Color.Blue })`,
    })
    await page.do('click #e', 'type c', 'click #go', 'type de', 'click #go')
    expect(page.logs).toEqual(['[[0,3,"#FFFF0000"]]', '[[0,3,"#FFFF0000"],[3,2,"#FF0000FF"]]'])
  })

  test('the span-based controller warns', async () => {
    const page = await openSource(entry('RichEditor({ controller: new RichEditorController() })'))
    expect(page.warnings).toMatchObject([{ code: 'unsupported-api' }])
  })
})

describe('editing', () => {
  test.each([
    ['ab', ['type c d'], 'abc d'],
    ['ab', ['click 1,17', 'type X'], 'Xab'],
    ['ab', ['key Enter', 'key C', 'key Space', 'key 1'], 'ab\nc 1'],
    ['ae\u0301', ['key Backspace'], 'a'],
    ['a👩‍👩‍👧b', ['key Left', 'key Left', 'key Delete', 'key Right', 'type X'], 'abX'],
    ['ab', ['key Delete', 'key Home', 'key Backspace', 'key Left', 'type X', 'key End', 'type Y'], 'XabY'],
    ['aa\naa', ['key Left', 'key Up', 'type X', 'key Down', 'key Down', 'type Y'], 'aXa\naaY'],
  ])('%j after %j is %j', async (text, steps, result) => {
    const page = await editorPage(plain(text))
    await page.do('click 300,30', ...steps)
    expect(textOf(page)).toBe(result)
  })

  test('typing replaces the selection, and stops at maxLength without splitting a grapheme', async () => {
    const page = await editorPage(plain('abcd'), { chain: '.maxLength(4)', action: 'this.c.setSelection(1, 3)' })
    await page.do('click #e', 'click #go', 'type xe\u0301')
    expect(textOf(page)).toBe('axd')
  })

  test('tells of the focus, the caret and Enter, beside the universal events', async () => {
    const chain = `.enterKeyType(EnterKeyType.Send).onSubmit((key, event) => console.log('submit', key, event.text))
      .onEditingChange((on) => console.log('editing', on)).onSelectionChange((range) => console.log('caret', range.end))
      .onFocus(() => console.log('focus')).onBlur(() => console.log('blur')).onClick(() => console.log('click'))`
    const page = await editorPage(plain('ab'), { chain })
    await page.do('click 1,17', 'key Enter')
    expect(page.logs).toEqual(['focus', 'editing true', 'caret 0', 'click', 'submit 4 ab', 'blur', 'editing false'])
  })

  test('a step can aim at the placeholder, which goes once there is text', async () => {
    const page = await editorPage(plain(''), { chain: ".placeholder('Write here')" })
    await page.do('click Write here', 'type a')
    expect(textOf(page)).toBe('a')
  })
})

test('the caret and the selection show only while it has the focus', async () => {
  const page = await editorPage(plain('    '), {
    chain: '.caretColor(Color.Red).selectedBackgroundColor(Color.Blue)',
    ready: 'this.c.setCaretOffset(0)',
    action: 'this.c.setSelection(-1, -1)',
  })
  const seen: string[] = []
  for (const step of ['settle', 'click 1,17', 'wait 700', 'click #go']) {
    await page.do(step)
    seen.push(await colorAt(page, 16, 17))
  }
  expect(seen).toEqual(['#FFFFFFFF', '#FFFF0000', '#FFFF0000', '#FFCCCCFF'])
})
