import { expect, test } from 'vitest'
import { entry, openSource } from '../page/page.fixture.ts'

/** The value of an expression once the page is laid out, at density 2. */
async function evaluated(ui: string, expression: string): Promise<unknown> {
  const members = `aboutToAppear() { setTimeout(() => console.log(JSON.stringify(${expression})), 10) }`
  const page = await openSource(entry(ui, members), { density: 2 })
  await page.wait(20)
  return page.logs.length === 1 ? JSON.parse(page.logs[0] as string) : page.logs
}

const inspected = (ui: string): Promise<unknown> => evaluated(ui, "JSON.parse(getInspectorByKey('a'))")
const BOX = "Row().id('a').width(40).height(20)"

test.each([
  [`${BOX}.margin(5)`, '[10.00, 10.00],[90.00,50.00]'],
  [`${BOX}.translate({ x: 3 }).scale({ x: 0.5 })`, '[26.00, 0.00],[66.00,40.00]'],
  [`${BOX}.rotate({ angle: 90 })`, '[20.00, -20.00],[60.00,60.00]'],
  [`Row() { ${BOX} }.padding(10).scale({ x: 2, y: 2, centerX: 0, centerY: 0 })`, '[40.00, 40.00],[200.00,120.00]'],
])('$$rect of %s', async (ui, $rect) => {
  expect(await inspected(ui)).toMatchObject({ $type: 'Row', $ID: expect.any(Number), $rect })
})

test.each([
  ["Row().width('50%').height('30px')", { width: '50.00%', height: '30.00px', visibility: 'Visibility.Visible' }],
  ['Row({ space: 4 }).alignItems(VerticalAlign.Top)', { width: '-', space: '4.00vp', alignItems: 'VerticalAlign.Top' }],
  [
    'Row().backgroundColor(0xf5deb3).padding(2).opacity(0.5)',
    { backgroundColor: '#FFF5DEB3', padding: '2.00vp', opacity: 0.5 },
  ],
  ['Row().margin({ top: 1 })', { margin: '{"top":"1.00vp","right":"0.00vp","bottom":"0.00vp","left":"0.00vp"}' }],
  ['Row().rotate({ angle: 30 })', { rotate: { x: '0.000000', z: '1.000000', angle: '30.000000', centerX: '50.00%' } }],
  ['Flex({ wrap: FlexWrap.Wrap })', { constructor: { wrap: 'FlexWrap.Wrap', direction: 'FlexDirection.Row' } }],
  ['Divider().strokeWidth(-3)', { strokeWidth: '-3.00vp', lineCap: 'BUTT', useShadowBatching: 'false' }],
  [
    'Flex({ space: { main: { value: 4, unit: 1 } } })',
    { space: '4.00vp', constructor: { space: { cross: '0.00px' } } },
  ],
  [
    'Rect().strokeDashArray([2]).fillOpacity(0.5)',
    { strokeDashArray: ['2.00vp'], fillOpacity: '0.500000', fill: '#FF000000' },
  ],
  [
    "Row().backgroundImage('a.png', ImageRepeat.X)",
    { backgroundImage: 'a.png, ImageRepeat.X', backgroundImageSize: 'ImageSize.Auto' },
  ],
  ["Text('').textAlign(TextAlign.End)", { textAlign: 'TextAlign.End' }],
  ['Stack({ alignContent: Alignment.Top })', { alignContent: 'Alignment.Top', align: 'Alignment.Top' }],
  [
    "Text('hi').fontSize(9).fontWeight(FontWeight.Bold)",
    { content: 'hi', fontSize: '9.00fp', fontWeight: 'FontWeight.Bold' },
  ],
])('$$attrs of %s', async (ui, $attrs) => {
  expect(await inspected(`${ui}.id('a')`)).toMatchObject({ $attrs })
})

test('a key that no component has gives an empty string', async () => {
  expect(await evaluated(BOX, "getInspectorByKey('b')")).toBe('')
})

test('the tree starts at the window, and may be filtered', async () => {
  const ui = `Column() { ${BOX} }`
  const $children = [{ $type: 'Column', $children: [{ $type: 'Row' }] }]
  expect(await evaluated(ui, 'getInspectorTree()')).toMatchObject({ $type: 'root', width: '720.000000', $children })
  const filtered = "JSON.parse(this.getUIContext().getFilteredInspectorTreeById('a', 1, ['width'])).$attrs"
  expect(await evaluated(ui, filtered)).toEqual({ width: '40.00vp' })
})

test('sendEventByKey clicks afterwards, through hit testing', async () => {
  const ui = `${BOX}.onClick(() => console.log('clicked'))`
  expect(await evaluated(ui, "[sendEventByKey('a', 10, ''), sendEventByKey('b', 10, '')]")).toEqual([
    '[true,false]',
    'clicked',
  ])
})
