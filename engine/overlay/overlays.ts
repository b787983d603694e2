import { layoutRoot } from '../../layout/index.ts'
import type { World } from '../page/world.ts'
import type { Element } from '../tree/element.ts'
import type { Node } from '../tree/node.ts'
import { Bindings } from './bindings.ts'
import { type MenuRequest, menuOf } from './menu.ts'
import { Modal, type ModalOptions } from './modal.ts'
import { mountParts } from './mount.ts'
import type { Child } from './parts.ts'

/** The dialogs, popups, menus and sheets of one page. Components reach the overlay layer through this. */
export class Overlays {
  readonly bindings: Bindings = new Bindings()
  /** The top one is last. */
  private stack: Modal[] = []

  constructor(private readonly world: World) {}

  /** The node within which Tab moves the focus. */
  get focusScope(): Node {
    return this.stack.findLast(({ open, options }) => open && !options.passive)?.node ?? this.world.root.node
  }

  /** `prepare` sees it before any of the page's callbacks can. */
  show(options: ModalOptions, prepare?: (modal: Modal) => void): Modal {
    const modal = new Modal(this.world, options)
    this.stack = [...this.stack.filter(({ open }) => open), modal]
    prepare?.(modal)
    modal.enter()
    return modal
  }

  showMenu(request: MenuRequest): Modal {
    return this.show(menuOf(this.world, request))
  }

  closeMenus(): void {
    for (const modal of this.stack.toReversed()) if (modal.options.surface === 'MenuWrapper') modal.close()
  }

  /** Offers Back or Escape to the top one. Returns whether there was one. */
  pressBack(): boolean {
    const top = this.stack.findLast(({ open }) => open)
    top?.dismiss('PRESS_BACK')
    return top !== undefined
  }

  mount(parent: Element, parts: readonly Child[]): void {
    mountParts(parent, parts)
  }

  /** Called after each layout pass of the page: moves overlays after their anchors, and closes those left without. */
  layOut(): void {
    const { root, options, scheduler } = this.world
    for (const modal of this.stack) {
      const { anchor } = modal.options
      if (!modal.open || !anchor) continue
      if (anchor.removed || !this.isInWindow(anchor)) scheduler.post(() => modal.close(), anchor.site)
      else if (modal.follow()) layoutRoot(root.node, options.sizePx)
    }
  }

  /** A page that the router has covered keeps its nodes, but the window does not hold them. */
  private isInWindow(node: Node): boolean {
    const { parent } = node
    const window = this.world.root.node
    return parent === window ? window.children.includes(node) : parent !== undefined && this.isInWindow(parent)
  }
}
