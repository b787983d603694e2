import { type StyledSnapshot, type StyledString, snapshotOf } from '../../../text/index.ts'
import type { Node } from '../../tree/node.ts'
import { type LayoutManager, layoutManagerOf } from './layout-manager.ts'
import type { TextBlock } from './text-block.ts'

/** The Text that a controller acts on. */
export interface Controlled {
  readonly node: Node
  readonly block: TextBlock
  show(snapshot: StyledSnapshot): void
}

interface Link {
  snapshot?: StyledSnapshot
  text?: Controlled | undefined
}

/** Kept where a page cannot see it. */
const links = new WeakMap<object, Link>()

/** Acts on the Text that was last given it. */
export class TextController {
  constructor() {
    links.set(this, {})
  }

  /** Shows a copy of the string, now or once the Text is built. A later edit needs another call. */
  setStyledString(value: StyledString): void {
    const link = links.get(this) as Link
    link.snapshot = snapshotOf(value)
    link.text?.show(link.snapshot)
  }

  /** Undefined until the Text is built. */
  getLayoutManager(): LayoutManager | undefined {
    const text = links.get(this)?.text
    return text && layoutManagerOf(text.node.world, text.block)
  }

  /** No step opens the menu, so there is none to close. */
  closeSelectionMenu(): void {}

  /** It came after API 18, and warns. */
  setTextSelection(): void {
    const message = 'TextController.setTextSelection is not supported yet, and does nothing.'
    links.get(this)?.text?.node.world.reporter.warn('unsupported-api', message)
  }
}

export function isTextController(value: unknown): value is TextController {
  return links.has(value as object)
}

export function bind(controller: TextController, text: Controlled): void {
  const link = links.get(controller) as Link
  if (link.text === text) return
  link.text = text
  if (link.snapshot) text.show(link.snapshot)
}

export function unbind(controller: TextController, text: Controlled): void {
  const link = links.get(controller) as Link
  if (link.text === text) link.text = undefined
}
