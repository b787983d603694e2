import { expect, test } from 'vitest'
import { allNodes, rectOf, show } from '../../page/page.fixture.ts'

const ALIGNS: Record<string, string> = {
  start: 'HorizontalAlign.Start',
  middle: 'HorizontalAlign.Center',
  end: 'HorizontalAlign.End',
  top: 'VerticalAlign.Top',
  center: 'VerticalAlign.Center',
  bottom: 'VerticalAlign.Bottom',
}
const SIZED = '.width(40).height(20)'

/** `rules` reads 'left a.end, top .top', where no name is the container. */
function child(id: string, rules: string, more = SIZED, bias = '{}'): string {
  const ties = rules.replace(
    /(\w+) (\w*)\.(\w+)/g,
    (_, own, anchor, at) => `${own}: { anchor: '${anchor || '__container__'}', align: ${ALIGNS[at]} }`,
  )
  return `Row().id('${id}').alignRules({ bias: ${bias}, ${ties} })${more};`
}

const contain = (children: string[], more = '.width(200).height(100)') =>
  show(`RelativeContainer() { ${children.join(' ')} }.id('all')${more}`)

test('ties children to the content box, and to siblings that come later', async () => {
  const page = await contain(
    [child('b', 'right a.start, top a.bottom'), child('a', 'middle .middle, center .center')],
    '.width(200).height(100).padding({ left: 20 })',
  )
  expect(rectOf(page, 'a')).toMatchObject({ x: 90, y: 40 })
  expect(rectOf(page, 'b')).toMatchObject({ x: 50, y: 60 })
})

test('two ties size a child that has no size, and bias one that has', async () => {
  const both = 'left .start, right .end'
  const page = await contain([
    child('free', both, '.height(5)'),
    child('half', 'middle .middle, right .end', '.height(5)'),
    child('centred', both),
    child('biased', both, SIZED, '{ horizontal: 0.25 }'),
    child('crossed', 'left .end, right .start'),
  ])
  expect(['free', 'half', 'crossed'].map((id) => rectOf(page, id).width)).toEqual([200, 200, 0])
  expect(['centred', 'biased'].map((id) => rectOf(page, id).x)).toEqual([80, 40])
})

test("a margin is the distance to the anchor's border box, and rules beat a position", async () => {
  const page = await contain([
    child('a', '', `${SIZED}.margin(10)`),
    child('b', 'left a.end', `${SIZED}.margin({ left: 3 }).position({ x: 1 })`),
  ])
  expect(rectOf(page, 'b').x).toBe(53)
})

test('a missing anchor is ignored, and a cycle shows nothing', async () => {
  expect(rectOf(await contain([child('a', 'left nobody.end, right .end')]), 'a').x).toBe(160)
  const page = await contain([child('a', 'left b.end'), child('b', 'top a.bottom'), child('c', '')])
  expect(allNodes(page.tree()).filter(({ type, rect }) => type === 'Row' && rect.width > 0)).toEqual([])
  expect(page.warnings.map(({ code }) => code)).toEqual(['align-rules-cycle'])
})

const chain = (style: string, second = SIZED) => [
  child('follower', 'left a.start'),
  child(
    'a',
    'left .start, right b.start',
    `${SIZED}.chainMode(Axis.Horizontal, ChainStyle.${style})`,
    '{ horizontal: 0.25 }',
  ),
  child('b', 'left a.end, right .end, top a.top', second),
]

test.each([
  ['SPREAD', [40, 120, 40]],
  ['SPREAD_INSIDE', [0, 160, 0]],
  ['PACKED', [30, 70, 30]],
])('a %s chain', async (style, expected) => {
  const page = await contain(chain(style))
  expect(['a', 'b', 'follower'].map((id) => rectOf(page, id).x)).toEqual(expected)
})

test('a chain weight takes what is left', async () => {
  expect(rectOf(await contain(chain('SPREAD', `${SIZED}.chainWeight({ horizontal: 1 })`)), 'b')).toMatchObject({
    x: 40,
    width: 160,
  })
})

test('guidelines and barriers are anchors', async () => {
  const page = await contain(
    [child('a', 'left v.start, bottom h.top'), child('b', ''), child('c', 'left wall.end')],
    `.width(200).height(100)
    .guideLine([{ id: 'v', direction: Axis.Vertical, position: { start: '25%' } }, { id: 'h', direction: Axis.Horizontal, position: { end: 10 } }])
    .barrier([{ id: 'wall', direction: BarrierDirection.RIGHT, referencedId: ['a', 'b'] }])`,
  )
  expect(rectOf(page, 'a')).toMatchObject({ x: 50, y: 70 })
  expect(rectOf(page, 'c').x).toBe(90)
})

test("'auto' wraps the children on an axis on which none is tied to the container", async () => {
  const page = await contain([child('a', 'top .top'), child('b', 'left a.end')], ".width('auto').height('auto')")
  expect(rectOf(page, 'all')).toMatchObject({ width: 80, height: 780 })
})

test('is mirrored from right to left', async () => {
  const page = await contain(
    [child('a', 'start .start'), child('b', 'start a.end')],
    '.width(200).direction(Direction.Rtl)',
  )
  expect([rectOf(page, 'a').x, rectOf(page, 'b').x]).toEqual([160, 120])
})
