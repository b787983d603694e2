/** `NavPathStack`: the list of paths that a page edits and a Navigation shows. */
import { businessError, enums, fields, isObject } from '../../../core/index.ts'
import { Dependency } from '../../state/observer.ts'

export class NavPathInfo {
  name: string
  param?: unknown
  onPop?: unknown
  isEntry?: unknown
  navDestinationId?: string | undefined

  constructor(name: string, param?: unknown, onPop?: unknown, isEntry?: unknown) {
    this.name = name
    this.param = param
    if (onPop !== undefined) this.onPop = onPop
    if (isEntry !== undefined) this.isEntry = isEntry
  }
}

/** One place in the stack. It stands for one instance of a destination. */
export interface Path {
  info: NavPathInfo
  /** Its `navDestinationId`, once a Navigation has seen it. */
  id?: string
  /** Builds the destination, for a path that a NavRouter brings with it. */
  readonly build?: (() => void) | undefined
  /** Hears when the destination is shown or hidden. */
  readonly shownChanged?: (shown: boolean) => void
  /** Hears once whether the destination could be built. */
  settle?: ((error?: Error) => void) | undefined
  /** What the destination has yet to be told. */
  news?: { readonly event: 'onResult' | 'onNewParam'; readonly value: unknown } | undefined
}

/** The side of a stack that its Navigation sees. */
export class PathList {
  paths: readonly Path[] = []
  readonly changes = new Dependency()
  /** Whether the last change put a path in the top one's place. */
  replaced = false
  animated = true
  animationDisabled = false
  interception: Readonly<Record<string, unknown>> = {}
  parent: NavPathStack | undefined

  read(): readonly Path[] {
    this.changes.track()
    return this.paths
  }

  become(paths: readonly Path[], animated?: unknown, replaced = false): void {
    // A path that goes before it was ever built leaves nobody waiting.
    for (const path of this.paths) if (!paths.includes(path)) path.settle?.()
    this.paths = paths
    this.replaced = replaced
    this.animated = (isObject(animated) ? animated.animated : animated) !== false
    this.changes.notify()
  }

  /** `options` is `NavigationOptions`, or whether to animate. */
  open(info: unknown, options: unknown, replace: boolean, settle?: Path['settle']): void {
    if (!isObject(info)) {
      settle?.(businessError(401, 'Parameter error. The path must be a NavPathInfo.'))
      return
    }
    const given = info as unknown as NavPathInfo
    const { launchMode } = fields(options)
    const pops = launchMode === enums.LaunchMode.POP_TO_SINGLETON
    const at = pops || launchMode === enums.LaunchMode.MOVE_TO_TOP_SINGLETON ? this.indexOf(given.name) : -1
    const known = this.paths[at]
    const below = replace ? this.paths.slice(0, -1) : this.paths
    if (!known) {
      this.become([...below, { info: given, settle }], options, replace)
      return
    }
    known.info = new NavPathInfo(given.name, given.param, given.onPop, given.isEntry)
    known.news = { event: 'onNewParam', value: given.param }
    this.become([...(pops ? below.slice(0, at) : below.filter((path) => path !== known)), known], options, replace)
    settle?.()
  }

  /** The one nearest to the bottom. */
  indexOf(name: unknown): number {
    return this.paths.findIndex(({ info }) => info.name === name)
  }

  /** Keeps the paths up to `index`. The arguments are `(animated?)` or `(result, animated?)`. */
  popTo(index: number, [first, second]: readonly unknown[]): void {
    const top = this.paths.at(-1)
    if (!top || index >= this.paths.length - 1) return
    const hasResult = first !== undefined && (typeof first !== 'boolean' || second !== undefined)
    const revealed = this.paths[index]
    this.become(this.paths.slice(0, index + 1), hasResult ? second : first)
    if (!hasResult) return
    if (revealed) revealed.news = { event: 'onResult', value: first }
    if (typeof top.info.onPop === 'function') top.info.onPop({ info: top.info, result: first })
  }

  /** Returns how many went. */
  remove(goes: (path: Path, index: number) => boolean): number {
    const kept = this.paths.filter((path, index) => !goes(path, index))
    const count = this.paths.length - kept.length
    if (count > 0) this.become(kept)
    return count
  }
}

const lists = new WeakMap<object, PathList>()

/** The list behind a `NavPathStack`; undefined for any other value. */
export function pathListOf(stack: unknown): PathList | undefined {
  return isObject(stack) ? lists.get(stack) : undefined
}

function listOf(stack: NavPathStack): PathList {
  return lists.get(stack) ?? new PathList()
}

function named(name: string, param: unknown, [first, second]: unknown[]): [NavPathInfo, unknown] {
  return typeof first === 'function'
    ? [new NavPathInfo(name, param, first), second]
    : [new NavPathInfo(name, param), first ?? second]
}

export class NavPathStack {
  readonly #Promise: PromiseConstructor

  /** Takes the page's own `Promise`. */
  constructor(PagePromise: PromiseConstructor) {
    this.#Promise = PagePromise
    lists.set(this, new PathList())
  }

  #promised(info: unknown, options: unknown, replace: boolean): Promise<void> {
    return new this.#Promise((resolve, reject) =>
      listOf(this).open(info, options, replace, (error) => (error ? reject(error) : resolve())),
    )
  }

  pushPath(info: unknown, options?: unknown): void {
    listOf(this).open(info, options, false)
  }

  pushPathByName(name: string, param: unknown, ...rest: unknown[]): void {
    listOf(this).open(...named(name, param, rest), false)
  }

  pushDestination(info: unknown, options?: unknown): Promise<void> {
    return this.#promised(info, options, false)
  }

  pushDestinationByName(name: string, param: unknown, ...rest: unknown[]): Promise<void> {
    return this.#promised(...named(name, param, rest), false)
  }

  replacePath(info: unknown, options?: unknown): void {
    listOf(this).open(info, options, true)
  }

  replacePathByName(name: string, param: unknown, animated?: unknown): void {
    listOf(this).open(new NavPathInfo(name, param), animated, true)
  }

  replaceDestination(info: unknown, options?: unknown): Promise<void> {
    return this.#promised(info, options, true)
  }

  removeByIndexes(indexes: unknown): number {
    return listOf(this).remove((_, index) => Array.isArray(indexes) && indexes.includes(index))
  }

  removeByName(name: string): number {
    return listOf(this).remove(({ info }) => info.name === name)
  }

  removeByNavDestinationId(id: string): boolean {
    return id !== undefined && listOf(this).remove(({ info }) => info.navDestinationId === id) > 0
  }

  pop(...args: unknown[]): NavPathInfo | undefined {
    const list = listOf(this)
    const top = list.paths.at(-1)
    list.popTo(list.paths.length - 2, args)
    return top?.info
  }

  popToName(name: string, ...args: unknown[]): number {
    const index = listOf(this).indexOf(name)
    if (index >= 0) listOf(this).popTo(index, args)
    return index
  }

  /** The index -1 is the home. */
  popToIndex(index: number, ...args: unknown[]): void {
    if (Number.isInteger(index) && index >= -1) listOf(this).popTo(index, args)
  }

  moveToTop(name: string, animated?: unknown): number {
    const index = listOf(this).indexOf(name)
    this.moveIndexToTop(index, animated)
    return index
  }

  moveIndexToTop(index: number, animated?: unknown): void {
    const list = listOf(this)
    const path = Number.isInteger(index) ? list.paths[index] : undefined
    if (path) list.become([...list.paths.toSpliced(index, 1), path], animated)
  }

  clear(animated?: unknown): void {
    listOf(this).become([], animated)
  }

  getAllPathName(): string[] {
    return this.getPathStack().map(({ name }) => name)
  }

  getParamByIndex(index: number): unknown {
    return listOf(this).read()[index]?.info.param
  }

  getParamByName(name: string): unknown[] {
    return this.getPathStack().flatMap((info) => (info.name === name ? [info.param] : []))
  }

  getIndexByName(name: string): number[] {
    return this.getPathStack().flatMap((info, index) => (info.name === name ? [index] : []))
  }

  getParent(): NavPathStack | null {
    return listOf(this).parent ?? null
  }

  size(): number {
    return listOf(this).read().length
  }

  disableAnimation(disabled: unknown): void {
    listOf(this).animationDisabled = disabled === true
  }

  setInterception(interception: unknown): void {
    listOf(this).interception = fields(interception)
  }

  getPathStack(): NavPathInfo[] {
    return listOf(this)
      .read()
      .map(({ info }) => info)
  }

  /** A path that has the id and the name of one in the stack keeps that destination. */
  setPathStack(infos: unknown, animated?: unknown): void {
    if (!Array.isArray(infos)) return
    const list = listOf(this)
    const unused = new Set(list.paths)
    const paths = (infos.filter(isObject) as unknown as NavPathInfo[]).map((info): Path => {
      const { name, navDestinationId: id } = info
      const known = [...unused].find(
        (path) => id !== undefined && path.info.navDestinationId === id && path.info.name === name,
      )
      if (!known) return { info }
      unused.delete(known)
      known.info = info
      return known
    })
    list.become(paths, animated)
  }
}
