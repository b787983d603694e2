import type { Ticker } from '../../motion/animator.ts'
import { isVisible } from '../../tree/geometry.ts'
import type { Node } from '../../tree/node.ts'

function isShown(node: Node | undefined): boolean {
  return !node || (isVisible(node) && isShown(node.parent))
}

/** Endless motion that a painter reads off the clock. It repaints its node, and does not keep the page from settling. */
export class Loop {
  private ticker: Ticker | undefined
  private startedAtMs = 0

  run(node: Node, on: boolean): void {
    const { animator, clock } = node.world
    if (on === (this.ticker !== undefined)) return
    if (this.ticker) animator.tickers.delete(this.ticker)
    this.ticker = on ? { settlesAtMs: 0, tick: () => isShown(node) && node.invalidate('paint') } : undefined
    if (this.ticker) animator.tickers.add(this.ticker)
    this.startedAtMs = clock.nowMs
  }

  /** How much of the present round is done, from 0 up to 1. */
  phase(node: Node, roundMs: number): number {
    return ((node.world.clock.nowMs - this.startedAtMs) / roundMs) % 1
  }
}
