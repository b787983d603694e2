import { expect, test } from 'vitest'
import { colorAt, entry, openSource, show, type TestPage } from '../../page/page.fixture.ts'

// At 100 px a digit is 57 wide. The top row of the line has no ink.

const digits = (attributes: string): string =>
  `Column() { Text('0000').fontSize(100).selectedBackgroundColor(Color.Red)${attributes} }
    .width('100%').alignItems(HorizontalAlign.Start)`

/** An `x` for each digit that is under red at 20%. */
async function marked(page: TestPage): Promise<string> {
  let marks = ''
  for (const x of [28, 85, 142, 199]) marks += (await colorAt(page, x, 2)) === '#FFFFCCCC' ? 'x' : '.'
  return marks
}

test.each([
  ['.selection(1, 3)', '.xx.'],
  ['.selection(-5, 99)', 'xxxx'],
  ['.selection(3, 1)', '....'],
  ['.selection(1, 3).copyOption(CopyOptions.None)', '....'],
  ['.selection(1, 3).textSelectable(TextSelectableMode.UNSELECTABLE)', '....'],
  ['.selection(1, 3).textOverflow({ overflow: TextOverflow.MARQUEE })', '....'],
])('%s marks %s, and warns only of handles that would show', async (attributes, marks) => {
  const page = await show(digits(`.copyOption(CopyOptions.InApp)${attributes}`))
  expect([await marked(page), page.warnings.length]).toEqual([marks, marks.includes('x') ? 1 : 0])
})

test('a selection follows state, and the page hears of it', async () => {
  const ui = digits(`.copyOption(CopyOptions.InApp).selection(0, this.end).onClick(() => this.end = 0)
    .onTextSelectionChange((start, end) => console.log(start + ' ' + end))`)
  const page = await openSource(entry(ui, '@State end: number = 2'))
  expect(await marked(page)).toBe('xx..')
  await page.click('0000')
  expect([await marked(page), page.logs]).toEqual(['....', ['0 2', '-1 -1']])
})
