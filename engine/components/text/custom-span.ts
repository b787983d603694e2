import { clamp, fields } from '../../../core/index.ts'
import { type CustomSpan, onInvalidate } from '../../../text/index.ts'
import { drawContextOf } from '../../kits/drawing/index.ts'
import { type Inline, MAX_INLINE_PX } from './content.ts'

function extentOf(vp: unknown, pxPerVp: number): number | undefined {
  return typeof vp === 'number' && !Number.isNaN(vp) ? clamp(vp * pxPerVp, 0, MAX_INLINE_PX) : undefined
}

/** A box that the page measures and draws. It draws on the canvas of the whole component, cut to its bounds. */
export function customInline(span: CustomSpan): Inline {
  return {
    measure({ node: { world }, fontSize }) {
      const { vp } = world.units
      // The device passes the size with the font scale in it, and leaves the scale out of the default height.
      const metrics = fields(span.onMeasure?.({ fontSize: fontSize / vp }))
      const height = extentOf(metrics.height, vp) ?? fontSize / world.options.fontScale
      return { width: extentOf(metrics.width, vp) ?? 0, height, align: 'bottom' }
    },
    paint(canvas, { node: { world, frame }, rect, lineTop, lineBottom, baseline }) {
      canvas.save()
      canvas.beginPath()
      canvas.rect(0, 0, frame.width, frame.height)
      canvas.clip()
      const session = drawContextOf(world, canvas, frame)
      try {
        span.onDraw?.(session.context, { x: rect.x, lineTop, lineBottom, baseline })
      } finally {
        session.end()
        canvas.restore()
      }
    },
    watch: (changed) => onInvalidate(span, changed),
  }
}
