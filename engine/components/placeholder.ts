import { type Argb, cssColor } from '../../core/index.ts'
import { fitContent } from '../../layout/index.ts'
import { layoutText, prepareText, type TextLayout } from '../../text/index.ts'
import { paintText } from '../paint/text/index.ts'
import type { Node } from '../tree/node.ts'
import { type Component, defineComponent } from './define.ts'

const INK: Argb = 0xff7a7f87
const FILL: Argb = 0x1f7a7f87
const LABEL_VP = 12
const PADDING_VP = 6

function label({ world, component: { name } }: Node): TextLayout {
  const style = { families: [], weight: 400, italic: false, size: LABEL_VP * world.units.vp }
  const paragraph = { direction: 'ltr', align: 'start', wordBreak: 'normal' } as const
  const prepared = prepareText(
    { text: name, runs: [{ end: name.length, style }], paragraphStyle: () => paragraph },
    world.fonts,
  )
  return layoutText(prepared, { maxWidth: Number.POSITIVE_INFINITY })
}

/** Stands in for a real component that arkshot lacks: a labelled box of the size that the page gave it. */
export function placeholderFor(name: string): Component {
  return defineComponent({
    name,
    attributes: {},
    layout(node, space) {
      const { width, height } = label(node)
      const padding = 2 * PADDING_VP * node.world.units.vp
      return fitContent(space, { width: width + padding, height: height + padding })
    },
    paint(node, canvas) {
      const { width, height } = node.frame
      const { vp } = node.world.units
      const text = label(node)
      canvas.save()
      canvas.beginPath()
      canvas.rect(0, 0, width, height)
      canvas.clip()
      canvas.fillStyle = cssColor(FILL)
      canvas.fill()
      canvas.strokeStyle = cssColor(INK)
      canvas.lineWidth = 2 * vp
      canvas.setLineDash([4 * vp, 3 * vp])
      canvas.stroke()
      paintText(canvas, text, { x: Math.max(0, (width - text.width) / 2), y: (height - text.height) / 2 }, () => INK)
      canvas.restore()
    },
  })
}
