import { alphaOf, inflate } from '../../../core/index.ts'
import type { GlyphRun, Line, TextLayout } from '../../../text/index.ts'
import { paintLayer } from '../backend/index.ts'
import { blurBy } from '../shadow.ts'
import { textInkBounds } from './ink-bounds.ts'
import { type Looks, lookOf, type Mark, stretchesOf, type TextShadow } from './look.ts'
import { paintText } from './paint-text.ts'

/** The shadows of a line's glyphs, the first of a run's lowest. Decorations and backgrounds cast none. */
export function shadowsOf(line: Line, looks: Looks): Mark[] {
  return stretchesOf(line.runs, (run) => lookOf(looks, run).shadows).flatMap(([shadows, runs]) => {
    const glyphs = layoutOf(line, runs)
    return shadows.filter(shows).map((shadow) => shadowOf(glyphs, shadow))
  })
}

/** A sharp shadow straight under its text is left out, even if the text is translucent. */
function shows({ radius, offsetX, offsetY, color }: TextShadow): boolean {
  return alphaOf(color) > 0 && (radius > 0 || offsetX !== 0 || offsetY !== 0)
}

/** Some of a line's runs, as a layout of their own. */
function layoutOf(line: Line, runs: readonly GlyphRun[]): TextLayout {
  const part: Line = Object.create(line, { runs: { value: runs } })
  return { width: line.width, height: line.height, lines: [part], truncated: false, overflows: false }
}

function shadowOf(glyphs: TextLayout, { radius, offsetX, offsetY, color }: TextShadow): Mark {
  const offset = { x: offsetX, y: offsetY }
  const bounds = inflate(textInkBounds(glyphs, offset), Math.ceil(3 * radius))
  return {
    bounds,
    paint(canvas) {
      if (radius === 0) return paintText(canvas, glyphs, offset, () => color, 'silhouette')
      // Blurred as one picture, since a filter costs a layer for each fill.
      blurBy(canvas, radius)
      paintLayer(canvas, bounds, 1, (layer) => paintText(layer, glyphs, offset, () => color, 'silhouette'))
    },
  }
}
