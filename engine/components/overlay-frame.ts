import { alignIn, type Constraint, measure, place } from '../../layout/index.ts'
import { stored } from '../attributes/declare.ts'
import type { Overlay } from '../attributes/overlay.ts'
import { defineComponent } from './define.ts'

export interface Framing extends Omit<Overlay, 'content'> {
  readonly offer: Constraint
}

/** Holds what `overlay` puts over a node. It has the size of that node, and is never hit itself. */
export const OverlayFrame = defineComponent({
  name: '__Overlay__',
  attributes: { framing: stored<Framing | undefined>({ initial: undefined, dirties: 'layout' }) },
  container: true,
  defaults: () => ({ responseRegion: [] }),
  layout({ children, props: { framing } }, { outer }) {
    const size = { width: outer.maxWidth, height: outer.maxHeight }
    if (!framing) return size
    for (const child of children) {
      const { x, y } = alignIn(size, measure(child, framing.offer), framing.align)
      place(child, x + framing.offset.x, y + framing.offset.y)
    }
    return size
  },
})
