import type { Timer } from '../../anim/index.ts'
import type { World } from '../page/world.ts'
import type { Node } from '../tree/node.ts'

/** In a scrolling container, a finger has to stay this long before it looks pressed. */
const DELAY_MS = 300
/** A quicker tap there looks pressed for this long after it. */
const FLASH_MS = 64

/** The `pressed` state of the nodes under one touch. */
export class Pressing {
  private readonly world: World
  private nodes: Node[]
  private delay: Timer | undefined

  constructor(world: World, nodes: readonly Node[], inScroller: ReadonlySet<Node>) {
    this.world = world
    this.nodes = nodes.filter((node) => node.styledStates.has('pressed') || node.component.stateChanged)
    for (const node of this.nodes) if (!inScroller.has(node)) node.setState('pressed', true)
    if (this.nodes.some((node) => inScroller.has(node)))
      this.delay = this.later(DELAY_MS, () => this.set(this.nodes, true))
  }

  /** Ends it for the nodes that `stays` refuses. */
  keep(stays: (node: Node) => boolean): void {
    this.set(
      this.nodes.filter((node) => !stays(node)),
      false,
    )
    this.nodes = this.nodes.filter(stays)
  }

  lift(): void {
    this.world.clock.cancel(this.delay)
    const waiting = this.nodes.filter((node) => !node.states.has('pressed'))
    this.set(this.nodes, false)
    this.set(waiting, true)
    if (waiting.length > 0) this.later(FLASH_MS, () => this.set(waiting, false))
  }

  private set(nodes: readonly Node[], pressed: boolean): void {
    for (const node of nodes) node.setState('pressed', pressed)
  }

  private later(delayMs: number, run: () => void): Timer {
    this.world.animator.keepBusy(delayMs)
    return this.world.clock.after(delayMs, run)
  }
}
