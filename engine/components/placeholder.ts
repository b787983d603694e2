import { type Argb, cssColor, type Size } from '../../core/index.ts'
import { fitContent, type Space } from '../../layout/index.ts'
import { layoutText, prepareText, type TextLayout } from '../../text/index.ts'
import { attribute } from '../attributes/declare.ts'
import { DEFAULT_FONT_SIZE_FP, fontSize } from '../attributes/font.ts'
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

/** A labelled box, of the size that the page gave it or else of its label's. */
function labelledBox(name: string): Component {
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

/** These show what another process draws. On the device they take all the room that they are offered. */
const SURFACES: ReadonlySet<string> = new Set(['Web', 'Video', 'XComponent'])

/** Where the offer has no end, as in a Scroll, the base of percentages is the room. */
function fillOffer(space: Space): Size {
  const { maxWidth, maxHeight, percentWidth, percentHeight } = space.content
  return fitContent(space, {
    width: Number.isFinite(maxWidth) ? maxWidth : percentWidth,
    height: Number.isFinite(maxHeight) ? maxHeight : percentHeight,
  })
}

/** A glyph of the system's symbol font is one em square. It is too small for a label. */
function symbolBox(name: string): Component {
  return defineComponent({
    name,
    attributes: { fontSize: attribute({ parse: fontSize, dirties: 'layout' }) },
    layout({ props, world }, space) {
      const em = props.fontSize ?? DEFAULT_FONT_SIZE_FP * world.units.fp
      return fitContent(space, { width: em, height: em })
    },
    paint({ frame: { width, height }, world }, canvas) {
      const { vp } = world.units
      canvas.save()
      canvas.beginPath()
      canvas.rect(vp / 2, vp / 2, Math.max(0, width - vp), Math.max(0, height - vp))
      canvas.fillStyle = cssColor(FILL)
      canvas.fill()
      canvas.strokeStyle = cssColor(INK)
      canvas.lineWidth = vp
      canvas.setLineDash([2 * vp, 2 * vp])
      canvas.stroke()
      canvas.restore()
    },
  })
}

/** Stands in for a real component that arkshot lacks. */
export function placeholderFor(name: string): Component {
  if (name === 'SymbolGlyph' || name === 'SymbolSpan') return symbolBox(name)
  const box = labelledBox(name)
  return SURFACES.has(name) ? { ...box, layout: (_node, space) => fillOffer(space) } : box
}
