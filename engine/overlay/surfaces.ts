/** The roots of dialogs, popups, menus and sheets. Each covers the window, is its own mask, and holds one panel. */
import { type Argb, contains, cssColor, type Point, type Size } from '../../core/index.ts'
import { fitContent, measure, place } from '../../layout/index.ts'
import { type Component, defineComponent } from '../components/define.ts'
import { tap } from '../input/gestures/index.ts'

/** The panel's corner in the window, and the triangle that points from it, in px. */
export interface Spot extends Point {
  readonly arrow?: { readonly corners: readonly Point[]; readonly color: Argb } | undefined
}

export interface SurfaceState {
  locate?: (panel: Size, window: Size) => Spot
  touchedOutside?: () => void
  spot?: Spot | undefined
}

function surface(name: string): Component {
  return defineComponent({
    name,
    attributes: {},
    container: true,
    local: (): SurfaceState => ({}),
    layout({ children, local }, space) {
      const window = { width: space.child.maxWidth, height: space.child.maxHeight }
      for (const child of children) {
        const size = measure(child, space.child)
        local.spot = local.locate?.(size, window)
        place(child, local.spot?.x ?? 0, local.spot?.y ?? 0)
      }
      return fitContent(space, window)
    },
    gestures: ({ children, local }, point) =>
      children.some(({ frame }) => contains(frame, point)) ? [] : [tap({ onAction: () => local.touchedOutside?.() })],
    paintOver({ local }, canvas) {
      const arrow = local.spot?.arrow
      if (!arrow) return
      canvas.save()
      canvas.fillStyle = cssColor(arrow.color)
      canvas.beginPath()
      for (const { x, y } of arrow.corners) canvas.lineTo(x, y)
      canvas.fill()
      canvas.restore()
    },
  })
}

/** As the device's inspector names them. */
const NAMES = ['Dialog', 'AlertDialog', 'ActionSheet', 'Popup', 'MenuWrapper', 'SheetWrapper', 'ModalPage'] as const

export type SurfaceName = (typeof NAMES)[number]

export const surfaces: readonly Component[] = NAMES.map(surface)
