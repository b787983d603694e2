/** Between offsets in the text and points in its layout. */
import { clamp, type Point, type Rect } from '../core/index.ts'
import type { Cell, Line, TextLayout } from './output.ts'

/** The cluster that is drawn under a point, if there is one. */
export function cellAt({ lines }: TextLayout, point: Point): Cell | undefined {
  const line = lines.find(({ y, height }) => point.y >= y && point.y < y + height)
  return line?.cells.find(({ x, width }) => point.x >= x && point.x < x + width)
}

/** The offset of the cluster edge nearest to a point, which is where a caret would go. */
export function offsetAt({ lines }: TextLayout, point: Point): number {
  const line = lines.find(({ y, height }) => point.y < y + height) ?? lines.at(-1)
  const cell = line?.cells.find(({ x, width }) => point.x < x + width) ?? line?.cells.at(-1)
  if (!cell) return line?.start ?? 0
  const onLeft = point.x < cell.x + cell.width / 2
  return onLeft === cell.rtl ? cell.end : cell.start
}

/** A ligature shares its width equally among its units. */
function edgeOf({ start, end, x, width, rtl }: Cell, offset: number): number {
  const share = end > start ? clamp((offset - start) / (end - start), 0, 1) : 0
  return x + width * (rtl ? 1 - share : share)
}

/** The caret before `offset`, with no width; undefined if that place is not shown. At a wrap, it is on the later line. */
export function caretAt({ lines }: TextLayout, offset: number): Rect | undefined {
  const line = lines.findLast(({ start, end }) => offset >= start && offset <= end)
  if (!line) return undefined
  const cell =
    line.cells.find(({ start, end }) => offset >= start && offset < end) ?? line.cells.find(({ end }) => end === offset)
  if (!cell && line.cells.length > 0) return undefined
  return { x: cell ? edgeOf(cell, offset) : line.x, y: line.y, width: 0, height: line.height }
}

/** The boxes that cover what is shown of a range, each as high as its line. Bidi text may give several for a line. */
export function rectsOf({ lines }: TextLayout, start: number, end: number): Rect[] {
  return lines.flatMap((line) => (line.start < end && line.end > start ? rectsOnLine(line, start, end) : []))
}

function rectsOnLine({ cells, y, height }: Line, start: number, end: number): Rect[] {
  const rects: Rect[] = []
  let adjoins = false
  for (const cell of cells) {
    const inside = Math.max(cell.start, start) < Math.min(cell.end, end)
    if (inside) {
      const [from, to] = [edgeOf(cell, start), edgeOf(cell, end)]
      const x = (adjoins ? rects.pop()?.x : undefined) ?? Math.min(from, to)
      rects.push({ x, y, width: Math.max(from, to) - x, height })
    }
    adjoins = inside
  }
  return rects
}
