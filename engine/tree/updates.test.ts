import { describe, expect, test, vi } from 'vitest'
import { entry, nodeOf, openSource, rectOf, textsOf } from '../page/page.fixture.ts'

/** A page with a button `go` that runs `action`, above `ui`. */
const pageWith = (members, action, ui, others = '') =>
  openSource(
    `${others}\n${entry(`Column() { Row().id('go').width(9).height(9).onClick(() => { ${action} })\n${ui} }`, members)}`,
  )

async function textsAfter(...args) {
  const page = await pageWith(...args)
  await page.click('#go')
  return textsOf(page)
}

test('a change re-runs only the elements that read it, once', async () => {
  const page = await pageWith(
    '@State a: number = 0; @State b: number = 0',
    'this.a++; this.a++; this.b = 0',
    'Text(`a${this.a}`)\nText(`b${this.b}`)\nText("still")',
  )
  const before = page.world.work.runs
  await page.click('#go')
  expect(page.world.work.runs - before).toBe(1)
  expect(textsOf(page)).toEqual(['a2', 'b0', 'still'])
})

test('one colour change among 10,000 nodes re-runs one element, and measures and shapes none', async () => {
  const targets = [
    'Row().width(30).height(30).backgroundColor(COLOR)',
    "Text('W').fontSize(40).fontColor(COLOR)",
    "Text() { Span('a')\nSpan('W').fontColor(COLOR) }.fontSize(40)",
    "Text('W').fontSize(40).decoration({ type: TextDecorationType.Underline, color: COLOR })",
    'Circle({ width: 30, height: 30 }).fill(COLOR)',
    'Rect({ width: 30, height: 30 }).strokeWidth(4).stroke(COLOR)',
    'Row().width(30).height(30).borderWidth(4).borderColor(COLOR)',
    'Row().width(30).height(30).border({ width: 4, color: COLOR })',
    "Button('W').fontSize(40).fontColor(COLOR)",
    "Button('W').backgroundColor(COLOR)",
    "TextInput({ text: 'W' }).fontSize(40).fontColor(COLOR)",
  ]
  const page = await pageWith(
    `${targets.map((_, at) => `@State c${at}: string = '#FF0000'`).join('\n')}
    turn: number = 0; rows: number[] = Array.from({ length: 10000 }, (_, i) => i)`,
    "this['c' + this.turn++] = '#00FF00'",
    `${targets.map((ui, at) => ui.replace('COLOR', `this.c${at}`)).join('\n')}
    ForEach(this.rows, () => { Row().width(1).height(1) })`,
  )
  let green = 0
  for (const ui of targets) {
    const before = { ...page.world.work }
    await page.click('#go')
    const { data } = await page.pixels()
    expect(page.world.work, ui).toEqual({ ...before, runs: before.runs + 1 })
    const greener = data.filter((red, at) => at % 4 === 0 && red === 0 && data[at + 1] === 255).length
    expect(greener, ui).toBeGreaterThan(green)
    green = greener
  }
})

test('reversing an array that every item reads schedules each reader once', async () => {
  const page = await pageWith(
    '@State rows: number[] = Array.from({ length: 100 }, (_, i) => i)',
    'this.rows.reverse()',
    'ForEach(this.rows, (row: number) => { Text(`${this.rows.indexOf(row)}`) }, (row: number) => `${row}`)',
  )
  const schedule = vi.spyOn(page.world.scheduler, 'schedule')
  for (const round of [1, 2]) {
    await page.click('#go')
    expect(schedule).toHaveBeenCalledTimes(101 * round)
    expect(textsOf(page)).toEqual(Array.from({ length: 100 }, (_, at) => `${at}`))
  }
})

describe('@State sees one level', () => {
  const members = `@State o: Outer = new Outer(); @State list: Inner[] = [new Inner()]
    @State map: Map<string, number> = new Map(); @State date: Date = new Date(0); plain: number = 0`
  const classes =
    'class Inner { n: number = 0 }\nclass Outer { n: number = 0; inner: Inner = new Inner(); bump() { this.n++ } }'
  test.each([
    ['this.o.n = 1', 'this.o.n', '1'],
    ['this.o.bump()', 'this.o.n', '1'],
    ['this.o.inner.n = 1', 'this.o.inner.n', '0'],
    ['this.list.push(new Inner())', 'this.list.length', '2'],
    ['this.list.pop()', 'this.list.length', '0'],
    ['this.list[0].n = 1', 'this.list[0].n', '0'],
    ["this.map.set('a', 1).set('b', 2)", 'this.map.size', '2'],
    ['this.date.setFullYear(1999)', 'this.date.getFullYear()', '1999'],
    ['this.plain = 1', 'this.plain', '0'],
  ])('%s', async (action, read, shown) => {
    expect(await textsAfter(members, action, `Text('' + ${read})`, classes)).toEqual([shown])
  })
})

test('if, else if and else', async () => {
  const ui =
    "if (this.n === 0) { Text('zero') } else if (this.n === 1) Text('one')\nelse { Text('many')\nText('more') }\nText('end')"
  const page = await pageWith('@State n: number = 0', 'this.n++', ui)
  const seen = [textsOf(page)]
  for (const _ of [1, 2]) {
    await page.click('#go')
    seen.push(textsOf(page))
  }
  expect(seen).toEqual([
    ['zero', 'end'],
    ['one', 'end'],
    ['many', 'more', 'end'],
  ])
})

describe('ForEach', () => {
  const item =
    '@Component struct Item { name: string = ""; aboutToAppear() { console.log("+" + this.name) }\naboutToDisappear() { console.log("-" + this.name) }\nbuild() { Text(this.name) } }'
  test.each([
    ['keeps items by key', '(s: string) => { Item({ name: s }) }, (s: string) => s', ['-a', '+d']],
    ['has the index in its default key', '(s: string) => { Item({ name: s }) }', ['-a', '-c', '+c', '+d']],
    [
      'adds the index when only the item uses it',
      '(s: string, i: number) => { Item({ name: s }) }, (s: string) => s',
      ['-a', '-c', '+c', '+d'],
    ],
  ])('%s', async (_, args, logs) => {
    const page = await pageWith(
      "@State all: string[] = ['a', 'b', 'c']",
      "this.all = ['c', 'b', 'd']",
      `ForEach(this.all, ${args})`,
      item,
    )
    await page.click('#go')
    expect(textsOf(page)).toEqual(['c', 'b', 'd'])
    expect(page.logs.slice(3)).toEqual(logs)
  })

  test('shows the first of several items with one key', async () => {
    expect(await textsAfter('', '', "ForEach(['a', 'b', 'a'], (s: string) => Text(s), (s: string) => s)")).toEqual([
      'a',
      'b',
    ])
  })
})

test("life-cycle calls come in ArkUI's order", async () => {
  const hooks = (who, ...names) => names.map((name) => `${name}() { console.log('${who} ${name}') }`).join('\n')
  const common = ['aboutToAppear', 'onDidBuild', 'aboutToDisappear', 'onPageShow', 'onPageHide']
  const page = await openSource(`
    @Component struct Child { ${hooks('child', ...common)}
      field: void = console.log('child field')
      build() { Row().onAppear(() => console.log('appear')).onAttach(() => console.log('attach')) } }
    ${entry('Column() { Child() }', hooks('page', ...common))}`)
  await page.close()
  expect(page.logs.join(', ')).toBe(
    'page aboutToAppear, page onDidBuild, child field, child aboutToAppear, attach, child onDidBuild, page onPageShow, ' +
      'appear, page onPageHide, page aboutToDisappear, child aboutToDisappear',
  )
})

describe('fields of a custom component', () => {
  const child = (field) =>
    `@Component struct Child { ${field}\nbuild() { Text('child ' + this.n).onClick(() => this.n = 9) } }`
  test.each([
    ['n: number = 5', 'n: this.n', ['child 0', 'page 1'], ['child 0', 'page 1']],
    ['@State n: number = 5', 'n: undefined', ['child 5', 'page 1'], ['child 9', 'page 1']],
    ['@Prop n: number', 'n: this.n * 2', ['child 2', 'page 1'], ['child 9', 'page 1']],
    ['@Link n: number', 'n: this.n', ['child 1', 'page 1'], ['child 9', 'page 9']],
    ['@Link n: number', 'n: $n', ['child 1', 'page 1'], ['child 9', 'page 9']],
    ["@Consume('shared') n: number", '', ['child 1', 'page 1'], ['child 9', 'page 9']],
  ])('%s given { %s }', async (field, params, afterParent, afterChild) => {
    const page = await pageWith(
      "@Provide('shared') n: number = 0",
      'this.n++',
      `Child({ ${params} })\nText('page ' + this.n)`,
      child(field),
    )
    await page.click('#go')
    expect(textsOf(page)).toEqual(afterParent)
    await page.click('child')
    expect(textsOf(page)).toEqual(afterChild)
  })

  test('@Prop takes a deep copy', async () => {
    const copier =
      '@Component struct Child { @Prop list: number[][]; aboutToAppear() { this.list[0].push(2) }\nbuild() { Text(this.list.join()) } }'
    const ui = 'Child({ list: this.list })\nText(this.n + ":" + this.list.join())'
    expect(await textsAfter('list: number[][] = [[1]]; @State n: number = 0', 'this.n++', ui, copier)).toEqual([
      '1,2',
      '1:1',
    ])
  })

  test('@Watch is called during the write, and not for the first value', async () => {
    const page = await pageWith(
      "@State @Watch('seen') n: number = 0; seen(name: string) { console.log(name, this.n) }",
      "this.n = 1; this.n = 1; console.log('after')",
      '',
    )
    await page.click('#go')
    expect(page.logs).toEqual(['n 1', 'after'])
  })

  test('attributes go on a container around it', async () => {
    const page = await pageWith(
      '',
      '',
      "Child().id('outer').padding(5)",
      '@Component struct Child { build() { Row().width(10).height(10) } }',
    )
    expect(nodeOf(page, 'outer')).toMatchObject({ type: '__Common__', children: [{ type: 'Row' }] })
    expect(rectOf(page, 'outer')).toMatchObject({ width: 20, height: 20 })
  })
})

test('a builder follows an argument only when it is a lone object literal', async () => {
  const builders = `@Builder function byValue(n: number) { Text('value ' + n) }
    @Builder function byReference(p: P) { Text('reference ' + p.n) }
    @Builder function byTwo(p: P, other: number) { Text('two ' + p.n) }
    @Component struct Frame { @BuilderParam content: () => void; build() { Row() { this.content() } } }`
  const ui = `byValue(this.n)\nbyReference({ n: this.n })\nbyTwo({ n: this.n }, 0)\nthis.own()
    Frame() { Text('block ' + this.n) }\nFrame({ content: () => { this.own() } })`
  const members = "@State n: number = 0; @Builder own() { Text('own ' + this.n) }"
  expect(await textsAfter(members, 'this.n++', ui, builders)).toEqual([
    'value 0',
    'reference 1',
    'two 0',
    'own 1',
    'block 1',
    'own 1',
  ])
})

test.each([
  [
    'state that re-triggers itself',
    entry("Text('' + this.n++)", '@State n: number = 0'),
    /Index.ets:4:1: .*does not come to rest/,
  ],
  [
    'a component outside any builder',
    entry('Row()', "aboutToAppear() { Text('a') }"),
    /Index.ets:2:19: .*only in build/,
  ],
  ['a component that contains itself', entry('Column() { Index() }'), /Index.ets:4:\d+: .*contain itself/],
])('%s is stopped', async (_, source, message) => {
  await expect(openSource(source)).rejects.toThrow(message)
})

test('a shape may be made as a value outside any builder', async () => {
  const page = await openSource(entry("Text('drawn')", 'line: Line = new Line().width(1)'))
  expect(textsOf(page)).toEqual(['drawn'])
})
