import { didYouMean, pageError, type Rect, roundOut } from '../../core/index.ts'
import type { Inspector } from '../../engine/index.ts'
import type { Mask } from '../request.ts'

/** A rectangle of the window, from the corner of a picture of `area`. */
export function within(area: Rect, rect: Rect): Rect {
  return { ...rect, x: rect.x - area.x, y: rect.y - area.y }
}

/** Turns masks into pixels, frame by frame. */
export class Masks {
  private readonly inspector: Inspector
  private readonly fixed: Rect[] = []
  private readonly ids = new Set<string | undefined>()
  private readonly unseen = new Set<string>()

  constructor(inspector: Inspector, masks: readonly Mask[] = []) {
    this.inspector = inspector
    // The error of a product such as 0.1 × 30 must not add a pixel.
    const px = (vp: number): number => Math.round(vp * inspector.settings.density * 1024) / 1024
    for (const mask of masks) {
      if (typeof mask === 'string') for (const set of [this.ids, this.unseen]) set.add(mask.slice(1))
      else this.fixed.push(roundOut({ x: px(mask.x), y: px(mask.y), width: px(mask.width), height: px(mask.height) }))
    }
  }

  /** Where they are now, in a picture of `area`. */
  rects(area: Rect): Rect[] {
    const named = this.ids.size === 0 ? [] : this.inspector.shown().filter(({ id }) => this.ids.has(id))
    return [...this.fixed, ...named.map(({ whole }) => whole)].map((rect) => within(area, rect))
  }

  /** Called at every frame, so that `requireAllSeen` knows which ids there have been. */
  look(): void {
    if (this.unseen.size > 0) for (const id of this.inspector.ids()) this.unseen.delete(id)
  }

  /** A mistyped mask is an error even while the picture matches. */
  requireAllSeen(): void {
    for (const id of this.unseen) {
      const hint = didYouMean(id, this.inspector.ids())
      throw pageError('target-not-found', `Cannot mask '#${id}': no component has that id.${hint}`)
    }
  }
}
