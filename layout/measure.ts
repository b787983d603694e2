/**
 * What an algorithm may do with its children. Sizes and places are those of a child's margin box.
 *
 * Measuring is lazy: an offer runs nothing, and an extent runs the child's algorithm only if neither the offer nor the
 * cache gives the answer, and then for that axis alone. That keeps nested containers, which each try two offers, from
 * doubling the work per level.
 */
import type { Rect, Size } from '../core/index.ts'
import { type Axis, edgeSum, HORIZONTAL, VERTICAL } from './axis.ts'
import { type Fit, NO_EDGES } from './box.ts'
import type { Constraint, LayoutNode, Space } from './node.ts'
import { resolveSpace, withAspectRatio } from './space.ts'

const FITS_PER_NODE = 8

/** Offers `constraint` to a child and gives the size of its margin box. The last offer is the one that holds. */
export function measure(child: LayoutNode, constraint: Constraint): Size {
  offer(child, constraint)
  resolveBoth(child)
  return { width: extentOf(child, HORIZONTAL), height: extentOf(child, VERTICAL) }
}

/** Puts the corner of a child's margin box at (x, y) from the corner of its parent's border box. */
export function place(child: LayoutNode, x: number, y: number): void {
  child.box.x = x
  child.box.y = y
}

/**
 * Gives a child its margin box outright, for a parent that has laid out the child's content as a part of its own. The
 * child's algorithm runs again before the pass ends, and a change in the child reaches the parent's ancestors. The
 * child's own percentages are of `base`.
 */
export function impose(child: LayoutNode, { x, y, width, height }: Rect, base: Size = { width, height }): void {
  child.box.fits.length = 0
  child.box.contentRead = true
  const limits = { minWidth: width, maxWidth: width, minHeight: height, maxHeight: height }
  offer(child, { ...limits, width, height, percentWidth: base.width, percentHeight: base.height })
  place(child, x, y)
}

/** Makes `constraint` the child's current offer, and updates its `box.margin` and `box.insets`. */
export function offer(child: LayoutNode, constraint: Constraint): void {
  const { box } = child
  box.constraint = constraint
  box.active = child.props.visibility !== 'None'
  const space = box.active ? fitOf(child).space : undefined
  box.margin = space?.margin ?? NO_EDGES
  box.insets = space?.insets ?? NO_EDGES
}

/** Withdraws the offer: the child takes no room and is not shown. */
export function leaveOut(child: LayoutNode): void {
  child.box.active = false
  child.box.keepsPlace = false
}

/** Says that both extents will be read under the current offer, so that one run gives them and places the children. */
export function resolveBoth(child: LayoutNode): void {
  if (!child.box.active) return
  const fit = fitOf(child)
  if (!fit.size && (fit.width === undefined || fit.height === undefined)) arrange(child)
}

/** What an algorithm returns when it stops early with the extent that `box.only` asks for. */
export function onlyExtent(node: LayoutNode, extent: number): Size {
  node.box.partial = true
  return node.box.only === HORIZONTAL ? { width: extent, height: Number.NaN } : { width: Number.NaN, height: extent }
}

/** The extent of a child's margin box under the current offer. */
export function extentOf(child: LayoutNode, axis: Axis): number {
  if (!child.box.active) return 0
  const fit = fitOf(child)
  let extent = fit[axis.size]
  if (extent === undefined) {
    child.box.contentRead = true
    extent = (fit.size ?? fit.probed)?.[axis.size] ?? probe(child, fit, axis)
  }
  return Math.max(0, extent + edgeSum(fit.space.margin, axis))
}

/**
 * A child's baseline under the current offer. As on the device, a container has the least baseline of its children,
 * wherever it puts them, and a leaf without text has 0.
 */
export function baselineOf(child: LayoutNode): number {
  if (!child.box.active) return 0
  child.box.contentRead = true
  const fit = fitOf(child)
  fit.baseline ??= findBaseline(child)
  return fit.baseline
}

function findBaseline(child: LayoutNode): number {
  arrange(child)
  if (child.box.baseline !== undefined) return child.box.baseline
  let least = 0
  for (const inner of child.children) {
    if (inner.box.active) least = least === 0 ? baselineOf(inner) : Math.min(least, baselineOf(inner))
  }
  return least
}

/** Brings the node's algorithm up to date with the current offer, and gives the border-box size. */
export function arrange(node: LayoutNode): Size {
  const fit = fitOf(node)
  return node.box.arranged === fit && fit.size ? fit.size : run(node, fit, undefined)
}

function probe(node: LayoutNode, fit: Fit, axis: Axis): number {
  // With an `aspectRatio`, the width gives the height too.
  const inProportion = node.props.aspectRatio !== undefined
  const size = run(node, fit, inProportion ? HORIZONTAL : axis)
  const extent = size[axis.size]
  // NaN means that the component derives this extent from the other.
  if (Number.isNaN(extent)) return arrange(node)[axis.size]
  if (!fit.size) fit.probed = inProportion ? size : { ...fit.probed, [axis.size]: extent }
  return extent
}

function run(node: LayoutNode, fit: Fit, only: Axis | undefined): Size {
  const { box } = node
  for (const child of node.children) leaveOut(child)
  box.arranged = undefined
  box.baseline = undefined
  box.childrenMoved = true
  box.only = only
  box.partial = false
  const size = withAspectRatio(node.props, node.arrange(fit.space))
  if (box.partial) return size
  fit.size = { width: fit.width ?? size.width, height: fit.height ?? size.height }
  box.arranged = fit
  return fit.size
}

/** The cache entry for the node's current offer. */
export function fitOf(node: LayoutNode): Fit {
  const { fits, constraint } = node.box
  if (!constraint) throw new Error('A node was laid out before its parent made it an offer.')
  const latest = fits[0]
  if (latest && sameConstraint(latest.constraint, constraint)) return latest

  if (!latest) {
    // Most nodes get one offer, and `unshift` would reserve room for many.
    const first = newFit(node, constraint)
    node.box.fits = [first]
    return first
  }

  const index = fits.findIndex((fit) => sameConstraint(fit.constraint, constraint))
  const [cached] = index < 0 ? [] : fits.splice(index, 1)
  const fit = cached ?? newFit(node, constraint)
  if (fits.unshift(fit) > FITS_PER_NODE) fits.pop()
  return fit
}

/** The border-box extent that a node with children takes on `axis` whatever they are; undefined if they decide. */
export function fixedExtent({ props }: LayoutNode, { outer }: Space, axis: Axis): number | undefined {
  const fills = props.fills === axis.size && props[axis.size] !== 'auto' && Number.isFinite(outer[axis.max])
  return outer[axis.size] ?? (fills ? outer[axis.max] : undefined)
}

function newFit(node: LayoutNode, constraint: Constraint): Fit {
  const space = resolveSpace(node.props, constraint)
  const fit: Fit = {
    constraint,
    space,
    width: undefined,
    height: undefined,
    probed: undefined,
    size: undefined,
    baseline: undefined,
  }
  // A leaf is cheap to run, and so it has the last word on its size.
  if (node.children.length === 0) return fit
  fit.width = fixedExtent(node, space, HORIZONTAL)
  fit.height = node.props.aspectRatio === undefined ? fixedExtent(node, space, VERTICAL) : space.outer.height
  return fit
}

function sameConstraint(a: Constraint, b: Constraint): boolean {
  return (
    a === b ||
    (a.width === b.width &&
      a.height === b.height &&
      a.maxWidth === b.maxWidth &&
      a.maxHeight === b.maxHeight &&
      a.minWidth === b.minWidth &&
      a.minHeight === b.minHeight &&
      a.percentWidth === b.percentWidth &&
      a.percentHeight === b.percentHeight)
  )
}
