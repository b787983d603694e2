import { type Length, resolveLength, type Size } from '../../../core/index.ts'
import { type Constraint, crossOf, leaveOut, measure, type Space } from '../../../layout/index.ts'
import { number } from '../../attributes/values.ts'
import type { ChildList } from '../../tree/child-list.ts'
import type { Node } from '../../tree/node.ts'
import type { FlowNode } from './attributes.ts'
import { axisOf, type Band } from './bands.ts'
import type { Brick, Masonry } from './masonry.ts'

type Spot = Pick<Brick, 'section' | 'track'>

function offerFor(
  node: FlowNode,
  { child }: Space,
  room: Size,
  breadth: number,
  extent: number | undefined,
): Constraint {
  const axis = axisOf(node)
  const cross = crossOf(axis)
  const limits = node.props.sections ? undefined : node.props.itemConstraintSize
  const px = (limit: Length | undefined, base: number): number | undefined =>
    limit && Math.max(0, resolveLength(limit, base))
  return {
    ...child,
    [cross.min]: px(limits?.[cross.min], breadth) ?? 0,
    [cross.max]: Math.min(breadth, px(limits?.[cross.max], breadth) ?? breadth),
    [cross.percent]: breadth,
    [axis.min]: px(limits?.[axis.min], room[axis.size]) ?? 0,
    [axis.max]: px(limits?.[axis.max], room[axis.size]) ?? Number.POSITIVE_INFINITY,
    [axis.size]: extent,
  }
}

/** Measures items and lays them into the masonry, for one pass of layout. `room` is the content box. */
export class Mason {
  constructor(
    private readonly node: FlowNode,
    private readonly space: Space,
    private readonly room: Size,
    private readonly bands: readonly Band[],
    private readonly masonry: Masonry,
    private readonly items: ChildList,
    private readonly count: number,
  ) {}

  laneOf({ section, track }: Spot): Band['lanes'][number] {
    return this.bands[section]?.lanes[track] ?? { start: 0, breadth: 0 }
  }

  measureAt(index: number, at: Spot): [Node | undefined, Size] {
    const item = this.items.at(index)
    const offer = offerFor(this.node, this.space, this.room, this.laneOf(at).breadth, this.givenExtent(index, at))
    return [item, item ? measure(item, offer) : { width: 0, height: 0 }]
  }

  layWhile(wanted: () => boolean): void {
    const { masonry } = this
    const { bricks } = masonry
    while (bricks.length < this.count && wanted()) masonry.lay(this.extentAt(bricks.length, masonry.opening))
  }

  /** Covers a viewport that starts at `from`. Items in view may have changed their sizes, which moves all that follow. */
  fill(from: number): void {
    const { masonry } = this
    const { bricks } = masonry
    const end = from + this.room[axisOf(this.node).size]
    for (let index = masonry.firstPast(from); (bricks[index]?.start ?? Number.NaN) < end; index++) {
      const brick = bricks[index] as Brick
      if (this.extentAt(index, brick) !== brick.extent) masonry.cut(index)
    }
    this.layWhile(() => masonry.opening.start < end)
  }

  private givenExtent(index: number, { section }: Spot): number | undefined {
    const { parsing, units } = this.node.world
    const ask = this.bands[section]?.extentOf
    return typeof ask === 'function' ? Math.max(0, number(ask(index), parsing) ?? 0) * units.vp : undefined
  }

  private extentAt(index: number, at: Spot): number {
    const given = this.givenExtent(index, at)
    if (given !== undefined) return given
    const [item, own] = this.measureAt(index, at)
    if (item) leaveOut(item)
    return own[axisOf(this.node).size]
  }
}
