import { pageError } from '../../core/index.ts'
import { buildInto, outsideBuild } from './cursor.ts'
import { Element, Group } from './element.ts'
import type { Site } from './node.ts'

type ItemFunction<Result> = (item: unknown, index: number) => Result

/** A `ForEach`. An item is built once for its key, and is kept, moved or dropped by that key. */
export class Loop extends Element {
  private readonly items: () => unknown
  private readonly build: ItemFunction<void>
  private readonly key: ItemFunction<unknown> | undefined
  private byKey = new Map<string, Element>()

  constructor(parent: Element, site: Site, items: () => unknown, build: unknown, key: unknown) {
    super(parent, site)
    if (typeof build !== 'function')
      throw pageError('for-each', 'ForEach needs a function that builds an item.', site())
    this.items = items
    this.build = build as ItemFunction<void>
    this.key = typeof key === 'function' ? (key as ItemFunction<unknown>) : undefined
    this.update()
  }

  update(): void {
    this.world.work.runs++
    const wanted = outsideBuild(() => this.observer.run(() => this.readItems()))
    const old = this.byKey
    for (const [key, element] of old) if (!wanted.has(key)) element.dispose()
    this.byKey = new Map()
    this.children = []
    for (const [key, [item, index]] of wanted) {
      let element = old.get(key)
      if (element) this.children.push(element)
      else {
        element = new Group(this, this.site)
        buildInto(element, () => this.build(item, index))
      }
      this.byKey.set(key, element)
    }
    this.childrenChanged()
  }

  /** The items by key. Of several with one key, the device shows only the first. */
  private readItems(): Map<string, [item: unknown, index: number]> {
    const items = (this.items() ?? []) as ArrayLike<unknown>
    const wanted = new Map<string, [unknown, number]>()
    for (let index = 0; index < items.length; index++) {
      if (Array.isArray(items) && !(index in items)) continue
      const key = this.keyOf(items[index], index)
      if (!wanted.has(key)) wanted.set(key, [items[index], index])
    }
    return wanted
  }

  private keyOf(item: unknown, index: number): string {
    if (this.key) {
      const key = String(this.key(item, index))
      // An item that shows its index has to be rebuilt when it moves.
      return this.build.length > 1 && this.key.length < 2 ? `${index}_${key}` : key
    }
    try {
      return `${index}__${JSON.stringify(item)}`
    } catch {
      const message = `ForEach cannot make a key for item ${index}, which does not convert to JSON. Pass a key function.`
      throw pageError('for-each', message, this.site())
    }
  }
}
