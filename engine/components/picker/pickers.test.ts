import { describe, expect, test } from 'vitest'
import { entry, nodeOf, openSource, rectOf, type TestPage } from '../../page/page.fixture.ts'

const STATE = "@State i: number = 1; @State d: Date = new Date('2024-01-31T23:59:00')"
const LETTERS = "range: ['a', 'b', 'c', 'd', 'e', 'f']"
const LOG = '.onChange((...args) => console.log(JSON.stringify(args)))'

function pickerPage(picker: string, locale = 'en-US', echo = 'this.i'): Promise<TestPage> {
  return openSource(entry(`Column() { ${picker}.id('p'); Text('' + ${echo}).id('echo') }`, STATE), { locale })
}

const chosen = (page: TestPage) => nodeOf(page, 'p').text?.split('\n')[0]

// The chosen row is 56 high and the four others 36, so the rows beside it are centred at 54 and 146.
describe('TextPicker', () => {
  test.each([
    [`TextPicker({ ${LETTERS} })`, 112, 200, 'a'],
    [`TextPicker({ ${LETTERS}, value: 'c' }).defaultPickerItemHeight(30)`, 112, 150, 'c'],
    [`TextPicker({ ${LETTERS}, selected: 9 })`, 112, 200, 'a'],
    ["TextPicker({ range: [['a', 'b'], ['c', 'd']], selected: [1, 0] })", 360, 200, 'b c'],
  ])('%s is %d by %d and shows %s', async (picker, width, height, text) => {
    const page = await pickerPage(picker)
    expect(rectOf(page, 'p')).toMatchObject({ width, height })
    expect(chosen(page)).toBe(text)
    expect(page.warnings).toEqual([])
  })

  test('a click on a row chooses it', async () => {
    const page = await pickerPage(`TextPicker({ ${LETTERS}, selected: $$this.i })${LOG}`)
    await page.do('click d', 'wait 1000')
    expect(page.logs).toEqual(['["d",3]'])
    expect(nodeOf(page, 'echo').text).toBe('3')
  })

  test('a drag stops at the end of a wheel that does not loop', async () => {
    const page = await pickerPage(`TextPicker({ ${LETTERS}, selected: 1 }).canLoop(false)${LOG}`)
    await page.do('drag 50,20 0,170', 'wait 2000')
    expect(page.logs).toEqual(['["a",0]'])
  })

  test('a cascade starts its later columns anew', async () => {
    const range = "[{ text: 'a', children: [{ text: 'x' }, { text: 'y' }] }, { text: 'b', children: [{ text: 'z' }] }]"
    const page = await pickerPage(`TextPicker({ range: ${range}, selected: [0, 1] })${LOG}`)
    await page.do('click 90,146', 'wait 1000')
    expect(page.logs).toEqual(['[["b","z"],[1,0]]'])
  })
})

describe('DatePicker', () => {
  test.each([
    ['en-US', 'Jan 31 2024'],
    ['zh-CN', '2024年 1月 31日'],
  ])('in %s it shows %s', async (locale, text) => {
    expect(chosen(await pickerPage('DatePicker({ selected: this.d })', locale))).toBe(text)
  })

  test.each([
    ['a shorter month cuts the day', 60, '2024-02-29'],
    ['the day carries the month', 180, '2024-02-01'],
  ])('%s', async (_name, x, date) => {
    const page = await pickerPage('DatePicker({ selected: $$this.d })', 'en-US', 'this.d.toISOString()')
    await page.do(`click ${x},146`, 'wait 1000')
    expect(nodeOf(page, 'echo').text).toBe(`${date}T08:00:00.000Z`)
  })

  test('the choice stays within the span', async () => {
    const page = await pickerPage("DatePicker({ selected: this.d, end: new Date('2020-05-06') })")
    expect(chosen(page)).toBe('May 6 2020')
  })
})

describe('TimePicker', () => {
  test.each([
    ['', 'PM 11 59'],
    ['.useMilitaryTime(true)', '23 59'],
  ])('%s shows %s', async (chain, text) => {
    expect(chosen(await pickerPage(`TimePicker({ selected: this.d })${chain}`))).toBe(text)
  })

  test('the period moves the hour by twelve', async () => {
    const page = await pickerPage(`TimePicker({ selected: this.d })${LOG}`)
    await page.do('click AM', 'wait 1000')
    expect(page.logs).toEqual(['[{"hour":11,"minute":59,"second":0}]'])
  })
})
