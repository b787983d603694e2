import { resolveLength, type Size } from '../../core/index.ts'
import { type Axis, edgeSum, HORIZONTAL } from '../axis.ts'
import { extentOf } from '../measure.ts'
import type { LayoutNode, Space } from '../node.ts'
import { type Barrier, CONTAINER, type Guideline, type RelativeChild, type Tie } from './rules.ts'

export interface RelativeOptions {
  readonly children: readonly RelativeChild[]
  readonly guidelines: readonly Guideline[]
  readonly barriers: readonly Barrier[]
  /** The version that the page targets. Before 11, two ties beat a child's size, and an anchor includes its margin. */
  readonly apiVersion: number
  /** Told that the rules go round in a circle, and so no child is shown. */
  onCycle(): void
}

/** Everything that a tie can name, and where it is: in px from the content box's corner, running left to right. */
export class Anchors {
  private readonly named = new Map<string, RelativeChild | Guideline | Barrier>()
  /** The near edges of the margin boxes, and the barriers. */
  private readonly starts = { width: new Map<object, number>(), height: new Map<object, number>() }

  constructor(
    private readonly node: LayoutNode,
    private readonly space: Space,
    private readonly content: Size,
    private readonly options: RelativeOptions,
  ) {
    for (const anchor of [...options.children, ...options.guidelines, ...options.barriers]) {
      const id = 'box' in anchor ? anchor.props.id : anchor.id
      if (id && !this.named.has(id)) this.named.set(id, anchor)
    }
  }

  has(name: string): boolean {
    return name === CONTAINER || this.named.has(name)
  }

  /** The child or barrier of that name. Unlike the container and a guideline, it has to be placed before it is used. */
  movable(name: string): RelativeChild | Barrier | undefined {
    const anchor = this.named.get(name)
    return anchor && 'distance' in anchor ? undefined : anchor
  }

  child(name: string): RelativeChild | undefined {
    const anchor = this.named.get(name)
    return anchor && 'box' in anchor ? anchor : undefined
  }

  startOf(anchor: RelativeChild | Barrier, axis: Axis): number {
    return this.starts[axis.size].get(anchor) ?? 0
  }

  put(anchor: RelativeChild | Barrier, axis: Axis, start: number): void {
    this.starts[axis.size].set(anchor, start)
  }

  /** Where a tie ends, on its anchor's border box or else its margin box. A line that runs the other way is at 0. */
  locate(
    { anchor: name, at }: Omit<Tie, 'own'>,
    axis: Axis,
    withMargin: boolean = this.options.apiVersion < 11,
  ): number {
    const anchor = this.named.get(name)
    if (!anchor) return this.content[axis.size] * at
    if ('distance' in anchor) return anchor.axis === axis.size ? this.guidelineAt(anchor) : 0
    const start = this.startOf(anchor, axis)
    if ('around' in anchor) return start
    if (withMargin) return start + extentOf(anchor, axis) * at
    const { margin } = anchor.box
    const before = margin[axis === HORIZONTAL && this.node.box.rtl ? axis.far : axis.near]
    return anchor.box.active ? start + before + (extentOf(anchor, axis) - edgeSum(margin, axis)) * at : start
  }

  placeBarrier(barrier: Barrier, axis: Axis): void {
    const edges = barrier.around.flatMap((name) => {
      const anchor = this.named.get(name)
      const counts = anchor && ('box' in anchor ? anchor.box.active : anchor.axis === barrier.axis)
      return counts ? [this.locate({ anchor: name, at: barrier.side }, axis, true)] : []
    })
    if (edges.length > 0) this.put(barrier, axis, barrier.side === 0 ? Math.min(...edges) : Math.max(...edges))
  }

  /** The device measures against the container's settled border box, and against nothing if it has none. */
  private guidelineAt({ axis, distance, fromEnd }: Guideline): number {
    if (fromEnd && this.node.props[axis] === 'auto') return 0
    const extent = this.space.outer[axis] ?? 0
    return fromEnd ? extent - resolveLength(distance, extent) : resolveLength(distance, extent)
  }
}
