import { buildContent } from '../tree/build-content.ts'
import { Element } from '../tree/element.ts'
import type { Node } from '../tree/node.ts'
import { NodeElement } from '../tree/node-element.ts'
import { nodeTypeOf } from '../tree/node-type.ts'
import type { Child } from './parts.ts'

/** A page's content in an overlay. It is shown in `outlet` and ends with it, but consumes what `owner` is provided. */
class Portal extends Element {
  private readonly outlet: Element

  constructor(owner: Element, outlet: Element) {
    super(owner, outlet.site)
    this.outlet = outlet
    owner.children.pop()
    outlet.children.push(this)
  }

  update(): void {}

  override get host(): Node | undefined {
    return this.outlet instanceof NodeElement ? this.outlet.node : this.outlet.host
  }

  override childrenChanged(): void {
    this.outlet.childrenChanged()
  }
}

/** Creates parts under `parent`; builders among them belong to `owner`. Gives the nodes whose attributes may change. */
export function mountParts(parent: Element, children: readonly Child[], owner?: Element): Node[] {
  return children.flatMap((child) => {
    if (!child) return []
    if (typeof child === 'function' || '$mount' in child) {
      buildContent(owner ? new Portal(owner, parent) : parent, child)
      return []
    }
    const { name, attributes } = child
    const live = typeof attributes === 'function'
    const element = new NodeElement(parent, parent.site, nodeTypeOf(name), (chain) => {
      const { $create, ...rest } = live ? attributes() : attributes
      chain.$create($create)
      for (const [key, value] of Object.entries(rest)) if (live || value !== undefined) chain.$target.call(key, value)
    })
    return [...(live ? [element.node] : []), ...mountParts(element, child.children, owner)]
  })
}
