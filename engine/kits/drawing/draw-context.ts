import type { Size } from '../../../core/index.ts'
import type { World } from '../../page/world.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { missingApi } from '../inert.ts'

/** What a page's own drawing code is given. */
export interface DrawContext {
  /** A `drawing.Canvas`, in px. */
  readonly canvas: object
  /** In vp. */
  readonly size: Size
  readonly sizeInPixel: Size
}

export interface DrawSession {
  readonly context: DrawContext
  /** Puts the canvas back in the state it was lent in. A page that keeps the context draws nothing afterwards. */
  end(): void
}

/** Lends `canvas`, with its present origin and clip, to the page. Call `end` in a `finally`. */
export function drawContextOf(world: World, canvas: Canvas2D, sizePx: Size): DrawSession {
  const { width, height } = sizePx
  const size = { width: width / world.units.vp, height: height / world.units.vp }
  canvas.save()
  return {
    context: { canvas: missingApi(world, 'drawing.Canvas'), size, sizeInPixel: { width, height } },
    end: () => canvas.restore(),
  }
}
