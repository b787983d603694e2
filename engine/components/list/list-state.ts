import { clamp, contains, enums, type Point, type Rect, sameValue } from '../../../core/index.ts'
import { placedFrame } from '../../tree/geometry.ts'
import type { Node } from '../../tree/node.ts'
import type { NodeOf } from '../define.ts'
import { type Items, itemScrollEvents, type ScrollAlign, type Seek } from '../scroll/items.ts'
import { scrollings } from '../scroll/nesting.ts'
import { animate } from '../scroll/scroller.ts'
import { SAME_PX, Scrolling } from '../scroll/scrolling.ts'
import type { listAttributes, VisibleListContentInfo } from './attributes.ts'
import { LAST, locate, type Whereabouts } from './locate.ts'
import { isLine, type Rows } from './rows.ts'
import type { View } from './view.ts'

export type ListNode = NodeOf<typeof listAttributes, unknown>

export function stateOf(node: ListNode): ListState {
  return (scrollings.get(node.base)?.items as ListState | undefined) ?? new ListState(node)
}

/** Where a List stands between layouts, and what it has told the page. */
export class ListState implements Items {
  readonly scrolling: Scrolling
  view: View | undefined
  /** The item whose actions are out, or coming out. */
  swiped: { close(onFinish?: () => void): void } | undefined
  private readonly node: ListNode
  private pending: Seek | undefined
  /**
   * A parent may try several offers in one pass. Each run starts from where the first did, and only what the last
   * found is acted on. `left` is the offset that the latest run left.
   */
  private pass: { from: Whereabouts; rows: Rows; renumbered: number; left: number } | undefined
  private told: { indexes: View['indexes']; edges: View['edges'] } | undefined

  constructor(node: ListNode) {
    this.node = node
    this.scrolling = new Scrolling(node, itemScrollEvents(node))
    this.scrolling.items = this
    this.scrolling.dirties = 'layout'
    scrollings.set(node.base, this.scrolling)
    const index = node.props.initialIndex
    if (index > 0) this.pending = { index, align: this.snapAlign ?? 'START', smooth: false, extra: 0 }
  }

  /** Called by each run of the layout. `finish` gives the extent that the viewport ends up with. */
  locate(rows: Rows, finish: (view: View | undefined) => number): void {
    const { scrolling, node, pass } = this
    const again = pass !== undefined && pass.left === scrolling.offset && !this.pending
    const from = again ? pass.from : { view: this.view, offset: scrolling.offset, seek: this.pending }
    const found = rows.count > 0 ? locate(rows, from, (direction) => scrolling.mayStretch(direction)) : undefined
    const { view, renumbered = 0 } = found ?? {}
    this.view = view
    this.pending = undefined
    scrolling.origin = view?.margins.lead ?? 0
    // Negative margins can leave less than no content, and then no offset is in range.
    scrolling.correct(view && view.content >= 0 ? view.offset : 0, renumbered - (again ? pass.renumbered : 0))
    scrolling.measured(finish(view), view?.content ?? 0)
    this.pass = { from, rows, renumbered, left: scrolling.offset }
    if (!pass) node.world.scheduler.post(() => this.endPass(), node.site)
  }

  /** A new axis starts again from the first item. */
  forget(): void {
    this.view = undefined
  }

  seek(seek: Seek): void {
    const wanted = seek.align ?? 'START'
    // These are worked out now, and the page may have added items that the List has yet to hear of.
    if (seek.smooth || wanted === 'AUTO') this.node.world.flush()
    const { view, scrolling } = this
    const align = wanted === 'AUTO' ? this.nearestAlign(seek) : wanted
    if (!align) return
    if (!seek.smooth || !view) {
      if (scrolling.moving) scrolling.stop()
      scrolling.source = 'SCROLLER'
      this.pending = { ...seek, align }
      this.node.invalidate('layout')
    } else if (seek.index < view.rows.count)
      animate(scrolling, () => clamp((this.view?.offsetOf(seek, align) ?? 0) + seek.extra, 0, scrolling.range))
  }

  toEdge(atEnd: boolean): void {
    this.seek({ index: atEnd ? LAST : 0, align: atEnd ? 'END' : 'START', smooth: false, extra: 0 })
  }

  snap(offset: number): number | undefined {
    return this.snapAlign && this.view?.snap(offset, this.snapAlign, this.scrolling.range)
  }

  rectOf(index: number, indexInGroup?: number): Rect | undefined {
    return this.parts().find(
      ({ info }) =>
        info.index === index &&
        (indexInGroup === undefined ? !info.itemGroupArea : info.itemIndexInGroup === indexInGroup),
    )?.rect
  }

  indexAt(point: Point): number | undefined {
    return this.infoAt(point)?.index
  }

  infoAt(point: Point): VisibleListContentInfo | undefined {
    return this.parts().find(({ rect }) => contains(rect, point))?.info
  }

  /** All that is shown, from the List's corner. What is in a group comes before the group. */
  private parts(): { info: VisibleListContentInfo; rect: Rect }[] {
    const { NONE, IN_LIST_ITEM_AREA, IN_HEADER_AREA, IN_FOOTER_AREA } = enums.ListItemGroupArea
    const parts: { info: VisibleListContentInfo; rect: Rect }[] = []
    const add = (node: Node | undefined, info: VisibleListContentInfo, group?: Node): void => {
      if (!node?.box.active || node.cached || group?.cached) return
      const { x = 0, y = 0 } = group ? placedFrame(group) : {}
      const frame = placedFrame(node)
      parts.push({ info, rect: { ...frame, x: frame.x + x, y: frame.y + y } })
    }
    for (const { index, rows } of this.view?.blocks ?? []) {
      const group = rows[0].group?.node
      add(group?.slots[0], { index, itemGroupArea: IN_HEADER_AREA }, group)
      add(group?.slots[1], { index, itemGroupArea: IN_FOOTER_AREA }, group)
      for (const { cells, first } of rows) {
        for (const [lane, cell] of cells.entries()) {
          const at = first + lane
          add(cell, group ? { index, itemGroupArea: IN_LIST_ITEM_AREA, itemIndexInGroup: at } : { index: at }, group)
        }
      }
      add(group, { index, itemGroupArea: NONE })
    }
    return parts
  }

  private get snapAlign(): ScrollAlign | undefined {
    const { scrollSnapAlign } = this.node.props
    return scrollSnapAlign === 'NONE' ? undefined : scrollSnapAlign
  }

  /** The alignment that brings the item into view by the shorter way; undefined if it is in view. */
  private nearestAlign(seek: Seek): ScrollAlign | undefined {
    const { view, scrolling } = this
    if (!view) return 'END'
    const toStart = view.offsetOf(seek, 'START') - scrolling.offset
    const toEnd = view.offsetOf(seek, 'END') - scrolling.offset
    if (toStart * toEnd <= 0) return undefined
    return Math.abs(toStart) < Math.abs(toEnd) ? 'START' : 'END'
  }

  private endPass(): void {
    const { node, pass, view, told, scrolling } = this
    this.pass = undefined
    if (!pass || node.removed) return
    this.dropFarItems(pass.rows)
    if (!view) {
      this.told = undefined
      return
    }
    const { indexes, edges } = view
    this.told = { indexes, edges }
    if (!sameValue(indexes, told?.indexes)) node.props.onScrollIndex?.(...indexes)
    if (!sameValue(edges, told?.edges)) node.props.onScrollVisibleContentChange?.({ ...edges[0] }, { ...edges[1] })
    // A List that opens at its end, or whose items all fit, is at the end without having moved there.
    const arrived = told ? scrolling.range === 0 && indexes[1] !== told.indexes[1] : true
    if (arrived && view.offset >= scrolling.range - SAME_PX) node.props.onReachEnd?.()
  }

  private dropFarItems({ section, groups }: Rows): void {
    const { view } = this
    for (const [index, group] of groups) {
      const lines = view?.blocks.find((block) => block.index === index)?.rows.filter(isLine)
      if (!group.node.removed) group.section.children.keep(lines?.[0]?.first ?? 0, lines?.at(-1)?.last ?? -1)
    }
    const last = view?.band.last
    section.children.keep(view?.band.first.index ?? 0, last ? (last.group ? last.index : last.last) : -1)
  }
}
