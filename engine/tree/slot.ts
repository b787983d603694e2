import type { Builder } from '../attributes/builder.ts'
import { buildContent } from './build-content.ts'
import { Element } from './element.ts'
import type { Node } from './node.ts'

/** Children that a component is given as a builder, such as a group's header. They are no part of its `childList`. */
export class Slot extends Element {
  private content: Builder | undefined

  /** As on the device, new content replaces the old whole. */
  fill(content: Builder | undefined): void {
    if (content === this.content) return
    this.content = content
    for (const child of this.children.splice(0)) child.dispose()
    if (content) buildContent(this, content)
    this.childrenChanged()
  }

  get nodes(): Node[] {
    const nodes: Node[] = []
    super.collectNodes(nodes)
    return nodes
  }

  update(): void {}
  override collectNodes(): void {}
  override collectParts(): void {}
}
