import { limitError } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { Observer } from '../state/observer.ts'
import type { LazyItems } from './lazy-items.ts'
import type { Node, Site } from './node.ts'

/** What a lazy container holds: nodes, and items that it has yet to ask for. */
export type Part = Node | LazyItems

/**
 * One statement of a `build()`: a component, an `if`, a `ForEach` or a custom component. Elements hold the state
 * dependencies and own the nodes; a change re-runs only the elements that read it.
 */
export abstract class Element {
  readonly world: World
  readonly parent: Element | undefined
  readonly site: Site
  /** Order of creation. Updates run in this order, so a parent may remove a child before it runs. */
  readonly serial: number
  readonly depth: number
  children: Element[] = []
  disposed = false
  protected readonly observer: Observer = new Observer(() => this.world.scheduler.schedule(this), true)

  constructor(parent: Element | World, site: Site) {
    this.parent = parent instanceof Element ? parent : undefined
    this.world = parent instanceof Element ? parent.world : parent
    this.site = site
    this.serial = this.world.scheduler.nextSerial()
    this.depth = (this.parent?.depth ?? 0) + 1
    const { limits } = this.world.options
    if (this.depth > limits.depth) {
      throw limitError(
        limits,
        'depth',
        { what: 'Components are nested too deep here. Does one contain itself?' },
        site(),
      )
    }
    this.world.watchdog.noteBuilt()
    // Most have one child, and a first `push` would reserve room for many.
    if (this.parent?.children.length === 0) this.parent.children = [this]
    else this.parent?.children.push(this)
    this.parent?.childrenChanged()
  }

  /** Runs again the part of the statement that reads state. */
  abstract update(): void

  /** Adds the nodes that this element gives its nearest node ancestor. */
  collectNodes(into: Node[]): void {
    for (const child of this.children) child.collectNodes(into)
  }

  collectParts(into: Part[]): void {
    for (const child of this.children) child.collectParts(into)
  }

  /** The node whose children this element's nodes are. */
  get host(): Node | undefined {
    return this.parent?.hostOfChildren
  }

  protected get hostOfChildren(): Node | undefined {
    return this.host
  }

  childrenChanged(): void {
    this.parent?.childrenChanged()
  }

  /** Ends the element and all below it, parents first. Whoever calls this takes it out of `parent.children`. */
  dispose(): void {
    this.disposed = true
    this.observer.stop()
    for (const child of this.children) if (!child.disposed) child.dispose()
  }

  /** Ends the element and takes it out of its parent. */
  takeOut(): void {
    const { parent } = this
    if (this.disposed || !parent) return
    this.dispose()
    parent.children = parent.children.filter((other) => other !== this)
    parent.childrenChanged()
  }
}

/** Holds what was built together, such as one item of a loop. */
export class Group extends Element {
  update(): void {}
}
