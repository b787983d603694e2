/** What a node's own attributes paint under and over its content, in px from its corner. */
import {
  type Argb,
  allEdges,
  alphaOf,
  type Corners,
  cssColor,
  deflate,
  type Edges,
  inflate,
  isEmpty,
  type Length,
  mapCorners,
  mapEdges,
  type Rect,
  resolveLength,
  union,
} from '../../core/index.ts'
import type { LineStyle } from '../attributes/border.ts'
import type { Look } from '../components/define.ts'
import type { Node } from '../tree/node.ts'
import type { Canvas2D } from './backend/index.ts'
import { paintBand } from './border.ts'
import { focusRingBounds } from './focus-ring.ts'
import { fillGradient } from './gradient.ts'
import type { Side } from './line-pattern.ts'
import { inset, type RoundRect, roundRect, setPath } from './round-rect.ts'
import { shadowBounds } from './shadow.ts'

const AUTOMATIC: Edges<number | undefined> = allEdges(undefined)

export function borderBox({ frame }: Node): Rect {
  return { x: 0, y: 0, width: frame.width, height: frame.height }
}

function resolveRadii(radii: Corners<Length>, node: Node): Corners<number> {
  return mapCorners(radii, (radius) => resolveLength(radius, node.frame.width))
}

/** The border box with its corners. */
export function shapeOf(node: Node, look: Look | undefined): RoundRect {
  return roundRect(borderBox(node), look?.radii ?? resolveRadii(node.props.borderRadius, node))
}

export function hasWidth({ top, right, bottom, left }: Edges<number>): boolean {
  return top + right + bottom + left > 0
}

function outlineBox(node: Node): Rect {
  return deflate(
    borderBox(node),
    mapEdges(node.props.outlineWidth, (width) => -width),
  )
}

/** The first dot of a side sticks out of the box when the side before it is thinner. */
function dotOverhang(widths: Edges<number>, styles: Edges<LineStyle>): number {
  if (!hasWidth(widths)) return 0
  return Math.max(...Object.values(mapEdges(widths, (width, side) => (styles[side] === 'Dotted' ? width / 2 : 0))))
}

/** The box with what lies around it and escapes `clip`: shadow, outline and focus ring. */
export function boxBounds(node: Node): Rect {
  const box = borderBox(node)
  const { borderWidth, borderStyle, outlineWidth, outlineStyle, shadow } = node.props
  const outer = hasWidth(outlineWidth) ? outlineBox(node) : box
  const overhang = Math.max(dotOverhang(borderWidth, borderStyle), dotOverhang(outlineWidth, outlineStyle))
  return union(
    overhang > 0 ? inflate(outer, overhang) : outer,
    union(shadowBounds(shadow, box), focusRingBounds(node, box)),
  )
}

export function paintBackground(canvas: Canvas2D, node: Node, shape: RoundRect, color: Argb): void {
  const { gradient } = node.props
  if (isEmpty(shape.rect) || (alphaOf(color) === 0 && !gradient)) return
  setPath(canvas, shape)
  if (alphaOf(color) > 0) {
    canvas.fillStyle = cssColor(color)
    canvas.fill()
  }
  if (gradient) fillGradient(canvas, gradient, shape.rect)
}

function sidesOf(
  widths: Edges<number>,
  colors: Edges<Argb>,
  styles: Edges<LineStyle>,
  dashWidths = AUTOMATIC,
  dashGaps = AUTOMATIC,
): Edges<Side> {
  return mapEdges(widths, (width, side) => ({
    width,
    color: colors[side],
    style: styles[side],
    dashWidth: dashWidths[side],
    dashGap: dashGaps[side],
  }))
}

export function paintBorder(canvas: Canvas2D, { props }: Node, shape: RoundRect): void {
  if (!hasWidth(props.borderWidth)) return
  // Whole pixels, and at least one, as layout leaves room for.
  const widths = mapEdges(props.borderWidth, (px) => (px > 0 ? Math.max(1, Math.floor(Math.fround(px))) : 0))
  paintBand(canvas, {
    outer: shape,
    inner: inset(shape, widths),
    sides: sidesOf(widths, props.borderColor, props.borderStyle, props.borderDashWidth, props.borderDashGap),
  })
}

/** `outlineRadius` rounds the outer edge alone; the inner edge is the node's own shape. */
export function paintOutline(canvas: Canvas2D, node: Node, shape: RoundRect): void {
  const { props } = node
  if (!hasWidth(props.outlineWidth)) return
  paintBand(canvas, {
    outer: roundRect(outlineBox(node), resolveRadii(props.outlineRadius, node)),
    inner: shape,
    sides: sidesOf(props.outlineWidth, props.outlineColor, props.outlineStyle),
  })
}
