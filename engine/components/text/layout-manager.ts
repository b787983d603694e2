/** What `TextController.getLayoutManager` tells of a text. Positions are in px from the component's corner. */
import { centerOf } from '../../../core/index.ts'
import { cellAt, type Line, offsetAt, rectsOf } from '../../../text/index.ts'
import { withMissingMembers } from '../../kits/inert.ts'
import type { World } from '../../page/world.ts'
import type { TextBlock } from './text-block.ts'

interface LineMetrics {
  startIndex: number
  endIndex: number
  ascent: number
  descent: number
  height: number
  width: number
  left: number
  baseline: number
  lineNumber: number
  topHeight: number
}

interface TextBox {
  rect: { left: number; top: number; right: number; bottom: number }
  /** 0 for right to left, 1 for left to right. */
  direction: number
}

export interface LayoutManager {
  getLineCount(): number
  /** `affinity` is 0 if the point is on the character before `position`, and 1 if it is on the one after. */
  getGlyphPositionAtCoordinate(x: number, y: number): { position: number; affinity: number }
  getLineMetrics(lineNumber: number): LineMetrics | undefined
  /** Each box is as high as its line, whatever the styles ask. */
  getRectsForRange(range: { start?: number; end?: number }, widthStyle?: number, heightStyle?: number): TextBox[]
}

function metricsOf(
  { start, end, x, y, width, height, baseline }: Line,
  lineNumber: number,
  { origin }: TextBlock,
): LineMetrics {
  const ascent = baseline - y
  const place = { left: origin.x + x, topHeight: origin.y + y, baseline: origin.y + baseline }
  return { startIndex: start, endIndex: end, ascent, descent: height - ascent, height, width, lineNumber, ...place }
}

export function layoutManagerOf(world: World, block: TextBlock): LayoutManager {
  return withMissingMembers<LayoutManager>(world, 'LayoutManager', {
    getLineCount: () => block.layout.lines.length,
    getGlyphPositionAtCoordinate(x, y) {
      const point = { x: x - block.origin.x, y: y - block.origin.y }
      const position = offsetAt(block.layout, point)
      const under = cellAt(block.layout, point)
      return { position, affinity: position === 0 || under?.start === position ? 1 : 0 }
    },
    getLineMetrics(lineNumber) {
      const line = block.layout.lines[lineNumber]
      return line && metricsOf(line, lineNumber, block)
    },
    getRectsForRange: ({ start = 0, end = Number.POSITIVE_INFINITY }) =>
      rectsOf(block.layout, start, end).map((box) => {
        const [left, top] = [block.origin.x + box.x, block.origin.y + box.y]
        const rect = { left, top, right: left + box.width, bottom: top + box.height }
        return { rect, direction: cellAt(block.layout, centerOf(box))?.rtl ? 0 : 1 }
      }),
  })
}
