import type { Builder } from '../attributes/builder.ts'
import type { Assembler, PartAttributes } from './assembler.ts'
import { buildContent } from './build-content.ts'
import { buildInto } from './cursor.ts'
import type { Element } from './element.ts'
import type { Node } from './node.ts'

/** A node of a composed component that can be added to, or taken away, after the first build. */
export class Part {
  readonly node: Node
  private readonly assembler: Assembler
  private readonly element: Element

  /** Without an `element`, `node` is the component's own. */
  constructor(assembler: Assembler, node: Node, element: Element = assembler.element) {
    this.assembler = assembler
    this.node = node
    this.element = element
  }

  /** Adds a component as the last child. `attributes` is asked again on the part's `node.restyle`. */
  add(name: string, attributes: () => PartAttributes = () => ({})): Part {
    const { assembler, element } = this
    let node = this.node
    buildInto(element, () => {
      node = assembler.add(name, attributes)
    })
    return new Part(assembler, node, element.children.at(-1))
  }

  /** Builds the page's components as the last children. Not for use during layout. */
  build(content: Builder | undefined): void {
    const { element } = this
    if (content && !element.disposed) element.world.scheduler.phase(() => buildContent(element, content))
  }

  /** Takes a part that `add` made out of the tree. */
  remove(): void {
    this.element.takeOut()
  }
}
