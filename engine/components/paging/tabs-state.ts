import { cubicBezier, springOf } from '../../../anim/index.ts'
import { sameValue } from '../../../core/index.ts'
import type { Node } from '../../tree/node.ts'
import type { Part } from '../../tree/part.ts'
import { Pager, type Turn } from './pager.ts'
import { buildPage, contentOf } from './tab-content.ts'
import { TabItem } from './tab-item.ts'
import { NO_TAB } from './tab-styles.ts'
import type { TabsNode } from './tabs-attributes.ts'

const DEFAULT_DURATION_MS = 300
const CLICK_EASING = cubicBezier(0.2, 0, 0.1, 1)
const SWIPE_SPRING = springOf(1, 228, 30)

/** Keeps a Tabs' bar and pages in step with its pager. */
export class TabsState {
  readonly node: TabsNode
  readonly pager: Pager
  /** One for each of the pages, as of the last `sync`. */
  items: TabItem[] = []
  /** Where a finger has left a scrollable bar, in px. Undefined centres the selected tab. */
  barOffset: number | undefined
  private parts: { readonly pages: Part; readonly bar: Part } | undefined
  private byPage = new Map<Node, TabItem>()
  private inView: readonly Node[] = []
  private announced: Node | undefined
  private posted = false

  constructor(node: TabsNode) {
    this.node = node
    this.pager = new Pager(node, {
      moved: () => this.relayOut(),
      releaseTurn: () => (node.props.animationCurve ? this.timedTurn() : { spring: SWIPE_SPRING }),
      allows: (from, to) => node.props.onContentWillChange?.(from, to) !== false,
      chosen: () => {
        this.barOffset = undefined
        this.sync()
      },
    })
  }

  get bar(): Node | undefined {
    return this.parts?.bar.node
  }

  get viewport(): Node | undefined {
    return this.parts?.pages.node
  }

  get pages(): readonly Node[] {
    return this.viewport?.children.filter((child) => contentOf(child)) ?? []
  }

  get bottomStyle(): boolean {
    const { pages } = this
    return pages.length > 0 && pages.every((page) => contentOf(page)?.props.tabBar.kind === 'bottom')
  }

  compose(root: Part, block: (() => void) | undefined): void {
    this.parts = { pages: root.add('TabPages'), bar: root.add('TabBar') }
    this.parts.pages.build(block)
  }

  relayOut(): void {
    this.viewport?.invalidate('layout')
    this.bar?.invalidate('layout')
  }

  /** Called by layout. Tabs and content are built once the pass is over. */
  laidOut(inView: readonly Node[]): void {
    this.inView = inView
    if (this.posted) return
    this.posted = true
    this.node.world.scheduler.post(() => {
      this.posted = false
      if (!this.node.removed) this.sync()
    }, this.node.site)
  }

  /** As a click on the tab does. */
  change(index: number): void {
    this.pager.show(index, this.node.props.animationMode === 'NO_ANIMATION' ? undefined : this.timedTurn())
  }

  private timedTurn(): Turn {
    const { props, world } = this.node
    const unset = this.bottomStyle || world.apiVersion < 11 ? 0 : DEFAULT_DURATION_MS
    const { easing = CLICK_EASING, durationMs } = props.animationCurve ?? {}
    return { easing, durationMs: durationMs ?? props.animationDuration ?? unset }
  }

  private sync(): void {
    const { pages, pager, parts } = this
    if (!parts) return
    const tabs = pages.map((page) => contentOf(page)?.props.tabBar ?? NO_TAB)
    const byPage = new Map<Node, TabItem>()
    for (const [index, page] of pages.entries()) {
      const [known, tab = NO_TAB, selected] = [this.byPage.get(page), tabs[index], index === pager.target]
      const item = known && sameValue(known.tab, tab) ? known : new TabItem(parts.bar, tab, selected)
      item.select(selected)
      byPage.set(page, item)
    }
    for (const [page, item] of this.byPage) if (byPage.get(page) !== item) item.remove()
    this.byPage = byPage
    const items = [...byPage.values()]
    if (items.length !== this.items.length || items.some((item, at) => item !== this.items[at])) {
      this.items = items
      this.node.invalidate('layout')
      parts.bar.node.invalidate('layout')
    }

    const current = pages[pager.target]
    if (current !== this.announced) {
      const before = contentOf(this.announced)
      this.announced = current
      if (!before?.removed) before?.props.onWillHide?.()
      contentOf(current)?.props.onWillShow?.()
    }
    // The pages that a click passes over stay unbuilt.
    for (const page of pager.dragging ? this.inView : [current]) buildPage(page)
  }
}

export function tabsStateOf(node: TabsNode): TabsState {
  node.local.state ??= new TabsState(node)
  return node.local.state
}

/** For the bar and the viewport, which only a Tabs makes. */
export function stateAbove({ parent }: Pick<Node, 'parent'>): TabsState {
  return tabsStateOf(parent as unknown as TabsNode)
}
