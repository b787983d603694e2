import { untracked } from '../state/observer.ts'
import { buildInto, outsideBuild } from './cursor.ts'
import { Element, Group, type Part } from './element.ts'
import type { Node } from './node.ts'

export interface BuiltItem {
  readonly key: string
  readonly element: Element
}

/** Items that are built when a lazy container asks for them, or all at once in any other. */
export abstract class LazyItems<Item extends BuiltItem = BuiltItem> extends Element {
  /** By index. */
  protected built = new Map<number, Item>()
  /** Built items whose index is in doubt, by key. Those that the next layout does not ask for are dropped. */
  protected readonly loose = new Map<string, Item>()
  private building = false

  abstract get count(): number
  protected abstract keyAt(index: number): string
  /** Builds the item into a new child. `spare` is what was built for the same key. */
  protected abstract itemAt(index: number, key: string, spare: Item | undefined): Item

  /** Whether only what the container asks for is built. */
  get lazy(): boolean {
    return this.host?.component.lazy === true
  }

  /** The first node of the item at `index`, which is built if need be. */
  nodeAt(index: number): Node | undefined {
    const nodes: Node[] = []
    this.ensure(index).element.collectNodes(nodes)
    return nodes[0]
  }

  /** The index and the first node of each item that is built. */
  *builtNodes(): Iterable<[index: number, node: Node]> {
    for (const [index, { element }] of this.built) {
      const nodes: Node[] = []
      element.collectNodes(nodes)
      if (nodes[0]) yield [index, nodes[0]]
    }
  }

  /** Drops the items outside `first` to `last`. */
  keep(first: number, last: number): void {
    const end = Math.min(last, this.count - 1)
    for (const [index, item] of this.built) {
      if (index >= first && index <= end) continue
      this.built.delete(index)
      item.element.dispose()
    }
    for (const { element } of this.loose.values()) element.dispose()
    this.loose.clear()
    this.children = [...this.built].sort(([a], [b]) => a - b).map(([, item]) => item.element)
  }

  override collectParts(into: Part[]): void {
    if (this.lazy) into.push(this)
    else super.collectParts(into)
  }

  /** A lazy container links the items that it asks for by itself, and need not be laid out again for them. */
  override childrenChanged(): void {
    if (!this.building) super.childrenChanged()
  }

  /** Puts the index of each built item in doubt, after the data has changed in ways unknown. */
  protected loosen(): void {
    for (const item of this.built.values()) {
      this.loose.get(item.key)?.element.dispose()
      this.loose.set(item.key, item)
    }
    this.built.clear()
  }

  /** Has the container ask for its items again. */
  protected refresh(): void {
    if (this.lazy) this.children = this.children.filter((child) => !child.disposed)
    else {
      const { count } = this
      for (let index = 0; index < count; index++) this.ensure(index)
      this.keep(0, count - 1)
    }
    this.childrenChanged()
  }

  protected buildItem(build: () => void): Element {
    const element = new Group(this, this.site)
    buildInto(element, build)
    return element
  }

  protected quietly<T>(read: () => T): T {
    return outsideBuild(() => untracked(read))
  }

  private ensure(index: number): Item {
    let item = this.built.get(index)
    if (!item) {
      const key = this.quietly(() => this.keyAt(index))
      const spare = this.loose.get(key)
      this.loose.delete(key)
      this.building = this.lazy
      try {
        this.world.scheduler.phase(() => this.built.set(index, this.itemAt(index, key, spare)))
      } finally {
        this.building = false
      }
      item = this.built.get(index) as Item
    }
    return item
  }
}
