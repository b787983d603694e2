import { invert, isShift, type Matrix, mapRect, type Rect, union } from '../../core/index.ts'
import type { Look } from '../components/define.ts'
import type { Node } from '../tree/node.ts'
import { borderBox, boxBounds } from './box.ts'
import { blurs } from './effects.ts'
import { paintOrder } from './order.ts'
import { placementOf } from './placement.ts'
import { posedOpacity } from './poses.ts'
import { contentBounds } from './render-fit.ts'
import { shadowBounds } from './shadow.ts'
import { clipOutlineOf, type Outline, outlineOf, transmittance } from './stencil.ts'

/** Where a shown node paints. */
export interface Extent {
  readonly look: Look | undefined
  /** Above 0. It includes what a mask lets through. */
  readonly opacity: number
  /** The outlines of `clipShape` and `maskShape`. */
  readonly clip: Outline | undefined
  readonly mask: Outline | undefined
  /** From the node's coordinates to its parent's. */
  readonly placement: Matrix
  /** All that the node and its subtree touch, in the node's coordinates. */
  readonly bounds: Rect
  /** All that the node itself touches, without its children. */
  readonly ownBounds: Rect
  /** The area behind the node that it reads, in its coordinates. */
  readonly backdrop?: Rect | undefined
}

/** How far a smoothed edge may reach beyond a bound, in pixels of the canvas. */
export const SMOOTHING_PX = 2

/** Works out each node's extent at most once. It holds for one frame, while the tree does not change. */
export class Extents {
  private readonly known = new Map<Node, Extent | undefined>()

  /** Undefined for a node that shows nothing: left out, hidden, wholly transparent, or flattened by its transform. */
  of(node: Node): Extent | undefined {
    if (!this.known.has(node)) this.known.set(node, this.measure(node))
    return this.known.get(node)
  }

  private measure(node: Node): Extent | undefined {
    if (node.cached) return undefined
    if (!node.lingering && (!node.box.active || node.props.visibility !== 'Visible')) return undefined
    const look = node.component.look?.(node)
    const { props } = node
    const mask = props.maskShape && outlineOf(props.maskShape, node.frame)
    const unmasked = props.maskShape ? (mask ? transmittance(props.maskShape.fill) : 0) : 1
    const opacity = Math.min(1, look?.opacity ?? props.opacity) * posedOpacity(node) * unmasked
    const placement = placementOf(node)
    if (!(opacity > 0) || !(isShift(placement) ? Number.isFinite(placement[2] + placement[5]) : invert(placement)))
      return undefined
    const clip = clipOutlineOf(node)
    let ownBounds = boxBounds(node)
    if (clip) ownBounds = union(ownBounds, union(clip.bounds, shadowBounds(props.shadow, clip.bounds)))
    let bounds = ownBounds
    if (!clip && props.clip !== true) {
      ownBounds = union(ownBounds, contentBounds(node))
      bounds = ownBounds
      for (const child of paintOrder(node)) {
        const extent = this.of(child)
        if (extent) bounds = union(bounds, mapRect(extent.placement, extent.bounds))
      }
      // A shape with no area clips nothing, so the bound that a clip promises must hold the children.
      if (props.clip) ownBounds = bounds
    }
    const backdrop = blurs(node) ? borderBox(node) : undefined
    return { look, opacity, clip, mask, placement, bounds, ownBounds, backdrop }
  }
}
