import { expect, test } from 'vitest'
import { entry, openSource } from '../../page/page.fixture.ts'

const ITEM = 'GridItem() { Row().width(20).height(10) }'

test.each([
  ['the child of a Scroll', 'Scroll(this.s) { Row().width(40).height(90) }.padding(5).height(50)', 0, '5 5 40 90'],
  [
    'an item of a Grid that cannot scroll, without its offset',
    `Grid(this.s) { ${ITEM}; ${ITEM}.offset({ x: 7 }) }.columnsTemplate('1fr 1fr').rowsTemplate('1fr').width(40).height(10)`,
    1,
    '20 0 20 10',
  ],
])('getItemRect gives %s', async (_name, ui, index, rect) => {
  const log = `const r = this.s.getItemRect(${index}); console.log(r.x, r.y, r.width, r.height)`
  const page = await openSource(
    entry(ui, `s: Scroller = new Scroller(); aboutToAppear() { setTimeout(() => { ${log} }, 1) }`),
  )
  await page.wait(5)
  expect(page.logs).toEqual([rect])
})
