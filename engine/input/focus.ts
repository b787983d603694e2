import type { World } from '../page/world.ts'
import { descendants, rectInWindow } from '../tree/geometry.ts'
import type { Node } from '../tree/node.ts'
import { type Direction, focusStops, neighbour, tabOrder } from './focus-order.ts'

function withAncestors(node: Node | undefined): Node[] {
  return node ? [node, ...withAncestors(node.parent)] : []
}

/** Has each scrolling ancestor, innermost first, show the node. */
function bringIntoView(node: Node): void {
  for (const above of withAncestors(node.parent)) {
    const rect = rectInWindow(node)
    const corner = rectInWindow(above)
    above.component.reveal?.(above, { ...rect, x: rect.x - corner.x, y: rect.y - corner.y })
  }
}

function tell(node: Node, focused: boolean): void {
  const handler = focused ? node.props.onFocus : node.props.onBlur
  handler?.()
  node.component.focusChanged?.(node, focused)
}

/** Which node holds the focus, and whether that is shown. Keys show it, and a touch hides it. */
export class Focus {
  holder: Node | undefined
  shown = false
  private readonly world: World

  constructor(world: World) {
    this.world = world
  }

  /** The holder and its ancestors, innermost first: the way that a key event takes. */
  get path(): Node[] {
    return withAncestors(this.holder)
  }

  /** Gives the focus to the node marked `defaultFocus`, if there is one. */
  start(): void {
    const marked = descendants(this.world.root.node).find((node) => node.props.defaultFocus)
    if (marked) this.moveTo(focusStops(marked)[0])
  }

  touched(nodes: readonly Node[]): void {
    this.shown = false
    const taker = nodes.find((node) => node.props.focusOnTouch)
    this.moveTo((taker && focusStops(taker)[0]) ?? this.holder)
  }

  tab(step: 1 | -1): void {
    if (this.reveal()) return
    const order = tabOrder(this.world.overlays.focusScope)
    const index = order.indexOf(this.holder as Node)
    this.moveTo(order.at(index < 0 ? 0 : (index + step) % order.length) ?? this.holder)
  }

  arrow(direction: Direction): void {
    if (!this.reveal() && this.holder) this.moveTo(neighbour(this.holder, direction) ?? this.holder)
  }

  /** Takes the focus from a holder that has been disabled or hidden. */
  check(): void {
    if (this.holder && !focusStops(this.world.root.node).includes(this.holder)) this.moveTo(undefined)
  }

  forget(node: Node): void {
    if (this.holder === node) this.holder = undefined
  }

  moveTo(next: Node | undefined): void {
    const before = this.path
    if (next !== this.holder) this.holder?.setState('focused', false)
    this.holder = next
    next?.setState('focused', this.shown)
    const after = this.path
    if (next && this.shown) bringIntoView(next)
    for (const node of before) if (!after.includes(node)) tell(node, false)
    for (const node of after.reverse()) if (!before.includes(node)) tell(node, true)
  }

  /** The first key shows the focus where it is, or on the first node, without moving it on. */
  private reveal(): boolean {
    if (this.shown && this.holder) return false
    this.shown = true
    this.moveTo(this.holder ?? tabOrder(this.world.overlays.focusScope)[0])
    return true
  }
}
