/** Puts a popup or a menu beside its anchor. Lengths are in px. */
import { type Argb, clamp, enums, fields, type Point, type Rect, type Size } from '../../core/index.ts'
import type { ParseContext } from '../attributes/declare.ts'
import { enumOf, fixedLength } from '../attributes/values.ts'
import type { Spot } from './surfaces.ts'

export type Placement = keyof typeof enums.Placement
type Side = 'Top' | 'Bottom' | 'Left' | 'Right'

interface Beside {
  readonly placement: Placement
  /** Between the anchor and the panel, or the tip of its arrow. */
  readonly gap: number
  /** What it keeps clear at the window's edges. */
  readonly margin: number
  readonly offset: Point
  /** `inset` keeps it off the panel's round corners. */
  readonly arrow?: (Size & { readonly color: Argb; readonly inset: number }) | undefined
}

/** The sides to try, in order, when the one asked for has no room. */
const SIDES: Record<Side, readonly Side[]> = {
  Top: ['Top', 'Bottom', 'Right', 'Left'],
  Bottom: ['Bottom', 'Top', 'Right', 'Left'],
  Left: ['Left', 'Right', 'Bottom', 'Top'],
  Right: ['Right', 'Left', 'Bottom', 'Top'],
}

export const placementName = enumOf(enums.Placement)

export function offsetOf(raw: unknown, context: ParseContext): Point {
  return { x: fixedLength(fields(raw).x, context) ?? 0, y: fixedLength(fields(raw).y, context) ?? 0 }
}

export function placeBeside(panel: Size, window: Size, anchor: Rect, how: Beside): Spot {
  const { margin, offset, arrow } = how
  const [wanted, end] = how.placement.split(/(?=[A-Z])/) as [Side, Side?]
  const reach = how.gap + (arrow?.height ?? 0)
  const within = (at: number, size: keyof Size): number =>
    clamp(at, Math.min(margin, (window[size] - panel[size]) / 2), Math.max(0, window[size] - panel[size] - margin))
  const share = end === undefined ? 0.5 : Number(end === 'Right' || end === 'Bottom')
  for (const side of SIDES[wanted]) {
    const vertical = side === 'Top' || side === 'Bottom'
    const [main, length, cross, breadth] = vertical
      ? (['y', 'height', 'x', 'width'] as const)
      : (['x', 'width', 'y', 'height'] as const)
    const point = (along: number, across: number): Point =>
      vertical ? { x: across, y: along } : { x: along, y: across }
    const before = side === 'Top' || side === 'Left'
    const start = anchor[main] + offset[main] + (before ? -reach - panel[length] : anchor[length] + reach)
    if (start < 0 || start + panel[length] > window[length]) continue
    const across = within(anchor[cross] + offset[cross] + (anchor[breadth] - panel[breadth]) * share, breadth)
    if (!arrow) return point(start, across)
    const half = arrow.width / 2
    const clear = Math.min(arrow.inset + half, panel[breadth] / 2)
    const middle = clamp(anchor[cross] + anchor[breadth] / 2, across + clear, across + panel[breadth] - clear)
    const [edge, out] = before ? [start + panel[length], 1] : [start, -1]
    // The base lies a pixel inside the panel, so that no seam shows.
    const corners = [
      point(edge - out, middle - half),
      point(edge + out * arrow.height, middle),
      point(edge - out, middle + half),
    ]
    return { ...point(start, across), arrow: { corners, color: arrow.color } }
  }
  return {
    x: within(anchor.x + (anchor.width - panel.width) * share, 'width'),
    y: within(anchor.y + anchor.height + reach, 'height'),
  }
}
