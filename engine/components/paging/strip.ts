/** Lays pages out side by side around a pager's position. */
import type { Size } from '../../../core/index.ts'
import { type Axis, type Constraint, measure, place, type Space, VERTICAL } from '../../../layout/index.ts'
import type { Node } from '../../tree/node.ts'
import type { Pager } from './pager.ts'

/** Lengths are in px along `axis`. */
export interface Strip {
  readonly axis: Axis
  readonly room: number
  /** Where the current page starts. */
  readonly lead: number
  readonly gap: number
  readonly offer: Constraint
  pageAt(index: number): Node | undefined
}

interface ShownPage {
  readonly index: number
  readonly node: Node
  readonly start: number
  readonly size: Size
}

/** Less of a page than this, in px, does not bring it into view. */
const SLIVER = 0.01

/** Measures the pages that are in view, and no others. */
export function measurePages(pager: Pager, { axis, room, lead, gap, offer, pageAt }: Strip): ShownPage[] {
  const { count, loops, limit } = pager.extents
  const shown = new Map<number, ShownPage>()
  const add = (place: number, startOf: (extent: number) => number): ShownPage | undefined => {
    const index = pager.wrap(place)
    const node = index >= 0 && index < count && !shown.has(index) ? pageAt(index) : undefined
    if (!node) return undefined
    const size = measure(node, offer)
    const page = { index, node, size, start: startOf(offer[axis.size] ?? size[axis.size]) }
    shown.set(index, page)
    return page
  }
  const endOf = ({ start, size }: ShownPage): number => start + (offer[axis.size] ?? size[axis.size])
  const whole = Math.floor(pager.position)
  const anchor = loops ? whole : Math.max(0, Math.min(whole, Math.floor(limit)))
  const first = add(anchor, (extent) => lead - (pager.position - anchor) * (extent + gap))
  for (let page = first, at = anchor; page && endOf(page) + gap < room - SLIVER; ) {
    const start = endOf(page) + gap
    page = add(++at, () => start)
  }
  for (let page = first, at = anchor; page && page.start - gap > SLIVER; ) {
    const end = page.start - gap
    page = add(--at, (extent) => end - extent)
  }
  return [...shown.values()]
}

export function placePages(pages: readonly ShownPage[], { axis, room }: Strip, { insets }: Space, rtl: boolean): void {
  for (const { node, start, size } of pages) {
    if (axis === VERTICAL) place(node, insets.left, insets.top + start)
    else place(node, insets.left + (rtl ? room - start - size.width : start), insets.top)
  }
}
