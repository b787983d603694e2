import { expect, it } from 'vitest'
import { MAIN, moduleJson, projectWith } from '../../app/app.fixture.ts'
import { entry, openScene, show, textsOf } from '../../page/page.fixture.ts'

const INDEX = `${MAIN}/ets/pages/Index.ets`

it("builds a destination from the module's route map", async () => {
  const route = { name: 'far', pageSourceFile: 'src/main/ets/Far.ets', buildFunction: 'far', data: { note: 'n' } }
  const folder = projectWith({
    [`${MAIN}/module.json5`]: moduleJson('entry', 'entry', { routerMap: '$profile:route_map' }),
    [`${MAIN}/resources/base/profile/route_map.json`]: JSON.stringify({ routerMap: [route] }),
    [`${MAIN}/ets/Far.ets`]: `@Builder export function far(name: string, param: string) {
      NavDestination() { Text(name + param) }.onReady((context) => console.log(context.getConfigInRouteMap().data.note)) }`,
    [INDEX]: entry(
      'Navigation(this.s)',
      "s: NavPathStack = new NavPathStack()\naboutToAppear() { this.s.pushPathByName('far', '!') }",
    ),
  })
  const page = await openScene(`${folder}/${INDEX}`)
  expect(textsOf(page)).toEqual(['far!'])
  expect(page.logs).toEqual(['n'])
})

it('opens the second child of a NavRouter', async () => {
  const page = await show(`Navigation() { NavRouter() { Text('row'); NavDestination() { Text('inside') } }
    .onStateChange((on) => console.log('on ' + on)) }`)
  expect(textsOf(page)).toEqual(['row'])
  await page.click('row')
  expect(textsOf(page)).toContain('inside')
  await page.key('Back')
  expect(textsOf(page)).toEqual(['row'])
  expect(page.logs).toEqual(['on true', 'on false'])
})

it('goes to a page and back with Navigator', async () => {
  const folder = projectWith({
    [INDEX]: entry("Navigator({ target: 'pages/Other' }) { Text('go') }.params({ word: 'hello' })"),
    [`${MAIN}/ets/pages/Other.ets`]: `import router from '@ohos.router'
${entry('Navigator({ type: NavigationType.Back }) { Text(router.getParams().word) }')}`,
  })
  const page = await openScene(`${folder}/${INDEX}`)
  await page.click('go')
  await page.click('hello')
  expect(textsOf(page)).toEqual(['go'])
})
