/** What a value that makes no sense comes to, by the SDK's typings. It undoes a good value that came before it. */
import { expect, test } from 'vitest'
import { colorAt, rectOf, show } from '../page/page.fixture.ts'

const NO_VALUE = ['undefined', 'null', 'NaN', "''", "'nonsense'", 'true', '[]']
const [RED, WHITE] = ['#FFFF0000', '#FFFFFFFF']
const SMALL = { size: { width: 200, height: 400 } }

/** One row for each value, with `ui` in a box of its own that is 40 high. */
function showEach(ui: string, values: readonly string[]) {
  const rows = values.map(
    (value, at) =>
      `Stack({ alignContent: Alignment.TopStart }) { ${ui.replace('?', value)}.id('${at}') }.width(200).height(40)`,
  )
  return show(`Column() { ${rows.join('\n')} }`, SMALL)
}

const BOX = 'Stack() { Row().width(30).height(10) }'

test.each([
  [`${BOX}.height(20).height(?)`, [...NO_VALUE, '-1', "'12abc'"], [0, 30, 10]],
  [`${BOX}.padding(5).padding(?)`, [...NO_VALUE, '-1', "{ left: NaN, top: 'x' }"], [0, 30, 10]],
  [`${BOX}.padding(?)`, ["'12abc'"], [0, 54, 34]],
  [`${BOX}.margin(5).margin(?)`, [...NO_VALUE, '{ left: NaN }'], [0, 30, 10]],
  [`${BOX}.borderWidth(5).borderWidth(?)`, [...NO_VALUE, '-1', "'10%'"], [0, 30, 10]],
  [`${BOX}.constraintSize({ maxWidth: ? })`, ['Infinity', 'Number.MAX_VALUE', 'NaN'], [0, 30, 10]],
])('%s with %j', async (ui, values, expected) => {
  const page = await showEach(ui, values)
  const rects = values.map((_, at) => rectOf(page, `${at}`))
  expect(rects.map(({ x, width, height }) => [x, width, height])).toEqual(values.map(() => expected))
})

test('a font size that is negative, a percentage or no number is 16', async () => {
  const values = ['16', ...NO_VALUE, '-1', "'50%'"]
  const page = await showEach("Text('size').fontSize(30).fontSize(?)", values)
  const widths = values.map((_, at) => rectOf(page, `${at}`).width)
  expect(widths).toEqual(values.map(() => widths[0]))
})

const TILE = 'Row().width(40).height(40).backgroundColor(Color.Red)'

test.each([
  [`${TILE}.opacity(0.5).opacity(?)`, [...NO_VALUE, '2', '1e300'], RED],
  [`${TILE}.opacity(?)`, ['-1', '0'], WHITE],
  [`${TILE}.borderRadius(20).borderRadius(?)`, [...NO_VALUE, '-1', '{ topLeft: NaN }'], RED],
  [`${TILE}.borderRadius(?)`, ['1e9', '1e300', "'12abc'"], WHITE],
  [`${TILE}.backgroundColor(?)`, [...NO_VALUE, "'#12'", "'rgb(1,2)'", '{}'], WHITE],
  [`${TILE}.borderWidth(5).borderColor(Color.Blue).borderColor(?)`, [...NO_VALUE, "'#12'"], '#FF000000'],
])('the corner of %s with %j is %s', async (ui, values, color) => {
  const page = await showEach(ui, values)
  for (const [at, value] of values.entries()) expect(await colorAt(page, 1, 40 * at + 1), value).toBe(color)
})
