/** Keeps a Navigation's destinations in line with its stack, and tells them what happens to them. */
import { businessError, enums } from '../../../core/index.ts'
import { type InnerStack, StackedPage } from '../../app/page-stack.ts'
import type { World } from '../../page/world.ts'
import { Dependency, untracked } from '../../state/observer.ts'
import type { Assembler } from '../../tree/assembler.ts'
import { buildContent } from '../../tree/build-content.ts'
import { buildInto, outsideBuild } from '../../tree/cursor.ts'
import { Element } from '../../tree/element.ts'
import { isVisible } from '../../tree/geometry.ts'
import type { Node } from '../../tree/node.ts'
import type { NavigationNode } from './navigation.ts'
import { NavPathStack, type Path, PathList, pathListOf } from './path-stack.ts'
import { mappedRoute } from './route-map.ts'
import { contextOf, StackedDestination } from './stacked-destination.ts'

const NO_BUILDER = 100005
const NO_DESTINATION = 100006
/** The first member of both `VisibilityChangeReason` and `NavDestinationActiveReason`. */
const TRANSITION = 0

const idsOf = (_: World): { next: number } => ({ next: 0 })

/** The nearest element above `element` that is a `Kind`. */
export function elementAround<T>(element: Element, Kind: abstract new (...args: never[]) => T): T | undefined {
  let found = element.parent
  while (found && !(found instanceof Kind)) found = found.parent
  return found as T | undefined
}

function isOnScreen(node: Node): boolean {
  const { parent } = node
  return !parent || (isVisible(node) && parent.children.includes(node) && isOnScreen(parent))
}

export class Destinations extends Element implements InnerStack {
  readonly navigation: NavigationNode
  readonly built = new Map<Path, StackedDestination>()
  /** Changes when the order of the destinations or the Navigation's mode does. */
  readonly arrangement = new Dependency()
  stack: NavPathStack
  private readonly ui: Assembler
  private readonly page: StackedPage | undefined
  private paths: readonly Path[] = []
  private leaving: StackedDestination[] = []

  constructor(navigation: NavigationNode, ui: Assembler) {
    super(ui.parent, ui.element.site)
    this.navigation = navigation
    this.ui = ui
    this.stack = navigation.props.stack?.() ?? new NavPathStack(this.world.Promise)
    this.page = elementAround(this, StackedPage)
    this.page?.innerStacks.add(this)
    this.list.parent = elementAround(this, Destinations)?.stack
    this.world.scheduler.schedule(this)
  }

  get list(): PathList {
    return pathListOf(this.stack) ?? new PathList()
  }

  /** From the bottom up. */
  private get stacked(): StackedDestination[] {
    return this.paths.flatMap((path) => this.built.get(path) ?? [])
  }

  /** Whether a destination that is no dialog is in the stack. */
  get covering(): boolean {
    return this.stacked.some(({ node }) => node?.props.mode !== 'DIALOG')
  }

  /** The bottom destination has nowhere to go back to while the home is beside it, or hidden. */
  leadsBack(path: Path): boolean {
    const { local, props } = this.navigation
    this.arrangement.track()
    local.changes.track()
    return this.paths[0] !== path || !(local.toldSplit || props.hideNavBar)
  }

  update(): void {
    this.observer.run(() => {
      this.navigation.local.changes.track()
      this.stack = this.navigation.props.stack?.() ?? this.stack
      this.list.read()
    })
    const { list, paths: before } = this
    if (list.paths === before) return
    const from = before.at(-1)
    if (list.paths.at(-1) !== from) this.intercept('willShow', before, list.paths)
    // A page may edit the stack while a destination is being built; that is the next update's work.
    this.paths = list.paths
    for (const path of this.paths) if (!this.built.has(path)) this.build(path)
    for (const [path, gone] of this.built) {
      if (this.paths.includes(path)) continue
      gone.shown = false
      this.built.delete(path)
      this.leaving.push(gone)
    }
    const after = this.paths
    if (after.at(-1) !== from) this.world.focus.moveTo(undefined)
    this.arrange()
    this.world.scheduler.post(() => {
      if (!this.disposed && after.at(-1) !== from) this.intercept('didShow', before, after)
    }, this.site)
  }

  /** Shows the topmost standard destination and the dialogs above it. */
  arrange(): void {
    const { stacked } = this
    const lowest = stacked.findLastIndex(({ node }) => node?.props.mode !== 'DIALOG')
    for (const [index, each] of stacked.entries()) each.shown = index >= lowest
    this.children = [...this.leaving, ...stacked]
    this.childrenChanged()
    this.arrangement.notify()
    this.navigation.invalidate('layout')
    this.world.scheduler.post(() => this.announce(), this.site)
  }

  private identify(path: Path): void {
    if (!this.built.has(path)) path.info.navDestinationId = path.id ??= String(this.world.once(idsOf).next++)
  }

  private intercept(name: 'willShow' | 'didShow', before: readonly Path[], after: readonly Path[]): void {
    const { list } = this
    const callback = list.interception[name]
    if (typeof callback !== 'function') return
    const [from, to] = [before.at(-1), after.at(-1)]
    if (to) this.identify(to)
    const back = !to || (before.includes(to) && !(from && after.includes(from)))
    const operation = enums.NavigationOperation[list.replaced ? 'REPLACE' : back ? 'POP' : 'PUSH']
    const [left, entered] = [from, to].map((path) => (path ? contextOf(this, path) : 'navBar'))
    outsideBuild(() => untracked(() => callback(left, entered, operation, list.animated && !list.animationDisabled)))
  }

  /** The `navDestination` builder is asked first, and then the route map. */
  private build(path: Path): void {
    const { world, navigation } = this
    const { name, param } = path.info
    this.identify(path)
    const stacked = new StackedDestination(this, path)
    this.built.set(path, stacked)
    let found = false
    const attempt = (builder: unknown): void => {
      if (typeof builder !== 'function') return
      found = true
      world.scheduler.phase(() =>
        buildContent(stacked, function (this: unknown) {
          builder.call(this, name, param)
        }),
      )
      if (!stacked.node) stacked.empty()
    }
    attempt(path.build ?? navigation.props.navDestination)
    if (!stacked.node) attempt(outsideBuild(() => mappedRoute(world, name)?.load()))
    const { settle } = path
    path.settle = undefined
    if (stacked.node) {
      settle?.()
      return
    }
    if (settle) {
      settle(
        found
          ? businessError(NO_DESTINATION, 'NavDestination not found.')
          : businessError(NO_BUILDER, 'Builder function not registered.'),
      )
      this.paths = this.paths.filter((other) => other !== path)
      return void this.list.remove((other) => other === path)
    }
    navigation.warn(
      'missing-page',
      `Neither navDestination() nor a route map gives a NavDestination for '${name}', so it is blank.`,
    )
    buildInto(stacked, () => void this.ui.add('NavDestination', { hideTitleBar: true }))
  }

  /** Makes the calls that are due, in the order of a destination's life cycle, and ends those that have left. */
  private announce(): void {
    if (this.disposed) return
    const { stacked, leaving } = this
    this.leaving = []
    const all = [...leaving.toReversed(), ...stacked]
    const visible = (each: StackedDestination): boolean => each.shown && this.page?.shown !== false
    const top = stacked.slice(-1).find(visible)
    const hiding = all.filter((each) => each.told.shown && !visible(each))
    const showing = all.filter((each) => !each.told.shown && visible(each))
    const resting = all.filter((each) => each.told.active && each !== top)
    const waking = top?.told.active === false ? top : undefined
    for (const each of all) Object.assign(each.told, { shown: visible(each), active: each === top })
    for (const { node } of hiding) node?.props.onWillHide?.()
    for (const { node } of showing) node?.props.onWillShow?.()
    for (const { node } of resting) node?.props.onInactive?.(TRANSITION)
    for (const { node } of hiding) node?.props.onHidden?.(TRANSITION)
    for (const { node } of leaving) node?.props.onWillDisappear?.()
    for (const { node, path } of stacked) {
      const { news } = path
      path.news = undefined
      if (news) node?.props[news.event]?.(news.value)
    }
    for (const { node } of showing) node?.props.onShown?.(TRANSITION)
    for (const each of [...hiding, ...showing]) each.path.shownChanged?.(each.told.shown)
    waking?.node?.props.onActive?.(TRANSITION)
    this.children = this.children.filter((child) => !leaving.some((gone) => gone === child))
    for (const gone of leaving) gone.dispose()
  }

  pageSwitched(): void {
    this.world.scheduler.post(() => this.announce(), this.site)
  }

  pressBack(): boolean {
    const top = this.stacked.at(-1)
    if (!top || !isOnScreen(this.navigation.base)) return false
    if (top.node?.props.onBackPressed?.() === true) return true
    if (!this.leadsBack(top.path)) return false
    this.stack.pop()
    return true
  }

  override dispose(): void {
    this.page?.innerStacks.delete(this)
    super.dispose()
  }
}
