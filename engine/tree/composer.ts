import type { Builder } from '../attributes/builder.ts'
import type { Chain, ChainTarget } from '../attributes/chain.ts'
import { buildContent } from './build-content.ts'
import type { Node } from './node.ts'
import type { NodeElement } from './node-element.ts'

type MakeElement = (parent: NodeElement, name: string, chain: (chain: Chain) => void) => NodeElement

/** Lets a component make its own subtree: parts that the page did not write, and content that is built late. */
export class Composer {
  private readonly element: NodeElement
  private readonly make: MakeElement

  constructor(element: NodeElement, make: MakeElement) {
    this.element = element
    this.make = make
  }

  get node(): Node {
    return this.element.node
  }

  /** Adds a component as the last child. `chain` runs again on the part's `node.restyle`. */
  add(name: string, chain: (target: ChainTarget) => void = () => {}): Composer {
    return new Composer(
      this.make(this.element, name, ({ $target }) => chain($target)),
      this.make,
    )
  }

  /** Builds the page's components as the last children. Not for use during layout. */
  build(content: Builder | undefined): void {
    const { element } = this
    if (content && !element.disposed) element.world.scheduler.phase(() => buildContent(element, content))
  }

  /** Takes a part that `add` made out of the tree. */
  remove(): void {
    const { element } = this
    const { parent } = element
    if (element.disposed || !parent) return
    element.dispose()
    parent.children = parent.children.filter((other) => other !== element)
    parent.childrenChanged()
  }
}
