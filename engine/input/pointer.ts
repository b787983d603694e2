import { type Point, UsageError } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import type { Node } from '../tree/node.ts'
import { clickEvent } from './events.ts'
import { hitTest } from './hit-test.ts'

/** One finger, and a mouse that only hovers. Points are in px from the window's corner. */
export class Pointer {
  private readonly world: World
  /** Where the finger is, and the nodes that it went down on and has not left. */
  private touch: { point: Point; nodes: Node[] } | undefined
  private hovered: Node[] = []

  constructor(world: World) {
    this.world = world
  }

  down(point: Point): void {
    if (this.touch) throw new UsageError("The finger is already down. Add a 'release' step first.")
    const nodes = this.under(point)
    this.touch = { point, nodes }
    this.world.focus.touched(nodes)
    for (const node of nodes) node.setState('pressed', true)
  }

  move(point: Point): void {
    if (!this.touch) return
    const under = this.under(point)
    for (const node of this.touch.nodes) if (!under.includes(node)) node.setState('pressed', false)
    this.touch = { point, nodes: this.touch.nodes.filter((node) => under.includes(node)) }
  }

  /** The innermost node with a handler takes the click; it does not bubble. */
  up(): void {
    if (!this.touch) throw new UsageError("There is nothing to release. Add a 'press' step first.")
    const { point, nodes } = this.touch
    this.touch = undefined
    for (const node of nodes) node.setState('pressed', false)
    const target = nodes.find((node) => node.props.onClick && node.props.enabled)
    const onClick = target?.props.onClick
    if (target && onClick) onClick(clickEvent(target, point))
  }

  hover(point: Point): void {
    const under = this.under(point)
    for (const node of [...this.hovered, ...under]) node.setState('hovered', under.includes(node))
    this.hovered = under
  }

  forget(node: Node): void {
    if (this.touch?.nodes.includes(node)) this.touch.nodes = this.touch.nodes.filter((other) => other !== node)
    if (this.hovered.includes(node)) this.hovered = this.hovered.filter((other) => other !== node)
  }

  private under(point: Point): Node[] {
    return hitTest(this.world.root.node, point)
  }
}
