/** What `overlay` attaches to a node: shown and hit as its topmost child, and unknown to its layout. */
import { BLACK } from '../../core/index.ts'
import { fitOf, layoutRoot } from '../../layout/index.ts'
import type { Overlay } from '../attributes/overlay.ts'
import { type Framing, OverlayFrame } from '../components/overlay-frame.ts'
import { buildContent } from './build-content.ts'
import { Element } from './element.ts'
import type { Node } from './node.ts'
import { NodeElement } from './node-element.ts'
import { nodeTypeOf } from './node-type.ts'

/** The device's size for an overlay's text, at any density. */
const TEXT_SIZE = '40px'

class Attachment extends Element {
  readonly content: Overlay['content']
  readonly frame: Node

  constructor(host: NodeElement, content: Overlay['content']) {
    super(host, host.site)
    const frame = new NodeElement(this, this.site, nodeTypeOf(OverlayFrame.name), () => {})
    this.content = content
    this.frame = frame.node
    if (typeof content !== 'string') buildContent(frame, content)
    else {
      new NodeElement(frame, this.site, nodeTypeOf('Text'), ({ $target: text }) => {
        text.create([content])
        text.call('fontSize', TEXT_SIZE)
        text.call('fontColor', BLACK)
        text.call('touchable', false)
      })
    }
  }

  update(): void {}
  override collectNodes(): void {}
  override childrenChanged(): void {}

  /** Lays the content out over a host that has been laid out. */
  layOut(host: Node, { content, align, offset }: Overlay): void {
    const { frame } = this
    const { width, height } = host.box.rect
    const { child } = fitOf(host).space
    const offer =
      typeof content === 'string' ? { ...child, maxWidth: width, maxHeight: Number.POSITIVE_INFINITY } : child
    const framing: Framing = { align, offset, offer }
    this.world.animator.setProp(frame, 'framing', framing, undefined)
    // The frame passes a touch on to the host's children if its content would.
    const blocks = frame.children.some(({ props }) => !['Transparent', 'None'].includes(props.hitTestBehavior))
    frame.set('hitTestBehavior', blocks ? 'Default' : 'None')
    layoutRoot(frame, { width, height })
  }
}

/** The attachments of one page. */
export class Attachments {
  private readonly byHost = new Map<NodeElement, Attachment>()

  /** Called after each run of a chain. As on the device, new content replaces the old whole. */
  update(host: NodeElement): void {
    const { node } = host
    const content = node.props.overlaid?.content
    const old = this.byHost.get(host)
    if (old?.content === content) return
    if (old) {
      this.byHost.delete(host)
      // Without a parent it is released at once.
      old.frame.parent = undefined
      old.dispose()
      host.children = host.children.filter((child) => child !== old)
    }
    node.attached = undefined
    if (!content) return
    const attachment = new Attachment(host, content)
    this.byHost.set(host, attachment)
    attachment.frame.parent = node
    node.attached = attachment.frame
  }

  /** Called after each layout pass of the page. An attachment comes before those inside it. */
  layOut(): void {
    for (const [host, attachment] of [...this.byHost].sort(([a], [b]) => a.depth - b.depth)) {
      const { node } = host
      if (host.disposed) this.byHost.delete(host)
      else if (node.placed && node.props.overlaid) attachment.layOut(node, node.props.overlaid)
    }
  }
}
