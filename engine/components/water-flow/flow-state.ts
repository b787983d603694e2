import { clamp, contains, type Point, type Rect } from '../../../core/index.ts'
import { placedFrame } from '../../tree/geometry.ts'
import type { Node } from '../../tree/node.ts'
import { type Items, itemScrollEvents, type Seek } from '../scroll/items.ts'
import { scrollings } from '../scroll/nesting.ts'
import { animate } from '../scroll/scroller.ts'
import { Scrolling } from '../scroll/scrolling.ts'
import type { FlowNode } from './attributes.ts'
import { Masonry } from './masonry.ts'

type IndexRange = readonly [first: number, last: number]

/** What a WaterFlow keeps between layouts, and what a Scroller asks of it. */
export class FlowState implements Items {
  readonly scrolling: Scrolling
  masonry = new Masonry([])
  /** What `masonry` was laid for. */
  plan: unknown
  /** What a Scroller has asked for. Layout lays the items that far. */
  goal: Seek | 'end' | undefined
  private readonly node: FlowNode
  private latest:
    | { readonly shown: IndexRange; readonly kept: IndexRange; readonly goal: FlowState['goal'] }
    | undefined
  private reported: IndexRange = [0, -1]

  constructor(node: FlowNode) {
    this.node = node
    this.scrolling = new Scrolling(node, itemScrollEvents(node))
    this.scrolling.dirties = 'layout'
    this.scrolling.items = this
    scrollings.set(node.base, this.scrolling)
  }

  /** Layout may run for several offers, so only its last word is acted on, once the pass is over. */
  laidOut(shown: IndexRange, kept: IndexRange): void {
    if (!this.latest) this.node.world.scheduler.post(() => this.conclude(), this.node.site)
    this.latest = { shown, kept, goal: this.goal }
  }

  /** The offset that shows an item which has been laid, in a viewport of `room` px. */
  offsetFor({ index, align = 'START', extra }: Seek, room: number): number {
    const { start = 0, extent = 0 } = this.masonry.bricks[index] ?? {}
    const toEnd = extent - room
    const stay = clamp(this.scrolling.offset - start, Math.min(0, toEnd), Math.max(0, toEnd))
    return Math.max(0, start + { START: 0, CENTER: toEnd / 2, END: toEnd, AUTO: stay }[align] + extra)
  }

  seek(seek: Seek): void {
    if (seek.index < (this.node.childList?.().count ?? 0)) this.aim(seek)
  }

  toEdge(atEnd: boolean): void {
    if (atEnd) this.aim('end')
    else this.scrolling.jumpTo(0)
  }

  rectOf(index: number): Rect | undefined {
    const item = this.itemsInView().get(index)
    return item && placedFrame(item)
  }

  indexAt(point: Point): number | undefined {
    return [...this.itemsInView()].find(([, item]) => contains(item.frame, point))?.[0]
  }

  private itemsInView(): Map<number, Node> {
    return new Map([...(this.node.childList?.().built() ?? [])].filter(([, item]) => item.box.active))
  }

  private aim(goal: Seek | 'end'): void {
    if (this.scrolling.moving) this.scrolling.stop()
    this.scrolling.source = 'SCROLLER'
    this.goal = goal
    this.node.invalidate('layout')
  }

  private conclude(): void {
    const { latest, node, reported, scrolling } = this
    this.latest = undefined
    if (!latest || node.removed) return
    const { shown, kept, goal } = latest
    if (this.goal === goal) this.goal = undefined
    if (typeof goal === 'object' && goal.smooth) {
      const target = this.offsetFor(goal, scrolling.viewport)
      animate(scrolling, () => Math.min(target, scrolling.range))
    }
    node.childList?.().keep(...kept)
    this.reported = shown
    if (shown[0] !== reported[0] || shown[1] !== reported[1]) node.props.onScrollIndex?.(...shown)
  }
}

export function flowStateOf(node: FlowNode): FlowState {
  node.local.state ??= new FlowState(node)
  return node.local.state
}
