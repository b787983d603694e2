import { type enums, fields, type Rect } from '../../../core/index.ts'
import type { EnumValue } from '../../attributes/values.ts'
import { itemRect, Scroller, scrollingOf, seekItem } from '../scroll/scroller.ts'
import type { VisibleListContentInfo } from './attributes.ts'
import { ListState } from './list-state.ts'

function listOf(scroller: Scroller): ListState | undefined {
  const items = scrollingOf(scroller)?.items
  return items instanceof ListState ? items : undefined
}

/** A Scroller that also knows of groups and swipe actions. Lengths are in vp from the List's corner. */
export class ListScroller extends Scroller {
  /** All zeros for an item that is not shown. */
  getItemRectInGroup(index: number, indexInGroup: number): Rect {
    return itemRect(this, index, indexInGroup)
  }

  scrollToItemInGroup(
    index: number,
    indexInGroup: number,
    smooth?: boolean,
    align?: EnumValue<typeof enums.ScrollAlign>,
  ): void {
    seekItem(this, { index, indexInGroup }, smooth, align)
  }

  closeAllSwipeActions(options?: { onFinish?: () => void }): void {
    const { onFinish } = fields(options)
    listOf(this)?.swiped?.close(typeof onFinish === 'function' ? () => onFinish() : undefined)
  }

  /** The index is −1 where there is no item. */
  getVisibleListContentInfo(x: number, y: number): VisibleListContentInfo {
    const vp = scrollingOf(this)?.node.world.units.vp ?? 1
    return listOf(this)?.infoAt({ x: x * vp, y: y * vp }) ?? { index: -1 }
  }
}
