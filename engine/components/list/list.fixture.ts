import { allNodes, entry, openSource, type TestPage } from '../../page/page.fixture.ts'
import type { SceneOptions } from '../../page/settings.ts'

const SOURCE = `class Source implements IDataSource {
  listener?: DataChangeListener
  items: number[]
  constructor(count: number) { this.items = Array.from({ length: count }, (_, index) => index) }
  totalCount() { return this.items.length }
  getData(index: number) { return this.items[index] }
  registerDataChangeListener(listener: DataChangeListener) { this.listener = listener }
  unregisterDataChangeListener() {}
}
function upTo(count: number) { return new Source(count).items }
`

/** An item with the id `i<n>` that logs its coming. */
export const item = (height = '50', chain = ''): string =>
  `ListItem() { Row().width('100%').height(${height}) }.id('i' + n).onAttach(() => console.info('built'))${chain}`

export const lazy = (count: number, each = item()): string =>
  `LazyForEach(new Source(${count}), (n: number) => { ${each} })`

export const eager = (count: number, each = item()): string => `ForEach(upTo(${count}), (n: number) => { ${each} })`

interface ListSource {
  readonly options?: string
  readonly chain?: string
  /** The statements for each of the buttons `#go0`, `#go1`, and so on. `this.s` is the List's scroller. */
  readonly actions?: readonly string[]
  readonly members?: string
}

/** A 200 x 200 List with the id `list`, in the window's corner. */
export function listPage(children: string, source: ListSource = {}, scene?: SceneOptions): Promise<TestPage> {
  const { options = '', chain = '', actions = [], members = '' } = source
  const buttons = actions.map((action, at) => `Row().id('go${at}').width(200).height(20).onClick(() => { ${action} })`)
  const ui = `Column() {
    List({ scroller: this.s, ${options} }) { ${children} }.id('list').width(200).height(200)${chain}
    ${buttons.join('\n')}
  }`
  return openSource(SOURCE + entry(ui, `s: ListScroller = new ListScroller(); ${members}`), scene)
}

export const withSource = (ui: string, members = ''): string => SOURCE + entry(ui, members)

/** `[x, y, width, height]` of the first node with the id. */
export function boxOf(page: TestPage, id: string): number[] | undefined {
  const rect = allNodes(page.tree()).find((node) => node.id === id)?.rect
  return rect && [rect.x, rect.y, rect.width, rect.height]
}

export const topOf = (page: TestPage, id: string): number | undefined => boxOf(page, id)?.[1]
export const builtCount = (page: TestPage): number => page.logs.filter((line) => line === 'built').length
export const said = (page: TestPage): string[] => page.logs.filter((line) => line !== 'built')

/** Slow enough to start no fling. */
export const slowDrag = (page: TestPage, x: number, y: number, from = { x: 100, y: 25 }): Promise<void> =>
  page.drag(from, { x, y }, Math.abs(x + y) * 10)
