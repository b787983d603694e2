import { enums, type Point, UsageError } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import type { Node } from '../tree/node.ts'
import { bubble, clickEvent, touchEvent } from './events.ts'
import { type Arena, arenaFor } from './gestures/arena.ts'
import { hitTest, isUnder } from './hit-test.ts'
import { Pressing } from './pressing.ts'
import { Touch } from './touch.ts'

/** One finger, and a mouse that only hovers. Points are in px from the window's corner. */
export class Pointer {
  /** The finger that is down, or the one that last was. */
  latest: Touch | undefined
  private readonly world: World
  private held: { readonly touch: Touch; readonly pressing: Pressing } | undefined
  /** The nodes that the finger last went down on. They hear of it wherever it goes. */
  private touched: Node[] = []
  private arena: Arena | undefined
  private hovered: Node[] = []

  constructor(world: World) {
    this.world = world
  }

  down(point: Point): void {
    if (this.held) throw new UsageError("The finger is already down. Add a 'release' step first.")
    const nodes = hitTest(this.world.root.node, point)
    // The second tap of a double tap belongs to the contest that the first began.
    const continues = this.arena?.root?.pending && nodes[0] === this.touched[0]
    if (!continues) this.arena = arenaFor(nodes, point)
    const { root, inScroller } = this.arena as Arena
    const touch = new Touch(this.world.clock, point)
    this.touched = nodes
    this.latest = touch
    this.world.focus.touched(nodes)
    this.held = { touch, pressing: new Pressing(this.world, nodes, inScroller) }
    this.report(touch, enums.TouchType.Down)
    root?.down(touch)
  }

  move(point: Point): void {
    if (!this.held) return
    const { touch, pressing } = this.held
    touch.moveTo(point)
    this.report(touch, enums.TouchType.Move)
    const root = this.arena?.root
    if (root?.status !== 'out') root?.move(touch)
    pressing.keep((node) => !root?.scrolling && isUnder(node, point))
  }

  up(): void {
    if (!this.held) throw new UsageError("There is nothing to release. Add a 'press' step first.")
    const { touch, pressing } = this.held
    this.held = undefined
    touch.liftedAtMs = this.world.clock.nowMs
    pressing.lift()
    this.report(touch, enums.TouchType.Up)
    const root = this.arena?.root
    if (root?.status !== 'out') root?.up(touch)
  }

  hover(point: Point): void {
    const before = this.hovered
    const under = hitTest(this.world.root.node, point)
    this.hovered = under
    const left = before.filter((node) => !under.includes(node))
    const entered = under.filter((node) => !before.includes(node))
    for (const [nodes, on] of [
      [left, false],
      [entered, true],
    ] as const) {
      for (const node of nodes) node.setState('hovered', on)
      bubble(nodes, (node, stopPropagation) => {
        const { onHover } = node.props
        onHover?.(on, { ...clickEvent(node, point, enums.SourceType.Mouse), stopPropagation })
      })
    }
    const moved = { action: enums.MouseAction.Move, button: enums.MouseButton.None }
    bubble(under, (node, stopPropagation) => {
      const { onMouse } = node.props
      onMouse?.({ ...clickEvent(node, point, enums.SourceType.Mouse), ...moved, stopPropagation })
    })
  }

  forget(node: Node): void {
    if (this.hovered.includes(node)) this.hovered = this.hovered.filter((other) => other !== node)
    if (!this.touched.includes(node)) return
    this.touched = this.touched.filter((other) => other !== node)
    this.held?.pressing.keep((other) => other !== node)
    this.arena?.root?.drop(node)
  }

  private report(touch: Touch, type: number): void {
    bubble(this.touched, (node, stopPropagation) => {
      const { onTouch } = node.props
      onTouch?.({ ...touchEvent(node, touch.point, type), stopPropagation })
    })
  }
}
