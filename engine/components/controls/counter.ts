import { alphaOf, centerOf, contains, type Rect, withOpacity } from '../../../core/index.ts'
import { contentSizeOf, fitContent, measure, place } from '../../../layout/index.ts'
import { attribute, event } from '../../attributes/declare.ts'
import { boolean } from '../../attributes/values.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { contentBox, outlineBox, stroke } from '../indicators/figures.ts'
import { DISABLED_OPACITY, dimmed, themed } from '../indicators/palette.ts'
import { click } from './checkable.ts'

/** In vp. `sign` is half the length of a sign's bar. */
const METRICS = { width: 100, height: 32, button: 32, radius: 4, sign: 4 }
const SIGNS = '-+'

const attributes = {
  enableInc: attribute({ parse: boolean, initial: true, dirties: 'paint' }),
  enableDec: attribute({ parse: boolean, initial: true, dirties: 'paint' }),
  onInc: event(),
  onDec: event(),
}

type CounterNode = NodeOf<typeof attributes>

interface Key {
  readonly rect: Rect
  readonly enabled: boolean
  readonly act: (() => unknown) | undefined
}

/** The minus key, then the plus key. */
function keysOf(node: CounterNode): [Key, Key] {
  const { enableDec, enableInc, onDec, onInc } = node.props
  const box = contentBox(node)
  const width = Math.min(METRICS.button * node.world.units.vp, box.width / 2)
  const at = (right: boolean): Rect => ({ ...box, x: right ? box.x + box.width - width : box.x, width })
  return [
    { rect: at(node.box.rtl), enabled: enableDec, act: onDec },
    { rect: at(!node.box.rtl), enabled: enableInc, act: onInc },
  ]
}

function paintCounter(node: CounterNode, canvas: Canvas2D): void {
  const { theme, units } = node.world
  const box = contentBox(node)
  const line = themed(theme, 'outline')
  const arm = METRICS.sign * units.vp
  outlineBox(canvas, line, units.vp, box, METRICS.radius * units.vp)
  for (const [index, { rect, enabled }] of keysOf(node).entries()) {
    const { x, y } = centerOf(rect)
    const edge = rect.x === box.x ? rect.x + rect.width - units.vp / 2 : rect.x + units.vp / 2
    stroke(canvas, line, units.vp, () => {
      canvas.lineCap = 'butt'
      canvas.moveTo(edge, box.y + units.vp)
      canvas.lineTo(edge, box.y + box.height - units.vp)
    })
    const opacity = (alphaOf(theme.textPrimary) / 255) * (enabled ? 1 : DISABLED_OPACITY)
    stroke(canvas, withOpacity(theme.textPrimary, opacity), 1.2 * units.vp, () => {
      canvas.moveTo(x - arm, y)
      canvas.lineTo(x + arm, y)
      if (SIGNS[index] === '-') return
      canvas.moveTo(x, y - arm)
      canvas.lineTo(x, y + arm)
    })
  }
}

/** Its children stand in a row between a minus key and a plus key. */
export const Counter = defineComponent({
  name: 'Counter',
  attributes,
  container: true,
  layout(node, space) {
    const { vp } = node.world.units
    const own = fitContent(space, { width: METRICS.width * vp, height: METRICS.height * vp })
    const { width, height } = contentSizeOf(own, space.insets)
    const room = Math.max(0, width - 2 * METRICS.button * vp)
    const offer = { ...space.child, maxWidth: room, percentWidth: room, maxHeight: height, percentHeight: height }
    const measured = node.children.map((child) => ({ child, size: measure(child, offer) }))
    let x = space.insets.left + (width - measured.reduce((sum, { size }) => sum + size.width, 0)) / 2
    for (const { child, size } of node.box.rtl ? measured.reverse() : measured) {
      place(child, x, space.insets.top + (height - size.height) / 2)
      x += size.width
    }
    return own
  },
  look: dimmed,
  paint: paintCounter,
  text: (node) => ({
    text: SIGNS,
    lines: [SIGNS],
    pointOf: (start) => centerOf(keysOf(node)[start === 0 ? 0 : 1].rect),
  }),
  gestures(node, point) {
    const index = keysOf(node).findIndex(({ rect, enabled }) => enabled && contains(rect, point))
    return index < 0 ? [] : [click(node.base, () => keysOf(node)[index]?.act?.call(undefined))]
  },
})
