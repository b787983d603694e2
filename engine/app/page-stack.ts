/** The pages of the window, as the router sees them. */
import { businessError } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { untracked } from '../state/observer.ts'
import type { LifeCycle } from '../state/view.ts'
import { Element } from '../tree/element.ts'
import type { Node } from '../tree/node.ts'

/** A page that can be opened. */
export interface Route {
  /** Such as `pages/Index`. */
  readonly url: string
  /** Two routes to the same page have the same key. */
  readonly key: string
  /** Runs the page's file, and builds its component. */
  mount(parent: Element): LifeCycle | undefined
}

export interface Routes {
  byUrl(url: string): Route | undefined
  byName(name: string): Route | undefined
  /** Runs a source file, and gives what it exports. */
  exportsOf(file: string): Readonly<Record<string, unknown>>
}

/** A stack of screens inside a page: a Navigation. */
export interface InnerStack {
  /** Returns whether it used the Back key. */
  pressBack(): boolean
  /** Called when the page has been covered or uncovered. */
  pageSwitched(): void
}

const MAX_PAGES = 32
const TOO_MANY_PAGES = 100003

/** A page in the stack. One that is covered keeps its state and its nodes, but gives the window none of them. */
export class StackedPage extends Element {
  readonly route: Route
  /** As JSON. */
  params: string | undefined
  view: LifeCycle | undefined
  shown = false
  /** Outer ones come before those inside them. */
  readonly innerStacks = new Set<InnerStack>()

  constructor(world: World, route: Route, params: string | undefined) {
    super(world.root, () => undefined)
    this.route = route
    this.params = params
  }

  update(): void {}

  override collectNodes(into: Node[]): void {
    if (this.shown) super.collectNodes(into)
  }

  /** Ends a page that is not shown. */
  remove(): void {
    const { root } = this.world
    const nodes: Node[] = []
    super.collectNodes(nodes)
    // With no parent to see them go, they are freed at once.
    for (const node of nodes) node.parent = undefined
    root.children = root.children.filter((other) => other !== this)
    this.dispose()
  }
}

/** Call the methods that change the stack from inside `change`. */
class PageStack {
  /** The top one is last. */
  pages: readonly StackedPage[] = []
  routes: Routes | undefined
  /** Gives the parameters of the first page, if it has none. */
  fallbackParams: (() => unknown) | undefined
  private readonly world: World
  private changing = false
  private waiting = 0

  constructor(world: World) {
    this.world = world
  }

  get top(): StackedPage | undefined {
    return this.pages.at(-1)
  }

  /**
   * Runs `change` now or, while a page is being built or switched, straight after that. What a page throws on the way
   * is the app's failure, so it fails the step and never reaches whoever called the router.
   */
  change(change: () => void): void {
    const { scheduler } = this.world
    const site = () => undefined
    const run = (): void => {
      this.changing = true
      try {
        scheduler.animating(undefined, () => untracked(change))
      } catch (thrown) {
        const error = this.world.reporter.explain(thrown)
        scheduler.post(() => {
          throw error
        }, site)
      } finally {
        this.changing = false
      }
    }
    if (!this.changing && scheduler.nesting === 0 && this.waiting === 0) return void run()
    this.waiting++
    scheduler.post(() => {
      this.waiting--
      run()
    }, site)
  }

  /** The error that a push would be refused with. */
  refusalOf(route: Route, single: boolean): Error | undefined {
    if (this.pages.length < MAX_PAGES || (single && this.find(route))) return undefined
    return businessError(TOO_MANY_PAGES, 'Page stack error. Too many pages are pushed.')
  }

  /** Shows a page above `below`, and ends all others. With `single`, one that is in the stack is moved up instead. */
  open(route: Route, params: string | undefined, below: readonly StackedPage[], single = false): void {
    const known = single ? this.find(route) : undefined
    const page = known ?? new StackedPage(this.world, route, params)
    page.params = params ?? page.params
    this.become([...below.filter((other) => other !== page), page], known ? undefined : page)
  }

  /** Goes back to a page of the stack. */
  backTo(page: StackedPage | undefined, params?: string): void {
    if (!page) return
    page.params = params ?? page.params
    this.become(this.pages.slice(0, this.pages.indexOf(page) + 1))
  }

  clear(): void {
    this.become(this.pages.slice(-1))
  }

  /** The system's Back key. The app never leaves its last page. */
  pressBack(): void {
    if ([...(this.top?.innerStacks ?? [])].reverse().some((inner) => inner.pressBack())) return
    if (this.top?.view?.onBackPress?.() !== true) this.change(() => this.backTo(this.pages.at(-2)))
  }

  /** The one nearest to the top. */
  find({ key }: Route): StackedPage | undefined {
    return this.pages.findLast(({ route }) => route.key === key)
  }

  /** The device's order: the new page is built, the old one hides, the new one shows, and those that left disappear. */
  private become(pages: readonly StackedPage[], fresh?: StackedPage): void {
    const { root, scheduler, focus } = this.world
    const { pages: before, top: covered } = this
    this.pages = pages
    try {
      if (fresh) fresh.view = fresh.route.mount(fresh)
    } catch (thrown) {
      this.pages = before
      try {
        fresh?.remove()
      } catch {
        // A page that is half built may throw again as it disappears. The first error is the cause.
      }
      throw thrown
    }
    const { top } = this
    if (top && top !== covered) {
      if (covered) focus.moveTo(undefined)
      for (const page of [...before, top]) page.shown = page === top
      root.childrenChanged()
      scheduler.runRelinks()
      covered?.view?.onPageHide?.()
      top.view?.onPageShow?.()
      for (const inner of [...(covered?.innerStacks ?? []), ...top.innerStacks]) inner.pageSwitched()
      scheduler.post(() => focus.start(), top.site)
    }
    for (const page of before.toReversed()) if (!pages.includes(page)) page.remove()
  }
}

const create = (world: World): PageStack => new PageStack(world)

export function pageStackOf(world: World): PageStack {
  return world.once(create)
}
