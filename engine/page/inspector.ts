/** What a comparison of pictures needs to know of a page, beyond the public `Page`. */
import {
  formatLocation,
  IDENTITY,
  intersection,
  type Matrix,
  mapRect,
  multiply,
  type Rect,
  roundOut,
  UsageError,
} from '../../core/index.ts'
import type { FrameSink } from '../export/index.ts'
import { OverlayLayer } from '../overlay/components.ts'
import { Extents, paintOrder } from '../paint/index.ts'
import { descendants } from '../tree/geometry.ts'
import type { Node } from '../tree/node.ts'
import { checkFramesOptions, type FramesOptions } from './capture-options.ts'
import { cropArea } from './crop.ts'
import { OpenPage } from './page.ts'
import { pageBehind } from './public-page.ts'
import type { Settings } from './settings.ts'
import type { TreeNode } from './tree-dump.ts'

/** A component that shows. Its areas are whole pixels of the window, after transforms and clipping. */
export interface ShownComponent {
  readonly id: string | undefined
  /** Where it may paint itself. */
  readonly own: Rect
  /** Where it and its children may. */
  readonly whole: Rect
  /** Finding a source line has a cost, so it is done on request. */
  describe(): Pick<TreeNode, 'type' | 'id' | 'text' | 'source'>
}

function describe(node: Node): ReturnType<ShownComponent['describe']> {
  const [content, location] = [node.component.text?.(node), node.site()]
  return {
    type: node.component.name,
    ...(node.props.id !== undefined && { id: node.props.id }),
    ...(content && { text: content.text }),
    ...(location && { source: formatLocation(location) }),
  }
}

/** Looks at a page as it was last drawn. It may be used while a recording waits on its sink. */
export class Inspector {
  private readonly page: OpenPage

  constructor(page: unknown) {
    this.page = Inspector.requirePage(page)
  }

  static requirePage(page: unknown): OpenPage {
    const own = page instanceof OpenPage ? page : pageBehind(page)
    if (own) return own
    throw new UsageError('A golden needs a page: pass the result of `await open(...)`.')
  }

  get settings(): Settings {
    return this.page.world.options
  }

  /** The part of the window, in px, that a picture with this crop shows. */
  area(crop: string | undefined): Rect {
    return cropArea(this.page.world, crop) ?? { x: 0, y: 0, ...this.settings.sizePx }
  }

  /** Those of hidden components too. */
  ids(): string[] {
    return descendants(this.page.world.root.node).flatMap(({ props }) => props.id ?? [])
  }

  /** From back to front. */
  shown(): ShownComponent[] {
    const extents = new Extents()
    const found: ShownComponent[] = []
    const visit = (node: Node, parentToWindow: Matrix, clip: Rect): void => {
      const extent = extents.of(node)
      if (!extent) return
      const toWindow = multiply(parentToWindow, extent.placement)
      const place = (local: Rect): Rect => intersection(roundOut(mapRect(toWindow, local)), clip)
      const whole = place(extent.bounds)
      if (node.parent && node.component !== OverlayLayer) {
        found.push({ id: node.props.id, own: place(extent.ownBounds), whole, describe: () => describe(node) })
      }
      for (const child of paintOrder(node)) visit(child, toWindow, whole)
    }
    visit(this.page.world.root.node, IDENTITY, this.area(undefined))
    return found
  }

  /** Like `frames`, but the sink gets only what was repainted at each tick. */
  film(sink: FrameSink, options: FramesOptions): Promise<void> {
    checkFramesOptions(options)
    return this.page.film(() => sink, options)
  }
}
