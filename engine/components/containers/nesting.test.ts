import { expect, test } from 'vitest'
import { show } from '../../page/page.fixture.ts'

const DOT = 'Row().width(3).height(3)'
const DOWN = 'direction: FlexDirection.Column'
const WRAP = 'wrap: FlexWrap.Wrap'

/** A text inside `depth` copies of `level`, each in the place of the `_` of the one before. */
function nested(level: string, depth: number): string {
  let ui = "Text('a')"
  for (let at = 0; at < depth; at++) ui = level.replace('_', `${ui}\n`)
  return ui
}

const across = (inner: string): string => `Flex() { ${inner}\n${DOT} }`
const turning = (attributes: string): string =>
  `Flex() { Flex({ ${DOWN} }) { _ ${DOT} }${attributes}\n${DOT} }${attributes}`

test.each([
  ['plainly', across('_')],
  ['with a Scroll between', across('Scroll() { _ }')],
  ['with a horizontal Scroll between', across('Scroll() { _ }.scrollable(ScrollDirection.Horizontal)')],
  ['with a RelativeContainer between', across('RelativeContainer() { _ }')],
  ["with a RelativeContainer of 'auto' size between", across("RelativeContainer() { _ }.width('auto').height('auto')")],
  ['with a GridRow between', across('GridRow({ columns: 1 }) { GridCol() { _ } }')],
  ['with a wrapping Flex between', across(`Flex({ ${WRAP} }) { _ }`)],
  ['with an upright wrapping Flex between', across(`Flex({ ${WRAP}, ${DOWN} }) { _ }`)],
  ['with a Row and a Blank between', across('Row() { _ Blank() }')],
  ['with a Column and a Blank between', across('Column() { _ Blank() }')],
  ['with an aspectRatio', `${across('_')}.aspectRatio(1)`],
  ['turning, with a constraintSize', turning('.constraintSize({ maxWidth: 900, maxHeight: 900 })')],
  ['turning, with a flexShrink of 0', turning('.flexShrink(0)')],
  ['turning, with a flexShrink of 2', turning('.flexShrink(2)')],
  ['turning, with a Blank', `Flex() { Flex({ ${DOWN} }) { _ ${DOT}\nBlank() }\n${DOT}\nBlank() }`],
  ['growing, with a gap', `Flex({ space: { main: { value: 1, unit: 1 } } }) { _ ${DOT} }.width('auto').flexGrow(1)`],
])('Flex nested 30 deep %s takes measures in proportion to the depth', async (_, level) => {
  const [shallow, deep] = [await show(nested(level, 10)), await show(nested(level, 30))]
  expect(deep.warnings).toEqual([])
  expect(deep.world.work.measures).toBeLessThanOrEqual(3.5 * shallow.world.work.measures)
})

test('a nesting whose work doubles at every level ends in an error', async () => {
  // A Blank is stretched to the height that the line has before it shrinks, so each level is measured at two widths.
  const level = `Flex() { _ ${DOT}\nBlank() }.padding(1)`
  const ui = nested(level, 30).replace("Text('a')", DOT)
  await expect(show(ui)).rejects.toThrow(/measured more than 20000 times/)
})
