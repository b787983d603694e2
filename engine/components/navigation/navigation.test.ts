import { describe, expect, it } from 'vitest'
import { colorAt, entry, openSource, rectOf, show, textsOf } from '../../page/page.fixture.ts'

const FILL = "Row().id('body').width('100%').height('100%')"

describe('the bars', () => {
  it.each([
    ['', 0, 780],
    [".title('T')", 112, 668],
    [".title({ main: 'T', sub: 's' }).titleMode(NavigationTitleMode.Full)", 138, 642],
    ['.titleMode(NavigationTitleMode.Mini)', 56, 724],
    ['.titleMode(NavigationTitleMode.Mini).hideBackButton(true)', 0, 780],
    [".title('T').hideTitleBar(true)", 0, 780],
    [".title('T', { barStyle: BarStyle.STACK })", 0, 780],
    [".toolbarConfiguration([{ value: 'a' }])", 0, 724],
    [".toolbarConfiguration([{ value: 'a' }]).hideToolBar(true)", 0, 780],
  ])('leave the rest to the content: %s', async (chain, y, height) => {
    const page = await show(`Navigation() { ${FILL} }${chain}`)
    expect(rectOf(page, 'body')).toEqual({ x: 0, y, width: 360, height })
    expect(page.warnings).toEqual([])
  })

  it('follow state, and act on their enabled items', async () => {
    const ui = `Navigation().title('n' + this.n).menus([{ value: '', action: () => { this.n += 10 } }])
      .toolbarConfiguration([{ value: 'on', action: () => { this.n++ } },
        { value: 'off', status: ToolbarItemStatus.DISABLED, action: () => { this.n = -1 } }])`
    const page = await openSource(entry(ui, '@State n: number = 0'))
    await page.click('on')
    await page.click('270,750')
    await page.click('324,28')
    expect(textsOf(page)).toEqual(['n11', 'on', 'off'])
  })

  it('wrap the content when the height is auto', async () => {
    const page = await show("Navigation() { Row().height(30) }.title('T').height('auto').id('nav')")
    expect(rectOf(page, 'nav').height).toBe(142)
  })
})

const EVENTS = [
  'WillAppear',
  'Appear',
  'WillShow',
  'Shown',
  'Active',
  'WillHide',
  'Inactive',
  'Hidden',
  'WillDisappear',
  'DisAppear',
]

/** Each of `actions` is a button, by its index, in a row that is never covered. */
function app(actions: string[], { chain = '', destination = '', width = 360 } = {}) {
  const source = `
@Component struct Screen {
  name: string = ''
  @State param: string = ''
  build() {
    NavDestination() { Text(this.name + this.param) }.id(this.name)
      .mode(this.name == 'dialog' ? NavDestinationMode.DIALOG : NavDestinationMode.STANDARD)
      .onReady((context) => { this.param = context.pathInfo.param ?? '' })${destination}
  }
}
@Entry @Component struct Index {
  s: NavPathStack = new NavPathStack()
  @Builder screens(name: string) { if (name != 'none') { Screen({ name: name }) } }
  build() {
    Column() {
      Navigation(this.s) { Text('home').id('home').width('100%').height('100%').backgroundColor('#ff0000') }
        .navDestination(this.screens).height(700)${chain}
      Row() { ${actions.map((action, at) => `Row().id('do${at}').width(20).height(20).onClick(() => { ${action} })`).join('\n')} }
    }
  }
}`
  return openSource(source, { size: { width, height: 780 } })
}

const push = (...names: string[]): string => names.map((name) => `this.s.pushPath({ name: '${name}' });`).join('')

describe('the stack', () => {
  it('shows the top destination, which the back button and the Back key pop', async () => {
    const page = await app(["this.s.pushPathByName('a', '1'); this.s.pushPathByName('b', '2')"])
    await page.click('#do0')
    expect(textsOf(page)).toContain('b2')
    expect(textsOf(page)).not.toContain('a1')
    expect(await colorAt(page, 180, 400)).toBe('#FFFFFFFF')
    await page.click('36,28')
    expect(textsOf(page)).toContain('a1')
    await page.key('Back')
    expect(textsOf(page)).toEqual(['home'])
    expect(await colorAt(page, 180, 400)).toBe('#FFFF0000')
    expect(page.warnings).toEqual([])
  })

  it('runs the life cycle in order', async () => {
    const destination = EVENTS.map((name) => `.on${name}(() => console.log('${name}'))`).join('')
    const page = await app([push('a')], { destination })
    await page.click('#do0')
    await page.key('Back')
    expect(page.logs).toEqual(EVENTS)
  })

  it.each([
    ['popToName("b")', 'a,b'],
    ['popToIndex(-1)', ''],
    ['moveToTop("a")', 'b,a,c,a'],
    ['removeByName("a")', 'b,c'],
    ['removeByIndexes([1, 9])', 'a,a,c'],
    ['replacePathByName("d", "")', 'a,b,a,d'],
    ['pushPath({ name: "b" }, { launchMode: LaunchMode.POP_TO_SINGLETON })', 'a,b'],
    ['pushPath({ name: "b" }, { launchMode: LaunchMode.MOVE_TO_TOP_SINGLETON })', 'a,a,c,b'],
    ['setPathStack([new NavPathInfo("d", "")])', 'd'],
  ])('is edited by %s', async (call, names) => {
    const page = await app([
      push('a', 'b', 'a', 'c'),
      `this.s.${call}; console.log('[' + this.s.getAllPathName() + ']')`,
    ])
    await page.click('#do0')
    await page.click('#do1')
    expect(page.logs).toEqual([`[${names}]`])
    expect(textsOf(page).at(-1)).toBe(names.at(-1) ?? 'home')
  })

  it('hands a result to whoever pushed, and to the destination below', async () => {
    const open = `${push('a')} this.s.pushPathByName('b', '', (pop) => console.log(pop.info.name + pop.result))`
    const page = await app([open, "this.s.pop('!')"], {
      destination: '.onResult((result) => console.log(this.name + result))',
    })
    await page.click('#do0')
    await page.click('#do1')
    expect(page.logs).toEqual(['b!', 'a!'])
  })

  it('lets an interception redirect', async () => {
    const guard = `this.s.setInterception({ willShow: (from, to, operation) => {
      console.log(from + ' ' + to.pathInfo.name + ' ' + operation); to.pathStack.pop(); ${push('login')} } });`
    const page = await app([guard + push('a')])
    await page.click('#do0')
    expect(page.logs).toEqual(['navBar a 1'])
    expect(textsOf(page).at(-1)).toBe('login')
  })

  it('refuses pushDestination when nothing builds a destination', async () => {
    const page = await app([
      "this.s.pushDestination({ name: 'none' }).catch((e) => console.log(e.code + ' ' + this.s.size()))",
    ])
    await page.click('#do0')
    expect(page.logs).toEqual(['100006 0'])
  })

  it('shows what is under a dialog, which may keep the Back key', async () => {
    const page = await app([push('dialog')], { destination: '.onBackPressed(() => true)' })
    await page.click('#do0')
    await page.key('Back')
    expect(textsOf(page)).toContain('dialog')
    expect(await colorAt(page, 180, 400)).toBe('#FFFF0000')
  })

  it('splits from 600 vp, and then keeps its first destination', async () => {
    const page = await app([push('a')], {
      width: 800,
      chain: ".onNavigationModeChange((mode) => console.log('mode ' + mode))",
    })
    await page.click('#do0')
    await page.key('Back')
    expect(rectOf(page, 'home')).toEqual({ x: 0, y: 0, width: 240, height: 700 })
    expect(rectOf(page, 'a')).toEqual({ x: 241, y: 0, width: 559, height: 700 })
    expect(page.logs).toEqual(['mode 1'])
  })
})
