import { clamp } from '../../core/index.ts'
import type { LineLimit } from '../input.ts'
import type { Line, TextLayout } from '../output.ts'
import type { PreparedText } from '../shape/prepare-text.ts'
import { type BrokenText, breakLines } from './break-lines.ts'
import { PlacedLine } from './placed-line.ts'

export interface LayoutOptions extends LineLimit {
  /** Where lines break, in px. It may be infinite. */
  readonly maxWidth: number
  /** The least width in which lines are aligned. */
  readonly minWidth?: number | undefined
}

/** Keeps the error of summing widths from adding a pixel. */
const ROUNDING_SLACK_PX = 1e-6

/** Breaks and positions prepared text. It shapes nothing, and is linear in the text that is shown. */
export function layoutText(prepared: PreparedText, options: LayoutOptions): TextLayout {
  const { maxWidth, minWidth = 0 } = options
  const broken = breakLines(prepared, maxWidth, options)
  const width = clamp(Math.ceil(naturalWidth(broken) - ROUNDING_SLACK_PX), minWidth, maxWidth)
  const lines: Line[] = []
  let height = 0
  for (const [index, line] of broken.lines.entries()) {
    const above = broken.lines[index - 1]?.paragraph
    if (above && above !== line.paragraph) height += above.style.spacing ?? 0
    const placed = new PlacedLine(prepared.source, line, height, width)
    lines.push(placed)
    height += placed.height
  }
  const overflows = broken.lines.some((line) => line.overflows)
  return { width, height, lines, truncated: broken.truncated, overflows }
}

/**
 * On the device, wrapped text is as wide as its longest line with that line's trailing spaces, and a single line is as
 * wide as its paragraph would be unbroken.
 */
function naturalWidth({ lines }: BrokenText): number {
  const longest = lines.reduce((width, line) => Math.max(width, line.inset + line.width), 0)
  const only = lines.length === 1 ? lines[0] : undefined
  return only ? Math.max(longest, only.inset + only.paragraph.clusters.totalWidth()) : longest
}
