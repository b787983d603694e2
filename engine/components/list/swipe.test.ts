import { expect, test } from 'vitest'
import { boxOf, listPage, said, slowDrag } from './list.fixture.ts'

const SIDE = `{ builder: () => { this.actions(n) }, onAction: () => console.info('action'), actionAreaDistance: 20,
  onEnterActionArea: () => console.info('enter'), onStateChange: (state) => console.info('state', state) }`

/** Two items of 200 x 50, whose actions are 60 x 20. */
function swipePage(options = `end: ${SIDE}`, actions: string[] = []) {
  const each = `ListItem() { Row().id('c' + n).width('100%').height(50) }.swipeAction({ ${options} })`
  const members = "@Builder actions(n: number) { Row().id('a' + n).width(60).height(20) }"
  return listPage(`ForEach([0, 1], (n: number) => { ${each} })`, { members, actions })
}

test.each([
  [-29, 0, []],
  [-31, -60, ['state 1']],
  [40, 0, []],
])('let go after %d, it rests at %d', async (distance, x, heard) => {
  const page = await swipePage()
  await slowDrag(page, distance, 0)
  await page.settle()
  expect([boxOf(page, 'c0')?.[0], said(page)]).toEqual([x, heard])
})

test('the actions lie beside the content, in the middle of the item', async () => {
  const page = await swipePage('start: this.actions(n)')
  await slowDrag(page, 40, 0)
  expect(boxOf(page, 'a0')).toEqual([-20, 15, 60, 20])
})

test('a project for API 11 opens at a quarter', async () => {
  const page = await swipePage()
  page.world.apiVersion = 11
  await slowDrag(page, -20, 0)
  expect(said(page)).toEqual(['state 1'])
})

test('pulled into the action area, it acts and slides out', async () => {
  const page = await swipePage()
  await slowDrag(page, -95, 0)
  await page.settle()
  expect([boxOf(page, 'c0')?.[0], said(page)]).toEqual([-200, ['enter', 'state 2', 'action']])
})

test('a distance that is no length leaves no action area', async () => {
  const page = await swipePage(`end: ${SIDE.replace('20', "'far'")}`)
  await slowDrag(page, -190, 0, { x: 195, y: 25 })
  expect(said(page)).toEqual(['state 1'])
})

test('with no edge effect it stops at its actions', async () => {
  const page = await swipePage('end: this.actions(n), edgeEffect: SwipeEdgeEffect.None')
  await slowDrag(page, -90, 0)
  expect(boxOf(page, 'c0')?.[0]).toBe(-60)
})

test('another swipe closes it, and so does the scroller', async () => {
  const page = await swipePage('end: this.actions(n)', [
    "this.s.closeAllSwipeActions({ onFinish: () => console.info('closed') })",
  ])
  await slowDrag(page, -50, 0)
  await slowDrag(page, -50, 0, { x: 100, y: 75 })
  await page.settle()
  expect([boxOf(page, 'c0')?.[0], boxOf(page, 'c1')?.[0]]).toEqual([0, -60])
  await page.do('click #go0', 'settle')
  expect([boxOf(page, 'c1')?.[0], said(page)]).toEqual([0, ['closed']])
})
