/** The nodes of the overlay layer, which a page does not write itself. */
import type { Point, Size } from '../../core/index.ts'
import { fitContent, layoutBox, measure, place } from '../../layout/index.ts'
import { stored } from '../attributes/declare.ts'
import { defineComponent, type NodeOf } from '../components/define.ts'

/** Where an overlay of a given size goes in the window, in px. */
export type Placement = (size: Size, window: Size) => Point

/** What the root of every overlay declares. Without a placement it lies in the window's corner. */
const overlayAttributes = {
  placement: stored<Placement | undefined>({ initial: undefined, dirties: 'layout' }),
}

/** Covers the window, above the page whatever its `zIndex`, and lets touches through between its children. */
export const OverlayLayer = defineComponent({
  name: '__Overlays__',
  attributes: {},
  container: true,
  defaults: () => ({ zIndex: Number.POSITIVE_INFINITY, hitTestBehavior: 'None' as const }),
  layout(node, space) {
    const window = { width: space.child.maxWidth, height: space.child.maxHeight }
    for (const child of node.children) {
      const size = measure(child, space.child)
      const corner = (child as NodeOf<typeof overlayAttributes, unknown>).props.placement?.(size, window)
      place(child, corner?.x ?? 0, corner?.y ?? 0)
    }
    return fitContent(space, window)
  },
})

export const Toast = defineComponent({
  name: 'Toast',
  attributes: overlayAttributes,
  container: true,
  layout: layoutBox,
})
