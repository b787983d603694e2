import { fields, pageError } from '../../core/index.ts'
import { rawOf } from '../state/observed.ts'
import type { Element } from './element.ts'
import { type BuiltItem, LazyItems } from './lazy-items.ts'
import type { Site } from './node.ts'

interface DataSource {
  totalCount(): number
  getData(index: number): unknown
  registerDataChangeListener?(listener: object): void
  unregisterDataChangeListener?(listener: object): void
}

type ItemFunction = (item: unknown, index: number) => unknown

/** A `LazyForEach`. It follows its data source's notices alone, and rebuilds an item only when its key has changed. */
export class LazyLoop extends LazyItems {
  private readonly source: DataSource
  private readonly build: ItemFunction
  private readonly key: ItemFunction | undefined
  private readonly listener: object
  /** Notices wait for the next update, since the data may still be changing. */
  private notices: (() => void)[] = []

  constructor(parent: Element, site: Site, source: () => unknown, build: unknown, key: unknown) {
    super(parent, site)
    this.source = rawOf(this.quietly(source)) as DataSource
    if (typeof fields(this.source).totalCount !== 'function' || typeof build !== 'function') {
      throw pageError('for-each', 'LazyForEach needs an IDataSource and a function that builds an item.', site())
    }
    this.build = build as ItemFunction
    this.key = typeof key === 'function' ? (key as ItemFunction) : undefined
    this.listener = this.listen()
    this.quietly(() => this.source.registerDataChangeListener?.(this.listener))
    this.update()
  }

  get count(): number {
    return Math.max(0, Math.trunc(this.quietly(() => this.source.totalCount())) || 0)
  }

  update(): void {
    this.world.work.runs++
    for (const notice of this.notices.splice(0)) notice()
    this.refresh()
  }

  override dispose(): void {
    this.source.unregisterDataChangeListener?.(this.listener)
    super.dispose()
  }

  /** The default key is the index, so without a key function a changed item is not rebuilt. */
  protected keyAt(index: number): string {
    return String(this.key ? this.key(this.source.getData(index), index) : index)
  }

  protected itemAt(index: number, key: string, spare: BuiltItem | undefined): BuiltItem {
    if (spare) return spare
    const data = this.quietly(() => this.source.getData(index))
    return { key, element: this.buildItem(() => this.build(data, index)) }
  }

  private listen(): object {
    const noticed =
      <Args extends unknown[]>(apply: (...args: Args) => void) =>
      (...args: Args): void => {
        this.notices.push(() => apply(...args))
        this.world.scheduler.schedule(this)
      }
    const reloaded = noticed(() => this.loosen())
    const added = noticed((at: number) => this.reindex((index) => (index >= at ? index + 1 : index)))
    const deleted = noticed((at: number) =>
      this.reindex((index) => (index === at ? undefined : index > at ? index - 1 : index)),
    )
    const moved = noticed((from: number, to: number) =>
      this.reindex((index) => (index === from ? to : index === to ? from : index)),
    )
    const changed = noticed((at: number) => {
      const item = this.built.get(at)
      if (item) this.loose.set(item.key, item)
      this.built.delete(at)
    })
    return {
      onDataReloaded: reloaded,
      onDatasetChange: reloaded,
      onDataAdd: added,
      onDataAdded: added,
      onDataDelete: deleted,
      onDataDeleted: deleted,
      onDataMove: moved,
      onDataMoved: moved,
      onDataChange: changed,
      onDataChanged: changed,
    }
  }

  /** Moves each built item to its new index, or drops it if it has none. */
  private reindex(to: (index: number) => number | undefined): void {
    const before = this.built
    this.built = new Map()
    for (const [index, item] of before) {
      const next = to(index)
      if (next === undefined) item.element.dispose()
      else this.built.set(next, item)
    }
  }
}
