import { describe, expect, test } from 'vitest'
import { entry, openSource, textsOf } from '../page/page.fixture.ts'

/** Opens a page with `ui`, and runs each action from a click. */
async function after({ before = '', members = '', ui, v2 = false }, ...actions) {
  const buttons = actions.map(
    (action, index) => `Row().id('go${index}').width(9).height(9).onClick(() => { ${action} })\n`,
  )
  const source = entry(`Column() { ${buttons.join('')}${ui} }`, members)
  const page = await openSource(
    `import { AppStorageV2, UIUtils } from '@kit.ArkUI'\n${before}\n${v2 ? source.replace('@Component', '@ComponentV2') : source}`,
  )
  for (const index of actions.keys()) await page.click(`#go${index}`)
  expect(page.warnings).toEqual([])
  return { texts: textsOf(page).join(' '), logs: page.logs.join(', '), page }
}

describe('@Observed and @ObjectLink', () => {
  const scene = (decorator, field = '@ObjectLink') => ({
    before: `${decorator} class Item { n: number = 0; static make() { return new Item() } }
      @Component struct Row2 { ${field} item: Item; build() { Text('child' + this.item.n) } }`,
    members: '@State items: Item[] = [Item.make()]',
    ui: "Row2({ item: this.items[0] })\nText('parent' + this.items[0].n)",
  })

  test.each([
    [
      'the child follows a nested change, and the parent does not',
      scene('@Observed'),
      'this.items[0].n = 1',
      'child1 parent0',
    ],
    ['without @Observed nobody does', scene(''), 'this.items[0].n = 1', 'child0 parent0'],
    [
      'a new item reaches both',
      scene('@Observed'),
      'const i = new Item(); i.n = 2; this.items[0] = i',
      'child2 parent2',
    ],
    ['@Prop follows an @Observed source too', scene('@Observed', '@Prop'), 'this.items[0].n = 1', 'child1 parent0'],
  ])('%s', async (_, page, action, texts) => expect((await after(page, action)).texts).toBe(texts))

  test('a subclass of Array with parameter properties', async () => {
    const before =
      '@Observed class Stack2 extends Array<number> { constructor(public name: string) { super() } }\n@Observed class Named extends Stack2 {}'
    const page = {
      before: `${before}\n@Component struct C { @ObjectLink s: Named; build() { Text(this.s.name + this.s.length) } }`,
      members: "s: Named = new Named('n')",
      ui: 'C({ s: this.s })',
    }
    expect((await after(page, 'this.s.push(1)')).texts).toBe('n1')
  })
})

describe('@Track', () => {
  const page = (read) => ({
    before: 'class Pair { @Track a: number = 0; @Track b: number = 0; loose: number = 0 }',
    members:
      "@State @Watch('seen') p: Pair = new Pair(); seen() { console.log('watch') }\nshow(name: string, n: number) { console.log(name); return name + n }",
    ui: `Text(this.show('a', this.p.a))\nText(this.show('b', this.p.${read}))`,
  })

  test('only the readers of the changed property run again', async () => {
    expect(await after(page('b'), 'this.p.b++; this.p.loose++')).toMatchObject({
      texts: 'a0 b1',
      logs: 'a, b, watch, b',
    })
  })

  test('a property without it cannot be read in the UI', () =>
    expect(after(page('loose'))).rejects.toThrow(/'loose'.*@Track/))
})

test('@Prop keeps its own change while the source stays equal', async () => {
  const before =
    "@Component struct C { @Prop n: number; aboutToAppear() { this.n = 9 }\nbuild() { Text('' + this.n) } }"
  const page = { before, members: '@State n: number = 0', ui: 'C({ n: Math.floor(this.n / 2) })' }
  expect((await after(page, 'this.n++')).texts).toBe('9')
  expect((await after(page, 'this.n++', 'this.n++')).texts).toBe('1')
})

describe('storage', () => {
  const app = {
    before: "PersistentStorage.persistProp('k', 1)",
    members: "@StorageLink('k') link: number = 7; @StorageProp('k') prop: number = 8",
    ui: "Text(`${this.link} ${this.prop} ${AppStorage.get('k')}`)",
  }
  test.each([
    ['', '1 1 1'],
    ['this.link = 2', '2 2 2'],
    ['this.prop = 2', '1 2 1'],
    ["AppStorage.SetOrCreate('k', 3)", '3 3 3'],
    ["AppStorage.link('k').set(4)", '4 4 4'],
    ["this.prop = Number(AppStorage.delete('k'))", '1 0 1'],
  ])('AppStorage after %s', async (action, texts) => expect((await after(app, action)).texts).toBe(texts))

  test("Environment gives the scene's settings, else the default, and never replaces a key", async () => {
    const keys = ['languageCode', 'fontScale', 'unknown', 'colorMode']
    const source = `AppStorage.setOrCreate('colorMode', 'mine')
      Environment.envProps(${JSON.stringify(keys.map((key) => ({ key, defaultValue: 'default' })))})
      ${entry(`Column() { ${keys.map((key) => `Text('' + AppStorage.get('${key}'))`).join('\n')} }`)}`
    const page = await openSource(source, { locale: 'zh-CN', fontScale: 1.5 })
    expect(textsOf(page)).toEqual(['zh', '1.5', 'default', 'mine'])
  })

  test.each(['Environment.envProps', 'PersistentStorage.persistProps'])('%s of no list adds no key', async (call) => {
    const ui = "Text('keys ' + AppStorage.size())"
    expect((await after({ before: `${call}(null); ${call}(undefined)`, ui })).texts).toBe('keys 0')
  })

  test('reading AppStorage directly subscribes to nothing', async () => {
    expect((await after({ ui: "Text('' + AppStorage.get('k'))" }, "AppStorage.setOrCreate('k', 1)")).texts).toBe(
      'undefined',
    )
  })

  test('LocalStorage comes from @Entry or from the call, and reaches what is below', async () => {
    const child = "@Component struct C { @LocalStorageProp('k') k: string = 'own'; build() { Text(this.k) } }"
    const source = entry(
      "Column() { C()\nC({}, new LocalStorage({ k: 'passed' }))\nC({}, new LocalStorage()) }",
    ).replace('@Entry', '@Entry(storage)')
    expect(textsOf(await openSource(`${child}\n${source}\nconst storage = new LocalStorage({ k: 'page' })`))).toEqual([
      'page',
      'passed',
      'own',
    ])
  })
})

test("a builder's this is the caller's, a local builder's is its own, and a wrapped one can be called", async () => {
  const before = `@Builder function plain(n: number) { Text('w' + n) }
    @Component struct C { name: string = 'child'; @BuilderParam b: () => void; build() { this.b() } }`
  const members =
    "name: string = 'page'; w = wrapBuilder(plain); @Builder a() { Text(this.name) }\n@LocalBuilder b() { Text(this.name) }"
  expect(
    (
      await after({
        before,
        members,
        ui: 'C({ b: this.a })\nC({ b: this.b })\nthis.w.builder(1)\nwrapBuilder(plain).builder(2)',
      })
    ).texts,
  ).toBe('child page w1 w2')
})

test('@Require', async () => {
  const before = '@Component struct C { @Require @Prop n: number; build() {} }'
  await expect(after({ before, ui: 'C()' })).rejects.toThrow(/C must be given 'n'/)
})

test('@Reusable keeps its state, and is told of its reuse', async () => {
  const hooks = ['aboutToAppear', 'aboutToRecycle', 'aboutToDisappear']
    .map((name) => `${name}() { console.log('${name}') }`)
    .join('\n')
  const before = `@Reusable @Component struct C { @State s: number = 0; @Prop p: number; ${hooks}
    aboutToReuse(given: Record<string, number>) { console.log('reuse', given.s) }\nbuild() { Text(this.s + '/' + this.p) } }`
  const page = {
    before,
    members: '@State n: number = 0',
    ui: "if (this.n !== 1) { C({ s: this.n, p: this.n }).reuseId('c') }",
  }
  expect(await after(page, 'this.n++', 'this.n++')).toMatchObject({
    texts: '0/2',
    logs: 'aboutToAppear, aboutToRecycle, reuse 2',
  })
})

test('$$ and !! give a built-in component its value, and a way back', async () => {
  const { page, texts } = await after({ members: "@State s: string = 'a'", ui: 'Text($$this.s).id(this.s!!)' })
  expect(texts).toBe('a')
  page.world.root.node.children[0].children[0].twoWay.get('id')('b')
  expect(textsOf(page)).toEqual(['b'])
})

describe('V2', () => {
  const before = `class Plain { n: number = 0 }
    @ObservedV2 class Inner { @Trace n: number = 0; loose: number = 0; @Trace static all: number = 5 }
    @ObservedV2 class Outer { inner: Inner = new Inner(); @Trace grid: number[][] = [[0]]; @Trace map: Map<string, number[]> = new Map([['a', []]]) }`
  const members =
    '@Local plain: Plain = new Plain(); @Local list: number[] = []; outer: Outer = new Outer(); whole = UIUtils.makeObserved({ a: { b: 0 } })'

  test.each([
    ['this.plain.n++', 'this.plain.n', '0'],
    ['this.list.push(1)', 'this.list.length', '1'],
    ['this.outer.inner.n++', 'this.outer.inner.n', '1'],
    ['this.outer.inner.loose++', 'this.outer.inner.loose', '0'],
    ['this.outer.inner = new Inner(); this.outer.inner.n = 4', 'this.outer.inner.n', '0'],
    ['Inner.all++', 'Inner.all', '6'],
    ['this.outer.grid[0][0]++', 'this.outer.grid[0][0]', '1'],
    ["this.outer.map.get('a').push(1)", "this.outer.map.get('a').length", '1'],
    ["this.whole['c'] = 1", 'Object.keys(this.whole)', 'a,c'],
    ['this.whole.a.b++', 'this.whole.a.b', '1'],
    ['AppStorageV2.connect(Inner).n++', 'AppStorageV2.connect(Inner, () => new Inner()).n', '1'],
  ])('%s', async (action, read, shown) => {
    expect((await after({ before, members, ui: `Text('' + ${read})`, v2: true }, action)).texts).toBe(shown)
  })

  const child = `@ComponentV2 struct C { @Param n: number = 0; @Param @Once once: number = 0; @Event $n: (n: number) => void; @Event unset: () => void
    @Consumer('theme') t: string = 'none'; @Consumer() other: string = 'own'
    build() { Text(\`\${this.n} \${this.once} \${this.t} \${this.other}\`).onClick(() => { this.unset(); this.$n(7); this.t = 'light' }) } }`
  const family = {
    before: child,
    members: "@Local n: number = 1; @Provider('theme') mine: string = 'dark'",
    ui: 'C({ n: this.n!!, once: this.n })\nText(this.mine)',
    v2: true,
  }

  test('@Param, @Once, !!, @Event, @Provider and @Consumer', async () => {
    const { texts, page } = await after(family, 'this.n++')
    expect(texts).toBe('2 1 dark own dark')
    await page.click('own')
    expect(textsOf(page)).toEqual(['7 1 light own', 'light'])
  })

  test('a @Param cannot be assigned', async () => {
    const before = '@ComponentV2 struct C { @Param n: number = 0; aboutToAppear() { this.n = 1 }\nbuild() {} }'
    await expect(after({ before, ui: 'C()', v2: true })).rejects.toThrow(/@Param 'n' cannot be assigned/)
  })

  test('@Computed runs once for a change, and @Monitor once for an event', async () => {
    const members = `@Local a: number = 1; @Local b: number = 1
      @Computed get sum(): number { console.log('sum'); return this.a + this.b }
      @Monitor('a', 'b', 'sum') seen(m: IMonitor) { console.log(m.dirty.join('+'), m.value()?.before, m.value('sum')?.now) }`
    const page = { members, ui: "Text('' + this.sum)\nText('' + this.sum)", v2: true }
    expect(await after(page, 'this.a = 5; this.a = 2; this.b = 9; this.b = 1')).toMatchObject({
      texts: '3 3',
      logs: 'sum, sum, a+sum 1 3',
    })
  })

  test('they work in a class too', async () => {
    const before = `@ObservedV2 class Box { @Trace n: number = 0; constructor() { this.n = 1 }
      @Computed get twice(): number { return this.n * 2 }
      @Monitor('n') seen(m: IMonitor) { console.log(m.value().before, m.value().now) } }`
    const page = { before, members: 'box: Box = new Box()', ui: "Text('' + this.box.twice)", v2: true }
    expect(await after(page, 'this.box.n = 4')).toMatchObject({ texts: '8', logs: '1 4' })
  })

  test('Repeat moves items by key, tells them their index, and picks templates', async () => {
    const ui = `Repeat<string>(this.all).each((it: RepeatItem<string>) => { Text(it.index + it.item).onAppear(() => console.log(it.item)) })
      .key((s: string) => s).templateId((s: string) => s).template('x', () => { Text('X') })`
    const page = { members: "@Local all: string[] = ['a', 'b']", ui, v2: true }
    expect(await after(page, "this.all.reverse(); this.all.unshift('x')")).toMatchObject({
      texts: 'X 1b 2a',
      logs: 'a, b',
    })
  })
})

describe('LazyForEach', () => {
  const page = (key) => ({
    before: `class Source implements IDataSource { all: string[] = ['a', 'b']; to?: DataChangeListener
      totalCount() { return this.all.length }\ngetData(i: number) { return this.all[i] }
      registerDataChangeListener(l: DataChangeListener) { this.to = l }\nunregisterDataChangeListener() {} }`,
    members: '@State s: Source = new Source()',
    ui: `LazyForEach(this.s, (item: string) => { Text(item).onAppear(() => console.log(item)) }${key ? ', (item: string) => item' : ''})`,
  })
  test.each([
    ["this.s.all = ['z']", true, 'a b', ''],
    ["this.s.all.unshift('z'); this.s.to.onDataAdd(0)", false, 'z a b', ', z'],
    ['this.s.all.shift(); this.s.to.onDataDelete(0)', false, 'b', ''],
    ['this.s.all.reverse(); this.s.to.onDataMove(0, 1)', true, 'b a', ''],
    ["this.s.all[1] = 'z'; this.s.to.onDataChange(1)", true, 'a z', ', z'],
    ["this.s.all[1] = 'z'; this.s.to.onDataChange(1)", false, 'a b', ''],
    ["this.s.all = ['b', 'z']; this.s.to.onDataReloaded()", true, 'b z', ', z'],
  ])('%s, keyed: %s', async (action, key, texts, built) => {
    expect(await after(page(key), action)).toMatchObject({ texts, logs: `a, b${built}` })
  })
})
