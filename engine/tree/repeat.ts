import { fields, pageError } from '../../core/index.ts'
import type { Variable } from '../state/cell.ts'
import { tracedCell } from '../state/traced.ts'
import { outsideBuild } from './cursor.ts'
import type { Element } from './element.ts'
import { type BuiltItem, LazyItems } from './lazy-items.ts'
import type { Site } from './node.ts'

type Callback = (...args: unknown[]) => unknown

interface RepeatedItem extends BuiltItem {
  readonly item: Variable
  readonly index: Variable
}

/** A `Repeat`. Unlike in a `ForEach`, an item that stays is told its new value and index, and is not built again. */
export class Repeat extends LazyItems<RepeatedItem> {
  private readonly readItems: () => unknown
  private readonly readOptions: () => unknown[][]
  private items: ArrayLike<unknown> = []
  /** The arguments of each call on it; a template's are under its type. */
  private calls = new Map<unknown, unknown[]>()

  constructor(parent: Element, site: Site, items: () => unknown, options: () => unknown[][]) {
    super(parent, site)
    this.readItems = items
    this.readOptions = options
    this.update()
  }

  override get lazy(): boolean {
    return this.calls.has('virtualScroll') && super.lazy
  }

  get count(): number {
    const { totalCount } = fields(this.calls.get('virtualScroll')?.[0])
    const length = this.quietly(() => this.items.length)
    return typeof totalCount === 'number' && totalCount >= 0 ? Math.min(length, Math.trunc(totalCount)) : length
  }

  update(): void {
    this.world.work.runs++
    outsideBuild(() =>
      this.observer.run(() => {
        this.items = (this.readItems() ?? []) as ArrayLike<unknown>
        this.calls = new Map(
          this.readOptions().map(([name, ...args]) =>
            name === 'template' ? [`template ${args[0]}`, args.slice(1)] : [name, args],
          ),
        )
        // Reading the length makes any change of the array count.
        return this.items.length
      }),
    )
    this.loosen()
    this.refresh()
  }

  protected keyAt(index: number): string {
    const key = this.callback('key')
    return `${this.templateAt(index)} ${key ? key(this.items[index], index) : index}`
  }

  protected itemAt(index: number, key: string, spare: RepeatedItem | undefined): RepeatedItem {
    const value = this.quietly(() => this.items[index])
    if (spare) {
      spare.item.set(value)
      spare.index.set(index)
      return spare
    }
    const build = this.callback(this.quietly(() => this.templateAt(index)))
    if (!build) throw pageError('for-each', 'Repeat needs .each() with a function that builds an item.', this.site())
    const cells = { item: tracedCell(value), index: tracedCell(index) }
    const given = Object.defineProperties(
      {},
      {
        item: { get: () => cells.item.get(), enumerable: true },
        index: { get: () => cells.index.get(), enumerable: true },
      },
    )
    return { ...cells, key, element: this.buildItem(() => build(given)) }
  }

  private templateAt(index: number): string {
    const name = `template ${this.callback('templateId')?.(this.items[index], index)}`
    return this.calls.has(name) ? name : 'each'
  }

  private callback(name: string): Callback | undefined {
    const [first] = this.calls.get(name) ?? []
    return typeof first === 'function' ? (first as Callback) : undefined
  }
}
