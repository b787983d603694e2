import { contains, type Point, type Rect } from '../../../core/index.ts'
import { placedFrame } from '../../tree/geometry.ts'
import type { Node } from '../../tree/node.ts'
import type { NodeOf } from '../define.ts'
import { type Items, itemScrollEvents, type Seek } from '../scroll/items.ts'
import { scrollings } from '../scroll/nesting.ts'
import { animate } from '../scroll/scroller.ts'
import { Scrolling } from '../scroll/scrolling.ts'
import type { gridAttributes } from './attributes.ts'
import { Viewport } from './viewport.ts'

export type GridNode = NodeOf<typeof gridAttributes>

/** The first and last indexes of some items. */
export type IndexRange = readonly [first: number, last: number]

/** What a Grid keeps between layouts, and what a Scroller asks of it. */
class GridState implements Items {
  readonly scrolling: Scrolling
  viewport: Viewport
  private readonly node: GridNode
  private latest: { readonly shown: IndexRange; readonly kept: IndexRange } | undefined
  private reported: IndexRange = [0, -1]

  constructor(node: GridNode) {
    this.node = node
    this.scrolling = new Scrolling(node, itemScrollEvents(node))
    this.scrolling.dirties = 'layout'
    this.scrolling.items = this
    this.viewport = new Viewport(this.scrolling)
  }

  /** Layout may run for several offers, so only its last word is acted on, once the pass is over. */
  laidOut(shown: IndexRange, kept: IndexRange): void {
    if (!this.latest) this.node.world.scheduler.post(() => this.conclude(), this.node.site)
    this.latest = { shown, kept }
  }

  seek(seek: Seek): void {
    const { scrolling, viewport, node } = this
    if (seek.index >= (node.childList?.().count ?? 0)) return
    if (seek.smooth && scrolling.laidOut) animate(scrolling, viewport.aimAt(seek))
    else this.jump(seek)
  }

  toEdge(atEnd: boolean): void {
    this.jump(atEnd ? 'end' : 'start')
  }

  rectOf(index: number): Rect | undefined {
    const item = this.shownItems().find(([each]) => each === index)?.[1]
    return item && placedFrame(item)
  }

  indexAt(point: Point): number | undefined {
    return this.shownItems().find(([, item]) => contains(item.frame, point))?.[0]
  }

  private shownItems(): [number, Node][] {
    return [...(this.node.childList?.().built() ?? [])].filter(([, item]) => item.box.active)
  }

  private jump(goal: Viewport['goal']): void {
    if (this.scrolling.moving) this.scrolling.stop()
    this.scrolling.source = 'SCROLLER'
    this.viewport.goal = goal
    this.node.invalidate('layout')
  }

  private conclude(): void {
    const { latest, node, reported } = this
    this.latest = undefined
    if (!latest || node.removed) return
    this.viewport.commit()
    node.childList?.().keep(...latest.kept)
    this.reported = latest.shown
    if (latest.shown[0] !== reported[0] || latest.shown[1] !== reported[1]) node.props.onScrollIndex?.(...latest.shown)
  }
}

export function stateOf(node: GridNode): GridState {
  const known = scrollings.get(node.base)?.items
  if (known instanceof GridState) return known
  const state = new GridState(node)
  scrollings.set(node.base, state.scrolling)
  return state
}
