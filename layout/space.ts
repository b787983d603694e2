/** The box model: from what a parent offers and a node's own attributes to the space that its algorithm works in. */
import { clamp, type Edges, type Length, mapEdges, resolveLength, type Size } from '../core/index.ts'
import { type Axis, edgeSum, HORIZONTAL, VERTICAL } from './axis.ts'
import { NO_EDGES } from './box.ts'
import type { Constraint, LayoutStyle, Space } from './node.ts'

/** One axis of a constraint. */
interface Range {
  min: number
  max: number
  size: number | undefined
  percent: number
}

export function resolveSpace(style: LayoutStyle, given: Constraint): Space {
  const offer = inProportion(style, given)
  const margin = resolveMargin(style, offer.percentWidth)
  const across = resolveRange(style, offer, margin, HORIZONTAL)
  const down = resolveRange(style, offer, margin, VERTICAL)
  const insets = resolveInsets(style, across.percent)
  if (across.size !== undefined) across.size = Math.max(across.size, edgeSum(insets, HORIZONTAL))
  if (down.size !== undefined) down.size = Math.max(down.size, edgeSum(insets, VERTICAL))
  if (style.aspectRatio !== undefined) applyAspectRatio(across, down, style.aspectRatio)

  const asked = constraintOf(across, down)
  const content =
    insets === NO_EDGES ? asked : constraintOf(narrow(asked, insets, HORIZONTAL), narrow(asked, insets, VERTICAL))
  const outer = style.confined ? constraintOf(confine(across), confine(down)) : asked
  return { outer, content, margin, insets, child: offerWithin(content) }
}

function confine(range: Range): Range {
  return range.size === undefined ? range : { ...range, size: clamp(range.size, range.min, range.max) }
}

/** The border-box size of a node whose content has the size `content`. */
export function fitContent({ outer, insets }: Space, content: Size): Size {
  return {
    width: outer.width ?? clamp(content.width + edgeSum(insets, HORIZONTAL), outer.minWidth, outer.maxWidth),
    height: outer.height ?? clamp(content.height + edgeSum(insets, VERTICAL), outer.minHeight, outer.maxHeight),
  }
}

/** With an `aspectRatio`, the height follows whatever width the node has arrived at. */
export function withAspectRatio({ aspectRatio }: LayoutStyle, size: Size): Size {
  return aspectRatio === undefined ? size : { width: size.width, height: size.width / aspectRatio }
}

/** The size of the content box inside a border box. */
export function contentSizeOf(size: Size, insets: Edges<number>): Size {
  return {
    width: Math.max(0, size.width - edgeSum(insets, HORIZONTAL)),
    height: Math.max(0, size.height - edgeSum(insets, VERTICAL)),
  }
}

/** A size or a limit in px. One that comes out negative counts as not set. */
export function resolveSize(length: Length | 'auto' | undefined, base: number): number | undefined {
  if (length === undefined || length === 'auto') return undefined
  const px = resolveLength(length, base)
  return px >= 0 ? px : undefined
}

/** Since API 12 the device floors margins, padding and borders to whole pixels, in single precision. */
function wholePixels(px: number): number {
  return Math.floor(Math.fround(px))
}

function isZero(length: Length): boolean {
  return length.px === 0 && length.fraction === 0
}

function allZero(edges: Edges<Length>): boolean {
  return isZero(edges.top) && isZero(edges.right) && isZero(edges.bottom) && isZero(edges.left)
}

function resolveMargin({ margin, fractionalEdges }: LayoutStyle, baseWidth: number): Edges<number> {
  const snap = fractionalEdges ? Number : wholePixels
  return allZero(margin) ? NO_EDGES : mapEdges(margin, (length) => snap(resolveLength(length, baseWidth)))
}

function resolveInsets({ padding, borderWidth, fractionalEdges }: LayoutStyle, baseWidth: number): Edges<number> {
  if (allZero(padding) && edgeSum(borderWidth, HORIZONTAL) + edgeSum(borderWidth, VERTICAL) === 0) return NO_EDGES
  return mapEdges(padding, (length, side) => {
    if (fractionalEdges) return Math.max(0, resolveLength(length, baseWidth)) + borderWidth[side]
    const border = borderWidth[side] > 0 ? Math.max(1, wholePixels(borderWidth[side])) : 0
    return Math.max(0, wholePixels(resolveLength(length, baseWidth))) + border
  })
}

/** One axis of `constraint`, with `edges` taken off everything. As on the device, negative ones raise the minimum. */
function narrow(constraint: Constraint, edges: Edges<number>, axis: Axis): Range {
  const by = edgeSum(edges, axis)
  const size = constraint[axis.size]
  return {
    min: Math.max(0, constraint[axis.min] - by),
    max: Math.max(0, constraint[axis.max] - by),
    size: size === undefined ? undefined : Math.max(0, size - by),
    percent: Math.max(0, constraint[axis.percent] - by),
  }
}

/** An imposed size beats the node's own, and `constraintSize` beats both. */
function resolveRange(style: LayoutStyle, offer: Constraint, margin: Edges<number>, axis: Axis): Range {
  const range = narrow(offer, margin, axis)
  // The margin does not come off the base of a percentage size, so '100%' with a margin overflows.
  range.size ??= resolveSize(style[axis.size], offer[axis.percent])
  const limits = style.constraintSize
  if (!limits) return range

  const min = resolveSize(limits[axis.min], range.percent) ?? 0
  const max = resolveSize(limits[axis.max], range.percent) ?? Number.POSITIVE_INFINITY
  if (range.size !== undefined) range.size = clamp(range.size, min, max)
  range.min = Math.max(range.min, min)
  // A maximum of 0 limits a settled size only.
  if (max > 0) range.max = max < min ? min : Math.min(range.max, max)
  return range
}

/** With an `aspectRatio` and a size of its own, a node is limited only by what is offered on the axis of that size. */
function inProportion({ aspectRatio, width, height }: LayoutStyle, offer: Constraint): Constraint {
  if (aspectRatio === undefined) return offer
  if (width && width !== 'auto') return { ...offer, maxHeight: offer.maxWidth / aspectRatio }
  return height && height !== 'auto' ? { ...offer, maxWidth: offer.maxHeight * aspectRatio } : offer
}

/** The width leads, and unlike a plain size the result is scaled down to fit what is on offer. */
function applyAspectRatio(across: Range, down: Range, ratio: number): void {
  down.max = Math.min(down.max, across.max / ratio)
  if (across.size !== undefined) {
    down.size = Math.min(across.size / ratio, down.max)
    across.size = down.size * ratio
  } else if (down.size !== undefined) {
    across.size = Math.min(down.size * ratio, across.max)
    down.size = across.size / ratio
  }
}

function constraintOf(across: Range, down: Range): Constraint {
  return {
    minWidth: across.min,
    minHeight: down.min,
    maxWidth: across.max,
    maxHeight: down.max,
    width: across.size,
    height: down.size,
    percentWidth: across.percent,
    percentHeight: down.percent,
  }
}

/** Children inherit no minimum and no size. A settled size becomes their maximum and their base of percentages. */
function offerWithin(content: Constraint): Constraint {
  return {
    minWidth: 0,
    minHeight: 0,
    maxWidth: content.width ?? content.maxWidth,
    maxHeight: content.height ?? content.maxHeight,
    width: undefined,
    height: undefined,
    percentWidth: content.width ?? content.percentWidth,
    percentHeight: content.height ?? content.percentHeight,
  }
}
